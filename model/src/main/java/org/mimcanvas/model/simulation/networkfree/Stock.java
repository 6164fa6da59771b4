package org.mimcanvas.model.simulation.networkfree;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.Weights;

/**
 * Molecules of one complex that are only counted. One is put into the mixture when it reacts, so a run starts at once,
 * and a thousand million of ATP take no room.
 */
final class Stock {

    /** A match in each of a stock's molecules, by the places of its instances in the complex. */
    record Spot(Stock stock, MatchPool pool, int[] bound) {}

    final Complex complex;
    final Weights weights;
    final boolean fixed;
    final List<Spot> spots = new ArrayList<>();
    long count;

    Stock(Complex complex, Weights weights, boolean fixed) {
        this.complex = complex;
        this.weights = weights;
        this.fixed = fixed;
    }
}
