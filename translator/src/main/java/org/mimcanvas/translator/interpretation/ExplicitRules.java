package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.rules.Assembler;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.ContingencySource;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Counter;
import org.mimcanvas.model.rules.Edit;
import org.mimcanvas.model.rules.Laws;
import org.mimcanvas.model.rules.Pattern;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.ReactionRule.Reactant;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.Signature;
import org.mimcanvas.model.rules.SizeCaps;

/** The explicit interpretation: each node is a molecule without sites, and each line takes and makes whole ones. */
public final class ExplicitRules {

    private ExplicitRules() {}

    /** Seed i is node i. */
    public static RuleModel of(Core core) {
        Signature signature = new Signature(core.nodes().stream()
                .map(node -> CoreNode.molecule(node.index(), node.id(), node.label(), node.amount()))
                .toList());
        Assembler assembler = new Assembler(signature);
        Map<Complex, Expression> seeds = new LinkedHashMap<>();
        core.nodes().forEach(node -> seeds.put(assembler.drawn(node.index()), node.amount()));
        Set<Complex> fixed = new HashSet<>();
        for (Seed seed : core.diagram().details().seeds()) {
            Complex molecule =
                    assembler.drawn(core.index(seed.complex().molecules().get(0).species()));
            seeds.merge(molecule, Expression.symbol(seed.value().id()), Expression::plus);
            if (seed.fixed()) {
                fixed.add(molecule);
            }
        }
        List<CoreLine> lines =
                core.lines().stream().filter(line -> !core.hasCases(line.id())).toList();
        Laws laws = new Laws(core.sources(), lines, false);
        return new RuleModel(
                signature,
                lines.stream().map(line -> rule(core, line, assembler)).toList(),
                seeds,
                fixed,
                laws,
                combinations(core),
                laws.tallies(),
                core.amounts(),
                core.kinetics(),
                SizeCaps.NONE);
    }

    private static ReactionRule rule(Core core, CoreLine line, Assembler assembler) {
        List<Reactant> reactants = new ArrayList<>(2);
        for (int node : line.reactants()) {
            reactants.add(Reactant.of(Pattern.of(node), List.of(), reactants.isEmpty() && line.sparesFirst()));
        }
        List<Integer> made = new ArrayList<>(2);
        if (line.bullet() != CoreLine.NONE) {
            made.addAll(line.makesBond() ? List.of(line.bullet()) : parts(core.node(line.bullet())));
        }
        made.addAll(line.products());
        List<Complex> products = new ArrayList<>(made.size());
        made.forEach(node -> products.add(assembler.drawn(node)));
        int spared = line.sparesFirst() ? 1 : 0;
        int[] taken = new int[Math.max(0, reactants.size() - spared)];
        Arrays.setAll(taken, i -> spared + i);
        Edit edit = new Edit(taken, List.of(), products);
        return new ReactionRule(line, List.of(), reactants, edit, core.symmetry(line), null, false);
    }

    private static List<Integer> parts(CoreNode node) {
        if (node.kind() == CoreNode.Kind.MOLECULE) {
            return List.of();
        }
        return node.joins()
                ? List.of(node.first().node(), node.second().node())
                : List.of(node.first().node());
    }

    /** A state combination counts the species that are, or are built on, all its states. */
    private static List<Counter> combinations(Core core) {
        List<Counter> counters = new ArrayList<>();
        for (ContingencySource combination : core.combinations()) {
            BitSet holders = builtOn(core, combination.states().get(0));
            combination.states().stream().skip(1).forEach(state -> holders.and(builtOn(core, state)));
            holders.stream()
                    .forEach(node -> counters.add(Counter.of(combination.tally().index(), Pattern.of(node))));
        }
        return counters;
    }

    private static BitSet builtOn(Core core, int state) {
        BitSet found = new BitSet();
        found.set(state);
        for (CoreNode node : core.nodes().subList(state + 1, core.nodes().size())) {
            found.set(node.index(), parts(node).stream().anyMatch(found::get));
        }
        return found;
    }
}
