package org.mimcanvas.translator.analysis.stepping;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Derivation;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.calculus.text.Latex;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;

/** Writes a run as it goes: its first state, then each action and the state after it. */
public final class RunPrinter {
    private static final String INDENT = "   ";

    private final Stepper stepper;
    private final Printer printer;
    private final Writer out;
    private final boolean latex;

    /** LaTeX comes as paragraphs, for the body of a document. */
    public RunPrinter(Stepper stepper, Notation notation, Writer out) {
        this.stepper = stepper;
        this.out = out;
        printer = stepper.printer(notation);
        latex = notation == Notation.LATEX;
    }

    /** The whole trace; with {@code derived}, the proof of each step too. */
    public void trace(Trace trace, boolean derived, Progress progress) throws IOException {
        Term state = trace.initial();
        start(state);
        for (int i = 0; i < trace.size(); i++) {
            progress.report((double) i / trace.size(), "Writing the trace");
            Term before = state;
            state = stepper.after(before, trace.step(i));
            step(i + 1, trace.step(i), state);
            if (derived) {
                derivations(stepper.derive(before, trace.step(i)));
            }
        }
    }

    public void start(Term state) throws IOException {
        out.write(latex ? paragraph(printer.state(state).string()) : INDENT + printer.state(state) + "\n");
    }

    public void step(long number, Step step, Term after) throws IOException {
        if (latex) {
            out.write(paragraph(Latex.step(number, printer.action(step.action()).string()) + printer.state(after)));
        } else {
            out.write(number + ". " + printer.action(step.action()) + "\n" + INDENT + printer.state(after) + "\n");
        }
    }

    /** The rule and the offer behind each of the step's reductions, for a run that has no term to look them up in. */
    public void offers(Step step) throws IOException {
        for (Reduction reduction : step.reductions()) {
            Offer offer = reduction.offer();
            String rule = "by rule (" + reduction.rule().number() + "), "
                    + reduction.rule().title();
            item(
                    offer == null ? rule : rule + ", with the offer ",
                    offer == null
                            ? ""
                            : printer.offer(reduction.reactants().get(0), offer).string(),
                    "");
        }
    }

    public void derivations(List<Derivation> derivations) throws IOException {
        for (Derivation derivation : derivations) {
            out.write(printer.derivation(derivation).string());
        }
    }

    /** The enabled steps, then any that are possible, then what cannot fire. */
    public void outlook(List<Choice> enabled, Outlook outlook) throws IOException {
        enabled(enabled);
        if (!outlook.possible().isEmpty()) {
            possible(outlook.possible());
        }
        if (!outlook.blocked().isEmpty()) {
            blocked(outlook.blocked());
        }
    }

    private void enabled(List<Choice> choices) throws IOException {
        sentence("Enabled steps: " + choices.size());
        for (Choice choice : choices) {
            Step step = choice.step();
            String outcome = step.passesEncounter() ? ", giving " + step.products() : "";
            item("", printer.action(step.action()).string(), "  (" + stepper.describe(step.move()) + outcome + ")");
        }
    }

    private void possible(List<NamedStep> moves) throws IOException {
        sentence("Possible under the combinatorial interpretation: " + moves.size());
        for (NamedStep move : moves) {
            item(move.equation("->"), "", "  (" + stepper.describe(move) + ")");
        }
    }

    private void blocked(List<Outlook.Blocked> lines) throws IOException {
        sentence("Cannot fire: " + lines.size());
        for (Outlook.Blocked line : lines) {
            item(line.subject() + ": " + line.reason(), "", "");
        }
    }

    public void sentence(String text) throws IOException {
        out.write(latex ? "\\medskip " + Latex.prose(text) + "\\par\n" : text + "\n");
    }

    private void item(String before, String formula, String after) throws IOException {
        if (latex) {
            out.write("\\quad " + Latex.prose(before) + (formula.isEmpty() ? "" : "$" + formula + "$")
                    + Latex.prose(after) + "\\par\n");
        } else {
            out.write(INDENT + before + formula + after + "\n");
        }
    }

    private static String paragraph(String math) {
        return "\\medskip\\hangindent=2em$" + math + "$\\par\n";
    }
}
