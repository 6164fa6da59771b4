package org.mimcanvas.app.window;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.util.Subscription;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;

/** The toolbar's choice of how the active diagram is read. A change is an edit, and is saved with the diagram. */
final class InterpretationSwitch extends HBox {
    private final Map<Interpretation, ToggleButton> buttons = new EnumMap<>(Interpretation.class);
    private Subscription following = Subscription.EMPTY;

    InterpretationSwitch() {
        getStyleClass().add("interpretations");
        add(Interpretation.EXPLICIT, Styles.LEFT_PILL, "A line applies to exactly the species at its ends.");
        add(Interpretation.COMBINATORIAL, Styles.CENTER_PILL, "A line applies to its ends in every complex and state.");
        add(
                Interpretation.HEURISTIC,
                Styles.RIGHT_PILL,
                "The explicit reactions are certain; the combinatorial ones are only possible.");
    }

    static List<Command> commands(DiagramDocument document) {
        return Arrays.stream(Interpretation.values())
                .map(choice -> Command.of(
                                Command.Place.DIAGRAM,
                                "Interpretation/",
                                Keywords.asTitle(choice),
                                () -> choose(document, choice))
                        .key("Shortcut+" + (choice.ordinal() + 1)))
                .toList();
    }

    void follow(Document<?> document) {
        following.unsubscribe();
        setVisible(document instanceof DiagramDocument);
        if (document instanceof DiagramDocument diagram) {
            following = diagram.valueProperty().subscribe(this::mark);
            buttons.forEach((choice, button) -> button.setOnAction(event -> {
                choose(diagram, choice);
                mark(diagram.value());
            }));
        }
    }

    private void mark(Diagram diagram) {
        buttons.forEach((choice, button) ->
                button.setSelected(choice == diagram.settings().interpretation()));
    }

    private void add(Interpretation choice, String shape, String meaning) {
        ToggleButton button = Controls.describe(
                new ToggleButton(Keywords.asTitle(choice)), Keywords.asTitle(choice) + ". " + meaning);
        button.setId(Keywords.of(choice));
        button.getStyleClass().add(shape);
        button.setFocusTraversable(false);
        buttons.put(choice, button);
        getChildren().add(button);
    }

    private static void choose(DiagramDocument document, Interpretation choice) {
        document.edit("Interpretation", diagram -> diagram.withInterpretation(choice));
    }
}
