package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Caps;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.PatternCount;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.ContingencySource;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Counter;
import org.mimcanvas.model.rules.Laws;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.SizeCaps;
import org.mimcanvas.model.rules.Tally;

/** The combinatorial interpretation: a line applies to every instance of its ends, or as its cases say. */
public final class CombinatorialRules {

    private final Core core;
    private final Details details;
    private final FreshComplexes fresh;
    private final Map<Complex, Expression> seeds = new LinkedHashMap<>();
    private final Set<Complex> fixed = new LinkedHashSet<>();

    private CombinatorialRules(Core core) {
        this.core = core;
        this.details = core.diagram().details();
        this.fresh = new FreshComplexes(core);
    }

    public static RuleModel of(Core core) {
        return new CombinatorialRules(core).model();
    }

    private RuleModel model() {
        List<ReactionRule> rules = rules();
        Laws laws =
                new Laws(core.sources(), rules.stream().map(ReactionRule::line).toList(), true);
        List<Tally> tallies = new ArrayList<>(laws.tallies());
        List<Counter> counters = new ArrayList<>();
        for (ContingencySource combination : core.combinations()) {
            counters.add(Counter.of(combination.tally().index(), combination.pattern()));
        }
        laws.filters()
                .forEach(filter ->
                        counters.add(new Counter(filter.tally(), filter.source().pattern(), filter, null)));
        for (PatternCount count : details.counts()) {
            for (PatternCount.Summand summand : count.summands()) {
                counters.add(new Counter(
                        tallies.size(), PatternLowering.of(core, summand.pattern()), null, perComplex(count, summand)));
            }
            tallies.add(new Tally(tallies.size(), count.id(), count.id()));
        }
        plant();
        return new RuleModel(
                core.signature(),
                rules,
                seeds,
                fixed,
                laws,
                counters,
                tallies,
                core.amounts(),
                core.kinetics(),
                caps());
    }

    private List<ReactionRule> rules() {
        List<ReactionRule> rules = new ArrayList<>();
        LineRules drawn = new LineRules(core, fresh);
        core.lines().stream().filter(line -> !core.hasCases(line.id())).forEach(line -> rules.add(drawn.of(line)));
        for (Case each : details.cases()) {
            if (!each.isNever()) {
                rules.add(CaseLowering.rule(core, each, false));
                rules.add(each.reverse() == null ? null : CaseLowering.rule(core, each, true));
            }
        }
        rules.removeIf(Objects::isNull);
        return rules;
    }

    private static @Nullable IntUnaryOperator perComplex(PatternCount count, PatternCount.Summand summand) {
        boolean once = summand.pattern().once();
        if (!count.complexes() && !once && summand.isPlain()) {
            return null;
        }
        return matches -> {
            int ways = once ? Math.min(1, matches) : matches;
            return !summand.relation().holds(ways, summand.number()) ? 0 : count.complexes() ? 1 : ways;
        };
    }

    /** The drawn species, the bullets with an amount, and the further seeds. */
    private void plant() {
        for (CoreNode node : core.nodes()) {
            boolean box = node.kind() == CoreNode.Kind.MOLECULE;
            if (box
                    ? !details.caps().seedsOnly() || hasAmount(node)
                    : !node.amount().is(0)) {
                seeds.merge(fresh.of(node.index()), node.amount(), Expression::plus);
            }
        }
        for (Seed seed : details.seeds()) {
            Complex complex = CaseLowering.seed(core, seed.complex(), fresh.assembler);
            seeds.merge(complex, Expression.symbol(seed.value().id()), Expression::plus);
            if (seed.fixed()) {
                fixed.add(complex);
            }
        }
    }

    private boolean hasAmount(CoreNode node) {
        return !Quantity.AMOUNT.symbolUnlessZero(core.diagram().get(node.id())).is(0);
    }

    private SizeCaps caps() {
        Caps caps = details.caps();
        List<SizeCaps.Copies> copies = new ArrayList<>();
        caps.maxCopies().forEach((species, most) -> copies.add(new SizeCaps.Copies(core.index(species), most)));
        return new SizeCaps(core.maxComplexSize(), copies, caps.maxRounds());
    }
}
