package org.mimcanvas.translator.combinatorial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.network.StochasticRates;
import org.mimcanvas.model.network.Tally;
import org.mimcanvas.model.network.Weights;
import org.mimcanvas.translator.core.Core;

/** The combinatorial reactions of whichever species are asked about. Species get their numbers as they appear. */
public final class LazySystem implements ReactionSystem {
    /** Past this many remembered reactions they are forgotten, and worked out again if need be. */
    private static final int MAX_REMEMBERED = 500_000;

    private static final int LEAST_WORTH_FORGETTING = 20_000;

    private record Reactants(int one, int other) {}

    private final Rules rules;
    private final SpeciesTable table = new SpeciesTable();
    private final Reactor reactor;
    private final StoppedBonds stopped;
    private final State initial;
    private final List<Tally> nodes;
    private final List<NetworkReaction> spontaneous;
    private final int lasting;
    private IntFunction<String> names = String::valueOf;
    private final Map<Integer, Weights> weights = new HashMap<>();
    private final Map<Reactants, List<NetworkReaction>> known = new HashMap<>();
    private int remembered;
    private int heldAfterForgetting;
    /** How many species the first state after that brought back; negative until it is known. */
    private int workingSet = -1;

    public LazySystem(Core core) {
        this.rules = new Rules(core);
        this.reactor = new Reactor(rules, table);
        this.stopped = new StoppedBonds(rules);
        this.initial = table.initial(rules.seeds()).state(core.kinetics());
        this.nodes = core.amounts();
        this.spontaneous = reactor.spontaneous();
        this.lasting = table.size();
    }

    /** Names are worked out from this system's own reactions, so they can only be supplied once it exists. */
    public void nameWith(IntFunction<String> naming) {
        names = naming;
    }

    public Rules rules() {
        return rules;
    }

    public SpeciesTable table() {
        return table;
    }

    /** Why it is {@link #truncated()}; empty if it is not. */
    public List<Problem> truncation() {
        return stopped.explain();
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
            reactor.forgetSites();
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
        return rules.core().kinetics();
    }

    @Override
    public StochasticRates rates() {
        return rules.rates();
    }

    @Override
    public List<Tally> tallies() {
        return rules.tallies();
    }

    @Override
    public List<Tally> nodes() {
        return nodes;
    }

    @Override
    public Weights weights(int species) {
        return weights.computeIfAbsent(species, unused -> rules.weights(table.complex(species)));
    }

    @Override
    public boolean truncated() {
        return stopped.any();
    }

    @Override
    public List<NetworkReaction> reactionsOf(int... reactants) {
        if (reactants.length < 2) {
            return reactants.length == 0 ? spontaneous : remember(reactants[0], NetworkReaction.NONE);
        }
        Matchmaker matchmaker = new Matchmaker(rules, table, reactor, stopped);
        matchmaker.add(reactants[0]);
        return matchmaker.partnersOf(reactants[1]).isEmpty() ? List.of() : between(reactants[0], reactants[1]);
    }

    @Override
    public List<NetworkReaction> reactionsAmong(State state) {
        List<NetworkReaction> found = new ArrayList<>(spontaneous);
        Matchmaker matchmaker = new Matchmaker(rules, table, reactor, stopped);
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
        }
        return found;
    }

    private List<NetworkReaction> remember(int one, int other) {
        Reactants key = new Reactants(one, other);
        List<NetworkReaction> reactions = known.get(key);
        if (reactions == null) {
            if (remembered > MAX_REMEMBERED) {
                known.clear();
                remembered = 0;
            }
            reactions = other == NetworkReaction.NONE ? reactor.alone(one) : reactor.between(one, other);
            remembered += 1 + reactions.size();
            known.put(key, reactions);
        }
        return reactions;
    }
}
