package org.mimcanvas.model.calculus.text;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Term;

/** Ids and names as the user types them. */
public final class TypedNames {
    private TypedNames() {}

    /**
     * The things that the text fits best, if any. An id wins over a name. The sides of a bond may come in either order,
     * and quotes may be left out or added.
     */
    public static <T> List<T> find(String typed, List<T> things, Function<T, String> id, Function<T, String> label) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFC);
        Name name = parse(text);
        List<Predicate<T>> tests = List.of(
                thing -> id.apply(thing).equals(text),
                thing -> label.apply(thing).equals(text),
                thing -> name.equals(parse(label.apply(thing))),
                thing -> name.equals(Name.of(label.apply(thing))) || name.equals(Name.of(id.apply(thing))));
        for (Predicate<T> test : tests) {
            List<T> found = things.stream().filter(test).toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** Text that is no name of the calculus, such as NF-κB without its quotes, is that of an elementary species. */
    public static Name parse(String text) {
        try {
            List<Term.Item> items = TermParser.parse(text).items();
            return items.size() == 1 && items.get(0).count() == 1
                    ? items.get(0).molecule().name()
                    : Name.of(text);
        } catch (InputException e) {
            return Name.of(text);
        }
    }
}
