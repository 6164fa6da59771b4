package org.mimcanvas.translator.analysis.stepping;

import java.util.List;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.Source;

/** Shorthand for the tests of runs. */
final class Runs {
    private Runs() {}

    static Stepper stepper(Diagram diagram) {
        return Stepper.of(new Source.OfDiagram("test.mim", diagram), Progress.NONE);
    }

    static Stepper onDemand(Diagram diagram) {
        return new OnDemandStepper(CompiledDiagram.of(diagram.withInterpretation(Interpretation.COMBINATORIAL)));
    }

    static SteppedRun of(Diagram diagram) {
        return new SteppedRun(stepper(diagram), 1);
    }

    static SteppedRun ofTerm(String text) {
        return new SteppedRun(Stepper.of(new Source.OfTerm("test.mimc", text), Progress.NONE), 1);
    }

    /** Takes the first step of each line that is no dissociation. */
    static SteppedRun fire(SteppedRun run, String... lines) {
        for (String line : lines) {
            run.take(
                    run.stepsOf(line)
                            .filter(step -> step.kind() != StepKind.DISSOCIATION)
                            .findFirst()
                            .orElseThrow(),
                    false);
        }
        return run;
    }

    static SteppedRun wander(SteppedRun run, int steps, boolean timed) {
        for (int i = 0; i < steps; i++) {
            run.takeRandom(timed);
        }
        return run;
    }

    static List<String> equations(SteppedRun run) {
        return run.enabled().stream()
                .map(choice -> choice.step().move().equation("->"))
                .toList();
    }

    static String why(SteppedRun run, String line) {
        return run.outlook().blocked().stream()
                .filter(each -> line.equals(each.line()))
                .findFirst()
                .orElseThrow()
                .reason();
    }
}
