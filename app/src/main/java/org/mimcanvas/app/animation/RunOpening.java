package org.mimcanvas.app.animation;

import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.SingleMolecules;
import org.mimcanvas.translator.analysis.stepping.EditImpact;
import org.mimcanvas.translator.analysis.stepping.Script;
import org.mimcanvas.translator.analysis.stepping.SteppedRun;
import org.mimcanvas.translator.analysis.stepping.Stepper;

/**
 * A run that has just been set up in the background.
 *
 * @param source what it is a run of
 * @param scarce whether a line cannot fire because the map has only one molecule of each species
 */
record RunOpening(Source source, SteppedRun run, Printer printer, Snapshot snapshot, Notice notice, boolean scarce) {
    /** Goes on with the earlier trace, if the edit since has left its steps as they were, or if it has only changed the interpretation and the new one allows them all. */
    static RunOpening after(Source source, @Nullable Source earlier, @Nullable Snapshot reached, Progress progress) {
        Stepper stepper = Stepper.of(source, progress);
        if (earlier == null || reached == null || reached.trace().size() == 0) {
            return of(source, new SteppedRun(stepper, seed()), Notice.NONE);
        }
        Optional<SteppedRun> kept = mayGoOn(earlier, source) ? resume(stepper, reached, progress) : Optional.empty();
        return kept.map(run -> of(source, run, Notice.NONE))
                .orElseGet(() -> of(
                        source,
                        new SteppedRun(stepper, seed()),
                        Notice.warning((source instanceof Source.OfDiagram ? "The map's meaning" : "The term")
                                + " changed, so the run has restarted.")));
    }

    /** At the start of the script's steps, all of which have been checked. */
    static RunOpening replaying(Source source, String title, Script script, Progress progress) {
        SteppedRun run = script.replay(Stepper.of(source, progress), seed(), progress);
        run.moveTo(0);
        String loaded = title + ": " + Prose.count(run.trace().size(), "step") + ". ";
        return of(
                source,
                run,
                script.startsAs(run.trace())
                        ? Notice.of(loaded + "Press Play, or step forward.")
                        : Notice.warning(loaded + "It was made from another initial state."));
    }

    private static RunOpening of(Source source, SteppedRun run, Notice notice) {
        Printer printer = run.stepper().printer(Notation.UNICODE);
        boolean scarce = source instanceof Source.OfDiagram drawn && SingleMolecules.stopALine(drawn.diagram());
        return new RunOpening(
                source, run, printer, Snapshot.of(run, printer, RunSession.LISTED_AT_REST), notice, scarce);
    }

    private static boolean mayGoOn(Source one, Source other) {
        if (one instanceof Source.OfDiagram before && other instanceof Source.OfDiagram after) {
            Diagram reread = before.diagram()
                    .withInterpretation(after.diagram().settings().interpretation());
            return EditImpact.compare(reread, after.diagram()) != EditImpact.DIFFERENT;
        }
        return Congruence.holds(
                TermParser.parse(((Source.OfTerm) one).text()), TermParser.parse(((Source.OfTerm) other).text()));
    }

    private static Optional<SteppedRun> resume(Stepper stepper, Snapshot reached, Progress progress) {
        try {
            SteppedRun run =
                    Script.of(stepper.interpretation(), reached.trace()).replay(stepper, seed(), progress);
            run.moveTo(reached.position());
            return Optional.of(run);
        } catch (InputException e) {
            // Another interpretation may lack a step, and reordering an inconsistent term can renumber its steps.
            return Optional.empty();
        }
    }

    private static long seed() {
        return ThreadLocalRandom.current().nextLong();
    }
}
