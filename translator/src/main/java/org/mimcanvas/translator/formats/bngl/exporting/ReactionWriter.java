package org.mimcanvas.translator.formats.bngl.exporting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.network.InitialAmounts;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.RateFormula;
import org.mimcanvas.model.rules.ReactantAmount;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.TallyAmount;
import org.mimcanvas.model.rules.Weights;
import org.mimcanvas.translator.formats.names.AsciiIds;

/** A listed network as BNGL: each species is a molecule without sites, and each reaction a rule. */
final class ReactionWriter {
    private final Network network;
    private final boolean discrete;
    private final List<String> counts;
    private final BnglFile file = new BnglFile();
    private final BnglValues values;
    private final List<String> molecules = new ArrayList<>();
    private final Map<Integer, Expression> tallies = new HashMap<>();
    private final Map<Integer, Expression> species = new HashMap<>();

    ReactionWriter(Network network, List<String> counts, boolean discrete) {
        this.counts = counts;
        this.discrete = discrete;
        this.network = network;
        values = new BnglValues(network.kinetics(), discrete, counts, this::amount);
    }

    String write(String title, Progress progress) {
        AsciiIds names = new AsciiIds();
        for (int i = 0; i < network.speciesCount(); i++) {
            molecules.add(names.fresh(network.name(i)) + "()");
            boolean renamed = !molecules.get(i).equals(network.name(i) + "()");
            file.types.add(molecules.get(i) + BnglFile.beside(renamed ? network.name(i) : ""));
        }
        network.nodes().forEach(node -> amount(new TallyAmount(node.index())));
        counts.forEach(count -> amount(Expression.symbol(count)));
        values.addOwn();
        InitialAmounts start = network.initialAmounts();
        for (int i = 0; i < molecules.size(); i++) {
            file.seeds.add((start.held().contains(i) ? "$" : "") + molecules.get(i) + " " + values.amount(start.of(i)));
        }
        RateFormula formula = new RateFormula(values.molecules(), discrete);
        List<NetworkReaction> reactions = network.reactions();
        for (int i = 0; i < reactions.size(); i++) {
            progress.report((double) i / reactions.size(), "Writing reactions");
            if (!reactions.get(i).changesNothing()) {
                add(reactions.get(i), formula);
            }
        }
        return file.text(title, values, "");
    }

    private void add(NetworkReaction reaction, RateFormula formula) {
        Expression rate = formula.coefficient(network, reaction);
        rate = withReactants(rate, reaction).times(symmetry(reaction));
        String line = Objects.requireNonNullElse(reaction.line(), "r");
        file.rules.add(
                values.freshName("r " + line) + ": " + side(reaction.reactants()) + " -> " + side(reaction.products())
                        + "  " + values.rate(values.inMolecules(rate, reaction.reactantCount()), line));
    }

    /** From here on a {@link ReactantAmount} holds a species, and not a place among one reaction's reactants. */
    private static Expression withReactants(Expression rate, NetworkReaction reaction) {
        return rate.substitute(variable -> variable instanceof ReactantAmount amount
                ? new ReactantAmount(reaction.reactant(amount.position()))
                : variable);
    }

    /** Of n like reactants of which k stay, BioNetGen divides the rate by k!(n − k)!, and a map by n!. */
    private static double symmetry(NetworkReaction reaction) {
        double factor = 1;
        for (int one : new HashSet<>(reaction.reactants())) {
            int used = Collections.frequency(reaction.reactants(), one);
            factor /= CombinatoricsUtils.binomialCoefficientDouble(
                    used, Math.min(used, Collections.frequency(reaction.products(), one)));
        }
        return factor;
    }

    private String side(List<Integer> listed) {
        return listed.isEmpty() ? "0" : listed.stream().map(molecules::get).collect(Collectors.joining(" + "));
    }

    private Expression amount(Expression.Variable variable) {
        if (variable instanceof ReactantAmount one) {
            return species.computeIfAbsent(
                    one.position(),
                    index -> values.observable(
                            values.freshName("x " + network.name(index)), false, List.of(molecules.get(index))));
        }
        int tally = variable instanceof TallyAmount amount
                ? amount.tally()
                : BnglExport.tallyOf(variable, network.tallies());
        return tallies.computeIfAbsent(tally, this::observe);
    }

    private Expression observe(int tally) {
        Weights weights = network.speciesIn(tally);
        List<String> patterns = new ArrayList<>();
        for (int i = 0; i < weights.size(); i++) {
            patterns.addAll(Collections.nCopies(weights.weightAt(i), molecules.get(weights.indexAt(i))));
        }
        Tally counted = network.tallies().get(tally);
        return counts.contains(counted.node())
                ? values.count(counted.node(), false, patterns)
                : values.observable(values.freshName("n " + counted.name()), false, patterns);
    }
}
