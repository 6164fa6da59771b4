package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.ReactantAmount;
import org.mimcanvas.model.rules.ReactionRule;

/** Collects reactions, and makes one of all the ways that have the same line, reactants and products. */
final class Merger {
    private final List<NetworkReaction> reactions = new ArrayList<>();
    private int[] hashes = new int[16];
    /** Sums are shared, as the laws that they are made of are. */
    private final Map<Law, Map<Law, Law>> sums = new HashMap<>();

    private final IdentityHashMap<ReactionRule, Set<NetworkReaction>> countedOnce = new IdentityHashMap<>();

    void clear() {
        reactions.clear();
        if (!countedOnce.isEmpty()) {
            countedOnce.clear();
        }
    }

    void add(NetworkReaction way, ReactionRule rule) {
        if (rule.countsOnce()
                && !countedOnce.computeIfAbsent(rule, unused -> new HashSet<>()).add(way)) {
            return;
        }
        int hash = way.hashCode();
        int size = reactions.size();
        for (int i = 0; i < size; i++) {
            if (hashes[i] == hash && reactions.get(i).equals(way) && canAdd(reactions.get(i), way)) {
                Law law = reactions.get(i).law();
                Law sum = sums.computeIfAbsent(law, unused -> new HashMap<>()).computeIfAbsent(way.law(), law::plus);
                reactions.set(i, reactions.get(i).withLaw(sum));
                return;
            }
        }
        if (size == hashes.length) {
            hashes = Arrays.copyOf(hashes, 2 * size);
        }
        hashes[size] = hash;
        reactions.add(way);
    }

    /** A rate that speaks of "the first reactant" cannot go to a reaction that lists them in another order. */
    private static boolean canAdd(NetworkReaction known, NetworkReaction way) {
        return (known.reactantCount() <= 2 && known.reactant(0) == way.reactant(0))
                || way.law().rate().stream()
                        .flatMap(term -> term.rate().variables().stream())
                        .noneMatch(ReactantAmount.class::isInstance)
                || known.reactants().equals(way.reactants());
    }

    List<NetworkReaction> reactions() {
        return List.copyOf(reactions);
    }
}
