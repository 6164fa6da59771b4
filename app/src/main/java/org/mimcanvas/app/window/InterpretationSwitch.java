package org.mimcanvas.app.window;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.StackPane;
import javafx.util.Subscription;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;

/** The toolbar's choice of how the active diagram is read. A change is an edit, and is saved with the diagram. */
final class InterpretationSwitch extends MenuButton {
    private final Map<Interpretation, RadioMenuItem> items = new EnumMap<>(Interpretation.class);

    /** Holds every name and shows one, so that the button keeps its width and its neighbours their places. */
    private final StackPane names = new StackPane();

    private final ToggleGroup choices = new ToggleGroup();
    private Subscription following = Subscription.EMPTY;

    InterpretationSwitch() {
        setId("interpretation");
        setFocusTraversable(false);
        setMinWidth(USE_PREF_SIZE);
        names.setAlignment(Pos.CENTER_LEFT);
        setGraphic(names);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        Controls.describe(this, "How the map is read");
        add(Interpretation.EXPLICIT, "a line applies to exactly the species at its ends");
        add(Interpretation.COMBINATORIAL, "a line applies to its ends in every complex and state");
        add(Interpretation.HEURISTIC, "explicit reactions are certain, combinatorial ones possible");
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
            items.forEach((choice, item) -> item.setOnAction(event -> choose(diagram, choice)));
        }
    }

    private void mark(Diagram diagram) {
        Interpretation choice = diagram.settings().interpretation();
        setText(Keywords.asTitle(choice));
        choices.selectToggle(items.get(choice));
    }

    private void add(Interpretation choice, String meaning) {
        RadioMenuItem item = new RadioMenuItem(Keywords.asTitle(choice) + ": " + meaning);
        item.setToggleGroup(choices);
        items.put(choice, item);
        getItems().add(item);
        Label name = new Label(Keywords.asTitle(choice));
        name.visibleProperty().bind(textProperty().isEqualTo(name.getText()));
        names.getChildren().add(name);
    }

    private static void choose(DiagramDocument document, Interpretation choice) {
        document.edit("Interpretation", diagram -> diagram.withInterpretation(choice));
    }
}
