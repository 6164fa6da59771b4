package org.mimcanvas.translator.analysis.stepping;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;

/** Takes a script's steps in a new run, and says what has changed when one cannot be taken. */
final class Replay {
    private final Script script;
    private final SteppedRun run;

    Replay(Script script, SteppedRun run) {
        this.script = script;
        this.run = run;
    }

    SteppedRun toEnd(Progress progress) {
        for (Script.Cue cue : script.cues()) {
            progress.report((double) run.position() / script.cues().size(), "Replaying the trace");
            NamedStep move = cue.move();
            run.record(find(move).orElseThrow(() -> refusal(move)), cue.time());
        }
        return run;
    }

    /** The step of the move's line that fits it best. Names alone serve where the map's ids have changed. */
    private Optional<Step> find(NamedStep move) {
        List<Step> alike = run.enabled().stream()
                .filter(choice -> Objects.equals(choice.line(), move.line()))
                .filter(choice ->
                        !move.structure().isEmpty() && move.structure().equals(choice.structure()))
                .map(Choice::step)
                .toList();
        List<Step> steps = alike.isEmpty() ? run.stepsOf(move.line()).toList() : alike;
        return first(steps, move::hasNamesOf)
                .or(() -> first(steps, move::hasEffectOf))
                .or(() -> alike.stream().findFirst());
    }

    private static Optional<Step> first(List<Step> steps, Predicate<NamedStep> fits) {
        return steps.stream().filter(step -> fits.test(step.move())).findFirst();
    }

    private InputException refusal(NamedStep move) {
        return new InputException("Step " + (run.position() + 1) + " of the trace, " + move.equation("->")
                + ", cannot be taken: " + cause(move));
    }

    private String cause(NamedStep move) {
        Interpretation then = script.interpretation();
        Interpretation now = run.stepper().interpretation();
        if ((move.line() == null) != (now == null)) {
            return now == null
                    ? "the trace is of a diagram, and this is a term. Open that diagram first."
                    : "the trace is of a term, and this is a diagram. Open that term first.";
        }
        if (then != null
                && now != null
                && (then == Interpretation.COMBINATORIAL) != (now == Interpretation.COMBINATORIAL)) {
            return "the trace was made under the " + Keywords.of(then) + " interpretation, and the map is now "
                    + Keywords.of(now) + ". Switch it back.";
        }
        String what = now == null ? "term" : "map";
        Map<String, Long> start = NamedStep.side(run.trace().initial());
        return obstacle(move) + ". The " + what + " has changed since the trace was made"
                + (start.equals(script.start())
                        ? ""
                        : ": it started from " + NamedStep.sum(script.start()) + ", and now starts from "
                                + NamedStep.sum(start))
                + ". Undo the change, or open the " + what + " that the trace belongs to.";
    }

    private String obstacle(NamedStep move) {
        Map<String, Long> present = NamedStep.side(run.state());
        for (Map.Entry<String, Long> reactant : move.reactants().entrySet()) {
            if (present.getOrDefault(reactant.getKey(), 0L) < reactant.getValue()) {
                return Reasons.missingReactant(reactant.getKey(), present.containsKey(reactant.getKey()));
            }
        }
        String line = move.line();
        if (line == null) {
            return "no offer allows it";
        }
        return run.outlook().blocked().stream()
                .filter(blocked -> line.equals(blocked.line()))
                .map(Outlook.Blocked::reason)
                .findFirst()
                .orElse("there is no line \"" + line + "\" that does this");
    }
}
