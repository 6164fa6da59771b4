package org.mimcanvas.model.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;

/** Turns the contingencies on a line into its condition and its rate. */
public final class Laws {
    /** Each one doubles the tallies of the contingency that it lies under. */
    private static final int MAX_ENTANGLED = 10;

    /**
     * A tally of just those instances of a contingency's source that its local contingencies allow.
     *
     * @param governors the contingencies to judge for each instance
     * @param assumed what is taken to hold of those among and under them that are not local; all else fails
     */
    public record Filter(int tally, ContingencySource source, List<CoreContingency> governors, Set<Literal> assumed) {}

    /**
     * A tally of all that a catalysis with {@code km} can act on. A species weighs as much as there are ways for these lines
     * to act on it with that catalysis, as far as its own sites and the local contingencies decide.
     */
    public record Substrate(int tally, String catalysis, List<CoreLine> lines) {}

    /** That a contingency is in force or, under an odd number of inhibitions, that it is not. */
    public record Literal(CoreContingency governor, boolean positive) {
        public static Literal under(boolean positive, CoreContingency governor) {
            return new Literal(governor, positive != (governor.kind() == ContingencyKind.INHIBITION));
        }
    }

    /** A contingency that is not local: when it is in force, and how many instances then count, as terms of rate 1. */
    private record Global(Condition inForce, List<RateTerm> count) {}

    private final boolean combinatorial;
    private final List<Tally> tallies = new ArrayList<>();
    private final List<Filter> filters = new ArrayList<>();
    private final Map<String, Substrate> substrates = new LinkedHashMap<>();
    private final Map<CoreContingency, Global> globals = new HashMap<>();

    /** No contingency is local unless the interpretation is combinatorial. */
    public Laws(List<ContingencySource> sources, List<CoreLine> lines, boolean combinatorial) {
        this.combinatorial = combinatorial;
        sources.forEach(source -> tallies.add(source.tally()));
        // Every tally exists from the start, so that a species' weights never change.
        Set<Literal> seen = new HashSet<>();
        Set<Literal> outermost = new LinkedHashSet<>();
        lines.forEach(line -> collectLiterals(line.governors(), true, seen, outermost));
        for (Literal literal : outermost) {
            global(literal.governor());
        }
        for (CoreLine line : lines) {
            for (CoreContingency governor : line.governors()) {
                if (governor.km() != null && !isLocal(governor)) {
                    List<CoreLine> served = substrates
                            .computeIfAbsent(governor.id(), id -> substrate(id, line))
                            .lines();
                    if (served.isEmpty() || !served.get(served.size() - 1).equals(line)) {
                        served.add(line);
                    }
                }
            }
        }
    }

    /** Where each node is one species, the nodes' own tallies serve. */
    private Substrate substrate(String catalysis, CoreLine line) {
        if (!combinatorial) {
            return new Substrate(CoreLine.NONE, catalysis, new ArrayList<>());
        }
        tallies.add(new Tally(
                tallies.size(),
                catalysis + ".substrate",
                line.first() == CoreLine.NONE
                        ? catalysis
                        : tallies.get(line.first()).name()));
        return new Substrate(tallies.size() - 1, catalysis, new ArrayList<>());
    }

    /** Those that need a tally of their own. */
    public List<Substrate> substrates() {
        return combinatorial ? List.copyOf(substrates.values()) : List.of();
    }

    /** The tallies of those to which the line's first reactant adds. */
    List<Integer> substratesOf(CoreLine line) {
        return substrates().stream()
                .filter(substrate -> substrate.lines().contains(line))
                .map(Substrate::tally)
                .toList();
    }

    private Expression rateOf(CoreContingency activator, CoreLine line) {
        Expression km = activator.km();
        if (km == null || isLocal(activator)) {
            return activator.rateOn(line);
        }
        Substrate substrate = Objects.requireNonNull(substrates.get(activator.id()));
        List<Expression> amounts = (combinatorial
                        ? Stream.of(substrate.tally())
                        : substrate.lines().stream().map(CoreLine::first).distinct())
                .<Expression>map(TallyAmount::new)
                .toList();
        return SaturatingLaws.michaelis(activator.rateOn(line), km, Expression.sum(amounts));
    }

    public List<Tally> tallies() {
        return Collections.unmodifiableList(tallies);
    }

    public List<Filter> filters() {
        return filters;
    }

    /** For a contingency that is not local. */
    public Condition inForce(CoreContingency governor) {
        return global(governor).inForce();
    }

    /** As {@link Condition#allowing}, for a target without a basal rate. */
    public static Condition allowed(List<CoreContingency> governors, Function<CoreContingency, Condition> inForce) {
        return Condition.allowing(governors, CoreContingency::kind, false, inForce);
    }

