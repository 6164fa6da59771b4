package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.rules.ContingencySource;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.translator.analysis.prediction.Flux.Carrier;
import org.mimcanvas.translator.analysis.prediction.SiteShares.Reacting;

/**
 * How far each contingency is in force. A local one is the share of the reacting molecules that carry its source, a
 * catalysis is its source's level, and any other is graded.
 */
final class ContingencyDegrees {
    /** A value on the tape, with the contingencies that went into it. */
    record Degree(int value, List<Carrier> lines) {}

    private final Tape tape;
    private final SiteShares shares;
    private final Scenario scenario;
    private final Thresholds thresholds;
    private final Map<CoreContingency, Integer> allowed = new HashMap<>();
    private final Map<CoreContingency, Integer> degrees = new HashMap<>();

    ContingencyDegrees(Tape tape, SiteShares shares, Scenario scenario, Thresholds thresholds) {
        this.thresholds = thresholds;
        this.tape = tape;
        this.shares = shares;
        this.scenario = scenario;
    }

    /** A line's rate for each way to pick its reactants. Each variant of a line has constants of its own. */
    Degree rate(String line, String variant, double typical, List<CoreContingency> governors, Reacting molecules) {
        int activity = Tape.ZERO;
        int gate = Tape.ONE;
        List<Carrier> lines = new ArrayList<>();
        for (CoreContingency governor : governors) {
            int degree = governor.kind() == ContingencyKind.CATALYSIS
                    ? enzymes(governor, molecules)
                    : inForce(governor, molecules);
            note(governor, degree, lines, new HashSet<>());
            if (governor.kind().activates()) {
                int k = tape.sampled(
                        line + variant + " by " + governor.id(), typical * scenario.scale(governor.id(), "rate"));
                activity = tape.plus(activity, tape.times(k, degree));
            } else {
                gate = tape.times(gate, permission(governor, degree));
            }
        }
        double alone = governors.stream().anyMatch(each -> each.kind().activates()) ? basal(line, governors) : 1;
        activity = tape.plus(activity, tape.sampled(line + variant, typical * alone));
        return new Degree(tape.times(activity, gate), lines);
    }

    /** How strongly a contingency that points at a conceptual entity drives it. */
    Degree drive(String line, int source, List<CoreContingency> governors) {
        Reacting molecules = shares.reacting(List.of(source), List.of());
        int degree = graded(line, shares.acting(source), governors, molecules);
        List<Carrier> lines = new ArrayList<>();
        governors.forEach(each -> note(each, inForce(each, molecules), lines, new HashSet<>()));
        return new Degree(degree, lines);
    }

    private void note(CoreContingency governor, int degree, List<Carrier> lines, Set<CoreContingency> seen) {
        if (seen.add(governor)) {
            lines.add(new Carrier(governor.id(), degree));
            governor.governors().forEach(on -> note(on, inForce(on, sourceOf(governor)), lines, seen));
        }
    }

    private double basal(String line, List<CoreContingency> governors) {
        boolean catalysed = governors.stream().anyMatch(each -> each.kind() == ContingencyKind.CATALYSIS);
        return catalysed && !scenario.hasBasalRate(line) ? 0 : AssumedRates.BASAL * scenario.scale(line, "basalRate");
    }

    private int enzymes(CoreContingency governor, Reacting molecules) {
        ContingencySource source = governor.source();
        int count = isLocal(governor) ? shares.count(molecules, source) : shares.amount(source);
        return scenario.isOff(governor.id()) ? Tape.ZERO : tape.times(count, allowed(governor));
    }

    private int inForce(CoreContingency governor, Reacting molecules) {
        if (scenario.isOff(governor.id())) {
            return Tape.ZERO;
        }
        if (isLocal(governor)) {
            return tape.times(shares.carrying(molecules, governor.source().states()), allowed(governor));
        }
        Integer degree = degrees.get(governor);
        if (degree == null) {
            degree = graded(governor.id(), shares.amount(governor.source()), governor.governors(), sourceOf(governor));
            degrees.put(governor, degree);
        }
        return degree;
    }

    /** Local contingencies decide which instances count, and the others how far the whole is allowed. */
    private int graded(String line, int amount, List<CoreContingency> governors, Reacting molecules) {
        boolean localActivator =
                governors.stream().anyMatch(on -> isLocal(on) && on.kind().activates());
        List<CoreContingency> inner = new ArrayList<>();
        List<CoreContingency> outer = new ArrayList<>();
        governors.forEach(on -> (isLocal(on) || (localActivator && on.kind().activates()) ? inner : outer).add(on));
        int counted = tape.times(amount, allowed(line, inner, molecules));
        return tape.times(thresholds.degree(tape, line, counted), allowed(line, outer, molecules));
    }

    private int allowed(CoreContingency governor) {
        Integer degree = allowed.get(governor);
        if (degree == null) {
            degree = allowed(governor.id(), governor.governors(), sourceOf(governor));
            allowed.put(governor, degree);
        }
        return degree;
    }

    private int allowed(String line, List<CoreContingency> governors, Reacting molecules) {
        int gate = Tape.ONE;
        int any = Tape.ZERO;
        for (CoreContingency governor : governors) {
            int degree = inForce(governor, molecules);
            if (governor.kind().activates()) {
                any = tape.either(any, degree);
            } else {
                gate = tape.times(gate, permission(governor, degree));
            }
        }
        if (governors.stream().noneMatch(each -> each.kind().activates())) {
            return gate;
        }
        return tape.times(gate, tape.either(tape.number(Math.min(1, basal(line, governors))), any));
    }

    private int permission(CoreContingency governor, int degree) {
        return governor.kind() == ContingencyKind.INHIBITION ? tape.not(degree) : degree;
    }

    private Reacting sourceOf(CoreContingency governor) {
        return shares.reacting(governor.source().states(), List.of());
    }

    private boolean isLocal(CoreContingency governor) {
        return governor.isLocal() && !shares.isExplicit();
    }
}
