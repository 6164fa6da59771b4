package org.mimcanvas.translator.interpretation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreLine;

/**
 * Judges contingencies straight from their definition, on the actual instances of one state, with no tallies and no
 * formulas. It is what the compiled laws are tested against.
 */
final class ByTheBook {
    /** An instance of a node, or of each state of a combination. */
    @SuppressWarnings("ArrayRecordComponent") // Places are never compared.
    record Place(Instances complex, int[] instances) {}

    private final Map<Instances, Long> whole;
    private final Map<Instances, Long> rest;

    ByTheBook(Map<Instances, Long> whole, List<Instances> usedUp) {
        this.whole = whole;
        this.rest = new HashMap<>(whole);
        usedUp.forEach(complex -> rest.merge(complex, -1L, Long::sum));
    }

    /** The rate constant of one way for the line to go; 0 if it is not allowed. */
    double rate(Kinetics values, CoreLine line, List<Place> subject) {
        if (!allowed(line.governors(), !line.basalRate().is(0), subject, true)) {
            return 0;
        }
        List<CoreContingency> activators = line.governors().stream()
                .filter(each -> each.kind().activates())
                .toList();
        double k = values.value(activators.isEmpty() ? line.rate() : line.basalRate());
        for (CoreContingency activator : activators) {
            long count = count(activator, subject, true);
            k += values.value(activator.rateOn(line))
                    * (activator.kind() == ContingencyKind.CATALYSIS ? count : Math.min(count, 1));
        }
        return k;
    }

    /** Under an odd number of inhibitions a source is asked to be absent, and is looked for in the whole state. */
    private boolean allowed(List<CoreContingency> governors, boolean basal, List<Place> subject, boolean inRest) {
        boolean activated =
                basal || governors.stream().noneMatch(each -> each.kind().activates());
        for (CoreContingency governor : governors) {
            boolean inhibits = governor.kind() == ContingencyKind.INHIBITION;
            boolean inForce = count(governor, subject, inRest != inhibits) > 0;
            if (governor.kind().activates()) {
                activated |= inForce;
            } else if (inForce == inhibits) {
                return false;
            }
        }
        return activated;
    }

    private long count(CoreContingency governor, List<Place> subject, boolean inRest) {
        long count = 0;
        if (governor.isLocal()) {
            for (Place place : subject) {
                count += count(governor, place.complex(), molecules(place.complex(), place.instances()), inRest);
            }
        } else {
            for (Map.Entry<Instances, Long> entry : (inRest ? rest : whole).entrySet()) {
                count += entry.getValue() * count(governor, entry.getKey(), null, inRest);
            }
        }
        return count;
    }

    private long count(CoreContingency governor, Instances complex, BitSet sharing, boolean inRest) {
        return complex.of(governor.source()).stream()
                .filter(instance -> sharing == null || sharing.intersects(molecules(complex, instance)))
                .filter(instance -> allowed(governor.governors(), false, List.of(new Place(complex, instance)), inRest))
                .count();
    }

    private static BitSet molecules(Instances complex, int[] instances) {
        BitSet molecules = new BitSet();
        for (int instance : instances) {
            complex.atOrUnder(instance).stream()
                    .filter(each -> complex.complex().left(each) == Complex.NONE)
                    .forEach(molecules::set);
        }
        return molecules;
    }
}
