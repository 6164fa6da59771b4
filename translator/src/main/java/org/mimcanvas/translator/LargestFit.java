package org.mimcanvas.translator;

import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.translator.interpretation.CombinatorialRules;
import org.mimcanvas.translator.interpretation.Core;
import org.mimcanvas.translator.interpretation.TooLargeException;

/** Finds the largest complex size at which a map that is too large to list has a network. */
final class LargestFit {
    private final Diagram diagram;
    private final int maxSpecies;
    private final Progress progress;

    private LargestFit(Diagram diagram, int maxSpecies, Progress progress) {
        this.diagram = diagram;
        this.maxSpecies = maxSpecies;
        this.progress = progress;
    }

    /** The refusal with that size in its message and as its remedy; as it is if none fits. */
    static TooLargeException addTo(TooLargeException refusal, Diagram diagram, int maxSpecies, Progress progress) {
        int size = new LargestFit(diagram, maxSpecies, progress).find();
        if (size == 0) {
            return refusal;
        }
        String molecules = Prose.count(size, "molecule");
        String fits = "It can be listed if no complex has more than " + molecules;
        Problem remedy =
                Problem.warning(fits + ".").withFix("Limit complexes to " + molecules, map -> limited(map, size));
        return new TooLargeException(
                refusal.getMessage() + " " + fits + ": use --max-complex-size " + size + ".", refusal.causes(), remedy);
    }

    /** A size that fails costs as much as the limit allows, so the search climbs in small steps before it bisects. */
    private int find() {
        int fits = 0;
        int fails = diagram.settings().maxComplexSize();
        boolean climbing = true;
        while (fails - fits > 1) {
            int size = climbing ? Math.min(fails - 1, fits + 1 + fits / 8) : fits + (fails - fits) / 2;
            if (isListable(size)) {
                fits = size;
            } else {
                fails = size;
                climbing = false;
            }
        }
        return fits;
    }

    private boolean isListable(int size) {
        try {
            Core core = Core.of(limited(diagram, size));
            Catalogues.combinatorial(
                    core,
                    CombinatorialRules.of(core),
                    maxSpecies,
                    (fraction, status) ->
                            progress.report(fraction, "Trying complexes of up to " + size + ": " + status));
            return true;
        } catch (LimitException tooLarge) {
            return false;
        }
    }

    private static Diagram limited(Diagram diagram, int size) {
        return diagram.withSettings(diagram.settings().withMaxComplexSize(size));
    }
}
