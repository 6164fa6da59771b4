package org.mimcanvas.app.animation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.animation.Interpolator;
import javafx.animation.Transition;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.LineActions;
import org.mimcanvas.app.drawing.overlay.Overlay;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.analysis.stepping.Step;

/** Shows a run on the map, and lets the user fire a line by clicking it. */
final class MapLink implements LineActions {
    private static final double LONGEST_JOURNEY_SECONDS = 0.7;
    private static final int MOST_IN_MENU = 20;

    private final DiagramDocument document;
    private final Workbench workbench;
    private final RunSession session;
    private final Player player;
    private final ContextMenu menu = new ContextMenu();
    private final EventHandler<MouseEvent> pressed =
            event -> pointer = new Point2D(event.getScreenX(), event.getScreenY());

    private Point2D pointer = Point2D.ZERO;
    private @Nullable Transition journey;
    private boolean showing;

    MapLink(DiagramDocument document, Workbench workbench, RunSession session, Player player) {
        this.document = document;
        this.workbench = workbench;
        this.session = session;
        this.player = player;
        session.snapshotProperty().addListener((property, before, now) -> {
            if (showing) {
                show(before, now);
            }
        });
    }

    static Overlay.@Nullable Firing firing(Step step, double progress) {
        String line = step.line();
        return line == null ? null : new Overlay.Firing(line, step.kind() == StepKind.DISSOCIATION, progress);
    }

    void setShowing(boolean now) {
        showing = now;
        document.lineActionsProperty().set(now ? this : LineActions.NONE);
        if (now) {
            workbench.window().addEventFilter(MouseEvent.MOUSE_PRESSED, pressed);
        } else {
            workbench.window().removeEventFilter(MouseEvent.MOUSE_PRESSED, pressed);
            document.highlightProperty().set(Set.of());
        }
        show(null, now ? session.snapshot() : null);
    }

    @Override
    public void click(String id) {
        Snapshot now = session.snapshot();
        if (now != null && now.overlay().lit().contains(id)) {
            session.ask(
                    (run, printer) -> run.enabled().stream()
                            .filter(choice -> id.equals(choice.line()))
                            .limit(MOST_IN_MENU + 1)
                            .map(choice -> StepRow.Enabled.of(choice, run.time(), run.stepper(), printer))
                            .toList(),
                    steps -> choose(id, steps));
        } else {
            explain(id).ifPresent(reason -> session.noticeProperty().set(Notice.of(reason)));
        }
    }

    @Override
    public Optional<String> explain(String id) {
        Snapshot now = session.snapshot();
        if (now == null) {
            return Optional.empty();
        }
        List<StepRow> rows =
                now.rows().stream().filter(row -> id.equals(row.line())).toList();
        List<String> sentences = new ArrayList<>();
        if (now.overlay().lit().contains(id)) {
            List<StepRow> enabled =
                    rows.stream().filter(StepRow.Enabled.class::isInstance).toList();
            sentences.add(
                    enabled.size() == 1 && enabled.get(0) instanceof StepRow.Enabled only
                            ? "Click to fire the " + only.description() + "."
                            : "Click to choose one of this line's steps.");
        }
        rows.stream()
                .filter(StepRow.Blocked.class::isInstance)
                .findFirst()
                .ifPresent(row -> sentences.add(row.explanation()));
        if (rows.stream().anyMatch(StepRow.Possible.class::isInstance)) {
            sentences.add("The combinatorial interpretation would give it further steps here.");
        }
        return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
    }

    private void choose(String line, List<StepRow.Enabled> steps) {
        if (steps.size() == 1) {
            player.fire(steps.get(0).step());
        } else if (!steps.isEmpty()) {
            player.halt();
            menu.getItems().clear();
            steps.stream()
                    .limit(MOST_IN_MENU)
                    .forEach(row -> menu.getItems()
                            .add(item(
                                    row.note().isEmpty() ? row.title() + "    " + row.detail() : row.note(),
                                    () -> player.fire(row.step()))));
            if (steps.size() > MOST_IN_MENU) {
                menu.getItems().add(item("Any of this line's steps, at random", () -> player.randomStepOf(line)));
            }
            menu.show(workbench.window(), pointer.getX(), pointer.getY());
        }
    }

    private static MenuItem item(String text, Runnable action) {
        return Command.of(Command.Place.RUN, "", RunLabels.shortened(text, 110), action)
                .menuItem();
    }

    private void show(@Nullable Snapshot before, @Nullable Snapshot now) {
        if (journey != null) {
            journey.stop();
        }
        menu.hide();
        if (now == null) {
            document.overlayProperty().set(Overlay.NONE);
        } else if (before != null && now.position() == before.position() + 1) {
            travel(before.overlay(), now);
        } else if (before != null && player.playingProperty().get() && now.position() > before.position()) {
            travel(now.overlay(), now);
        } else {
            document.overlayProperty().set(now.overlay());
        }
    }

    /** The counts change when the molecules arrive. */
    private void travel(Overlay during, Snapshot now) {
        Step step = now.trace().step(now.position() - 1);
        double seconds = player.playingProperty().get()
                ? Math.max(
                        0.05,
                        Math.min(
                                LONGEST_JOURNEY_SECONDS,
                                0.75 / player.speedProperty().get()))
                : LONGEST_JOURNEY_SECONDS;
        journey = new Transition() {
            {
                setCycleDuration(Duration.seconds(seconds));
                setInterpolator(Interpolator.LINEAR);
            }

            @Override
            protected void interpolate(double done) {
                document.overlayProperty()
                        .set(
                                done < 1
                                        ? new Overlay(during.amounts(), during.lit(), firing(step, done))
                                        : now.overlay());
            }
        };
        journey.play();
    }
}
