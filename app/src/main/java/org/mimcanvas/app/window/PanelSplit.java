package org.mimcanvas.app.window;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Keywords;

/** Shares a tab between the editor and the current activity's panels, which stand below it, beside it or in its place. */
final class PanelSplit extends SplitPane {
    private final Node editor;
    private final Activities activities;
    private final HBox placeButtons = new HBox();
    private final StackPane panels = new StackPane();
    private final Map<Seat, Double> editorShares = new HashMap<>();
    private Seat seat = new Seat(Activity.DRAW, PanelPlace.BELOW);

    /** Panels below the map share one divider, so that the map keeps still from one activity to the next. */
    private record Seat(Activity activity, PanelPlace place) {
        static Seat of(Activity activity, PanelPlace place) {
            return new Seat(place == PanelPlace.BESIDE ? activity : Activity.DRAW, place);
        }
    }

    PanelSplit(Node editor, Activities activities) {
        this.editor = editor;
        this.activities = activities;
        for (PanelPlace place : PanelPlace.values()) {
            Button button = Controls.iconButton(place.icon, place.title, () -> activities.move(place));
            button.setId("panel-" + Keywords.of(place));
            button.setFocusTraversable(false);
            activities
                    .placeProperty()
                    .subscribe(now -> button.pseudoClassStateChanged(Styles.STATE_ACCENT, now == place));
            placeButtons.getChildren().add(button);
        }
        placeButtons.getStyleClass().add("place-buttons");
        placeButtons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setAlignment(placeButtons, Pos.TOP_RIGHT);
        panels.setMinSize(360, 120);
        activities.currentProperty().subscribe(this::arrange);
        activities.placeProperty().subscribe(this::arrange);
        arrange();
    }

    private void arrange() {
        if (getItems().size() == 2) {
            editorShares.put(seat, getDividerPositions()[0]);
        }
        Optional<Node> view = activities.view();
        PanelPlace place = activities.placeProperty().get();
        view.ifPresent(shown -> panels.getChildren().setAll(shown, placeButtons));
        List<Node> items = view.isEmpty()
                ? List.of(editor)
                : place == PanelPlace.FILLING ? List.of(panels) : List.of(editor, panels);
        if (!items.equals(getItems())) {
            getItems().setAll(items);
        }
        setOrientation(place == PanelPlace.BESIDE ? Orientation.HORIZONTAL : Orientation.VERTICAL);
        seat = Seat.of(activities.currentProperty().get(), place);
        setDividerPositions(editorShares.getOrDefault(seat, seat.activity.editorShare(place)));
    }
}
