package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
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

    private final Core core;
    private final Assembler assembler;
    /** By node, since the rules that use a node up can share how they ask for it. */
    private final @Nullable Reactant[] usedUp;

    private ExplicitRules(Core core, Signature signature) {
        this.core = core;
        assembler = new Assembler(signature);
        usedUp = new Reactant[signature.size()];
    }

    /** Seed i is node i. */
    public static RuleModel of(Core core) {
        Signature signature = new Signature(core.nodes().stream()
                .map(node -> CoreNode.molecule(node.index(), node.id(), node.label(), node.amount()))
                .toList());
        ExplicitRules rules = new ExplicitRules(core, signature);
        Assembler assembler = rules.assembler;
        Map<Complex, Expression> seeds = new LinkedHashMap<>(2 * signature.size());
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
                lines.stream().map(rules::rule).toList(),
                seeds,
                fixed,
                laws,
                combinations(core),
                laws.tallies(),
                core.amounts(),
                core.kinetics(),
                SizeCaps.NONE);
    }

    private ReactionRule rule(CoreLine line) {
        int spared = line.sparesFirst() ? 1 : 0;
        Reactant[] reactants = new Reactant[line.reactants().size()];
        int[] taken = new int[reactants.length - spared];
        for (int i = 0; i < reactants.length; i++) {
            int node = line.reactants().get(i);
            // One object in both places would say that their order does not count.
            reactants[i] = i < spared || (i == 1 && node == line.first()) ? reactant(node, i < spared) : usedUp(node);
        }
        Arrays.setAll(taken, i -> spared + i);
        Edit edit = new Edit(taken, List.of(), products(line));
        return new ReactionRule(line, List.of(), List.of(reactants), edit, core.symmetry(line), null, false);
    }

    private Reactant usedUp(int node) {
        Reactant known = usedUp[node];
        if (known == null) {
            known = reactant(node, false);
            usedUp[node] = known;
        }
        return known;
    }

    private static Reactant reactant(int node, boolean spared) {
        return Reactant.of(Pattern.of(node), List.of(), spared);
    }

    /** A line either makes or breaks its bullet, or has products. */
    private List<Complex> products(CoreLine line) {
        List<Integer> nodes = line.bullet() == CoreLine.NONE
                ? line.products()
                : line.makesBond() ? List.of(line.bullet()) : parts(core.node(line.bullet()));
        Complex[] products = new Complex[nodes.size()];
        Arrays.setAll(products, i -> assembler.drawn(nodes.get(i)));
        return List.of(products);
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
