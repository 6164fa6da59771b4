package org.mimcanvas.benchmark;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.RateFormula;
import org.mimcanvas.model.rules.TallyAmount;
import org.mimcanvas.model.rules.Weights;

/** A network in run_network's own format, for a map whose rules BNG2.pl takes too long to expand. */
final class NetFile {

    private NetFile() {}

    /** No rate may read a reactant's own amount. Tally i is the group {@code gi}. */
    static String of(Network network) {
        List<String> parameters = new ArrayList<>(List.of("one 1"));
        List<String> functions = new ArrayList<>();
        List<String> reactions = new ArrayList<>();
        Map<Expression, String> names = new HashMap<>();
        Set<Integer> read = new TreeSet<>();
        for (NetworkReaction reaction : network.reactions()) {
            boolean alike = reaction.reactantCount() == 2 && reaction.reactant(0) == reaction.reactant(1);
            Expression rate = network.rates()
                    .resolve(RateFormula.continuous(network)
                            .coefficient(network, reaction)
                            .times(alike ? 0.5 : 1))
                    .substitute(input -> {
                        read.add(((TallyAmount) input).tally());
                        return Expression.symbol("g" + ((TallyAmount) input).tally());
                    });
            String name = names.computeIfAbsent(rate, unseen -> {
                boolean constant = rate instanceof Expression.Constant;
                (constant ? parameters : functions)
                        .add("k" + names.size() + (constant ? " " : "() ")
                                + rate.toString().replace(" ", ""));
                return "k" + names.size();
            });
            reactions.add(side(reaction.reactants()) + " " + side(reaction.products()) + " " + name);
        }
        List<String> species = IntStream.range(0, network.speciesCount())
                .mapToObj(i -> "S" + i + "() "
                        + network.kinetics().value(network.initialAmounts().of(i)))
                .toList();
        List<String> groups = read.stream()
                .map(tally -> "g" + tally + " " + group(network.speciesIn(tally)))
                .toList();
        return block("parameters", parameters)
                + block("functions", functions)
                + block("species", species)
                + block("reactions", reactions)
                + block("groups", groups);
    }

    private static String side(List<Integer> species) {
        return species.isEmpty()
                ? "0"
                : species.stream().map(i -> String.valueOf(i + 1)).collect(Collectors.joining(","));
    }

    private static String group(Weights weights) {
        return IntStream.range(0, weights.size())
                .mapToObj(i -> weights.weightAt(i) + "*" + (weights.indexAt(i) + 1))
                .collect(Collectors.joining(","));
    }

    private static String block(String name, List<String> lines) {
        return IntStream.range(0, lines.size())
                .mapToObj(i -> "    " + (i + 1) + " " + lines.get(i) + "\n")
                .collect(Collectors.joining("", "begin " + name + "\n", "end " + name + "\n"));
    }
}
