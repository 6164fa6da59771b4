package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.Weigher;
import org.mimcanvas.model.rules.Weights;

/** A rule model's reactions of whichever species are asked about. Species get their numbers as they appear. */
public final class LazySystem implements ReactionSystem {
    /** Past this many remembered reactions they are forgotten, and worked out again if need be. */
    private static final int MAX_REMEMBERED = 500_000;

    private static final int LEAST_WORTH_FORGETTING = 20_000;

    private record Reactants(int one, int other) {
        /** A record's own hash gives many pairs of small numbers the same value. */
        @Override
        public int hashCode() {
            return one * 0x9E3779B9 + other;
        }

        @Override
        public boolean equals(@Nullable Object object) {
            return object instanceof Reactants that && one == that.one && other == that.other;
        }
    }

    private final RuleModel model;
    private final StochasticRates rates;
    private final Weigher weigher;
    private final Set<Integer> held;
    private final boolean groups;
    private final ComplexTable table = new ComplexTable();
    private final Reactor reactor;
    private final Truncation stopped = new Truncation();
    private final State initial;
    private final List<NetworkReaction> spontaneous;
    private final int lasting;
    private IntFunction<String> names = String::valueOf;
    private final Map<Integer, Weights> weights = new HashMap<>();
    private final Map<Reactants, List<NetworkReaction>> known = new HashMap<>();
    private int remembered;
    private int heldAfterForgetting;
    /** How many species the first state after that brought back; negative until it is known. */
    private int workingSet = -1;

    public LazySystem(RuleModel model) {
        this.model = model;
        this.rates = new StochasticRates(model.kinetics(), model.tallies());
        this.weigher = new Weigher(model);
        this.reactor = new Reactor(model, table, stopped, null);
        this.groups = model.rules().stream().anyMatch(rule -> rule.arity() > 2);
        InitialAmounts seeds = table.initial(model);
        this.held = seeds.held();
        this.initial = seeds.state(model.kinetics());
        this.spontaneous = holding(reactor.spontaneous());
        this.lasting = table.size();
    }

    /** Names are worked out from this system's own reactions, so they can only be supplied once it exists. */
    public void nameWith(IntFunction<String> naming) {
        names = naming;
    }

    public ComplexTable table() {
        return table;
    }

    /** Among the reactions asked for so far. */
    public Truncation truncation() {
        return stopped;
    }

    /**
     * Drops the other species, once there are more of them than the next state would at once bring back. Call it between
     * states. The seeds and what is made from nothing always stay.
     */
    public void forgetAllBut(IntPredicate kept) {
        int added = table.held() - heldAfterForgetting;
        if (workingSet < 0) {
            workingSet = added;
        }
        if (added > Math.max(LEAST_WORTH_FORGETTING, 2 * workingSet)) {
            table.retain(kept.or(species -> species < lasting));
            reactor.forgetMatches();
            weights.clear();
            known.clear();
            remembered = 0;
            heldAfterForgetting = table.held();
            workingSet = -1;
        }
    }

    /** The reactions of two species, asked for naming's sake: a bond that is too large truncates nothing here. */
    public List<NetworkReaction> between(int one, int other) {
        return remember(Math.min(one, other), Math.max(one, other));
    }

    @Override
    public int speciesCount() {
        return table.size();
    }

    @Override
    public String name(int species) {
        return names.apply(species);
    }

    @Override
    public State initial() {
        return initial;
    }

    @Override
    public Kinetics kinetics() {
        return model.kinetics();
    }

    @Override
    public StochasticRates rates() {
        return rates;
    }

    @Override
    public List<Tally> tallies() {
        return model.tallies();
    }

    @Override
    public List<Tally> nodes() {
        return model.nodes();
    }

    @Override
    public Weights weights(int species) {
        return weights.computeIfAbsent(species, unused -> weigher.weights(table.complex(species)));
    }

    @Override
    public boolean truncated() {
        return stopped.any();
    }

    @Override
    public List<NetworkReaction> reactionsOf(int... reactants) {
        if (reactants.length > 2) {
            return holding(reactor.among(reactants));
        }
        if (reactants.length < 2) {
            return reactants.length == 0 ? spontaneous : remember(reactants[0], NetworkReaction.NONE);
        }
        Matchmaker matchmaker = new Matchmaker(table, reactor, stopped);
        matchmaker.add(reactants[0]);
        return matchmaker.partnersOf(reactants[1]).isEmpty() ? List.of() : between(reactants[0], reactants[1]);
    }

    @Override
    public List<NetworkReaction> reactionsAmong(State state) {
        List<NetworkReaction> found = new ArrayList<>(spontaneous);
        Matchmaker matchmaker = new Matchmaker(table, reactor, stopped);
        for (int i = 0; i < state.size(); i++) {
            int species = state.speciesAt(i);
            found.addAll(remember(species, NetworkReaction.NONE));
            boolean meetsItself = state.countAt(i) > 1;
            if (meetsItself) {
                matchmaker.add(species);
            }
            matchmaker.partnersOf(species).forEach(partner -> found.addAll(between(species, partner)));
            if (!meetsItself) {
                matchmaker.add(species);
            }
            for (int[] group : groups ? matchmaker.groupsWith(species) : List.<int[]>of()) {
                reactionsOf(group).stream().filter(state::holdsReactantsOf).forEach(found::add);
            }
        }
        return found;
    }

    private List<NetworkReaction> holding(List<NetworkReaction> reactions) {
        return held.isEmpty()
                ? reactions
                : reactions.stream()
                        .map(reaction -> reaction.holding(held::contains))
                        .toList();
    }

    private List<NetworkReaction> remember(int one, int other) {
        Reactants key = new Reactants(one, other);
        List<NetworkReaction> reactions = known.get(key);
        if (reactions == null) {
            if (remembered > MAX_REMEMBERED) {
                known.clear();
                remembered = 0;
            }
            reactions = holding(other == NetworkReaction.NONE ? reactor.alone(one) : reactor.between(one, other));
            remembered += 1 + reactions.size();
            known.put(key, reactions);
        }
        return reactions;
    }
}
