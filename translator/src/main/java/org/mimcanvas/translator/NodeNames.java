package org.mimcanvas.translator;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.file.Spelling;
import org.mimcanvas.model.network.Tally;

/** Finds a node by its id or its name, as the user types them. */
public final class NodeNames {
    private NodeNames() {}

    /**
     * An id wins over a name. The sides of a bond may come in either order, and quotes may be left out or added.
     *
     * @throws InputException if there is no such node
     */
    public static Tally find(String typed, List<Tally> nodes) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFC);
        Name name = parse(text);
        List<Predicate<Tally>> tests = List.of(
                node -> node.node().equals(text),
                node -> node.name().equals(text),
                node -> name.equals(parse(node.name())),
                node -> name.equals(Name.of(node.name())) || name.equals(Name.of(node.node())));
        return tests.stream()
                .flatMap(test -> nodes.stream().filter(test).findFirst().stream())
                .findFirst()
                .orElseThrow(() -> unknown(
                        text,
                        nodes.stream()
                                .flatMap(node -> Stream.of(node.name(), node.node()))
                                .toList()));
    }

    static InputException unknown(String text, Collection<String> known) {
        return new InputException("There is no species or bullet " + text + "." + Spelling.suggest(text, known));
    }

    /** Text that is no name of the calculus, such as NF-κB without its quotes, is that of an elementary species. */
    static Name parse(String text) {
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
