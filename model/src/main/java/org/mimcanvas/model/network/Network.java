package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.Weights;

/** A reaction system with every species and reaction listed. It is immutable, and threads may share it. */
public final class Network implements ReactionSystem {
    private final Contents contents;
    private final List<NetworkReaction> reactions;
    private final boolean truncated;

    // Derived on first use, since counting or printing a network needs none of them.
    private volatile Weights @Nullable [] bySpecies;
    private volatile Weights @Nullable [] byTally;
    private volatile @Nullable StochasticRates rates;
    private volatile @Nullable State initial;
    private volatile @Nullable List<List<NetworkReaction>> byFirstReactant;

    /**
     * A network's species.
     *
     * @param names may work lazily, but must be safe for threads, as must {@code weights}
     */
    public record Contents(
            int speciesCount,
            IntFunction<String> names,
            IntFunction<Weights> weights,
            List<Tally> tallies,
            List<Tally> nodes,
            InitialAmounts initial,
            Kinetics kinetics) {
        /** Without units or names. */
        public Contents(
                int speciesCount,
                IntFunction<String> names,
                IntFunction<Weights> weights,
                List<Tally> tallies,
                List<Tally> nodes,
                State initial) {
            this(speciesCount, names, weights, tallies, nodes, InitialAmounts.of(initial), Kinetics.NONE);
        }
    }

    /** The list of reactions is not copied, unless species are held: each reaction then gives those back. */
    public Network(Contents contents, List<NetworkReaction> reactions, boolean truncated) {
        this(holding(reactions, contents.initial().held()), contents, truncated);
    }

    private Network(List<NetworkReaction> reactions, Contents contents, boolean truncated) {
        this.contents = contents;
        this.reactions = reactions;
        this.truncated = truncated;
    }

    private static List<NetworkReaction> holding(List<NetworkReaction> reactions, Set<Integer> held) {
        return held.isEmpty()
                ? Collections.unmodifiableList(reactions)
                : reactions.stream()
                        .map(reaction -> reaction.holding(held::contains))
                        .toList();
    }

    /** The same species and reactions, with other values for the same names. Nothing is expanded again. */
    public Network withKinetics(Kinetics changed) {
        Network network = new Network(
                reactions,
                new Contents(
                        speciesCount(),
                        contents.names(),
                        contents.weights(),
                        tallies(),
                        nodes(),
                        contents.initial(),
                        changed),
                truncated);
        network.bySpecies = bySpecies;
        network.byTally = byTally;
        return network;
    }

    /** In the model's units, and not rounded. */
    public InitialAmounts initialAmounts() {
        return contents.initial();
    }

    @Override
    public Kinetics kinetics() {
        return contents.kinetics();
    }

    @Override
    public StochasticRates rates() {
        StochasticRates known = rates;
        if (known == null) {
            known = new StochasticRates(kinetics(), tallies());
            rates = known;
        }
        return known;
    }

    public List<NetworkReaction> reactions() {
        return reactions;
    }

    /** Each species' weight in the tally. */
    public Weights speciesIn(int tally) {
        Weights[] known = byTally;
        if (known == null) {
            known = Weights.transpose(bySpecies(), tallies().size());
            byTally = known;
        }
        return known[tally];
    }

    @Override
    public int speciesCount() {
        return contents.speciesCount();
    }

    @Override
    public String name(int species) {
        return contents.names().apply(species);
    }

    @Override
    public State initial() {
        State known = initial;
        if (known == null) {
            known = contents.initial().state(kinetics());
            initial = known;
        }
        return known;
    }

    @Override
    public List<Tally> tallies() {
        return contents.tallies();
    }

    @Override
    public List<Tally> nodes() {
        return contents.nodes();
    }

    @Override
    public Weights weights(int species) {
        return bySpecies()[species];
    }

    @Override
    public boolean truncated() {
        return truncated;
    }

    @Override
    public List<NetworkReaction> reactionsOf(int... reactants) {
        if (reactants.length > 2) {
            List<Integer> wanted = Arrays.stream(reactants).sorted().boxed().toList();
            return wanted.stream()
                    .distinct()
                    .flatMap(first -> startingWith(first).stream())
                    .filter(reaction ->
                            reaction.reactants().stream().sorted().toList().equals(wanted))
                    .toList();
        }
        if (reactants.length < 2) {
            return startingWith(reactants.length == 0 ? NetworkReaction.NONE : reactants[0], NetworkReaction.NONE);
        }
        List<NetworkReaction> found = startingWith(reactants[0], reactants[1]);
        if (reactants[0] != reactants[1]) {
            found.addAll(startingWith(reactants[1], reactants[0]));
        }
        return found;
    }

    @Override
    public List<NetworkReaction> reactionsAmong(State state) {
        List<NetworkReaction> found = new ArrayList<>(startingWith(NetworkReaction.NONE));
        for (int i = 0; i < state.size(); i++) {
            for (NetworkReaction reaction : startingWith(state.speciesAt(i))) {
                if (state.holdsReactantsOf(reaction)) {
                    found.add(reaction);
                }
            }
        }
        return found;
    }

    private List<NetworkReaction> startingWith(int first, int second) {
        List<NetworkReaction> candidates = startingWith(first);
        List<NetworkReaction> found = new ArrayList<>(2);
        for (int i = before(candidates, second);
                i < candidates.size() && candidates.get(i).reactant(1) == second;
                i++) {
            if (candidates.get(i).reactantCount() <= 2) {
                found.add(candidates.get(i));
            }
        }
        return found;
    }

    /** How many of the reactions, which are sorted by their second reactant, have a lower one. */
    private static int before(List<NetworkReaction> sorted, int second) {
        int low = 0;
        int high = sorted.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted.get(middle).reactant(1) < second) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private List<NetworkReaction> startingWith(int first) {
        List<List<NetworkReaction>> known = byFirstReactant;
        if (known == null) {
            known = new ArrayList<>(speciesCount() + 1);
            for (int i = 0; i <= speciesCount(); i++) {
                known.add(new ArrayList<>(2));
            }
            for (NetworkReaction reaction : reactions) {
                known.get(reaction.reactant(0) + 1).add(reaction);
            }
            known.forEach(list -> list.sort(Comparator.comparingInt(reaction -> reaction.reactant(1))));
            byFirstReactant = known;
        }
        return known.get(first + 1);
    }

    private Weights[] bySpecies() {
        Weights[] known = bySpecies;
        if (known == null) {
            known = new Weights[speciesCount()];
            Arrays.setAll(known, contents.weights());
            bySpecies = known;
        }
        return known;
    }
}
