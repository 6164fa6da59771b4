package org.mimcanvas.translator.analysis.stepping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Reducer;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.PossibleSteps;
import org.mimcanvas.translator.term.Realisation;

/** What the runs of a diagram share, whether or not it has a whole term. */
abstract sealed class DiagramStepper implements Stepper permits ListedStepper, OnDemandStepper {

    private static final int MOST_POSSIBLE = 1_000;

    final Catalogue catalogue;
    private final Reducer reducer;

    private final Diagram diagram;
    private final CompiledDiagram model;
    private final BlockedLines blockers;
    private final Map<String, Integer> places = new HashMap<>();
    private @Nullable PossibleSteps possibleSteps;

    DiagramStepper(CompiledDiagram model, Catalogue catalogue, Term term) {
        this.model = model;
        this.catalogue = catalogue;
        diagram = model.diagram();
        reducer = new Reducer(term);
        blockers = new BlockedLines(model, catalogue);
        diagram.elements().forEach(element -> places.put(element.id(), places.size()));
    }

    static Stepper of(CompiledDiagram model, Progress progress) {
        return model.isListed(progress) ? new ListedStepper(model, progress) : new OnDemandStepper(model);
    }

    @Override
    public final Term initial() {
        return reducer.initial();
    }

    @Override
    public final Term apply(Term state, Reduction reduction) {
        return reducer.apply(state, reduction);
    }

    @Override
    public final Outlook outlook(Term term, List<Choice> enabled) {
        State state = stateOf(term);
        Situation situation = new Situation(catalogue.system(), state);
        Map<String, Double> amounts = new LinkedHashMap<>();
        catalogue.system().nodes().forEach(node -> amounts.put(node.node(), (double) situation.total(node.index())));
        return new Outlook(amounts, possible(state), blockers.in(state, situation));
    }

    private List<NamedStep> possible(State state) {
        if (interpretation() != Interpretation.HEURISTIC) {
            return List.of();
        }
        if (possibleSteps == null) {
            possibleSteps = model.possibleSteps();
        }
        ReactionSystem system = possibleSteps.catalogue().system();
        return possibleSteps.in(state).stream()
                .limit(MOST_POSSIBLE)
                .map(reaction -> NamedStep.of(system, reaction, ""))
                .toList();
    }

    @Override
    public final String describe(NamedStep move) {
        return NamedStep.describe(diagram, move.line(), move.kind());
    }

    @Override
    public final Interpretation interpretation() {
        return model.interpretation();
    }

    /** Steps are listed in the order of the file's lines, so that they keep their places from state to state. */
    final List<NetworkReaction> allowed(Situation situation) {
        return situation.allowed().stream()
                .sorted(Comparator.comparingInt(this::rank))
                .toList();
    }

    private int rank(NetworkReaction reaction) {
        return 2 * places.getOrDefault(reaction.line(), 0) + (reaction.kind() == StepKind.DISSOCIATION ? 1 : 0);
    }

    /** The reductions by which the term carries out the reaction. */
    final Step stepOf(NetworkReaction reaction, State state) {
        Realisation realisation = catalogue.embedding(Progress.NONE).realise(reaction, state);
        List<Reduction> reductions = new ArrayList<>();
        for (Realisation.Use use : realisation.uses()) {
            Offer offer = use.offer();
            reductions.add(
                    offer == null ? reducer.dissociation(use.owner()) : reducer.by(use.owner(), offer, use.partner()));
        }
        String structure =
                interpretation() == Interpretation.COMBINATORIAL ? NamedStep.structure(catalogue, reaction) : "";
        return new Step(reaction, reaction.kind(), List.copyOf(reductions), 0, structure);
    }

    final State stateOf(Term term) {
        Map<Integer, Long> counts = new HashMap<>();
        term.items().forEach(item -> counts.put(speciesOf(item.molecule()), item.count()));
        counts.remove(NetworkReaction.NONE);
        return State.of(counts);
    }

    /** {@link NetworkReaction#NONE} for an encounter, and for the source of what is made from nothing. */
    private int speciesOf(Molecule molecule) {
        return catalogue.speciesOf(molecule.name());
    }
}
