package org.mimcanvas.translator.combinatorial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.network.Law;
import org.mimcanvas.model.network.StepKind;
import org.mimcanvas.model.network.StochasticRates;
import org.mimcanvas.model.network.Tally;
import org.mimcanvas.model.network.Weights;
import org.mimcanvas.translator.core.Core;
import org.mimcanvas.translator.core.CoreLine;
import org.mimcanvas.translator.core.CoreNode;
import org.mimcanvas.translator.core.Laws;

/**
 * The combinatorial interpretation, one complex at a time: where a complex can react, under which law, and with what
 * result. It keeps no complex that it has made, so its memory does not grow with a run. It serves one thread.
 *
 * <p>Each site that needs no partner is one way to react. So is each unordered pair of sites in two different
 * molecules whose ports are {@link Port#partners() partners}, if {@link #fit} lets them join.
 */
public final class Rules {
    /** One end of a rule. A bond's site must be free there; {@link CoreLine#NONE} stands for no site. */
    private record End(Rule rule, boolean second, int site) {}

    private final Core core;
    private final Laws laws;
    private final StochasticRates rates;
    private final Assembler assembler;
    private final Weigher weigher;
    private final List<List<End>> endsAt = new ArrayList<>();
    private final List<Port> ports = new ArrayList<>();
    private final List<Spontaneous> spontaneous = new ArrayList<>();

    /** A production from nothing. */
    public record Spontaneous(CoreLine line, Law law, List<Complex> products) {}

    public Rules(Core core) {
        this.core = core;
        this.laws = new Laws(core, true);
        this.assembler = new Assembler(core);
        this.weigher = new Weigher(core, laws);
        core.nodes().forEach(unused -> endsAt.add(new ArrayList<>(2)));
        core.lines().forEach(this::add);
        rates = new StochasticRates(core.kinetics(), laws.tallies());
    }

    private void add(CoreLine line) {
        Rule rule = new Rule(core, line, laws);
        if (line.first() == CoreLine.NONE) {
            spontaneous.add(new Spontaneous(line, rule.law(List.of()), made(line)));
            return;
        }
        CoreNode bond = line.makesBond() ? core.node(line.bullet()) : null;
        endsAt.get(line.first())
                .add(new End(
                        rule, false, bond == null ? CoreLine.NONE : bond.first().site()));
        if (line.second() != CoreLine.NONE && !rule.isSymmetric()) {
            endsAt.get(line.second())
                    .add(new End(
                            rule,
                            true,
                            bond == null ? CoreLine.NONE : bond.second().site()));
        }
    }

    public StochasticRates rates() {
        return rates;
    }

    public Core core() {
        return core;
    }

    /** As {@link ReactionSystem#tallies()}. Those of the nodes' amounts are {@link Core#amounts()}. */
    public List<Tally> tallies() {
        return laws.tallies();
    }

    /** The drawn species and the bullets with an amount, with their amounts. Those of species may be 0. */
    public Map<Complex, Expression> seeds() {
        Map<Complex, Expression> seeds = new LinkedHashMap<>();
        for (CoreNode node : core.nodes()) {
            if (node.kind() == CoreNode.Kind.MOLECULE || !node.amount().is(0)) {
                seeds.put(drawn(node.index()), node.amount());
            }
        }
        return seeds;
    }

    /** The complex that is exactly this node. */
    public Complex drawn(int node) {
        return assembler.drawn(node);
    }

    public Weights weights(Complex complex) {
        return weigher.weights(complex);
    }

    public List<Spontaneous> spontaneous() {
        return spontaneous;
    }

    /** Those met so far, by index. The list grows as {@link #sites} meets more. */
    public List<Port> ports() {
        return Collections.unmodifiableList(ports);
    }

    /** Where the complex can react. Sites that need no partner, and that local contingencies rule out, are left out. */
    public List<Site> sites(Complex complex) {
        Instances instances = new Instances(core, complex);
        List<Site> sites = new ArrayList<>();
        for (int instance = 0; instance < complex.size(); instance++) {
            for (End end : endsAt.get(complex.node(instance))) {
                if (isOpen(end, instances, instance)) {
                    Port port = end.rule().portOf(instances, instance, end.second(), ports);
                    if (port.needsPartner() || !law(port).condition().isNever()) {
                        sites.add(new Site(port, instance));
                    }
                }
            }
        }
        return sites;
    }

    private boolean isOpen(End end, Instances instances, int instance) {
        CoreLine line = end.rule().line();
        if (!line.makesBond()) {
            boolean breaks = line.kind() == StepKind.DISSOCIATION || end.second();
            return !breaks || instances.carriesNothing(instance);
        }
        CoreNode bond = core.node(line.bullet());
        if (bond.kind() == CoreNode.Kind.FOLD) {
            int partner = instances.foldPartner(bond, instance);
            if (partner == Complex.NONE
                    || !instances.isFree(partner, bond.second().site())) {
                return false;
            }
        }
        return instances.isFree(instance, end.site());
    }

    /** Of one site that needs no partner. */
    public Law law(Port port) {
        return port.rule().law(List.of(port));
    }

    /** Of one pair of sites, in either order. Its condition is never met where local contingencies rule them out. */
    public Law law(Port one, Port other) {
        return one.rule().law(one.index() <= other.index() ? List.of(one, other) : List.of(other, one));
    }

    /** Whether {@code maxComplexSize} lets complexes with so many molecules react at the port. */
    public boolean fit(Port port, int molecules, int partnerMolecules) {
        return !port.line().makesBond() || (long) molecules + partnerMolecules <= core.maxComplexSize();
    }

    /** Fires a site that needs no partner. The shares add up to 1. */
    public List<Outcome> fire(Complex complex, Site site) {
        CoreLine line = site.port().line();
        int instance = site.instance();
        return switch (line.kind()) {
            case CONVERSION, DEGRADATION ->
                Conversion.outcomes(line, new Instances(core, complex), instance, assembler);
            case PRODUCTION -> List.of(new Outcome(1, made(line)));
            case DISSOCIATION -> List.of(new Outcome(1, without(complex, instance)));
            default -> List.of(new Outcome(1, List.of(assembler.modify(line.bullet(), complex, instance))));
        };
    }

    /** Fires a pair of sites, in either order. A cleaver stays as it is, and is not among the products. */
    public List<Complex> fire(Complex one, Site at, Complex other, Site otherAt) {
        if (at.port().isSecond()) {
            return fire(other, otherAt, one, at);
        }
        CoreLine line = at.port().line();
        return line.makesBond()
                ? List.of(assembler.join(line.bullet(), one, at.instance(), other, otherAt.instance()))
                : without(other, otherAt.instance());
    }

    List<Complex> without(Complex complex, int instance) {
        return assembler.without(complex, instance);
    }

    private List<Complex> made(CoreLine line) {
        return line.products().stream().map(this::drawn).toList();
    }
}
