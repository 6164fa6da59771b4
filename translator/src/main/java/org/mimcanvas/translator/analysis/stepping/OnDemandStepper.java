package org.mimcanvas.translator.analysis.stepping;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Derivation;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.translator.CompiledDiagram;

/**
 * Runs a map that is too large to have a whole term. The reactions of the present state come from its lines; for one
 * that is looked at or taken, the offer is made that the term would have, and the reducer applies that.
 */
final class OnDemandStepper extends DiagramStepper {
    OnDemandStepper(CompiledDiagram model) {
        super(
                model,
                model.onDemand(),
                model.onDemand()
                        .embedding(Progress.NONE)
                        .term(model.onDemand().system().initial()));
    }

    @Override
    public List<Choice> enabled(Term term) {
        catalogue.forgetUnnamed();
        State state = stateOf(term);
        Situation situation = new Situation(catalogue.system(), state);
        return allowed(situation).stream()
                .<Choice>map(reaction -> new Choice() {
                    @Override
                    public @Nullable String line() {
                        return reaction.line();
                    }

                    @Override
                    public double propensity() {
                        return propensityAt(0);
                    }

                    @Override
                    public double propensityAt(double time) {
                        return situation.propensity(reaction, time);
                    }

                    @Override
                    public Interval propensityOver(Interval times) {
                        return situation.propensityOver(reaction, times);
                    }

                    @Override
                    public String structure() {
                        return NamedStep.structure(catalogue, reaction);
                    }

                    @Override
                    public Step step() {
                        return withPlainOffers(stepOf(reaction, state), term);
                    }
                })
                .toList();
    }

    /** There is no term to look a set of names up in, so the step has the one plain offer that the state meets. */
    private Step withPlainOffers(Step step, Term state) {
        if (step.reductions().stream().allMatch(reduction -> reduction.guard().isPlain())) {
            return step;
        }
        List<Reduction> plain =
                derive(state, step).stream().map(Derivation::axiom).toList();
        return new Step(step.reaction(), step.kind(), plain, 0, step.structure());
    }

    @Override
    public Printer printer(Notation notation) {
        return new Printer(notation);
    }

    @Override
    public Set<Remark> remarks() {
        return catalogue.system().truncated() ? Set.of(Remark.SIZE_LIMIT, Remark.ON_DEMAND) : Set.of(Remark.ON_DEMAND);
    }
}
