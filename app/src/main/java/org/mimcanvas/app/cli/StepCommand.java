package org.mimcanvas.app.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.Latex;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.stepping.Choice;
import org.mimcanvas.translator.analysis.stepping.Remark;
import org.mimcanvas.translator.analysis.stepping.RunPrinter;
import org.mimcanvas.translator.analysis.stepping.Step;
import org.mimcanvas.translator.analysis.stepping.StepPicker;
import org.mimcanvas.translator.analysis.stepping.Stepper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Take random steps, and print each action and the state after it.")
final class StepCommand extends FileCommand {
    @Option(names = "--steps", paramLabel = "N", description = "How many steps to take at most (default 20).")
    private long steps = 20;

    @Option(names = "--seed", paramLabel = "S", description = "Repeat the run that this seed gave before.")
    private @Nullable Long seed;

    @Option(names = "--list", description = "Also list the steps that are enabled at the end.")
    private boolean list;

    @Option(names = "--notation", paramLabel = "NOTATION", description = "ascii (the default), unicode or latex.")
    private Notation notation = Notation.ASCII;

    @Override
    int run(Writer out) throws IOException {
        if (steps < 0) {
            throw misuse("--steps takes a whole number of 0 or more.");
        }
        Source source = source();
        Progress progress = terminal().progress();
        CompiledModel model = CompiledModel.of(source);
        Stepper stepper = source.blamedFor(() -> Stepper.of(model, progress));
        out.write(notation == Notation.LATEX ? Latex.BEGIN : "");
        walk(stepper, new RunPrinter(stepper, notation, out), progress);
        out.write(notation == Notation.LATEX ? Latex.END : "");
        return Status.DONE;
    }

    /** Keeps no trace, so that a long run needs little memory. */
    private void walk(Stepper stepper, RunPrinter printer, Progress progress) throws IOException {
        StepPicker chance = new StepPicker(seed());
        Term state = stepper.initial();
        List<Choice> enabled = stepper.enabled(state);
        printer.start(state);
        long taken = 0;
        while (taken < steps && !enabled.isEmpty()) {
            progress.report((double) taken / (double) steps, "Stepping");
            Step step = chance.any(enabled).orElseThrow();
            state = stepper.after(state, step);
            printer.step(++taken, step, state);
            if (stepper.remarks().contains(Remark.ON_DEMAND)) {
                printer.offers(step);
            }
            enabled = stepper.enabled(state);
        }
        if (enabled.isEmpty()) {
            printer.sentence("Dead state after " + Prose.count(taken, "step") + ": no step is enabled.");
        }
        if (list) {
            printer.outlook(enabled, stepper.outlook(state, enabled));
        }
        stepper.remarks().stream().sorted().forEach(this::say);
    }

    private long seed() {
        if (seed != null) {
            return seed;
        }
        long drawn = ThreadLocalRandom.current().nextInt(1_000_000_000);
        if (steps > 0) {
            terminal().note("Repeat this run with --seed " + drawn + ".");
        }
        return drawn;
    }

    private void say(Remark remark) {
        if (remark.isWarning()) {
            terminal().warn(remark.sentence());
        } else {
            terminal().note(remark.sentence());
        }
    }
}
