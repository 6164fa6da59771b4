package org.mimcanvas.app.panels.inspector;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Species;

/** Links to the lines that an element takes part in: for a species, its capabilities. */
final class AttachedLines {
    private static final int MOST = 12;

    private AttachedLines() {}

    static void add(Form<Diagram> form, String id) {
        VBox list = new VBox();
        list.getStyleClass().add("attached");
        form.watch(diagram -> phrases(diagram, id), phrases -> {
            list.getChildren().clear();
            if (!phrases.isEmpty()) {
                list.getChildren()
                        .add(Controls.heading(
                                form.document().value().find(id) instanceof Species
                                        ? "Takes part in"
                                        : "Attached lines"));
            }
            phrases.stream().limit(MOST).forEach(phrase -> {
                Hyperlink link = new Hyperlink(phrase.getValue());
                link.setMnemonicParsing(false);
                link.setWrapText(true);
                link.setOnAction(event -> form.document().reveal(List.of(phrase.getKey())));
                list.getChildren().add(link);
            });
            if (phrases.size() > MOST) {
                list.getChildren().add(Controls.note("and more"));
            }
            list.setManaged(!phrases.isEmpty());
        });
        form.add(list);
    }

    /** A scan of the lines costs less than the graph, which each edit would have to build anew on this thread. */
    private static List<Map.Entry<String, String>> phrases(Diagram diagram, String id) {
        Set<String> boxes = diagram.find(id) instanceof Species box
                ? Copies.boxes(diagram, box).stream().map(Species::id).collect(Collectors.toSet())
                : Set.of(id);
        return diagram.elements().stream()
                .filter(element -> element instanceof Line
                        && element.links().stream()
                                .anyMatch(link -> link.role() != Link.Role.TRUNK && boxes.contains(link.used())))
                .limit(MOST + 1)
                .map(line -> Map.entry(line.id(), Names.of(diagram, line.id())))
                .toList();
    }
}
