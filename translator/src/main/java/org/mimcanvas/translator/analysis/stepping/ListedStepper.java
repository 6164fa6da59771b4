package org.mimcanvas.translator.analysis.stepping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.translator.CompiledDiagram;

/** Runs a diagram that has a whole term. Each reaction that the network allows is taken by that term's own offers. */
final class ListedStepper extends DiagramStepper {
    /** Several reactions are one step where they differ only in an enzyme that the term has as a promoter. */
    private record Effect(@Nullable String line, Term reactants, Term products) {}

    private record Known(Step step, Effect effect) {}

    private final Term term;
    private final Map<NetworkReaction, Known> steps = new HashMap<>();

    ListedStepper(CompiledDiagram model, Progress progress) {
        super(model, model.list(progress), model.term(progress));
        term = model.term(progress);
    }

    @Override
    public List<Choice> enabled(Term term) {
        State state = stateOf(term);
        Situation situation = new Situation(catalogue.system(), state);
        Map<Effect, Choice.OfReactions> choices = new LinkedHashMap<>();
        for (NetworkReaction reaction : allowed(situation)) {
            Known known = steps.computeIfAbsent(reaction, unused -> {
                Step step = stepOf(reaction, state);
                return new Known(step, new Effect(step.line(), step.reactants(), step.products()));
            });
            choices.computeIfAbsent(
                            known.effect, unused -> new Choice.OfReactions(known.step, situation, new ArrayList<>(1)))
                    .reactions()
                    .add(reaction);
        }
        return List.copyOf(choices.values());
    }

    @Override
    public Printer printer(Notation notation) {
        return Printer.of(term, notation);
    }

    @Override
    public Set<Remark> remarks() {
        if (interpretation() == Interpretation.HEURISTIC) {
            return Set.of(Remark.POSSIBLE_LEFT_OUT);
        }
        return catalogue.network().truncated() ? Set.of(Remark.TRUNCATED) : Set.of();
    }
}
