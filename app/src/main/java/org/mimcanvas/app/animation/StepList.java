package org.mimcanvas.app.animation;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.base.Prose;

/** The steps of the present state: those that can be fired, then, greyed, those that cannot. */
final class StepList extends VBox {
    private static final int LONGEST_REASON = 240;
    private static final int LONGEST_EQUATION = 100;

    private final Label heading = Controls.heading("");
    private final Label dead = new Label();
    private final ListView<StepRow> list = new ListView<>();
    private final Hyperlink offer = new Hyperlink("Switch to combinatorial");
    private final Player player;
    private final Consumer<Set<String>> highlight;
    private @Nullable Snapshot shown;

    StepList(Player player, Consumer<Set<String>> highlight, Runnable switchToCombinatorial) {
        this.player = player;
        this.highlight = highlight;
        getStyleClass().add("run-steps");
        dead.setId("run-dead");
        dead.setWrapText(true);
        dead.setMinHeight(Region.USE_PREF_SIZE);
        dead.setMaxWidth(Double.MAX_VALUE);
        dead.managedProperty().bind(dead.visibleProperty());
        offer.setOnAction(event -> switchToCombinatorial.run());
        offer.managedProperty().bind(offer.visibleProperty());
        Controls.describe(offer, "Read the map combinatorially, so that the possible steps can be taken");
        list.setId("run-steps");
        list.setAccessibleText("Steps of the present state; Enter fires the selected one");
        list.setCellFactory(view -> new Cell());
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                fire(list.getSelectionModel().getSelectedItem());
                event.consume();
            }
        });
        player.timedProperty().subscribe(() -> Optional.ofNullable(shown).ifPresent(this::show));
        list.setOnMouseExited(event -> highlight.accept(Set.of()));
        VBox.setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(new HBox(heading, Controls.spacer(), offer), dead, list);
    }

    void show(Snapshot snapshot) {
        shown = snapshot;
        heading.setText(
                snapshot.isDead()
                        ? "No enabled step"
                        : Prose.count(snapshot.enabled(), "enabled step")
                                + (player.timedProperty().get() ? ", with propensities" : ""));
        dead.setText(whyDead(snapshot));
        dead.setVisible(snapshot.isDead());
        offer.setVisible(snapshot.rows().stream().anyMatch(StepRow.Possible.class::isInstance));
        // The selection stays in its row, so that Enter can be pressed again and again.
        int selected = list.isFocused() ? list.getSelectionModel().getSelectedIndex() : -1;
        list.getItems().setAll(snapshot.rows());
        list.getSelectionModel().select(Math.min(selected, snapshot.enabled() - 1));
    }

    private static String whyDead(Snapshot snapshot) {
        if (snapshot.position() > 0) {
            return "Dead state: the run ends after " + Prose.count(snapshot.position(), "step") + ".";
        }
        return snapshot.rows().isEmpty()
                ? "Dead state: there is no reaction yet. Add one, such as a binding between two species."
                : "Dead state: nothing can happen, even at the start.";
    }

    private void fire(@Nullable StepRow row) {
        if (row instanceof StepRow.Enabled enabled) {
            highlight.accept(Set.of());
            player.fire(enabled.step());
        }
    }

    private final class Cell extends ListCell<StepRow> {
        private final FontIcon icon = new FontIcon();
        private final Label title = new Label();
        private final Label detail = new Label();
        private final Label reason = new Label();
        private final VBox content = new VBox(new HBox(6, icon, title, detail), reason);

        Cell() {
            detail.getStyleClass().add("detail");
            reason.getStyleClass().add("reason");
            reason.managedProperty().bind(reason.visibleProperty());
            reason.setWrapText(true);
            title.setMinWidth(0);
            detail.setMinWidth(Region.USE_PREF_SIZE);
            content.prefWidthProperty().bind(list.widthProperty().subtract(26));
            setPrefWidth(0);

            setOnMouseClicked(event -> {
                if (event.getButton() == MouseButton.PRIMARY) {
                    fire(getItem());
                }
            });
            setOnMouseMoved(event -> {
                String line = getItem() == null ? null : getItem().line();
                highlight.accept(line == null ? Set.of() : Set.of(line));
            });
        }

        @Override
        protected void updateItem(@Nullable StepRow row, boolean empty) {
            super.updateItem(row, empty);
            getStyleClass().removeAll("enabled", "greyed");
            setGraphic(row == null ? null : content);
            setMouseTransparent(row == null);
            if (row == null) {
                return;
            }
            boolean blocked = row instanceof StepRow.Blocked;
            getStyleClass().add(row instanceof StepRow.Enabled ? "enabled" : "greyed");
            icon.setIconCode(
                    row instanceof StepRow.Enabled
                            ? Feather.PLAY
                            : blocked
                                    ? Feather.SLASH
                                    : row instanceof StepRow.Possible ? Feather.HELP_CIRCLE : Feather.MORE_HORIZONTAL);
            title.setText(row.title());
            detail.setText(detail(row));
            reason.setText(RunLabels.shortened(row.note(), blocked ? LONGEST_REASON : LONGEST_EQUATION));
            reason.setVisible(!row.note().isEmpty());
            setAccessibleText(row.explanation());
            Controls.explain(this, RunLabels.shortened(row.explanation(), 1000));
        }

        private String detail(StepRow row) {
            return player.timedProperty().get() && row instanceof StepRow.Enabled enabled
                    ? (row.detail().isEmpty() ? "" : row.detail() + " · ") + RunLabels.number(enabled.propensity())
                    : row.detail();
        }
    }
}
