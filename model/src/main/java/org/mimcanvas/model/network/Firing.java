package org.mimcanvas.model.network;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.rules.Assembler;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.Edit;
import org.mimcanvas.model.rules.Effect.Consequence;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.Matcher;
import org.mimcanvas.model.rules.Ports.Match;
import org.mimcanvas.model.rules.ProductCheck;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.ReactionRule.Requirement;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.SiteGraph;
import org.mimcanvas.model.rules.SizeCaps;
import org.mimcanvas.model.rules.StepKind;

/** Applies a rule at one choice of matches, and hands the ways to react that result to a merger. */
final class Firing {

    private record Scaling(Law law, double factor) {}

    private final SizeCaps caps;
    private final ComplexTable table;
    private final Truncation truncation;
    private final Merger merger;
    private final @Nullable KnownHalves halves;
    private final Assembler assembler;
    private final SiteGraph graph;
    private final Matcher matcher;
    /** Shared, as the laws that they are made of are. */
    private final Map<Scaling, Law> scaled = new HashMap<>();

    private int[] bound = new int[16];
    private int variables;

    Firing(RuleModel model, ComplexTable table, Truncation truncation, Merger merger, @Nullable KnownHalves halves) {
        this.halves = halves;
        this.caps = model.caps();
        this.table = table;
        this.truncation = truncation;
        this.merger = merger;
        assembler = new Assembler(model.signature());
        graph = new SiteGraph(model.signature());
        matcher = new Matcher(graph);
    }

    /** This choice counts for so many ways. */
    void fire(ReactionRule rule, int[] species, Match[] matches, Law law, double ways) {
        CoreLine line = rule.line();
        int[] known = halves != null && line.kind() == StepKind.DISSOCIATION && rule.products() == null
                ? halves.of(species[0], matches[0].bound()[0])
                : null;
        if (known != null) {
            merger.add(NetworkReaction.of(line.id(), line.kind(), species, known, law), rule);
            return;
        }
        int count = 0;
        for (int i = 0; i < species.length; i++) {
            count += isUntouched(matches[i]) ? 0 : 1;
        }
        Complex[] touched = new Complex[count];
        variables = 0;
        for (int i = 0, next = 0, offset = 0; i < species.length; i++) {
            if (isUntouched(matches[i])) {
                bind(matches[i], NONE);
            } else {
                bind(matches[i], offset);
                touched[next] = table.complex(species[i]);
                offset += touched[next++].size();
            }
        }
        if (rule.effect() instanceof Edit edit) {
            react(rule, species, touched, bound, edit, law, ways);
            return;
        }
        graph.load(touched);
        int[] instances = new int[variables];
        Arrays.setAll(instances, i -> bound[i] == NONE ? NONE : graph.loaded(bound[i]));
        List<Consequence> outcomes = rule.effect().outcomes(graph, instances);
        List<int[]> places = new ArrayList<>(outcomes.size());
        for (Consequence outcome : outcomes) {
            int[] found = outcome.bound();
            int[] own = new int[found.length];
            Arrays.setAll(own, i -> found[i] == NONE ? NONE : graph.label(found[i]));
            places.add(own);
        }
        for (int i = 0; i < outcomes.size(); i++) {
            Consequence outcome = outcomes.get(i);
            react(rule, species, touched, places.get(i), outcome.edit(), law, ways * outcome.share());
        }
    }

    private static boolean isUntouched(Match match) {
        return match.port().end().reactant().untouched();
    }

    Complex joined(Complex one, Match match, Complex other, Match partner) {
        variables = 0;
        bind(match, 0);
        bind(partner, one.size());
        return assembler
                .apply(new Complex[] {one, other}, bound, (Edit)
                        match.port().rule().effect())
                .get(0);
    }

    private void bind(Match match, int offset) {
        if (bound.length < variables + match.bound().length) {
            bound = Arrays.copyOf(bound, 2 * (variables + match.bound().length));
        }
        for (int place : match.bound()) {
            bound[variables++] = place == NONE || offset == NONE ? NONE : place + offset;
        }
    }

    private void react(ReactionRule rule, int[] species, Complex[] touched, int[] at, Edit edit, Law law, double ways) {
        List<Complex> results = assembler.apply(touched, at, edit);
        ProductCheck check = rule.products();
        if (check != null && !(passes(check, results, at) && fit(rule, results))) {
            return;
        }
        int[] products = new int
                [species.length - touched.length + results.size() + edit.made().size()];
        int next = 0;
        for (int i = 0; i < species.length && touched.length < species.length; i++) {
            if (rule.reactant(i).untouched()) {
                products[next++] = species[i];
            }
        }
        for (int i = 0; i < results.size(); i++) {
            products[next++] = table.number(results.get(i));
        }
        for (int i = 0; i < edit.made().size(); i++) {
            products[next++] = table.number(edit.made().get(i));
        }
        if (halves != null
                && check == null
                && touched.length == 2
                && rule.line().kind() == StepKind.BINDING) {
            // Results come in the order of their roots, and each half's root is its instance 0.
            int first = assembler.placeOf(0) < assembler.placeOf(touched[0].size()) ? 0 : 1;
            int size = results.get(0).size();
            halves.note(products[0], size, assembler.placeOf(size - 1), species[first], species[1 - first]);
        }
        Law counted = times(law, rule.countsOnce() ? NetworkReaction.orders(species) : ways);
        NetworkReaction reaction =
                NetworkReaction.of(rule.line().id(), rule.line().kind(), species, products, counted);
        if (check == null || !reaction.changesNothing()) {
            merger.add(reaction, rule);
        }
    }

    private Law times(Law law, double factor) {
        return factor == 1 ? law : scaled.computeIfAbsent(new Scaling(law, factor), unused -> law.times(factor));
    }

    private boolean passes(ProductCheck check, List<Complex> results, int[] at) {
        if ((results.size() != check.complexes().size() && !check.leavesOthers())
                || !check.arePlacedBy(variable -> assembler.resultHolding(at, variable))) {
            return false;
        }
        for (ProductCheck.Product product : check.complexes()) {
            if (!product.requirements().isEmpty()) {
                graph.load(results.get(
                        assembler.resultHolding(at, product.molecules().get(0))));
                if (!Requirement.areMet(product.requirements(), matcher, graph.loaded(0))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean fit(ReactionRule rule, List<Complex> results) {
        for (Complex result : results) {
            if (!caps.allow(result)) {
                truncation.note(rule.line().id(), result.molecules(), () -> result);
                return false;
            }
        }
        return true;
    }
}