    /**
     * The law of one way for the line to go.
     *
     * @param instances for a local contingency, the condition under which each instance of its source counts
     */
    public Law of(CoreLine line, Function<CoreContingency, List<Condition>> instances) {
        if (line.governors().isEmpty()) {
            return Law.massAction(line.rate());
        }
        Function<CoreContingency, Condition> inForce =
                governor -> isLocal(governor) ? Condition.any(instances.apply(governor)) : inForce(governor);
        List<CoreContingency> activators = new ArrayList<>(line.governors());
        activators.removeIf(governor -> !governor.kind().activates());
        List<RateTerm> rate = new ArrayList<>();
        if (activators.isEmpty()) {
            rate.add(RateTerm.of(line.rate()));
        } else if (!line.basalRate().is(0)) {
            rate.add(RateTerm.of(line.basalRate()));
        }
        boolean sole = activators.size() == 1 && line.basalRate().is(0);
        for (CoreContingency activator : activators) {
            Expression k = rateOf(activator, line);
            if (activator.kind() == ContingencyKind.STIMULATION) {
                rate.add(new RateTerm(k, sole ? Condition.always() : inForce.apply(activator), RateTerm.UNCATALYSED));
            } else if (isLocal(activator)) {
                instances.apply(activator).forEach(when -> rate.add(new RateTerm(k, when, RateTerm.UNCATALYSED)));
            } else {
                global(activator).count().forEach(term -> rate.add(new RateTerm(k, term.when(), term.catalyst())));
            }
        }
        rate.removeIf(term -> term.when().isNever());
        return new Law(
                1,
                Condition.allowing(
                        line.governors(),
                        CoreContingency::kind,
                        !line.basalRate().is(0),
                        inForce),
                rate);
    }

    public boolean isLocal(CoreContingency governor) {
        return combinatorial && governor.isLocal();
    }

    private Global global(CoreContingency governor) {
        Global known = globals.get(governor);
        if (known == null) {
            known = derive(governor);
            globals.put(governor, known);
        }
        return known;
    }

    /**
     * Contingencies on a contingency are judged for each instance of its source. Local ones filter the instances, and
     * what they let through may hang on further ones that are not local: each truth assignment to those has its own
     * tally. The formula is monotone in them, so being in force needs no negation; counting does.
     */
    private Global derive(CoreContingency governor) {
        boolean localActivator = governor.governors().stream()
                .anyMatch(on -> isLocal(on) && on.kind().activates());
        List<CoreContingency> inner = new ArrayList<>();
        List<CoreContingency> outer = new ArrayList<>();
        for (CoreContingency on : governor.governors()) {
            (isLocal(on) || (localActivator && on.kind().activates()) ? inner : outer).add(on);
        }
        Condition allowed = allowed(outer, this::inForce);
        if (inner.isEmpty()) {
            int tally = governor.source().tally().index();
            return new Global(
                    governor.sensing(tally).and(allowed), List.of(new RateTerm(Constant.ONE, allowed, tally)));
        }
        Set<Literal> entangled = new LinkedHashSet<>();
        collectLiterals(inner, true, new HashSet<>(), entangled);
        return filtered(governor, inner, allowed, List.copyOf(entangled));
    }

    private Global filtered(
            CoreContingency governor, List<CoreContingency> inner, Condition allowed, List<Literal> entangled) {
        ContingencySource source = governor.source();
        if (governor.isGraded() && !entangled.isEmpty()) {
            throw new InputException(
                    "The contingency \"" + governor.id()
                            + "\" has a half, and its local contingencies depend on others that are not local. That is not supported: remove the half, or those.");
        }
        if (entangled.size() > MAX_ENTANGLED) {
            throw new LimitException(
                    "More than " + MAX_ENTANGLED + " contingencies that are not local lie under the local"
                            + " ones on a contingency from " + source.tally().name() + ". Remove some of them.");
        }
        List<Condition> literals = entangled.stream().map(this::holds).toList();
        List<Condition> alternatives = new ArrayList<>();
        List<RateTerm> count = new ArrayList<>();
        for (int chosen = 0; chosen < 1 << entangled.size(); chosen++) {
            Set<Literal> assumed = new HashSet<>();
            Condition atLeast = Condition.always();
            Condition exactly = allowed;
            for (int i = 0; i < entangled.size(); i++) {
                if ((chosen >> i & 1) == 1) {
                    assumed.add(entangled.get(i));
                    atLeast = atLeast.and(literals.get(i));
                } else {
                    exactly = exactly.and(new Condition.Not(literals.get(i)));
                }
            }
            int tally = tallies.size();
            tallies.add(new Tally(tally, source.tally().node(), source.tally().name()));
            filters.add(new Filter(tally, source, inner, assumed));
            alternatives.add(governor.sensing(tally).and(atLeast));
            count.add(new RateTerm(Constant.ONE, exactly.and(atLeast), tally));
        }
        return new Global(Condition.any(alternatives).and(allowed), count);
    }

    private Condition holds(Literal literal) {
        Condition inForce = inForce(literal.governor());
        return literal.positive() ? inForce : inForce.opposite();
    }

    /** The first contingency that is not local on each path down from these. */
    private void collectLiterals(
            List<CoreContingency> governors, boolean positive, Set<Literal> seen, Set<Literal> found) {
        for (CoreContingency governor : governors) {
            Literal literal = Literal.under(positive, governor);
            if (!isLocal(governor)) {
                found.add(literal);
            } else if (seen.add(literal)) {
                collectLiterals(governor.governors(), literal.positive(), seen, found);
            }
        }
    }
}
