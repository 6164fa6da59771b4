package org.mimcanvas.translator.analysis.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.BulletParts;
import org.mimcanvas.model.diagram.whatif.KnockOuts;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.CompiledDiagram;

/** What each species of one network becomes in the next, whose lines differ. */
final class Handover {
    private final CompiledDiagram listing;
    private final int[][] heirs;
    private final int size;

    Handover(CompiledDiagram before, CompiledDiagram after, List<Change> changes, Progress progress) {
        Catalogue old = before.list(progress);
        heirs = new int[old.system().speciesCount()][];
        if (after.interpretation() == Interpretation.COMBINATORIAL) {
            ComplexChanges edits = new ComplexChanges(after, changes);
            List<List<Complex>> images = new ArrayList<>();
            for (int species = 0; species < heirs.length; species++) {
                images.add(edits.apply(old.complex(species)));
            }
            listing = after.alsoFrom(images.stream().flatMap(List::stream).toList());
            Map<Complex, Integer> numbers = numbers(listing.list(progress));
            for (int species = 0; species < heirs.length; species++) {
                heirs[species] = images.get(species).stream()
                        .mapToInt(complex -> Objects.requireNonNull(numbers.get(complex)))
                        .toArray();
            }
        } else {
            listing = after;
            BulletParts parts = new BulletParts(after.diagram());
            KnockOuts removed = ComplexChanges.removed(after.diagram(), changes);
            for (int species = 0; species < heirs.length; species++) {
                heirs[species] = parts.survivors(Objects.requireNonNull(old.nodeOf(species)), removed).stream()
                        .mapToInt(after.list(progress)::speciesOfNode)
                        .toArray();
            }
        }
        size = listing.network(progress).speciesCount();
    }

    private static Map<Complex, Integer> numbers(Catalogue catalogue) {
        Map<Complex, Integer> numbers = new HashMap<>();
        for (int species = 0; species < catalogue.system().speciesCount(); species++) {
            numbers.put(catalogue.complex(species), species);
        }
        return numbers;
    }

    /** The next model, whose network also holds whatever the one before could have made. */
    CompiledDiagram listing() {
        return listing;
    }

    double[] carry(double[] amounts) {
        double[] carried = new double[size];
        for (int species = 0; species < heirs.length; species++) {
            for (int heir : heirs[species]) {
                carried[heir] += amounts[species];
            }
        }
        return carried;
    }
}
