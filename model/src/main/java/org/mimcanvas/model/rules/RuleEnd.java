package org.mimcanvas.model.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.rules.ReactionRule.Reactant;

/** One reactant of one rule, with the ports met there so far. */
public final class RuleEnd {

    /** The ports by what the local contingencies see, one number a level. */
    static final class Fork {
        private @Nullable Fork[] next = {};

        @Nullable
        Port port;

        Fork next(int seen) {
            if (next.length <= seen) {
                next = Arrays.copyOf(next, seen + 1);
            }
            Fork fork = next[seen];
            if (fork == null) {
                fork = new Fork();
                next[seen] = fork;
            }
            return fork;
        }
    }

    private final int index;
    private final ReactionRule rule;
    private final int role;
    private final int arity;
    private final Reactant reactant;
    private final List<RuleEnd> ends;
    private final List<Integer> substrates;
    private final boolean joins;
    final List<Port> ports = new ArrayList<>(1);
    final Fork root = new Fork();
    final Map<List<List<Condition>>, Port> byContext = new HashMap<>(2);
    final CoreContingency[] locals;
    final int[][] subjects;
    /** Whether a state combination is among each local contingency and those on it. */
    final boolean[] combined;

    final Map<List<Port>, Law> laws = new HashMap<>(2);

    /** Of every choice, where the rule has no local contingency. */
    @Nullable
    Law uniform;

    RuleEnd(int index, ReactionRule rule, int role, List<RuleEnd> ends, List<Integer> substrates) {
        this.index = index;
        this.rule = rule;
        this.role = role;
        this.arity = rule.arity();
        this.reactant = rule.reactant(role);
        this.ends = ends;
        this.substrates = substrates;
        this.joins = rule.joins();
        locals = rule.locals().toArray(new CoreContingency[0]);
        subjects = new int[locals.length][];
        combined = new boolean[locals.length];
        for (int i = 0; i < locals.length; i++) {
            subjects[i] = rule.reactant(role).subjects().get(i).stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            combined[i] = isCombined(locals[i], new HashSet<>());
        }
    }

    private static boolean isCombined(CoreContingency governor, Set<CoreContingency> seen) {
        return governor.isLocal()
                && seen.add(governor)
                && (governor.source().states().size() > 1
                        || governor.governors().stream().anyMatch(on -> isCombined(on, seen)));
    }

    /** From 0, in the order of the rules. */
    public int index() {
        return index;
    }

    public ReactionRule rule() {
        return rule;
    }

    /** Which of the rule's reactants it is; the first, where both are interchangeable. */
    public int role() {
        return role;
    }

    public Reactant reactant() {
        return reactant;
    }

    /** Of its rule. */
    public int arity() {
        return arity;
    }

    /** The rule's end for each of its reactants. */
    public List<RuleEnd> ends() {
        return ends;
    }

    /** As {@link ReactionRule#joins()}. */
    public boolean joins() {
        return joins;
    }

    /** In the order in which they were met. */
    public List<Port> ports() {
        return ports;
    }

    /** The tallies of what saturating catalyses can act on, to which each match that is not barred adds 1. */
    public List<Integer> substrates() {
        return substrates;
    }
}
