package org.mimcanvas.translator;

import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.translator.combinatorial.Rules;
import org.mimcanvas.translator.core.Core;
import org.mimcanvas.translator.core.Locality;

/**
 * What a diagram means under the interpretation that its settings give. The heuristic interpretation runs and
 * translates as the explicit one; its possible reactions come from {@link #compare} and {@link #possibleSteps}.
 */
public final class Translator {
    /** Goes with every run and term of a heuristic map. */
    public static final String HEURISTIC_NOTE =
            "The heuristic interpretation takes only the certain reactions; the possible ones are left out.";

    private final Core core;

    private Translator(Core core) {
        this.core = core;
    }

    /** Throws an {@link InputException} if the diagram has errors. */
    public static Translator of(Diagram diagram) {
        Validation.requireTranslatable(diagram);
        return new Translator(Core.of(diagram));
    }

    /** Whether the contingency would be local under the combinatorial interpretation. The diagram may have errors. */
    public static boolean isLocal(Diagram diagram, Contingency contingency) {
        return new Locality(diagram).isLocal(contingency);
    }

    public Interpretation interpretation() {
        return core.diagram().settings().interpretation();
    }

    /**
     * The network that runs. Its species are named only when a name is first asked for.
     *
     * @throws LimitException if it is too large; a {@link TooLargeException} also names the lines to blame
     */
    public Listing list(int maxSpecies, Progress progress) {
        return isCombinatorial()
                ? Listings.combinatorial(core, maxSpecies, progress)
                : Listings.explicit(core, maxSpecies);
    }

    public Network network(int maxSpecies, Progress progress) {
        return list(maxSpecies, progress).network();
    }

    /** The network with its term. */
    public Translation translate(int maxSpecies, Progress progress) {
        return new Translation(list(maxSpecies, progress), progress);
    }

    /** Within the default limit. */
    public Translation translate() {
        return translate(Limits.SPECIES, Progress.NONE);
    }

    /**
     * The heuristic network, whatever the diagram's own interpretation: the explicit reactions as certain, then those
     * that the combinatorial reading adds as possible. It is for showing, not for running.
     */
    public Listing compare(int maxSpecies, Progress progress) {
        return Listings.heuristic(core, maxSpecies, progress);
    }

    /** A fresh reading that never lists the combinatorial network or builds a whole term. It serves one thread. */
    public Reading onDemand() {
        return isCombinatorial() ? OnDemand.combinatorial(core) : OnDemand.explicit(core);
    }

    public PossibleSteps possibleSteps() {
        return new PossibleSteps(core);
    }

    /** Fresh combinatorial rules, for a simulator that keeps its own complexes. */
    public Rules rules() {
        return new Rules(core);
    }

    private boolean isCombinatorial() {
        return interpretation() == Interpretation.COMBINATORIAL;
    }
}
