package org.mimcanvas.model.rules;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Ints;

/** What knock-outs and locks do to a whole complex. It serves one thread. */
public final class ComplexEdits {

    private final Assembler assembler;
    private final SiteGraph graph;

    public ComplexEdits(Signature signature) {
        assembler = new Assembler(signature);
        graph = new SiteGraph(signature);
    }

    /** The pieces that are left without the node's instances and all that is built on them. */
    public List<Complex> without(Complex complex, int node) {
        graph.load(complex);
        Ints gone = new Ints();
        instancesOf(complex, node).forEach(place -> gone.add(graph.loaded(place)));
        graph.closeUpward(gone);
        return apply(
                complex, new Edit(IntStream.of(gone.toArray()).map(graph::label).toArray(), List.of(), List.of()));
    }

    /** With the modification wherever its site is in the resting state. */
    public Complex modified(Complex complex, int modification) {
        Signature signature = graph.signature();
        graph.load(complex);
        List<Edit.Addition> additions = new ArrayList<>();
        instancesOf(complex, signature.node(modification).first().holder())
                .filter(place -> graph.slot(graph.loaded(place), signature.leftSlot(modification)) == NONE)
                .forEach(place -> additions.add(new Edit.Addition(modification, place, NONE)));
        return apply(complex, new Edit(new int[0], additions, List.of())).get(0);
    }

    private static IntStream instancesOf(Complex complex, int node) {
        return IntStream.range(0, complex.size()).filter(place -> complex.node(place) == node);
    }

    /** The edit's variables are the places in the complex. */
    private List<Complex> apply(Complex complex, Edit edit) {
        return assembler.apply(
                new Complex[] {complex}, IntStream.range(0, complex.size()).toArray(), edit);
    }
}
