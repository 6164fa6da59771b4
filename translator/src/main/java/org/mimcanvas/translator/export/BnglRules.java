package org.mimcanvas.translator.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Laws;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.interpretation.Core;

/**
 * A combinatorial map as BNGL rules. Local contingencies become context in the patterns, and the others become
 * functions of observables. It throws {@link Inexpressible} rather than write a model that differs from the map.
 */
final class BnglRules {
    private static final int MOST_CASES = 4096;

    private final Core core;
    private final BnglFile file;
    private final Slots slots;
    private final Laws laws;
    private final List<String> amounts = new ArrayList<>();

    BnglRules(Core core, String title) {
        if (core.sources().size() > core.nodes().size()) {
            throw new Inexpressible("a state combination");
        }
        this.core = core;
        file = new BnglFile(title);
        slots = new Slots(core, file.ids());
        laws = new Laws(core.sources(), core.lines(), true);
    }

    String write(Progress progress) {
        core.nodes().forEach(this::declare);
        for (CoreLine line : core.lines()) {
            progress.report(Progress.UNKNOWN, "Writing rules");
            addRules(line);
        }
        return file.text(", max_iter=>1000, max_agg=>" + core.maxComplexSize());
    }

    private void declare(CoreNode node) {
        String type = slots.typeName(slots.carrier(node.index()));
        boolean molecule = node.kind() == CoreNode.Kind.MOLECULE;
        if (molecule) {
            file.moleculeType(
                    slots.carriedBy(node.index()).stream()
                            .map(slot -> slot.name() + (slot.isBond() ? "" : "~0~1"))
                            .collect(Collectors.joining(",", type + "(", ")")),
                    node.label());
        }
        if (molecule || !node.amount().is(0)) {
            Sketch drawn = new Sketch(slots, () -> false);
            drawn.addDrawn(node.index());
            file.seed(
                    drawn.patterns(Comparator.naturalOrder(), 0).get(0),
                    core.kinetics().molecules(node.amount()));
        }
        String site = slots.of(node.index()).stream()
                .limit(1)
                .map(slot -> slot.name() + (slot.isBond() ? "!+" : "~1"))
                .collect(Collectors.joining());
        String observable = file.observable(
                (node.isSymmetric() ? "halves " : "n ") + (molecule ? node.label() : node.id()),
                List.of(type + "(" + site + ")"));
        amounts.add(node.isSymmetric() ? "(" + observable + " / 2)" : observable);
    }

    /** Walks the line's decision tree depth first: each case takes the last one's decisions, with its final no a yes. */
    private void addRules(CoreLine line) {
        LawText formula =
                file.formula(core.kinetics(), line.id(), line.kind(), tally -> inRest(line, tally), this::amount);
        List<Boolean> decisions = new ArrayList<>();
        for (int cases = 0; cases < MOST_CASES; cases++) {
            ListIterator<Boolean> replay = decisions.listIterator();
            BooleanSupplier next = () -> {
                if (replay.hasNext()) {
                    return replay.next();
                }
                replay.add(false);
                return false;
            };
            new RuleCase(line, slots, laws, next)
                    .rule()
                    .ifPresent(rule -> file.rule(line.id(), rule.reactants(), rule.products(), formula.of(rule.law())));
            int lastNo = decisions.lastIndexOf(false);
            if (lastNo < 0) {
                return;
            }
            decisions.subList(lastNo, decisions.size()).clear();
            decisions.add(true);
        }
        throw new Inexpressible("line \"" + line.id() + "\" in fewer than " + MOST_CASES + " cases");
    }

    private String amount(int tally) {
        if (tally >= amounts.size()) {
            throw new Inexpressible("a local contingency on one from "
                    + laws.tallies().get(tally).name());
        }
        return amounts.get(tally);
    }

    /** An observable counts the reactants too, which is right only where they cannot hold the source. */
    private String inRest(CoreLine line, int tally) {
        String amount = amount(tally);
        boolean spared = line.kind() == StepKind.CLEAVAGE || line.kind() == StepKind.PRODUCTION;
        if (IntStream.of(spared ? CoreLine.NONE : line.first(), line.second())
                .anyMatch(used -> used != CoreLine.NONE && slots.mayMeet(used, tally))) {
            throw new Inexpressible("that " + core.describe(tally)
                    + " must be outside the complexes that react in line \"" + line.id() + "\"");
        }
        return amount;
    }
}
