package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.CoreNode.Anchor;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.analysis.prediction.ContingencyDegrees.Degree;
import org.mimcanvas.translator.analysis.prediction.Flux.Carrier;
import org.mimcanvas.translator.analysis.prediction.SiteShares.Reacting;
import org.mimcanvas.translator.interpretation.Core;

/** Writes down what raises and lowers each node's level: the map's lines, and the turnover that maps leave out. */
final class Balances {
    private final Core core;
    private final Scenario scenario;
    private final Thresholds thresholds;
    private final Tape tape = new Tape();
    private final SiteShares shares;
    private final ContingencyDegrees degrees;
    private final PlainArrows.Effects arrows;
    private final List<Flux> fluxes = new ArrayList<>();

    // These are as the map is drawn, whatever is knocked out.
    private final Set<Integer> produced = new HashSet<>();
    private final Set<Integer> driven = new HashSet<>();
    private final Set<Integer> cleaved = new HashSet<>();

    private Balances(Core core, PlainArrows plain, Thresholds thresholds, Scenario scenario) {
        this.core = core;
        this.scenario = scenario;
        this.thresholds = thresholds;
        shares = new SiteShares(core, tape, scenario);
        degrees = new ContingencyDegrees(tape, shares, scenario, thresholds);
        arrows = plain.effects(tape, shares, scenario);
    }

    static LevelEquations of(Core core, PlainArrows plain, Thresholds thresholds, Scenario scenario) {
        Balances balances = new Balances(core, plain, thresholds, scenario);
        core.lines().stream().filter(line -> !core.hasCases(line.id())).forEach(balances::addLine);
        if (!core.diagram().details().cases().isEmpty()) {
            balances.addCases();
        }
        core.nodes().forEach(balances::addTurnover);
        return new LevelEquations(balances.tape, balances.fluxes, scenario.fixed());
    }

    private void addLine(CoreLine line) {
        Diagram diagram = core.diagram();
        if (diagram.find(line.id()) instanceof Contingency) {
            drive(line);
            return;
        }
        switch (line.kind()) {
            case BINDING, COVALENT_BINDING, MODIFICATION -> form(line);
            case DISSOCIATION -> dissociate(line);
            case CLEAVAGE -> cleave(line);
            case PRODUCTION -> produce(line);
            case CONVERSION, DEGRADATION -> convert(line);
        }
    }

    /** A conceptual entity relaxes to the sum of its stimulations. */
    private void drive(CoreLine line) {
        int entity = line.products().get(0);
        driven.add(entity);
        double scale = scenario.isOff(line.id()) ? 0 : scenario.scale(line.id(), "rate");
        Degree degree = degrees.drive(line.id(), line.first(), line.governors());
        int rate = tape.times(tape.sampled(line.id(), AssumedRates.TURNOVER * scale), degree.value());
        make(entity, rate, carriers(line.id(), rate, degree));
    }

    private void form(CoreLine line) {
        CoreNode bullet = core.node(line.bullet());
        int ways = vacant(bullet.first(), line);
        List<Integer> reactants = new ArrayList<>(List.of(line.first()));
        if (bullet.joins() && !bullet.isLoop()) {
            ways = tape.scaled(bullet.isSymmetric() ? 0.5 : 1, tape.times(ways, vacant(bullet.second(), line)));
            reactants.add(line.second());
        } else if (bullet.right() != null && !shares.isExplicit()) {
            Anchor other = bullet.second();
            ways = tape.times(ways, tape.share(shares.vacant(other), shares.level(other.node())));
        }
        boolean binds = line.kind() == StepKind.BINDING && reactants.size() == 2;
        Degree degree = rate(
                line,
                binds ? AssumedRates.ASSOCIATION : AssumedRates.MODIFICATION,
                shares.reacting(reactants, SiteShares.ends(bullet)));
        int rate = tape.times(ways, degree.value());
        add(bullet.index(), 1, rate, carriers(line.id(), rate, degree));
    }

    private int vacant(Anchor end, CoreLine line) {
        return isFreeOnly(line) ? shares.vacantAndUnbound(end) : shares.vacant(end);
    }

    private void dissociate(CoreLine line) {
        double typical = AssumedRates.DISSOCIATION * scenario.scale(line.id(), "reverseRate");
        cleaved.add(line.bullet());
        comeApart(line.bullet(), line.id(), typical);
    }

    private void comeApart(int bullet, String line, double typical) {
        int rate = tape.times(tape.sampled(line + " back", typical), shares.bare(bullet));
        add(bullet, -1, rate, List.of(new Carrier(line, rate)));
    }

    private void cleave(CoreLine line) {
        cleaved.add(line.bullet());
        Reacting molecules = shares.reacting(List.of(line.first(), line.bullet()), List.of());
        Degree degree = rate(line, AssumedRates.CLEAVAGE, molecules);
        int rate = tape.times(tape.times(acting(line, line.first()), shares.bare(line.bullet())), degree.value());
        add(line.bullet(), -1, rate, carriers(line.id(), rate, degree));
    }

    private void produce(CoreLine line) {
        List<Integer> producer = line.first() == CoreLine.NONE ? List.of() : List.of(line.first());
        Degree degree = rate(line, AssumedRates.PRODUCTION, shares.reacting(producer, List.of()));
        int producers = producer.isEmpty() ? Tape.ONE : thresholds.multiplying(tape, acting(line, line.first()));
        int rate = tape.times(producers, degree.value());
        for (int product : line.products()) {
            produced.add(product);
            make(product, rate, carriers(line.id(), rate, degree));
        }
    }

