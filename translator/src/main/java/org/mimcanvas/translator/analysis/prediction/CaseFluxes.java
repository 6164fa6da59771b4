package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.whatif.CaseRoles;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.analysis.prediction.ContingencyDegrees.Degree;
import org.mimcanvas.translator.analysis.prediction.Flux.Carrier;
import org.mimcanvas.translator.interpretation.Core;

/**
 * What a map's cases do to the levels. A case keeps its context, and like a line it gets the constant for the kind of
 * thing that it does, in place of its own rate.
 */
final class CaseFluxes {
    private final Core core;
    private final Tape tape;
    private final SiteShares shares;
    private final ContingencyDegrees degrees;
    private final Scenario scenario;
    private final Thresholds thresholds;
    private final PlainArrows.Effects arrows;
    private final PatternShares patterns;
    private final Map<String, CoreLine> lines = new HashMap<>();
    private final List<Flux> fluxes = new ArrayList<>();

    CaseFluxes(
            Core core,
            Tape tape,
            SiteShares shares,
            ContingencyDegrees degrees,
            Scenario scenario,
            Thresholds thresholds,
            PlainArrows.Effects arrows) {
        this.arrows = arrows;
        this.thresholds = thresholds;
        this.core = core;
        this.tape = tape;
        this.shares = shares;
        this.degrees = degrees;
        this.scenario = scenario;
        patterns = new PatternShares(core, tape, shares);
        core.lines().stream()
                .filter(line -> line.kind() != StepKind.DISSOCIATION)
                .forEach(line -> lines.putIfAbsent(line.id(), line));
        for (Case each : core.diagram().details().cases()) {
            if (!each.isNever()) {
                add(each, true);
                Stream.ofNullable(each.reversed()).forEach(back -> add(back, false));
            }
        }
    }

    /** Also those that are knocked out, with the rate 0. */
    List<Flux> fluxes() {
        return fluxes;
    }

    private void add(Case way, boolean forward) {
        Map<Integer, Double> gains = new LinkedHashMap<>();
        count(way.products(), 1, gains);
        count(way.reactants(), -1, gains);
        gains.values().removeIf(gain -> gain == 0);
        List<String> doing = way.lines().stream()
                .filter(line -> CaseRoles.does(core.diagram(), way, line, forward))
                .toList();
        List<CoreContingency> governors = new ArrayList<>();
        List<Integer> subject = new ArrayList<>();
        double typical = typical(way, gains);
        for (String id : doing) {
            typical *= scenario.isOff(id) ? 0 : scenario.scale(id, "rate");
            for (CoreLine line : Stream.ofNullable(lines.get(id)).toList()) {
                line.governors().stream().filter(on -> !core.hasCases(on.id())).forEach(governors::add);
                subject.addAll(line.reactants());
            }
        }
        if (doing.isEmpty()) {
            typical *= scenario.scale(way.lines().get(0), "reverseRate");
        }
        Degree degree = degrees.rate(
                way.lines().get(0),
                " " + way.id() + (forward ? "" : " back"),
                isBarred(gains) ? 0 : typical,
                governors,
                shares.reacting(subject, List.of()));
        for (String line : doing) {
            degree = arrows.on(line, degree);
        }
        int rate = degree.value();
        for (ComplexPattern reactant : way.reactants()) {
            int amount = patterns.amount(reactant);
            rate = tape.times(
                    rate, has(gains, CoreNode.Kind.MOLECULE, 1) ? thresholds.multiplying(tape, amount) : amount);
        }
        List<Carrier> carriers = new ArrayList<>(degree.lines());
        for (String line : way.lines()) {
            carriers.add(new Carrier(line, rate));
        }
        for (Map.Entry<Integer, Double> gain : gains.entrySet()) {
            fluxes.add(new Flux(gain.getKey(), gain.getValue(), rate, carriers));
        }
        for (MoleculePattern deleted : deleted(way)) {
            int flux = rate;
            patterns.unspoken(deleted)
                    .forEach((bullet, each) -> fluxes.add(new Flux(bullet, -1, tape.times(flux, each), carriers)));
        }
    }

    /** It would form a bullet that is knocked out, or undo one that is locked and leave its molecule. */
    private boolean isBarred(Map<Integer, Double> gains) {
        boolean deletes = has(gains, CoreNode.Kind.MOLECULE, -1);
        return gains.entrySet().stream()
                .filter(gain -> core.node(gain.getKey()).kind() != CoreNode.Kind.MOLECULE)
                .anyMatch(gain -> gain.getValue() > 0
                        ? scenario.isOff(core.node(gain.getKey()).id())
                        : !deletes && shares.isLocked(gain.getKey()));
    }

    private double typical(Case way, Map<Integer, Double> gains) {
        if (has(gains, CoreNode.Kind.MOLECULE, -1)) {
            boolean turnover = way.products().isEmpty() && way.reactants().size() == 1 && gains.size() == 1;
            return turnover ? AssumedRates.TURNOVER : AssumedRates.DEGRADATION;
        }
        if (has(gains, CoreNode.Kind.MOLECULE, 1)) {
            return AssumedRates.PRODUCTION;
        }
        if (has(gains, CoreNode.Kind.BOND, 1)
                && way.reactants().size() > way.products().size()) {
            return AssumedRates.ASSOCIATION;
        }
        if (gains.values().stream().anyMatch(gain -> gain > 0)) {
            return AssumedRates.MODIFICATION;
        }
        return has(gains, CoreNode.Kind.MODIFICATION, -1) ? AssumedRates.CLEAVAGE : AssumedRates.DISSOCIATION;
    }

    private boolean has(Map<Integer, Double> gains, CoreNode.Kind kind, int sign) {
        return gains.entrySet().stream()
                .anyMatch(gain -> core.node(gain.getKey()).kind() == kind && gain.getValue() * sign > 0);
    }

    /** A bond whose partner is in the pattern is met at both its ends. */
    private void count(List<ComplexPattern> side, double sign, Map<Integer, Double> gains) {
        for (MoleculePattern molecule : molecules(side).toList()) {
            gains.merge(index(molecule.species()), sign, Double::sum);
            for (SitePattern site : molecule.sites()) {
                Stream.ofNullable(site.modification()).forEach(id -> gains.merge(index(id), sign, Double::sum));
                Stream.ofNullable(site.line())
                        .forEach(id -> gains.merge(index(id), site.label() > 0 ? sign / 2 : sign, Double::sum));
            }
        }
    }

    private static List<MoleculePattern> deleted(Case way) {
        Set<Integer> kept = molecules(way.products()).map(MoleculePattern::tag).collect(Collectors.toSet());
        return molecules(way.reactants())
                .filter(each -> !kept.contains(each.tag()))
                .toList();
    }

    private static Stream<MoleculePattern> molecules(List<ComplexPattern> side) {
        return side.stream().flatMap(pattern -> pattern.molecules().stream());
    }

    private int index(String id) {
        return Objects.requireNonNull(core.indexOf().get(id));
    }
}
