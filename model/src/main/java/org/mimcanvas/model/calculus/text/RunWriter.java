package org.mimcanvas.model.calculus.text;

import java.util.List;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Action;
import org.mimcanvas.model.calculus.reduction.ReductionRule;

/** Writes actions and proof trees. */
final class RunWriter {
    private static final int LONGEST_BAR = 100;

    private RunWriter() {}

    static void action(TermWriter writer, Action action) {
        TextBuffer out = writer.out;
        if (action.rule() == ReductionRule.MODIFICATION) {
            out.word(Span.Kind.MODIFIER, action.modifier());
        } else {
            writer.name(action.subject(), Span.Kind.SPECIES);
        }
        out.add(Symbol.GAP).add(symbol(action.rule())).add(Symbol.GAP);
        switch (action.rule()) {
            case MODIFICATION -> writer.name(action.subject(), Span.Kind.SPECIES);
            case CONVERSION, PRODUCTION -> writer.set(action.objects(), Span.Kind.SPECIES);
            default -> writer.names(action.objects(), Span.Kind.SPECIES);
        }
    }

    private static Symbol symbol(ReductionRule rule) {
        return switch (rule) {
            case BINDING -> Symbol.BINDS;
            case DISSOCIATION -> Symbol.DISSOCIATES;
            case CONVERSION -> Symbol.CONVERT;
            case PRODUCTION -> Symbol.PRODUCE;
            case COVALENT_BINDING -> Symbol.BINDS_COVALENTLY;
            case MODIFICATION -> Symbol.MODIFIES;
            case BOND_CLEAVAGE, MODIFICATION_CLEAVAGE -> Symbol.CLEAVES;
            case PARALLEL -> throw new IllegalArgumentException("The parallel rule has no action of its own");
        };
    }

    static void derivation(TermWriter writer, List<Inference> inferences, Term rest) {
        TextBuffer out = writer.out;
        if (out.notation == Notation.LATEX) {
            fractions(out, inferences);
        } else {
            inferences.forEach(inference -> lines(out, inference));
        }
        if (!rest.items().isEmpty()) {
            out.add(Span.Kind.COMMENT, "where ").add(out.notation == Notation.LATEX ? "$Q = " : "Q = ");
            writer.process(rest);
            out.add(Symbol.PROCESS_END);
        }
    }

    private static void lines(TextBuffer out, Inference inference) {
        int width = inference.conclusion().string().length();
        for (Text premise : inference.premises()) {
            out.add(premise).add("\n");
            width = Math.max(width, premise.string().length());
        }
        String bar = (out.notation == Notation.ASCII ? "-" : "─").repeat(Math.min(width, LONGEST_BAR));
        ReductionRule rule = inference.rule();
        out.add(Span.Kind.COMMENT, bar + " (" + rule.number() + ") " + rule.title())
                .add("\n");
        out.add(inference.conclusion()).add("\n");
    }

    /** The tree is scaled down if it is wider than the page. */
    private static void fractions(TextBuffer out, List<Inference> inferences) {
        out.add("\\medskip\\sbox0{$\\displaystyle\n").add("\\dfrac{\\begin{gathered}\n".repeat(inferences.size()));
        for (int i = 0; i < inferences.size(); i++) {
            Inference inference = inferences.get(i);
            out.add(i == 0 ? "" : "\\\\[1ex]\n");
            List<Text> premises = inference.premises();
            for (int k = 0; k < premises.size(); k++) {
                out.add(k == 0 ? "" : " \\qquad ").add(premises.get(k));
            }
            out.add("{}\n\\end{gathered}}{").add(inference.conclusion());
            out.add("}\\;(" + inference.rule().number() + ")\n");
        }
        out.add("$}\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\\par\n");
    }
}
