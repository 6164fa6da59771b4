package org.mimcanvas.app.animation;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.translator.analysis.stepping.Remark;

/** The panel's controls, and beside or beneath them what it has to say. */
final class RunBar {
    /** In steps a second. */
    private static final double[] SPEEDS = {0.25, 0.5, 1, 2, 4, 10, 20, 100, 1000};

    private RunBar() {}

    static VBox of(RunSession session, Player player, RunCommands commands, List<Command> traceCommands) {
        MenuButton trace = Controls.describe(new MenuButton("Trace"), "Save, open, copy or export the trace");
        trace.setMinWidth(Region.USE_PREF_SIZE);
        traceCommands.forEach(command -> trace.getItems().add(command.menuItem()));
        CheckBox timed = Controls.describe(
                new CheckBox("Timed"),
                "Timed: pick random steps by their propensities, and run a clock. A term's rates are all 1.");
        timed.selectedProperty().bindBidirectional(player.timedProperty());
        timed.setMinWidth(Region.USE_PREF_SIZE);
        HBox controls = Controls.bar(
                named(commands.reset().button(Feather.ROTATE_CCW), "run-reset"),
                named(commands.back().button(Feather.CHEVRON_LEFT), "run-back"),
                named(commands.forward().button(Feather.CHEVRON_RIGHT), "run-forward"),
                labelled(named(commands.random().button(Feather.SHUFFLE), "run-random"), "Step"),
                playButton(commands.play(), player),
                speed(player),
                timed,
                trace);
        HBox news = new HBox(8, notice(session), new JobBar(session.job()), remark(session));
        news.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(news, Priority.ALWAYS);
        HBox secondRow = Controls.bar();
        VBox bar = new VBox(controls, secondRow);
        bar.getStyleClass().add("run-bar");
        Controls.showWhen(secondRow, Controls.isNarrow(bar));
        secondRow.visibleProperty().subscribe(narrow -> {
            secondRow.getChildren().remove(news);
            controls.getChildren().remove(news);
            if (narrow) {
                secondRow.getChildren().add(news);
            } else {
                controls.getChildren().add(controls.getChildren().indexOf(trace), news);
            }
        });
        return bar;
    }

    private static Button named(Button button, String id) {
        button.setId(id);
        return button;
    }

    private static Button labelled(Button button, String text) {
        button.getStyleClass().removeAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.setText(text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }

    private static Button playButton(Command play, Player player) {
        Button button = labelled(named(play.button(Feather.PLAY), "run-play"), "");
        button.getStyleClass().add(Styles.ACCENT);
        button.setPrefWidth(90);
        player.playingProperty().subscribe(playing -> {
            button.setText(playing ? "Pause" : "Play");
            button.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
        });
        return button;
    }

    private static HBox speed(Player player) {
        Slider slider = Controls.describe(new Slider(0, SPEEDS.length - 1, 2), "Speed of playing, in steps a second");
        slider.setId("run-speed");
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(1);
        Label value = new Label();
        value.getStyleClass().add("speed");
        slider.valueProperty().subscribe(index -> {
            player.speedProperty().set(SPEEDS[Math.round(index.floatValue())]);
            value.setText(RunLabels.number(player.speedProperty().get()) + "/s");
        });
        HBox box = new HBox(slider, value);
        box.setAlignment(Pos.CENTER_LEFT);
        return box;
    }

    private static HBox notice(RunSession session) {
        Label text = new Label();
        text.setId("run-notice");
        text.setWrapText(true);
        Hyperlink link = new Hyperlink();
        link.setId("run-offer");
        link.setMinWidth(Region.USE_PREF_SIZE);
        link.managedProperty().bind(link.visibleProperty());
        session.saying().subscribe(notice -> {
            text.setText(notice.text());
            text.setAccessibleText(notice.text());
            Controls.explain(text, notice.text());
            text.pseudoClassStateChanged(Styles.STATE_WARNING, notice.warning());
            Command action = notice.action();
            link.setVisible(action != null);
            if (action != null) {
                link.setText(action.text());
                link.setOnAction(event -> action.action().run());
            }
        });
        HBox box = new HBox(text, link);
        box.getStyleClass().add("run-notice");
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }

    /** The most pressing remark by its title, and all of them in its tooltip. */
    private static Label remark(RunSession session) {
        Label label = new Label();
        label.setId("run-remark");
        label.setMinWidth(Region.USE_PREF_SIZE);
        label.managedProperty().bind(label.visibleProperty());
        session.snapshotProperty().subscribe(now -> {
            List<Remark> remarks =
                    now == null ? List.of() : now.remarks().stream().sorted().toList();
            String sentences = remarks.stream().map(Remark::sentence).collect(Collectors.joining("\n\n"));
            label.setVisible(!remarks.isEmpty());
            label.setText(remarks.isEmpty() ? "" : remarks.get(0).title());
            label.setAccessibleText(sentences);
            Controls.explain(label, sentences);
            label.pseudoClassStateChanged(Styles.STATE_WARNING, remarks.stream().anyMatch(Remark::isWarning));
        });
        return label;
    }
}
