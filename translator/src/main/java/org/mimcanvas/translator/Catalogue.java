package org.mimcanvas.translator;

import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.LazySystem;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.translator.interpretation.Anatomy;
import org.mimcanvas.translator.interpretation.Core;
import org.mimcanvas.translator.interpretation.Structure;
import org.mimcanvas.translator.term.Embedding;
import org.mimcanvas.translator.term.Namer;
import org.mimcanvas.translator.term.PartialTerm;
import org.mimcanvas.translator.term.WholeTerm;

/**
 * A diagram's reaction system, listed or on demand, with what links its species to their names, their structures, the
 * drawing and the term.
 */
public final class Catalogue {
    private final Core core;
    private final ReactionSystem system;
    private final Supplier<List<Problem>> truncation;
    private final Anatomy anatomy;
    private final IntFunction<Complex> complexes;
    private final IntUnaryOperator speciesOfNode;
    private final BiFunction<ReactionSystem, Progress, Namer> naming;
    private @Nullable Namer namer;
    private @Nullable Embedding embedding;

    Catalogue(
            Core core,
            Function<IntFunction<String>, ReactionSystem> named,
            Supplier<List<Problem>> truncation,
            Anatomy anatomy,
            IntFunction<Complex> complexes,
            IntUnaryOperator speciesOfNode,
            BiFunction<ReactionSystem, Progress, Namer> naming) {
        this.core = core;
        this.anatomy = anatomy;
        this.complexes = complexes;
        this.speciesOfNode = speciesOfNode;
        this.naming = naming;
        this.truncation = truncation;
        system = named.apply(species -> name(species).toString());
    }

    public ReactionSystem system() {
        return system;
    }

    /** The system, if it is listed. */
    public Network network() {
        return (Network) system;
    }

    /** Why the system is truncated, with the lines to blame and a fix; empty if it is not, or not so far. */
    public List<Problem> truncation() {
        return truncation.get();
    }

    /** The whole term of a listed system; on demand, as much of it as a run needs. */
    public synchronized Embedding embedding(Progress progress) {
        if (embedding == null) {
            embedding = system instanceof Network listed
                    ? new WholeTerm(listed, namer(progress), progress)
                    : new PartialTerm(
                            system,
                            namer(progress),
                            tally -> speciesOfNode(system.tallies().get(tally).node()));
        }
        return embedding;
    }

    /** The embedding, if the system is listed. */
    public WholeTerm wholeTerm(Progress progress) {
        return (WholeTerm) embedding(progress);
    }

    /**
     * Lets a system on demand drop the species that have no name, which in a long run are most of them: the products
     * of reactions that were never taken. Their numbers, and reactions that were asked for earlier, are then void.
     */
    public void forgetUnnamed() {
        if (system instanceof LazySystem lazy) {
            lazy.forgetAllBut(namer(Progress.NONE)::hasName);
        }
    }

    /** The id of the node that has this name in the term; null for a complex that is not drawn, or an encounter. */
    public @Nullable String nodeOf(Name name) {
        int species = speciesOf(name);
        return species == NetworkReaction.NONE ? null : nodeOf(species);
    }

    /** The name of the species that is exactly this node; null if there is none. */
    public @Nullable Name nameOf(String node) {
        int species = speciesOfNode(node);
        return species == NetworkReaction.NONE ? null : name(species);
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

    public synchronized Complex complex(int species) {
        return complexes.apply(species);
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

    private synchronized Namer namer(Progress progress) {
        if (namer == null) {
            namer = naming.apply(system, progress);
        }
        return namer;
    }
}
