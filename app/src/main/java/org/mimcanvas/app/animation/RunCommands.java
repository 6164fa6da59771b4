package org.mimcanvas.app.animation;

import java.util.List;
import java.util.function.Predicate;
import javafx.beans.binding.BooleanBinding;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.translator.analysis.stepping.Trace;

/** The Run menu's commands that move the run. Each first brings the panel into view. */
record RunCommands(
        Command play,
        Command random,
        Command back,
        Command forward,
        Command start,
        Command end,
        Command reset,
        Command otherBranch,
        Command timed) {
    static RunCommands of(RunSession session, Player player, Runnable reveal) {
        Maker make = new Maker(session, reveal);
        Predicate<Snapshot> begun = now -> now.position() > 0;
        Predicate<Snapshot> ahead = now -> !now.atEnd();
        return new RunCommands(
                make.command("Play or pause", player::togglePlay)
                        .key("F5")
                        .when(make.unless(now -> now.isDead() && now.atEnd())),
                make.command("Random step", player::randomStep).key("F6").when(make.unless(Snapshot::isDead)),
                make.command("Step back", () -> player.moveBy(-1)).key("F7").when(make.when(begun)),
                make.command("Step forward", () -> player.moveBy(1)).key("F8").when(make.when(ahead)),
                make.command("Go to the start of the trace", () -> player.moveTo(0))
                        .key("Shift+F7")
                        .when(make.when(begun)),
                make.command("Go to the end of the trace", () -> player.moveTo(Trace.LIMIT))
                        .key("Shift+F8")
                        .when(make.when(ahead)),
                make.command("Reset the run", player::reset)
                        .key("Shift+F5")
                        .when(make.when(now -> now.trace().size() > 0)),
                make.command("Return to the other branch", player::switchBranch)
                        .key("Shortcut+F7")
                        .when(make.when(now -> now.abandoned() > 0)),
                Command.toggle(
                                Command.Place.RUN,
                                "Animation",
                                "Pick steps by their propensities",
                                player.timedProperty())
                        .key("Shift+F6"));
    }

    List<Command> all() {
        return List.of(play, random, back, forward, start, end, reset, otherBranch, timed);
    }

    private record Maker(RunSession session, Runnable reveal) {
        Command command(String text, Runnable action) {
            return Command.of(Command.Place.RUN, "Animation", text, () -> {
                reveal.run();
                action.run();
            });
        }

        BooleanBinding when(Predicate<Snapshot> test) {
            return session.holds(test);
        }

        /** Also true before there is a run, and while the one that there is may be out of date. */
        BooleanBinding unless(Predicate<Snapshot> test) {
            BooleanBinding broken = session.snapshotProperty()
                    .isNull()
                    .and(session.job().runningProperty().not());
            return session.holds(test).or(broken).and(session.showingProperty()).not();
        }
    }
}