    /** A degradation that nothing governs is the turnover of a species, drawn; so it is no faster than that. */
    private void convert(CoreLine line) {
        List<Integer> reactants = line.reactants();
        boolean turnover = line.products().isEmpty()
                && line.governors().isEmpty()
                && core.node(line.first()).kind() == CoreNode.Kind.MOLECULE;
        double typical = turnover ? AssumedRates.TURNOVER : AssumedRates.DEGRADATION;
        Reacting molecules = shares.reacting(reactants, List.of());
        Degree degree = rate(line, typical, molecules);
        int ways = allBut(-1, line);
        int rate = tape.times(multiplies(line) ? thresholds.multiplying(tape, ways) : ways, degree.value());
        List<Carrier> lines = carriers(line.id(), rate, degree);
        List<Integer> unmade = line.products();
        for (int i = 0; i < reactants.size(); i++) {
            Removal removal = new Removal(core, tape, shares, reactants.get(i), unmade);
            unmade = removal.madeNew();
            removal.removed().forEach(node -> add(node, -1, rate, lines));
            int partners = allBut(i, line);
            removal.bystanders(isFreeOnly(line)).forEach((bullet, exposed) -> {
                Degree carrying = rate(line, typical, shares.with(molecules, bullet));
                int lost = tape.times(tape.times(exposed, partners), carrying.value());
                add(bullet, -1, lost, carriers(line.id(), lost, carrying));
            });
        }
        produced.addAll(unmade);
        // Unlike a production, it can be neither raised nor lowered without making matter of nothing.
        unmade.forEach(node -> Removal.tree(core, node).forEach(part -> add(part, 1, rate, lines)));
    }

    private boolean multiplies(CoreLine line) {
        ToIntFunction<Integer> size = node -> core.node(node).molecules();
        return line.products().stream().mapToInt(size).sum()
                > line.reactants().stream().mapToInt(size).sum();
    }

    /** The ways to pick the reactants, without the one at this place. */
    private int allBut(int place, CoreLine line) {
        int ways = Tape.ONE;
        for (int i = 0; i < line.reactants().size(); i++) {
            ways = i == place
                    ? ways
                    : tape.times(ways, acting(line, line.reactants().get(i)));
        }
        return ways;
    }

    /** A case that takes a bullet away stands for its cleavage, and one that makes a species for its production. */
    private void addCases() {
        for (Flux flux : new CaseFluxes(core, tape, shares, degrees, scenario, thresholds, arrows).fluxes()) {
            boolean molecule = core.node(flux.node()).kind() == CoreNode.Kind.MOLECULE;
            if (molecule && flux.gain() > 0) {
                produced.add(flux.node());
            } else if (!molecule && flux.gain() < 0) {
                cleaved.add(flux.node());
            }
            add(
                    flux.node(),
                    flux.gain() * (molecule && flux.gain() > 0 ? scenario.making(flux.node()) : 1),
                    flux.rate(),
                    flux.lines());
        }
    }

    private int acting(CoreLine line, int node) {
        return isFreeOnly(line) ? shares.unbound(node) : shares.acting(node);
    }

    private boolean isFreeOnly(CoreLine line) {
        return core.diagram().find(line.id()) instanceof Reaction drawn && drawn.freeOnly();
    }

    private void addTurnover(CoreNode node) {
        int index = node.index();
        if (shares.isLocked(index)) {
            // No line acts on its variable, which only follows its level so that it can be reported.
            fluxes.add(new Flux(index, 1, shares.level(index), List.of()));
            fluxes.add(new Flux(index, -1, tape.level(index), List.of()));
            return;
        }
        add(index, -AssumedRates.TURNOVER * node.molecules(), shares.level(index), List.of());
        if (node.kind() != CoreNode.Kind.MOLECULE) {
            if (!cleaved.contains(index)) {
                comeApart(index, node.id(), AssumedRates.CLEAVAGE);
            }
            return;
        }
        double supply = driven.contains(index) ? 0 : produced.contains(index) ? AssumedRates.SUPPLY_OF_A_PRODUCT : 1;
        make(index, tape.number(AssumedRates.TURNOVER * supply), List.of());
        add(index, AssumedRates.TURNOVER, tape.number(scenario.added(index)), List.of());
    }

    /** A new instance of the node, with all that it is built on. */
    private void make(int node, int rate, List<Carrier> lines) {
        if (core.node(node).kind() == CoreNode.Kind.MOLECULE) {
            Degree activity = arrows.on(node);
            List<Carrier> all =
                    Stream.concat(lines.stream(), activity.lines().stream()).toList();
            add(node, scenario.making(node), tape.times(rate, activity.value()), all);
        } else {
            Removal.tree(core, node).forEach(part -> add(part, 1, rate, lines));
        }
    }

    private Degree rate(CoreLine line, double typical, Reacting molecules) {
        // The way back of a conversion has the same id, and constants of its own.
        boolean back = line.rate().equals(Quantity.REVERSE_RATE.symbol(line.id()));
        double scale = scenario.isOff(line.id()) ? 0 : scenario.scale(line.id(), back ? "reverseRate" : "rate");
        Degree rate = degrees.rate(line.id(), back ? " back" : "", typical * scale, line.governors(), molecules);
        return back ? rate : arrows.on(line.id(), rate);
    }

    private static List<Carrier> carriers(String line, int rate, Degree degree) {
        return Stream.concat(Stream.of(new Carrier(line, rate)), degree.lines().stream())
                .toList();
    }

    private void add(int node, double gain, int rate, List<Carrier> lines) {
        if (rate != Tape.ZERO && Double.isNaN(scenario.fixed()[node]) && !shares.isLocked(node)) {
            fluxes.add(new Flux(node, gain, rate, lines));
        }
    }
}
