package org.mimcanvas.app.editor;

import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.fxmisc.richtext.GenericStyledArea;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.editor.tools.Workspace;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.JobBar;

/** The canvas with what floats over it. */
final class EditorView extends StackPane {
    private final Workspace workspace;
    private @Nullable SearchBar search;
    private final Overview overview;
    private final BooleanProperty legendShown = new SimpleBooleanProperty();
    private final VBox buttons = new VBox();
    private final HBox jobs = new HBox();
    private final BooleanExpression keysFree = BooleanExpression.booleanExpression(sceneProperty()
            .flatMap(Scene::focusOwnerProperty)
            .map(owner -> !takesTyping(owner))
            .orElse(true));

    EditorView(Workspace workspace) {
        this.workspace = workspace;
        MapCanvas canvas = workspace.canvas();
        canvas.setId("canvas");
        canvas.setFocusTraversable(true);
        canvas.setAccessibleText("The map");

        overview = new Overview(canvas, workspace.document().valueProperty());
        buttons.getStyleClass().addAll("floating", "view-buttons");
        buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        jobs.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren()
                .addAll(
                        canvas,
                        invitation(),
                        Controls.showWhen(Controls.note("Drawing the map…"), canvas.busyProperty()));
        addAt(Pos.BOTTOM_LEFT, buttons);
        addAt(Pos.BOTTOM_RIGHT, overview);

        addAt(Pos.TOP_CENTER, jobs);
        getChildren().addAll(workspace.floatingNodes());
        legendShown.subscribe(this::showLegend);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        setMinSize(0, 0);
        getStylesheets().add(Controls.stylesheet(EditorView.class, "editor.css"));
    }

    /** Whether the keyboard is not being used to type in a field. */
    BooleanExpression keysFree() {
        return keysFree;
    }

    BooleanProperty legendShownProperty() {
        return legendShown;
    }

    BooleanProperty overviewShownProperty() {
        return overview.wantedProperty();
    }

    void openSearch() {
        if (search == null) {
            search = new SearchBar(workspace.document(), workspace.canvas());
            addAt(Pos.TOP_LEFT, search);
        }
        search.open();
    }

    void addButton(Command command, Feather icon) {
        Button button = command.button(icon);
        button.setFocusTraversable(false);
        // A command may be disabled only to keep its key out of a text field, which is no reason to disable its button.
        button.disableProperty().unbind();
        button.setDisable(false);
        buttons.getChildren().add(button);
    }

    void addJob(Job<?> job) {
        JobBar bar = new JobBar(job);
        bar.getStyleClass().addAll("floating", "panel-bar");
        jobs.getChildren().add(bar);
    }

    private void showLegend(boolean shown) {
        getChildren().removeIf(Legend.class::isInstance);
        if (shown) {
            addAt(Pos.TOP_RIGHT, new Legend(workspace.canvas().inks(), () -> legendShown.set(false)));
        }
    }

    private void addAt(Pos corner, Node node) {
        setAlignment(node, corner);
        setMargin(node, new Insets(8));
        getChildren().add(node);
    }

    private Node invitation() {
        Label title = new Label("Double-click to place a species");
        title.getStyleClass().add("invitation-title");
        VBox box = new VBox(
                title, Controls.note("Then choose a symbol on the left, and drag from one species to another."));
        box.getStyleClass().add("invitation");
        box.setMouseTransparent(true);
        DiagramDocument document = workspace.document();
        ObservableValue<Boolean> naming = workspace.nameField().openProperty();
        box.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> document.value().elements().isEmpty() && !naming.getValue(),
                        document.valueProperty(),
                        naming));
        return box;
    }

    private static boolean takesTyping(Node owner) {
        return owner instanceof TextInputControl
                || owner instanceof GenericStyledArea
                || owner instanceof ComboBoxBase
                || owner instanceof Spinner
                || (owner instanceof TableView<?> table && table.isEditable());
    }
}
