package org.mimcanvas.model.simulation.networkfree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mimcanvas.model.rules.Port;

/** All matches at one port, in whatever complex. Adding, removing and drawing one take constant time. */
final class MatchPool {

    final Port port;
    final Probe probe;
    /** Those of the stocks, with one entry for each match in one of their molecules. */
    final List<Stock.Spot> spots = new ArrayList<>(0);

    RuleChannel[] channels = {};
    long stocked;
    boolean changed;
    /** Its total when its channels were last weighed. */
    long weighed;

    /** Anchors if the probe is simple, and otherwise the entries of a {@link MatchIndex}. */
    private int[] items = new int[8];

    private int size;

    MatchPool(Port port, Probe probe) {
        this.port = port;
        this.probe = probe;
    }

    /** Of the matches in the mixture. */
    int size() {
        return size;
    }

    long total() {
        return size + stocked;
    }

    int item(int place) {
        return items[place];
    }

    /** Gives its place. */
    int add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + size / 2);
        }
        items[size] = item;
        return size++;
    }

    /** Gives the last item, which takes the place. */
    int remove(int place) {
        items[place] = items[--size];
        return items[place];
    }
}
