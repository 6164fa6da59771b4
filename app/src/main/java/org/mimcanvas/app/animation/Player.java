package org.mimcanvas.app.animation;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.util.Duration;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.translator.analysis.stepping.Step;
import org.mimcanvas.translator.analysis.stepping.SteppedRun;
import org.mimcanvas.translator.analysis.stepping.Trace;

/** Moves a run on: by one step, to another position, or by itself at a chosen speed. */
final class Player {
    /** Faster playing takes several steps for each picture. */
    private static final double PICTURES_PER_SECOND = 20;

    private final RunSession session;
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private final BooleanProperty timed = new SimpleBooleanProperty();
    private final DoubleProperty speed = new SimpleDoubleProperty(1);
    private final PauseTransition rest = new PauseTransition();
    /** Counts the presses of Play, so that an answer to an earlier one starts no second loop. */
    private int round;

    Player(RunSession session) {
        this.session = session;
        session.job().runningProperty().addListener((property, before, running) -> {
            if (running) {
                halt();
            }
        });
        session.job().whenEnded(() -> {
            if (session.snapshot() == null) {
                halt();
            }
        });
        session.noticeProperty().addListener((property, before, notice) -> {
            if (notice.warning()) {
                halt();
            }
        });
    }

    ReadOnlyBooleanProperty playingProperty() {
        return playing.getReadOnlyProperty();
    }

    /** Whether random steps are picked by their propensities, and a clock runs. */
    BooleanProperty timedProperty() {
        return timed;
    }

    /** In steps a second. */
    DoubleProperty speedProperty() {
        return speed;
    }

    void fire(Step step) {
        boolean clocked = timed.get();
        advance(run -> run.take(step, clocked));
    }

    void randomStep() {
        boolean clocked = timed.get();
        advance(run -> run.takeRandom(clocked));
    }

    void randomStepOf(String line) {
        boolean clocked = timed.get();
        advance(run -> run.takeRandom(clocked, choice -> line.equals(choice.line())));
    }

    void moveBy(int steps) {
        move(run -> run.moveTo(run.position() + steps), this::remarkOnEnd);
    }

    void moveTo(int position) {
        move(run -> run.moveTo(position), this::remarkOnEnd);
    }

    void reset() {
        move(SteppedRun::reset, () -> offerAbandoned("The run is back at its start."));
    }

    void switchBranch() {
        move(SteppedRun::switchBranch, () -> {});
    }

    void togglePlay() {
        if (playing.get()) {
            halt();
            session.order(run -> {});
        } else {
            session.noticeProperty().set(Notice.NONE);
            playing.set(true);
            int started = ++round;
            session.ask((run, printer) -> run.position() < run.trace().size(), replays -> tick(started, replays));
        }
    }

    void halt() {
        playing.set(false);
        rest.stop();
    }

    /** Playing from within the trace replays it and stops at its end; playing from the end takes random steps. */
    private void tick(int started, boolean replays) {
        if (!playing.get() || started != round) {
            return;
        }
        int steps = (int) Math.ceil(speed.get() / PICTURES_PER_SECOND);
        boolean clocked = timed.get();
        long due = System.nanoTime() + (long) (1e9 * steps / speed.get());
        session.order(
                run -> play(run, steps, replays, clocked, due),
                speed.get() > 4 ? RunSession.LISTED_IN_PLAY : RunSession.LISTED_AT_REST,
                () -> ticked(started, replays, due));
    }

    /** Gives up on the rest of its steps when their time is over, so that Pause acts at once on a slow map. */
    private static void play(SteppedRun run, int steps, boolean replays, boolean clocked, long due) {
        if (replays) {
            run.moveTo(run.position() + steps);
            return;
        }
        int left = steps;
        while (run.takeRandom(clocked) && --left > 0) {
            if (System.nanoTime() - due > 0 || run.position() == Trace.LIMIT) {
                return;
            }
        }
    }

    private void ticked(int started, boolean replays, long due) {
        Snapshot now = requireNonNull(session.snapshot());
        if (!playing.get() || started != round) {
            return;
        }
        if (replays ? now.atEnd() : now.isDead() || (timed.get() && now.stalled())) {
            togglePlay();
            if (replays) {
                session.noticeProperty().set(Notice.of("End of the trace. Play again to go on with random steps."));
            }
            remarkOnEnd();
        } else {
            rest.setDuration(Duration.millis(Math.max(1, (due - System.nanoTime()) / 1e6)));
            rest.setOnFinished(event -> tick(started, replays));
            rest.playFromStart();
        }
    }

    private void advance(Consumer<SteppedRun> step) {
        Snapshot before = session.snapshot();
        move(step, () -> {
            Snapshot now = requireNonNull(session.snapshot());
            if (before != null && !before.atEnd() && now.trace() != before.trace()) {
                offerAbandoned("Branched after step " + before.position() + ".");
            }
            remarkOnEnd();
        });
    }

    private void move(Consumer<SteppedRun> change, Runnable then) {
        halt();
        session.noticeProperty().set(Notice.NONE);
        session.order(change, RunSession.LISTED_AT_REST, then);
    }

    private void offerAbandoned(String text) {
        int abandoned = requireNonNull(session.snapshot()).abandoned();
        if (abandoned > 0) {
            session.noticeProperty()
                    .set(Notice.of(text)
                            .offering("Return to the trace of " + Prose.count(abandoned, "step"), this::switchBranch));
        }
    }

    private void remarkOnEnd() {
        Snapshot now = requireNonNull(session.snapshot());
        if (timed.get() && now.stalled()) {
            session.noticeProperty()
                    .set(Notice.warning("Every enabled step has a rate of 0, so the timed run ends here."));
        }
    }
}
