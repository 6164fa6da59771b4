package org.mimcanvas.translator.analysis.stepping;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Derivation;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;

/** The steps of one diagram or term. States are terms, and the same calls give the same lists. One thread at a time. */
public interface Stepper {
    /** Throws {@link InputException} for a source that has errors. */
    static Stepper of(Source source, Progress progress) {
        return of(CompiledModel.of(source), progress);
    }

    static Stepper of(CompiledModel model, Progress progress) {
        return model instanceof CompiledDiagram drawn
                ? DiagramStepper.of(drawn, progress)
                : new TermStepper(model.term(progress));
    }

    Term initial();

    /** Each choice can give its step only until the next call. */
    List<Choice> enabled(Term state);

    Term apply(Term state, Reduction reduction);

    Outlook outlook(Term state, List<Choice> enabled);

    /** A new printer, which calls capabilities as the whole term does, where there is one. */
    Printer printer(Notation notation);

    /** What a reader of the run should know. More may come up as it goes on. */
    Set<Remark> remarks();

    /** What the step is called in a sentence: "binding of A and B". Any thread may ask this. */
    String describe(NamedStep move);

    /** Null for a term. */
    @Nullable
    Interpretation interpretation();

    default Term after(Term state, Step step) {
        Term next = state;
        for (Reduction reduction : step.reductions()) {
            next = apply(next, reduction);
        }
        return next;
    }

    /** One for each of the step's reductions. */
    default List<Derivation> derive(Term state, Step step) {
        List<Derivation> derivations = new ArrayList<>();
        Term before = state;
        for (Reduction reduction : step.reductions()) {
            Term next = apply(before, reduction);
            derivations.add(Derivation.of(before, reduction, next));
            before = next;
        }
        return derivations;
    }
}
