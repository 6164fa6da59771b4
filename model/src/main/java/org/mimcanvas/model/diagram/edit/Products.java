package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Route;

/** Edits of a conversion's or production's products, which keep each course with its product. */
public final class Products {
    private Products() {}

    /** In the order of the line's paths. */
    public static List<String> distinct(Reaction line) {
        return line.products().stream().distinct().toList();
    }

    public static Reaction oneMore(Reaction line, String product) {
        return with(
                line,
                Stream.concat(line.products().stream(), Stream.of(product)).toList());
    }

    public static Reaction oneFewer(Reaction line, String product) {
        List<String> products = new ArrayList<>(line.products());
        products.remove(products.lastIndexOf(product));
        return with(line, products);
    }

    public static Reaction with(Reaction line, List<String> products) {
        Reaction changed = line.withProducts(products);
        List<String> before = distinct(line);
        List<String> after = distinct(changed);
        if (before.isEmpty() || after.isEmpty() || !before.get(0).equals(after.get(0))) {
            return changed.withRoute(Route.AUTOMATIC
                    .withStart(line.route().start())
                    .withStraight(line.route().straight()));
        }
        List<Route> forks = after.stream()
                .skip(1)
                .map(id -> before.contains(id) ? Routes.of(line, before.indexOf(id)) : Route.AUTOMATIC)
                .toList();
        return changed.withRoute(Routes.withForks(line.route(), forks));
    }
}
