package org.mimcanvas.model.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.NameSet;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.TermContents;
import org.mimcanvas.model.calculus.reduction.Reducer;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.RateTerm;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.Weights;

/**
 * Any term, consistent or not, as a reaction system that is worked out on demand. A species is a class of congruent
 * molecules, and a node is a name, which several species share in an inconsistent term. Every rate is 1: offers that do
 * the same to the same molecules, as the two sides of a binding do, are one reaction.
 */
public final class TermSystem implements ReactionSystem {
    /** A reaction lists its products one by one. */
    private static final int MAX_PRODUCTS = 1_000_000;

    private final Reducer reducer;
    private final List<Molecule> molecules = new ArrayList<>();
    private final Map<Molecule, Integer> numbers = new HashMap<>();
    private final Map<Name, Tally> tallyByName = new HashMap<>();
    private final List<Tally> tallies = new ArrayList<>();
    private final Set<Tally> nodes = new LinkedHashSet<>();
    private final List<Weights> weights = new ArrayList<>();
    private final Map<List<Integer>, List<NetworkReaction>> reactions = new HashMap<>();
    private final Map<NameSet, Tally> tallyBySet = new LinkedHashMap<>();
    private final Map<Guard, Condition> conditions = new HashMap<>();
    private final State initial;

    public TermSystem(Term term) {
        reducer = new Reducer(term);
        // A species' weights never change, so every set has its tally from the start.
        new TermContents(term).sets().forEach(set -> tallyBySet.put(set, newTally(set.toString())));
        Map<Integer, Long> counts = new HashMap<>();
        reducer.initial().present().forEach(item -> counts.put(number(item.molecule()), item.count()));
        initial = State.of(counts);
    }

    /**
     * Everything that can be made from the term's molecules, with each contingency taken to go either way.
     *
     * @throws LimitException past {@code maxSpecies}
     */
    public static Network list(Term term, int maxSpecies, Progress progress) {
        return new TermListing(new TermSystem(term)).network(maxSpecies, progress);
    }

    /** The names of the species nearest to the term, for one that has too many to list. */
    public static List<Name> firstNames(Term term, int count) {
        TermSystem system = new TermSystem(term);
        new TermListing(system).grow(count, Progress.NONE);
        return system.molecules.stream()
                .map(Molecule::name)
                .distinct()
                .limit(count)
                .toList();
    }

    /** About so many of the species nearest to the term, by this system's numbers. It is truncated if there are more. */
    public Network nearest(int species, Progress progress) {
        return new TermListing(this).nearest(species, progress);
    }

    public Molecule molecule(int species) {
        return molecules.get(species);
    }

    /** How many top-level molecules have the name, whether or not one has appeared yet. */
    public Tally tally(Name name) {
        return tallyByName.computeIfAbsent(name, key -> newTally(name.toString()));
    }

    private Tally newTally(String text) {
        tallies.add(new Tally(tallies.size(), text, text));
        return tallies.get(tallies.size() - 1);
    }

    @Override
    public int speciesCount() {
        return molecules.size();
    }

    @Override
    public String name(int species) {
        return tally(molecule(species).name()).name();
    }

    @Override
    public State initial() {
        return initial;
    }

    @Override
    public List<Tally> tallies() {
        return Collections.unmodifiableList(tallies);
    }

    /** The names of the species so far, in the order in which they appeared. */
    @Override
    public List<Tally> nodes() {
        return List.copyOf(nodes);
    }

    @Override
    public Weights weights(int species) {
        return weights.get(species);
    }

    @Override
    public boolean truncated() {
        return false;
    }

    @Override
    public List<NetworkReaction> reactionsOf(int... reactants) {
        if (reactants.length == 0) {
            return List.of();
        }
        if (reactants.length == 1) {
            return reactions.computeIfAbsent(
                    List.of(reactants[0]), key -> merged(reducer.alone(molecule(reactants[0]))));
        }
        int one = Math.min(reactants[0], reactants[1]);
        int other = Math.max(reactants[0], reactants[1]);
        if (!wants(one, other) && !wants(other, one)) {
            return List.of();
        }
        return reactions.computeIfAbsent(List.of(one, other), key -> {
            List<Reduction> both = new ArrayList<>(reducer.between(molecule(one), molecule(other)));
            if (one != other) {
                both.addAll(reducer.between(molecule(other), molecule(one)));
            }
            return merged(both);
        });
    }

