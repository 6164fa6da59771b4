package org.mimcanvas.app.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.network.LawPrinter;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;

/** The plain output of {@code network}. */
final class NetworkText {
    private NetworkText() {}

    static void write(Network network, boolean countOnly, Writer out) throws IOException {
        int reactions = network.reactions().size();
        long possible = network.reactions().stream()
                .filter(reaction -> !reaction.certain())
                .count();
        out.write(network.speciesCount() + " species, " + reactions + (reactions == 1 ? " reaction" : " reactions")
                + (possible == 0 ? "" : " (" + (reactions - possible) + " certain, " + possible + " possible)")
                + (network.truncated() ? ", truncated" : "") + "\n");
        if (!countOnly) {
            List<String> names = IntStream.range(0, network.speciesCount())
                    .mapToObj(network::name)
                    .toList();
            writeSpecies(network, names, out);
            writeReactions(network, names, out);
        }
    }

    /** Shares are added up in floating point, so the last digits are rounded away. */
    static String ways(NetworkReaction reaction) {
        return reaction.ways() == 1
                ? "1"
                : new BigDecimal(reaction.ways())
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** In the model's units. */
    static String amount(Network network, int species) {
        return TypedNumbers.print(
                network.kinetics().value(network.initialAmounts().of(species)));
    }

    private static void writeSpecies(Network network, List<String> names, Writer out) throws IOException {
        int width = IntStream.range(0, names.size())
                .map(i -> amount(network, i).length())
                .max()
                .orElse(1);
        out.write("\nSpecies\n");
        for (int species = 0; species < names.size(); species++) {
            String amount = amount(network, species);
            out.write(" ".repeat(2 + width - amount.length()) + amount + "  " + names.get(species) + "\n");
        }
    }

    private static void writeReactions(Network network, List<String> names, Writer out) throws IOException {
        List<NetworkReaction> reactions = network.reactions();
        LawPrinter laws = LawPrinter.of(network);
        int width = reactions.stream()
                .mapToInt(reaction -> label(reaction).length())
                .max()
                .orElse(0);
        out.write("\nReactions\n");
        for (NetworkReaction reaction : reactions) {
            String label = label(reaction);
            String ways = ways(reaction);
            out.write("  " + label + " ".repeat(2 + width - label.length())
                    + side(reaction.reactants(), names) + " -> " + side(reaction.products(), names)
                    + (ways.equals("1") ? "" : "  (" + ways + " ways)")
                    + (reaction.certain() ? "" : "  (possible)")
                    + (reaction.line() == null ? "" : "  at " + laws.print(network, reaction)) + "\n");
        }
    }

    private static String label(NetworkReaction reaction) {
        return (reaction.line() == null ? "" : reaction.line() + " ") + Keywords.of(reaction.kind());
    }

    private static String side(List<Integer> species, List<String> names) {
        return species.isEmpty() ? "0" : species.stream().map(names::get).collect(Collectors.joining(" + "));
    }
}
