package org.mimcanvas.translator.analysis.stepping;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Obstacles;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.calculus.reduction.Rule;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.StepKind;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.term.WholeTerm;

/** Runs the reducer on a diagram's whole term. The network only lends each step its kind and its propensity. */
final class ListedStepper extends DiagramStepper {
    /**
     * What a reduction and a reaction have in common. The line of a dissociation is left out: that rule takes no offer,
     * so the term does not know it.
     *
     * @param change in the count of each species
     */
    private record Effect(@Nullable String line, Map<Integer, Long> change) {}

    private final WholeTerm whole;
    private final Term term;
    private final Map<Effect, List<NetworkReaction>> reactions = new HashMap<>();
    private final Map<List<Reduction>, Known> steps = new HashMap<>();
    private final Map<Molecule, List<Reduction>> sequels = new HashMap<>();

    /** Several reactions are one step where they differ only in a cleaver that the term has as a promoter. */
    private record Known(Step step, List<NetworkReaction> reactions, int rank) {}

    ListedStepper(CompiledDiagram model, Progress progress) {
        super(model, model.list(progress), model.term(progress));
        whole = catalogue.wholeTerm(progress);
        term = model.term(progress);
        for (NetworkReaction reaction : catalogue.network().reactions()) {
            Map<Integer, Long> change = new HashMap<>();
            reaction.reactants().forEach(species -> add(change, species, -1));
            reaction.products().forEach(species -> add(change, species, 1));
            file(new Effect(reaction.line(), change), reaction);
            if (reaction.kind() == StepKind.DISSOCIATION) {
                file(new Effect(null, change), reaction);
            }
        }
    }

    private void file(Effect effect, NetworkReaction reaction) {
        reactions.computeIfAbsent(effect, unused -> new ArrayList<>(1)).add(reaction);
    }

    private static void add(Map<Integer, Long> change, int species, long count) {
        if (species != NetworkReaction.NONE && change.merge(species, count, Long::sum) == 0) {
            change.remove(species);
        }
    }

    @Override
    public List<Choice> enabled(Term state) {
        Situation situation = new Situation(catalogue.system(), stateOf(state));
        Map<Name, Long> counts = state.counts();
        List<Known> found = new ArrayList<>();
        for (Reduction first : reducer.enabled(state)) {
            completed(first, counts)
                    .forEach(reductions -> found.add(steps.computeIfAbsent(reductions, this::identify)));
        }
        found.sort(Comparator.comparingInt(Known::rank));
        return found.stream()
                .<Choice>map(known -> new Choice.Ready(
                        known.step(),
                        known.reactions().stream()
                                .mapToDouble(situation::propensity)
                                .sum()))
                .toList();
    }

    /** The reduction itself, or, where it makes an encounter, each way in which that can go on to a product. */
    private List<List<Reduction>> completed(Reduction first, Map<Name, Long> counts) {
        Molecule encounter =
                first.rule() == Rule.BINDING ? first.products().items().get(0).molecule() : null;
        if (encounter == null || !whole.isEncounter(encounter.name())) {
            return List.of(List.of(first));
        }
        shift(counts, first, 1);
        Set<List<?>> outcomes = new HashSet<>();
        List<List<Reduction>> ways = new ArrayList<>();
        for (Reduction second : sequels.computeIfAbsent(encounter, reducer::alone)) {
            Offer offer = second.offer();
            if (offer != null
                    && Obstacles.of(counts, encounter.name(), offer).isEmpty()
                    && outcomes.add(Arrays.asList(second.line(), second.products()))) {
                ways.add(List.of(first, second));
            }
        }
        shift(counts, first, -1);
        return ways;
    }

    /** Takes a binding, or takes it back, in place: copying the state for each of its encounters would be cubic. */
    private static void shift(Map<Name, Long> counts, Reduction binding, long times) {
        BiFunction<Long, Long, @Nullable Long> sum = (count, more) -> count + more == 0 ? null : count + more;
        binding.reactants().forEach(reactant -> counts.merge(reactant.name(), -times, sum));
        counts.merge(binding.products().items().get(0).molecule().name(), times, sum);
    }

    private Known identify(List<Reduction> reductions) {
        Reduction last = reductions.get(reductions.size() - 1);
        Map<Integer, Long> change = new HashMap<>();
        reductions.get(0).reactants().forEach(reactant -> add(change, speciesOf(reactant), -1));
        last.products().items().forEach(item -> add(change, speciesOf(item.molecule()), item.count()));
        List<NetworkReaction> alike =
                requireNonNull(reactions.get(new Effect(last.offer() == null ? null : last.line(), change)));
        List<Integer> taking = reductions.get(0).reactants().stream()
                .map(this::speciesOf)
                .filter(each -> each != NetworkReaction.NONE)
                .toList();
        List<NetworkReaction> own =
                alike.stream().filter(each -> takesAll(each, taking)).toList();
        NetworkReaction reaction = own.get(0);
        List<Reduction> shown = new ArrayList<>(reductions);
        shown.set(0, fromTail(reductions.get(0), reaction));
        return new Known(stepOf(reaction, List.copyOf(shown)), own, rank(reaction));
    }

    /** Copies count: a target cleaved by its own kind is not the step of every other cleaver as well. */
    private static boolean takesAll(NetworkReaction reaction, List<Integer> molecules) {
        List<Integer> left = new ArrayList<>(reaction.reactants());
        return molecules.stream().allMatch(left::remove);
    }

    /** Both sides offer a bond. Always taking the offer of the line's tail gives a step one action in every state. */
    private Reduction fromTail(Reduction reduction, NetworkReaction reaction) {
        List<Molecule> sides = reduction.reactants();
        return reduction.offer() instanceof Offer.Binding bond && speciesOf(sides.get(0)) != reaction.reactant(0)
                ? reducer.by(sides.get(1), bond.mirror(sides.get(0).name()), sides.get(0))
                : reduction;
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