    /** The names that the species offers to bind or cleave. */
    Set<Name> partners(int species) {
        return reducer.partners(molecule(species));
    }

    private boolean wants(int owner, int partner) {
        return partners(owner).contains(molecule(partner).name());
    }

    private List<NetworkReaction> merged(List<Reduction> reductions) {
        Map<NetworkReaction, List<Condition>> guards = new LinkedHashMap<>();
        for (Reduction reduction : reductions) {
            guards.computeIfAbsent(reaction(reduction), key -> new ArrayList<>(1))
                    .add(conditions.computeIfAbsent(reduction.guard(), this::condition));
        }
        List<NetworkReaction> distinct = new ArrayList<>(guards.size());
        guards.forEach((reaction, alternatives) ->
                distinct.add(reaction.withLaw(new Law(1, Condition.any(alternatives), List.of(RateTerm.of(1))))));
        return List.copyOf(distinct);
    }

    private NetworkReaction reaction(Reduction reduction) {
        List<Molecule> reactants = reduction.reactants();
        IntStream.Builder products = IntStream.builder();
        long total = 0;
        for (Term.Item item : reduction.products().present()) {
            total += Math.min(item.count(), MAX_PRODUCTS + 1L);
            if (total > MAX_PRODUCTS) {
                throw new LimitException(String.format(
                        Locale.ROOT,
                        "One step of %s makes more than the limit of %,d molecules.",
                        reactants.get(0),
                        MAX_PRODUCTS));
            }
            int species = number(item.molecule());
            for (long i = 0; i < item.count(); i++) {
                products.add(species);
            }
        }
        return NetworkReaction.ofTerm(
                kind(reduction),
                number(reactants.get(0)),
                reactants.size() == 2 ? number(reactants.get(1)) : NetworkReaction.NONE,
                products.build().toArray(),
                Law.massAction(1));
    }

    public static StepKind kind(Reduction reduction) {
        return switch (reduction.rule()) {
            case BINDING -> StepKind.BINDING;
            case DISSOCIATION -> StepKind.DISSOCIATION;
            case CONVERSION -> reduction.products().present().isEmpty() ? StepKind.DEGRADATION : StepKind.CONVERSION;
            case PRODUCTION -> StepKind.PRODUCTION;
            case COVALENT_BINDING -> StepKind.COVALENT_BINDING;
            case MODIFICATION -> StepKind.MODIFICATION;
            case BOND_CLEAVAGE, MODIFICATION_CLEAVAGE -> StepKind.CLEAVAGE;
            case PARALLEL -> throw new IllegalArgumentException("The parallel rule is no axiom.");
        };
    }

    private Condition condition(Guard guard) {
        List<Condition> parts = new ArrayList<>();
        guard.promoters()
                .forEach(name -> parts.add(new Condition.Present(tally(name).index())));
        guard.inhibitors()
                .forEach(name -> parts.add(new Condition.Absent(tally(name).index())));
        guard.clauses().forEach(clause -> parts.add(condition(clause)));
        return Condition.all(parts);
    }

    private Condition condition(Guard.Clause clause) {
        if (clause instanceof Guard.Either either) {
            return Condition.any(either.options().stream().map(this::condition).toList());
        }
        return clause instanceof Guard.AnyOf any
                ? new Condition.Present(
                        requireNonNull(tallyBySet.get(any.set())).index())
                : new Condition.Absent(requireNonNull(tallyBySet.get(((Guard.NoneOf) clause).set()))
                        .index());
    }

    private int number(Molecule representative) {
        return numbers.computeIfAbsent(representative, key -> {
            Tally node = tally(representative.name());
            nodes.add(node);
            IntStream.Builder counted = IntStream.builder().add(node.index());
            tallyBySet.forEach((set, tally) -> {
                if (set.contains(representative.name())) {
                    counted.add(tally.index());
                }
            });
            weights.add(Weights.counting(counted.build().toArray()));
            molecules.add(representative);
            return molecules.size() - 1;
        });
    }
}
