package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.Expansion;
import org.mimcanvas.model.network.Truncation;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;

/** Says why a combinatorial network is truncated or too large to list. */
public final class GrowthCauses {
    private static final String STILL_RUNS = " The map can still be stepped and simulated without a list.";

    private final Core core;

    public GrowthCauses(Core core) {
        this.core = core;
    }

    /** Warnings that say why a network is truncated, with a fix where there is one. Empty if it is not. */
    public List<Problem> explain(Truncation truncation) {
        List<Problem> problems = new ArrayList<>();
        List<Complex> witnesses = new ArrayList<>();
        List<String> bySize = new ArrayList<>();
        List<String> byCopies = new ArrayList<>();
        Iterator<String> lines = truncation.lines().iterator();
        for (Complex witness : truncation.witnesses()) {
            if (witness.molecules() > core.maxComplexSize()) {
                witnesses.add(witness);
                bySize.add(lines.next());
            } else {
                byCopies.add(lines.next());
            }
        }
        if (!bySize.isEmpty()) {
            problems.addAll(truncation(witnesses, bySize));
        }
        if (!byCopies.isEmpty()) {
            String message =
                    "The network is truncated: the map limits how many molecules of a species a complex may hold"
                            + " (maxCopies). That stops " + inProse(byCopies) + ".";
            problems.add(new Problem(Problem.Severity.WARNING, byCopies, message, null));
        }
        if (truncation.isOutOfRounds()) {
            problems.add(Problem.warning("The network is truncated: it stops growing after round "
                    + core.diagram().details().caps().maxRounds()
                    + " (maxRounds), and its last species do not react."));
        }
        return problems;
    }

    /** The witnesses are complexes that the stopped lines would have made. */
    private List<Problem> truncation(List<Complex> witnesses, List<String> stopped) {
        String cut = String.format(
                Locale.ROOT,
                "The network is truncated: no complex grows past %s, the map's Complex size. ",
                Prose.count(core.maxComplexSize(), "molecule"));
        List<Problem> polymers = polymers(witnesses, cut);
        if (!polymers.isEmpty()) {
            return polymers;
        }
        String message = cut + "That stops " + inProse(stopped) + ". Raise it to get the larger complexes.";
        return List.of(new Problem(Problem.Severity.WARNING, stopped, message, null));
    }

    /**
     * Refuses at once where one molecule alone has too many states: each set of its sites that no local contingency
     * governs, filled with plain molecules and modifications, is a species.
     */
    public void checkIndependentSites(int maxSpecies) {
        if (!core.diagram().details().equals(Details.NONE)
                || !core.diagram().settings().restraints().locked().isEmpty()) {
            return;
        }
        Map<Integer, Map<Integer, CoreNode>> sitesOf = new TreeMap<>();
        for (CoreLine line : core.lines()) {
            if (line.makesBond()
                    && !core.isFreeOnly(line)
                    && line.governors().stream().noneMatch(CoreContingency::isLocal)) {
                CoreNode bond = core.node(line.bullet());
                if (bond.depth() == 1 && bond.kind() != CoreNode.Kind.FOLD && line.first() != line.second()) {
                    for (CoreNode.Anchor end :
                            bond.joins() ? List.of(bond.first(), bond.second()) : List.of(bond.first())) {
                        sitesOf.computeIfAbsent(end.node(), unused -> new TreeMap<>())
                                .putIfAbsent(end.site(), bond);
                    }
                }
            }
        }
        sitesOf.forEach((molecule, sites) -> {
            int bonds = (int) sites.values().stream().filter(CoreNode::joins).count();
            double states = Math.pow(2, sites.size() - bonds) * subsets(bonds, core.maxComplexSize() - 1);
            if (states > maxSpecies) {
                String message = core.node(molecule).label() + " has " + sites.size()
                        + " independent sites, which alone give " + roughly(states) + " complexes.";
                List<String> lines = sites.values().stream().map(CoreNode::id).toList();
                throw refusal(
                        Expansion.speciesLimit(maxSpecies),
                        List.of(new Problem(Problem.Severity.WARNING, lines, message, null)));
            }
        });
    }

    /** Looks for the cause in the complexes that were found last. */
    public TooLargeException tooLarge(String limit, List<Complex> latest) {
        List<Problem> causes = polymers(latest, "");
        if (causes.isEmpty() && !latest.isEmpty()) {
            Complex last = latest.get(latest.size() - 1);
            List<String> lines = IntStream.range(0, last.size())
                    .filter(instance -> core.node(last.node(instance)).depth() > 0)
                    .mapToObj(instance -> core.node(last.node(instance)).id())
                    .distinct()
                    .sorted()
                    .toList();
            if (lines.size() > 1) {
                String message = "Independent sites multiply the complexes, among them " + inProse(lines) + ".";
                causes = List.of(new Problem(Problem.Severity.WARNING, lines, message, null));
            }
        }
        return refusal(limit, causes);
    }

    private static TooLargeException refusal(String limit, List<Problem> causes) {
        String cause = causes.isEmpty() ? "" : " " + causes.get(0).message();
        return new TooLargeException("The combinatorial network has " + limit + "." + cause + STILL_RUNS, causes);
    }

    private List<Problem> polymers(List<Complex> witnesses, String lead) {
        Map<List<String>, Problem> found = new LinkedHashMap<>();
        for (Complex witness : witnesses) {
            Polymer polymer = Polymer.in(witness, core);
            if (polymer != null) {
                found.computeIfAbsent(polymer.lines(), unused -> problem(polymer, lead));
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparingInt(problem -> problem.ids().size()))
                .toList();
    }

    private Problem problem(Polymer polymer, String lead) {
        String message = lead + "The map polymerises through " + inProse(polymer.lines()) + ".";
        List<String> rivals = polymer.rivals(core.diagram());
        if (rivals.isEmpty()) {
            return new Problem(Problem.Severity.WARNING, polymer.lines(), message, null);
        }
        String which = polymer.lines().size() == 2 ? "these lines" : inProse(rivals);
        message += " If " + which + " compete for one site, let each one's bullet inhibit the other.";
        return new Problem(Problem.Severity.WARNING, polymer.lines(), message, null)
                .withFix(Competition.LABEL, diagram -> Competition.among(diagram, rivals));
    }

    private String inProse(List<String> lines) {
        List<String> phrases = new ArrayList<>();
        lines.stream().limit(6).forEach(id -> phrases.add("the " + Names.of(core.diagram(), id)));
        if (lines.size() > phrases.size()) {
            phrases.add((lines.size() - phrases.size()) + " more");
        }
        String last = phrases.remove(phrases.size() - 1);
        return phrases.isEmpty() ? last : String.join(", ", phrases) + ", and " + last;
    }

    /** How many subsets of n things have at most k members. */
    private static double subsets(int n, int k) {
        double sum = 1;
        double term = 1;
        for (int i = 1; i <= Math.min(n, k); i++) {
            term = term * (n - i + 1) / i;
            sum += term;
        }
        return sum;
    }

    private static String roughly(double count) {
        return count < 1e15 ? String.format(Locale.ROOT, "%,d", Math.round(count)) : "more than 10^15";
    }
}
