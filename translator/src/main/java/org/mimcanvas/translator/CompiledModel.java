package org.mimcanvas.translator;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.stochastic.Simulator;

/**
 * A diagram or a term that has no errors, and all that follows from it: its network, its term, and the reactions that a
 * run takes. The commands, the API and the panels all start here. Each part is worked out when it is first asked for,
 * and then kept.
 */
public abstract sealed class CompiledModel permits CompiledDiagram, CompiledTerm {
    /** Listing more takes longer than most runs or searches would gain by it. */
    private static final int LISTED_SPECIES = 5_000;

    private final int maxSpecies;
    private @Nullable Boolean listed;

    CompiledModel(int maxSpecies) {
        this.maxSpecies = maxSpecies;
    }

    public static CompiledModel of(Source source) {
        return of(source, Limits.SPECIES);
    }

    /** Throws an {@link InputException} that names the source if it has errors. */
    public static CompiledModel of(Source source, int maxSpecies) {
        return source.blamedFor(() -> source instanceof Source.OfDiagram drawn
                ? CompiledDiagram.of(drawn.diagram(), maxSpecies)
                : new CompiledTerm(TermParser.parse(((Source.OfTerm) source).text()), maxSpecies));
    }

    /** A term's own, or the strongly consistent one of a diagram's whole network. */
    public abstract Term term(Progress progress);

    /** Every species and reaction. Past the limit it throws a {@link LimitException} that says what would fit. */
    public abstract Network network(Progress progress);

    /** Whether runs use the whole network, as they do when it is small. Otherwise they find their steps on demand. */
    public final synchronized boolean isListed(Progress progress) {
        if (listed == null) {
            listed = fitsIn(Math.min(LISTED_SPECIES, maxSpecies), progress);
        }
        return listed;
    }

    /** Whether the {@link #network} is within the limit on species. */
    public final boolean canBeListed(Progress progress) {
        return fitsIn(maxSpecies, progress);
    }

    /** The reactions that a search goes through. Unless they are {@link #isListed listed}, they serve one thread. */
    public abstract ReactionSystem system(Progress progress);

    /** What counts the node that the user means by this id or name, in the {@link #system}. */
    public abstract Tally node(String typed, Progress progress);

    /** An exact stochastic simulator that needs no network. */
    public abstract Simulator networkFreeSimulator();

    /** What the user should know of how the model was read. */
    public abstract List<String> notes();

    /** The same, for work that needs no whole molecules: differential equations, and exports. */
    public List<String> notesWithoutRounding() {
        return notes();
    }

    /** Why what has been worked out so far is truncated, with the lines to blame and a fix; empty if it is not. */
    public abstract List<Problem> truncation();

    public final int maxSpecies() {
        return maxSpecies;
    }

    /** Lists the network, unless it has more species than this. */
    abstract boolean fitsIn(int species, Progress progress);
}
