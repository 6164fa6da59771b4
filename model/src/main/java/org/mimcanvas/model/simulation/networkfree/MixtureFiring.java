package org.mimcanvas.model.simulation.networkfree;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.rules.Edit;
import org.mimcanvas.model.rules.Effect.Consequence;
import org.mimcanvas.model.rules.Pattern;
import org.mimcanvas.model.rules.ProductCheck;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.ReactionRule.Requirement;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.SiteGraph;
import org.mimcanvas.model.rules.SizeCaps;
import org.mimcanvas.model.simulation.stochastic.Chance;

/** Carries out a candidate that has been accepted. Where a case's products turn out wrong, it is taken back. */
final class MixtureFiring {

    /** Whether a cap has ever been all that stopped one. */
    boolean truncated;

    private final MatchIndex index;
    private final SiteGraph graph;
    private final MoleculeMixture mixture;
    private final Stocks stocks;
    private final SizeCaps caps;
    private final Chance chance;
    private final int[] bound;
    private final Ints instances = new Ints();
    private final Ints reactants = new Ints();
    private int[] applied;
    private final IntUnaryOperator complexOf;

    MixtureFiring(RuleModel model, MatchIndex index, MoleculeMixture mixture, Stocks stocks, Chance chance) {
        this.index = index;
        this.graph = index.graph;
        this.mixture = mixture;
        this.stocks = stocks;
        this.caps = model.caps();
        this.chance = chance;
        bound = new int
                [model.rules().stream().mapToInt(ReactionRule::variables).max().orElse(0)];
        applied = bound;
        complexOf = variable -> graph.label(mixture.instance(applied, variable));
    }

    /** Whether anything happened. */
    boolean fire(Candidate candidate) {
        ReactionRule rule = candidate.channel.rule;
        reactants.clear();
        int variables = 0;
        for (int role = 0; role < rule.arity(); role++) {
            Stock.Spot spot = candidate.spots[role];
            MatchPool pool = candidate.channel.pools[role];
            if (!rule.reactant(role).untouched()) {
                bind(spot, pool, candidate.anchors[role], variables);
                reactants.add(bound[variables]);
            }
            variables += pool.probe.pattern().variables();
        }
        Edit edit = choose(rule, variables);
        mixture.apply(edit, applied);
        ProductCheck check = rule.products();
        boolean stands = check == null || (passes(check) && fits());
        if (!stands) {
            mixture.undo();
        }
        if (stocks.anyFixed()) {
            dropFixed();
        }
        for (int i = 0; stands && i < edit.made().size(); i++) {
            stocks.add(edit.made().get(i), 1);
        }
        return stands;
    }

    private void bind(Stock.@Nullable Spot spot, MatchPool pool, int anchor, int first) {
        Pattern pattern = pool.probe.pattern();
        if (spot != null) {
            stocks.takeOne(spot.stock(), instances);
            for (int variable = 0; variable < pattern.variables(); variable++) {
                int place = spot.bound()[variable];
                bound[first + variable] = place == NONE ? NONE : instances.get(place);
            }
        } else if (pattern.variables() == 1) {
            bound[first] = anchor;
        } else if (!pattern.branches()) {
            index.matcher.fits(pattern, anchor);
            index.matcher.copyBound(pattern, bound, first);
        } else if (pool.port.rule().locals().isEmpty()) {
            int ways = index.matcher.match(pattern, anchor);
            int way = ways == 1 ? 0 : (int) chance.below(ways);
            for (int variable = 0; variable < pattern.variables(); variable++) {
                bound[first + variable] = index.matcher.bound(way, variable);
            }
        } else {
            List<int[]> ways = Arrays.stream(index.matcher.matches(pattern, anchor))
                    .filter(way -> index.ports
                            .portOf(pool.port.end(), index.matcher, way)
                            .equals(pool.port))
                    .toList();
            System.arraycopy(ways.get((int) chance.below(ways.size())), 0, bound, first, pattern.variables());
        }
    }

    private Edit choose(ReactionRule rule, int variables) {
        if (rule.effect() instanceof Edit edit) {
            applied = bound;
            return edit;
        }
        List<Consequence> outcomes = rule.effect().outcomes(graph, Arrays.copyOf(bound, variables));
        double target = outcomes.size() == 1 ? 0 : chance.uniform();
        int chosen = 0;
        for (; chosen < outcomes.size() - 1 && target >= outcomes.get(chosen).share(); chosen++) {
            target -= outcomes.get(chosen).share();
        }
        applied = outcomes.get(chosen).bound();
        return outcomes.get(chosen).edit();
    }

    private boolean passes(ProductCheck check) {
        if (!check.arePlacedBy(complexOf)
                || (!check.leavesOthers()
                        && mixture.results().size() != check.complexes().size())) {
            return false;
        }
        for (int i = 0; i < check.complexes().size(); i++) {
            ProductCheck.Product product = check.complexes().get(i);
            int molecule = mixture.instance(applied, product.molecules().get(0));
            if (!Requirement.areMet(product.requirements(), index.matcher, molecule)) {
                return false;
            }
        }
        return true;
    }

    private boolean fits() {
        if (caps.molecules() == Integer.MAX_VALUE && caps.copies().isEmpty()) {
            return true;
        }
        Ints results = mixture.results();
        boolean fit = true;
        for (int i = 0; i < results.size(); i++) {
            int label = graph.label(results.get(i));
            fit &= index.aggregates.molecules(label) <= caps.molecules();
            for (SizeCaps.Copies cap : caps.copies()) {
                fit &= index.aggregates.count(label, cap.node()) <= cap.most();
            }
        }
        truncated |= !fit;
        return fit;
    }

    private void dropFixed() {
        Ints results = mixture.results();
        for (int i = 0; i < results.size(); i++) {
            stocks.dropIfFixed(results.get(i));
        }
        for (int i = 0; i < reactants.size(); i++) {
            stocks.dropIfFixed(reactants.get(i));
        }
    }
}
