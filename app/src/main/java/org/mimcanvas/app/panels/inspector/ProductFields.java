package org.mimcanvas.app.panels.inspector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.diagram.edit.Products;

/** The products of a conversion or production, each with the number made. */
final class ProductFields {
    private static final int MOST_COPIES = 10_000;
    private static final int MOST_CHOICES = 200;

    private ProductFields() {}

    /** {@code further} adds rows beneath those of the line's own products. */
    static void add(Form<Reaction> form, Runnable further) {
        Diagram diagram = form.document().value();
        List<String> products = form.value().products().stream().distinct().toList();
        form.add(Controls.heading("Products"));
        for (String product : products) {
            String name = Names.ofNode(diagram, product);
            ValueField<Long> count = ValueField.whole(
                    "How many " + name + " are made",
                    1,
                    1,
                    MOST_COPIES,
                    typed -> form.edit("Products", null, line -> withCount(line, product, typed.intValue())));
            count.field().setId("inspect-product-" + products.indexOf(product));
            count.setPrefWidth(64);
            count.setMinWidth(64);
            form.watch(line -> (long) Collections.frequency(line.products(), product), count::setValue);
            Button remove = Controls.iconButton(
                    Feather.X,
                    "Remove " + name + " from the products",
                    () -> form.edit("Products", null, line -> withCount(line, product, 0)));
            remove.setDisable(products.size() == 1);
            Label label = new Label("× " + name);
            label.getStyleClass().add("product-name");
            form.add(new HBox(count, label, Controls.spacer(), remove));
        }
        further.run();
        MenuButton more = Controls.describe(new MenuButton("Add product"), "Add a product");
        more.setId("inspect-add-product");
        more.addEventFilter(MenuButton.ON_SHOWING, event -> more.getItems().setAll(choices(form)));
        form.add(more);
    }

    private static List<MenuItem> choices(Form<Reaction> form) {
        Diagram diagram = form.document().value();
        Reaction line = form.value();
        return choices(
                diagram,
                id -> !line.products().contains(id) && Validation.whyNot(diagram, withCount(line, id, 1)) == null,
                id -> form.edit("Products", null, old -> withCount(old, id, 1)));
    }

    /** An item for each node that suits. A species that is drawn in several places has one. */
    static List<MenuItem> choices(Diagram diagram, Predicate<String> suits, Consumer<String> choose) {
        return diagram.elements().stream()
                .map(Element::id)
                .filter(id -> diagram.isNode(id) && Copies.original(diagram, id).equals(id) && suits.test(id))
                .limit(MOST_CHOICES)
                .map(id -> Command.of(Command.Place.EDIT, "", Names.ofNode(diagram, id), () -> choose.accept(id))
                        .menuItem())
                .sorted(Comparator.comparing(MenuItem::getText, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** The products keep their order. */
    private static Reaction withCount(Reaction line, String product, int count) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        line.products().forEach(id -> counts.merge(id, 1, Integer::sum));
        counts.put(product, count);
        List<String> products = new ArrayList<>();
        counts.forEach((id, copies) -> products.addAll(Collections.nCopies(copies, id)));
        return Products.with(line, products);
    }
}
