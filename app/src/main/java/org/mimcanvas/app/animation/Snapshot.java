package org.mimcanvas.app.animation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mimcanvas.app.drawing.overlay.Overlay;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.Inference;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.calculus.text.Span;
import org.mimcanvas.model.calculus.text.Text;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.translator.analysis.stepping.Choice;
import org.mimcanvas.translator.analysis.stepping.NamedStep;
import org.mimcanvas.translator.analysis.stepping.Outlook;
import org.mimcanvas.translator.analysis.stepping.Remark;
import org.mimcanvas.translator.analysis.stepping.Step;
import org.mimcanvas.translator.analysis.stepping.SteppedRun;
import org.mimcanvas.translator.analysis.stepping.Stepper;
import org.mimcanvas.translator.analysis.stepping.Trace;

/**
 * All that the window shows of a run at one position. It is made on the run's thread, and is immutable.
 *
 * @param rows the first of the enabled steps, then the possible ones, then what cannot fire
 * @param enabled how many steps are enabled, listed or not
 * @param stalled whether steps are enabled, but all with a propensity of 0
 * @param proofs of the step that led here: one for each of its reductions
 * @param abandoned how long the trace is that the last branch or reset gave up; 0 if there is none
 * @param descriptions what each step is called in a sentence
 */
record Snapshot(
        Trace trace,
        int position,
        Text state,
        List<StepRow> rows,
        int enabled,
        boolean stalled,
        Overlay overlay,
        List<Proof> proofs,
        Set<Remark> remarks,
        int abandoned,
        boolean combinatorial,
        Function<NamedStep, String> descriptions) {
    /** A derivation as text, from the axiom down. */
    record Proof(List<Inference> inferences, Text rest) {}

    /** Laying out more than a few screens of text for each step would slow playing down. */
    private static final int MOST_SPECIES = 40;

    /** On demand, the products of each listed step get names, which the run then has to keep. */
    private static final int MOST_STEPS_ON_DEMAND = 120;

    static Snapshot of(SteppedRun run, Printer printer, int wanted) {
        Stepper stepper = run.stepper();
        int mostSteps = stepper.remarks().contains(Remark.ON_DEMAND) ? Math.min(wanted, MOST_STEPS_ON_DEMAND) : wanted;
        List<Choice> choices = run.enabled();
        Outlook outlook = run.outlook();
        List<StepRow> rows = new ArrayList<>();
        choices.stream()
                .limit(mostSteps)
                .forEach(choice -> rows.add(StepRow.Enabled.of(choice, run.time(), stepper, printer)));
        if (choices.size() > mostSteps) {
            rows.add(new StepRow.Unlisted(choices.size() - mostSteps));
        }
        outlook.possible().forEach(move -> rows.add(new StepRow.Possible(move, stepper.describe(move))));
        outlook.blocked().forEach(blocked -> rows.add(new StepRow.Blocked(blocked)));
        return new Snapshot(
                run.trace(),
                run.position(),
                stateText(run.state(), printer),
                rows,
                choices.size(),
                !choices.isEmpty()
                        && choices.stream()
                                .allMatch(choice ->
                                        choice.propensityOver(new Interval(run.time(), Double.POSITIVE_INFINITY))
                                                        .high()
                                                == 0),
                overlay(choices, outlook),
                run.derivations().stream()
                        .map(each -> new Proof(printer.inferences(each), stateText(each.rest(), printer)))
                        .toList(),
                stepper.remarks(),
                run.abandoned().map(Trace::size).orElse(0),
                stepper.interpretation() == Interpretation.COMBINATORIAL,
                stepper::describe);
    }

    static Overlay overlay(List<Choice> choices, Outlook outlook) {
        Set<String> lit =
                choices.stream().map(Choice::line).filter(Objects::nonNull).collect(Collectors.toSet());
        return new Overlay(outlook.amounts(), lit, null);
    }

    private static Text stateText(Term state, Printer printer) {
        int shown = Math.min(MOST_SPECIES, state.items().size());
        Text text = printer.state(new Term(state.items().subList(0, shown)));
        if (shown == state.items().size()) {
            return text;
        }
        String whole = text.string() + " | … and " + (state.items().size() - shown) + " more species";
        List<Span> spans = new ArrayList<>(text.spans());
        spans.add(new Span(text.string().length(), whole.length(), Span.Kind.COMMENT, null, null));
        return new Text(whole, spans, false);
    }

    boolean atEnd() {
        return position == trace.size();
    }

    boolean isDead() {
        return enabled == 0;
    }

    /** The step that led here. */
    Optional<Step> last() {
        return position == 0 ? Optional.empty() : Optional.of(trace.step(position - 1));
    }
}
