package org.mimcanvas.translator.combinatorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.network.Law;
import org.mimcanvas.model.network.NetworkReaction;

/** Collects reactions, and makes one of all the ways that have the same line, reactants and products. */
final class Merger {
    private final List<NetworkReaction> reactions = new ArrayList<>();
    private int[] hashes = new int[16];
    /** Sums are shared, as the laws that they are made of are. */
    private final Map<Law, Map<Law, Law>> sums = new HashMap<>();

    void clear() {
        reactions.clear();
    }

    void add(NetworkReaction way) {
        int hash = way.hashCode();
        int size = reactions.size();
        for (int i = 0; i < size; i++) {
            if (hashes[i] == hash && reactions.get(i).equals(way)) {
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

    List<NetworkReaction> reactions() {
        return List.copyOf(reactions);
    }
}
