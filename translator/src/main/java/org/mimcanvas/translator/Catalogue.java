package org.mimcanvas.translator;

import java.util.HexFormat;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.translator.combinatorial.Complex;
import org.mimcanvas.translator.combinatorial.Structure;
import org.mimcanvas.translator.core.Anatomy;
import org.mimcanvas.translator.core.Core;
import org.mimcanvas.translator.core.CoreNode;
import org.mimcanvas.translator.term.Namer;

/** Links the species of a reaction system to their names, their structures and the drawing. */
public final class Catalogue {
    private final Core core;
    private final Anatomy anatomy;
    private final IntFunction<Complex> complexes;
    private final IntUnaryOperator speciesOfNode;
    private final Function<Progress, Namer> naming;
    private @Nullable Namer namer;

    Catalogue(
            Core core,
            Anatomy anatomy,
            IntFunction<Complex> complexes,
            IntUnaryOperator speciesOfNode,
            Function<Progress, Namer> naming) {
        this.core = core;
        this.anatomy = anatomy;
        this.complexes = complexes;
        this.speciesOfNode = speciesOfNode;
        this.naming = naming;
    }

    public synchronized Name name(int species) {
        return namer(Progress.NONE).name(species);
    }

    /** Does now, where it can be watched and stopped, the work that the first name would otherwise cost. */
    public void nameAll(Progress progress) {
        namer(progress);
    }

    /** {@link NetworkReaction#NONE} if no species has the name. */
    public synchronized int speciesOf(Name name) {
        return namer(Progress.NONE).speciesOf(name);
    }

    /** The id of the node that is exactly this species, or null if it is not drawn. */
    public synchronized @Nullable String nodeOf(int species) {
        CoreNode node = anatomy.drawn(species);
        return node == null ? null : node.id();
    }

    /** The species that is exactly this node, or a feature's molecule; {@link NetworkReaction#NONE} if there is none. */
    public synchronized int speciesOfNode(String id) {
        Integer node = core.indexOf().get(id);
        return node == null ? NetworkReaction.NONE : speciesOfNode.applyAsInt(node);
    }

    public synchronized Structure structure(int species) {
        return Structure.of(complexes.apply(species), core);
    }

    /**
     * Sixteen hexadecimal digits that stand for the species' structure. Unlike a name given on demand, they are the same
     * in every run and under every interpretation, for as long as the diagram's ids are.
     */
    public synchronized String key(int species) {
        return HexFormat.of().toHexDigits(complexes.apply(species).shape());
    }

    synchronized Namer namer(Progress progress) {
        if (namer == null) {
            namer = naming.apply(progress);
        }
        return namer;
    }
}
