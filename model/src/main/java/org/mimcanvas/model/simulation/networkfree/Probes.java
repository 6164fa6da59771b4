package org.mimcanvas.model.simulation.networkfree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.network.StochasticRates;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.Counter;
import org.mimcanvas.model.rules.Laws;
import org.mimcanvas.model.rules.Pattern;
import org.mimcanvas.model.rules.Ports;
import org.mimcanvas.model.rules.ReactantAmount;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.RuleEnd;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.TallyAmount;

/** What the runs of one model keep up to date, and where. It is not changed once made, so threads may share it. */
final class Probes {

    final List<Probe> all = new ArrayList<>();
    /** By the node of their anchor. */
    final Probe[][] at;
    /** Those among them that a complex counts. */
    final Probe[][] countedAt;

    final Watches watches;
    /** The nodes at which wide probes are anchored. */
    final int[] wideAnchors;

    /** The tallies that a rate reads. The others are worked out when they are asked for. */
    final BitSet live = new BitSet();
    /** The nodes whose instances each complex counts. */
    final BitSet countedNodes = new BitSet();

    private final RuleModel model;

    Probes(RuleModel model, StochasticRates rates) {
        this.model = model;
        at = new Probe[model.signature().size()][0];
        countedAt = at.clone();
        watches = new Watches(model.signature());
        Set<CoreContingency> seen = new HashSet<>();
        model.rules().forEach(rule -> noteContingencies(rule.line().governors(), seen));
        model.caps().copies().forEach(cap -> countedNodes.set(cap.node()));
        model.rules().forEach(rule -> noteRates(rule, rates));
        live.set(0, model.signature().size());
        model.laws().filters().forEach(filter -> live.set(filter.tally()));
        model.laws().substrates().forEach(substrate -> live.set(substrate.tally()));
        new Ports(model).ends().forEach(this::add);
        model.counters().stream().filter(each -> live.get(each.tally())).forEach(this::add);
        wideAnchors = IntStream.range(0, at.length)
                .filter(node -> watches.wide[node].length > 0)
                .toArray();
        Arrays.stream(wideAnchors).forEach(countedNodes::set);
    }

    /** How many cells the instances of each node need. */
    int[] cells() {
        return Arrays.stream(at).mapToInt(probes -> probes.length).toArray();
    }

    private void noteContingencies(List<CoreContingency> governors, Set<CoreContingency> seen) {
        for (CoreContingency governor : governors) {
            if (seen.add(governor)) {
                if (!model.laws().isLocal(governor)) {
                    live.set(governor.source().tally().index());
                    countedNodes.set(governor.source().tally().index());
                }
                noteContingencies(governor.governors(), seen);
            }
        }
    }

    private void noteRates(ReactionRule rule, StochasticRates rates) {
        CoreLine line = rule.line();
        List<Expression> used = new ArrayList<>(List.of(line.rate(), line.basalRate()));
        line.governors().stream().filter(each -> each.kind().activates()).forEach(each -> used.add(each.rateOn(line)));
        boolean ofSpecies = rule.countsOnce();
        for (Expression.Variable variable : rates.resolve(Expression.sum(used)).variables()) {
            ofSpecies |= variable instanceof ReactantAmount;
            if (variable instanceof TallyAmount amount) {
                live.set(amount.tally());
            }
        }
        if (ofSpecies) {
            throw new InputException("A case of the line \"" + line.id() + "\" uses Sat, MM, Hill or TotalRate. These"
                    + " speak of whole species, which a run without a network does not know. Use the method listed, or"
                    + " write the rate as an expression over observables.");
        }
    }

    private void add(RuleEnd end) {
        Pattern pattern = end.reactant().pattern();
        boolean counted = end.reactant().once() || !end.substrates().isEmpty();
        boolean whole = end.reactant().looksAtComplex();
        List<CoreContingency> locals = end.rule().locals();
        Probe probe = add(pattern, null, counted, !counted && !whole && !pattern.branches() && locals.isEmpty());
        for (int i = 0; i < locals.size(); i++) {
            for (int subject : end.reactant().subjects().get(i)) {
                watches.add(probe, subject, locals.get(i));
            }
        }
        if (!end.substrates().isEmpty() && whole) {
            watches.widen(probe);
        }
    }

    private void add(Counter counter) {
        Probe probe = add(counter.pattern(), counter, true, false);
        Laws.Filter filter = counter.filter();
        if (filter != null) {
            filter.governors().forEach(governor -> watches.add(probe, 0, governor));
        }
    }

    private Probe add(Pattern pattern, @Nullable Counter counter, boolean counted, boolean simple) {
        int node = pattern.anchor();
        Probe probe =
                new Probe(all.size(), pattern, model.signature().slotCount(node) + at[node].length, counter, simple);
        all.add(probe);
        at[node] = with(at[node], probe);
        if (counted) {
            countedAt[node] = with(countedAt[node], probe);
        }
        watches.add(probe);
        return probe;
    }

    static <T> T[] with(T[] items, T added) {
        T[] longer = Arrays.copyOf(items, items.length + 1);
        longer[items.length] = added;
        return longer;
    }
}
