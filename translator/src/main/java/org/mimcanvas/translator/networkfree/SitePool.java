package org.mimcanvas.translator.networkfree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.translator.combinatorial.Port;

/**
 * All sites at one port, in whatever complex. An event changes many pools and draws from two, so the weights are summed
 * in blocks: a change takes constant time, and a draw about the square root of the number of complexes.
 */
final class SitePool {
    private static final int BLOCK = 32;

    final Port port;
    private final List<Holding> holdings = new ArrayList<>();
    private long[] weights = new long[BLOCK];
    private long[] blocks = new long[1];
    private long total;

    SitePool(Port port) {
        this.port = port;
    }

    long total() {
        return total;
    }

    List<Holding> holdings() {
        return holdings;
    }

    void enter(Holding holding) {
        holding.slot = holdings.size();
        holdings.add(holding);
        if (holding.slot == weights.length) {
            weights = Arrays.copyOf(weights, 2 * weights.length);
            blocks = Arrays.copyOf(blocks, 2 * blocks.length);
        }
    }

    /** To be called when the count of the holding's group has changed. At 0 the holding leaves. */
    void update(Holding holding) {
        if (holding.group.count > 0) {
            set(holding.slot, holding.weight());
            return;
        }
        Holding moved = holdings.remove(holdings.size() - 1);
        long weight = weights[moved.slot];
        set(moved.slot, 0);
        if (holding.slot < holdings.size()) {
            moved.slot = holding.slot;
            holdings.set(moved.slot, moved);
            set(moved.slot, weight);
        }
    }

    Holding draw(Chance chance) {
        if (holdings.size() == 1) {
            return holdings.get(0);
        }
        long target = chance.below(total);
        int block = 0;
        for (; target >= blocks[block]; block++) {
            target -= blocks[block];
        }
        int slot = block * BLOCK;
        for (; target >= weights[slot]; slot++) {
            target -= weights[slot];
        }
        return holdings.get(slot);
    }

    private void set(int slot, long weight) {
        long change = weight - weights[slot];
        weights[slot] = weight;
        blocks[slot / BLOCK] += change;
        total += change;
    }
}
