package org.mimcanvas.translator.networkfree;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.network.Weights;
import org.mimcanvas.translator.combinatorial.Complex;

/** The molecules of one complex. */
final class Group {
    final Complex complex;
    final Weights weights;
    final List<Holding> holdings = new ArrayList<>();
    long count;

    Group(Complex complex, Weights weights) {
        this.complex = complex;
        this.weights = weights;
    }
}
