package org.mimcanvas.app.editor;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.app.drawing.Icon;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.editor.canvas.SymbolView;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Keywords;

/** The column of tools. The rest of Kohn's notation, and the shapes, are folded away until they are asked for. */
final class ToolPalette extends VBox {
    private final ObjectProperty<ToolKind> tool;
    private final ObservableValue<Inks> inks;
    private final Runnable afterChoice;
    private final ScrollPane scroller = new ScrollPane();

    ToolPalette(ObjectProperty<ToolKind> tool, ObservableValue<Inks> inks, Runnable afterChoice) {
        this.tool = tool;
        this.inks = inks;
        this.afterChoice = afterChoice;
        VBox column = new VBox();
        for (ToolKind.Section section :
                List.of(ToolKind.Section.SPECIES, ToolKind.Section.REACTIONS, ToolKind.Section.CONTINGENCIES)) {
            column.getChildren().add(Controls.heading(Keywords.asTitle(section)));
            column.getChildren().addAll(buttons(section));
        }
        addFold(column, ToolKind.Section.MORE, "More symbols", "The rest of Kohn's notation");
        addFold(column, ToolKind.Section.SHAPES, "Shapes", "Compartments and other drawings that have no effect");
        column.getStyleClass().add("palette-column");

        scroller.setContent(column);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroller, Priority.ALWAYS);
        // Select stays in sight however far the rest is scrolled.
        VBox general = new VBox(buttons(ToolKind.Section.GENERAL).toArray(Node[]::new));
        general.getStyleClass().add("palette-column");
        getChildren().addAll(general, scroller);
        getStyleClass().add("palette");
        getStylesheets().add(Controls.stylesheet(ToolPalette.class, "editor.css"));
    }

    private void addFold(VBox column, ToolKind.Section section, String title, String description) {
        VBox content = new VBox();
        FontIcon arrow = new FontIcon(Feather.CHEVRON_RIGHT);
        ToggleButton fold = new ToggleButton(title, arrow);
        fold.setId(title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        fold.getStyleClass().setAll("palette-fold");
        fold.setMaxWidth(Double.MAX_VALUE);
        fold.selectedProperty().subscribe(open -> {
            arrow.setRotate(open ? 90 : 0);
            content.getChildren().setAll(open ? buttons(section) : List.of());
            if (open) {
                applyCss();
                layout();
                double hidden =
                        column.getHeight() - scroller.getViewportBounds().getHeight();
                scroller.setVvalue(hidden > 0 ? Math.min(1, fold.getLayoutY() / hidden) : 0);
            }
        });
        tool.subscribe(kind -> fold.setSelected(fold.isSelected() || kind.section == section));
        column.getChildren().addAll(Controls.describe(fold, description), content);
    }

    private List<Node> buttons(ToolKind.Section section) {
        return Stream.of(ToolKind.values())
                .filter(kind -> kind.section == section)
                .map(this::button)
                .toList();
    }

    private Node button(ToolKind kind) {
        StackPane picture = new StackPane(
                kind.icon == null ? new FontIcon(Feather.MOUSE_POINTER) : new SymbolView(kind.icon, inks));
        picture.setMinSize(Icon.WIDTH, Icon.HEIGHT);
        Label key = new Label(kind.key);
        key.getStyleClass().add("key");
        HBox row = new HBox(picture, new Label(kind.title), Controls.spacer(), key);
        ToggleButton button = new ToggleButton(null, row) {
            /** The chosen tool stays chosen when it is pressed again. */
            @Override
            public void fire() {
                tool.set(kind);
                afterChoice.run();
            }
        };
        button.setId("tool-" + Keywords.of(kind));
        button.getStyleClass().setAll("palette-tool");
        button.setMaxWidth(Double.MAX_VALUE);
        button.selectedProperty().bind(tool.isEqualTo(kind));
        return Controls.describe(button, kind.title + " (" + kind.key + "). " + kind.description);
    }
}
