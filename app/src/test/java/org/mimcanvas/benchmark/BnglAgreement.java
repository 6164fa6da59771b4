package org.mimcanvas.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.RandomDiagrams;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Sources;
import org.mimcanvas.translator.formats.bngl.exporting.BnglExport;
import org.mimcanvas.translator.interpretation.Locality;

/**
 * Has BioNetGen expand the BNGL export of maps, and compares its species and its sum of rate constants with ours.
 * Arguments: the path of BNG2.pl, then files or the seeds of random diagrams.
 */
public final class BnglAgreement {
    private BnglAgreement() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("bngl");
        int differing = 0;
        for (String arg : Arrays.asList(args).subList(1, args.length)) {
            Diagram diagram = arg.matches("\\d+")
                    ? random(Long.parseLong(arg))
                    : ((Source.OfDiagram) Sources.read(Path.of(arg)).source()).diagram();
            differing += agrees(arg, diagram, Path.of(args[0]).toAbsolutePath(), folder) ? 0 : 1;
        }
        System.out.println(differing + " of " + (args.length - 1) + " differ");
    }

    /** With its local contingencies alone, so that every rate is a constant that can be compared. */
    private static Diagram random(long seed) {
        Diagram diagram = RandomDiagrams.bounded(seed).withInterpretation(Interpretation.COMBINATORIAL);
        while (true) {
            Diagram before = diagram;
            diagram = before.without(before.contingencies().stream()
                    .filter(line -> !new Locality(before).isLocal(line))
                    .map(Contingency::id)
                    .toList());
            if (diagram.equals(before)) {
                return diagram;
            }
        }
    }

    private static boolean agrees(String name, Diagram diagram, Path peer, Path folder)
            throws IOException, InterruptedException {
        Network network = CompiledDiagram.of(diagram).network(Progress.NONE);
        if (ourRates(network) == 0) {
            return true; // BioNetGen refuses a network in which nothing changes.
        }
        BnglExport written = BnglExport.of(diagram, name, () -> network, false, Progress.NONE);
        Files.writeString(folder.resolve("model.bngl"), written.text());
        Path log = folder.resolve("log");
        int status = new ProcessBuilder("perl", peer.toString(), "model.bngl")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        if (status != 0) {
            System.out.println(name + ": BioNetGen failed\n" + written.text() + Files.readString(log));
            return false;
        }
        List<String> net = Files.readAllLines(folder.resolve("model.net"));
        int species = block(net, "species").size();
        double ours = ourRates(network);
        double theirs = theirRates(net);
        boolean same = species == network.speciesCount() && !(Math.abs(ours - theirs) > 1e-6 * ours);
        System.out.printf(
                Locale.ROOT,
                "%s %s (%s): species %d and %d, reactions %d and %d, rates %.6g and %.6g%n",
                same ? "agrees" : "DIFFERS",
                name,
                written.text().contains("max_agg") ? "rules" : "reactions",
                network.speciesCount(),
                species,
                network.reactions().size(),
                block(net, "reactions").size(),
                ours,
                theirs);
        return same;
    }

    /** Without the reactions that change nothing, which BioNetGen drops. Not a number unless all are mass action. */
    private static double ourRates(Network network) {
        double sum = 0;
        for (NetworkReaction reaction : network.reactions()) {
            if (!reaction.reactants().stream()
                    .sorted()
                    .toList()
                    .equals(reaction.products().stream().sorted().toList())) {
                double k = network.rates().of(reaction.law(), reaction.reactantCount()).stream()
                        .mapToDouble(summand -> summand.factor().isOne() ? summand.constant() : Double.NaN)
                        .sum();
                sum += reaction.reactantCount() == 2 && reaction.reactant(0) == reaction.reactant(1) ? k / 2 : k;
            }
        }
        return sum;
    }

    private static double theirRates(List<String> net) {
        Map<String, String> parameters =
                block(net, "parameters").stream().collect(Collectors.toMap(row -> row[1], row -> row[2]));
        return block(net, "reactions").stream()
                .mapToDouble(row -> Arrays.stream(row[3].split("\\*", -1))
                        .map(factor -> parameters.getOrDefault(factor, factor))
                        .mapToDouble(
                                factor -> Character.isDigit(factor.charAt(0)) ? Double.parseDouble(factor) : Double.NaN)
                        .reduce(1, (one, other) -> one * other))
                .sum();
    }

    private static List<String[]> block(List<String> net, String name) {
        int begin = net.indexOf("begin " + name);
        return begin < 0
                ? List.of()
                : net.subList(begin + 1, net.indexOf("end " + name)).stream()
                        .map(line -> line.strip().split("\\s+", -1))
                        .toList();
    }
}
