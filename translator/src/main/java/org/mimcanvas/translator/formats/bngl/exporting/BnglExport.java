package org.mimcanvas.translator.formats.bngl.exporting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.PatternCount;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.diagram.whatif.ChangedMap;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.rules.Tally;

/**
 * A model in the BioNetGen language: as rules where they can say it, otherwise as plain reactions.
 *
 * @param notes for the user, such as why rules could not be used
 */
public record BnglExport(String text, List<String> notes) {
    private static final int MOST_NAMED = 3;

    /**
     * The network is asked for only where rules will not do, so a map too large to list can still be written.
     *
     * @param discrete whether a law that cannot be right for both is written for stochastic runs, and not for ODEs
     */
    public static BnglExport of(
            Diagram diagram, String title, Supplier<Network> network, boolean discrete, Progress progress) {
        if (diagram.settings().interpretation() != Interpretation.COMBINATORIAL) {
            return of(network.get(), title, discrete, progress);
        }
        Validation.requireTranslatable(diagram);
        try {
            RuleWriter writer = new RuleWriter(ChangedMap.of(diagram), discrete);
            String text = writer.write(title, progress);
            List<String> notes = new ArrayList<>(writer.notes());
            if (!writer.overcounted().isEmpty()) {
                notes.add(overcounting(List.copyOf(writer.overcounted())));
            }
            notes.addAll(unitsNote(diagram.kinetics()));
            return new BnglExport(text, notes);
        } catch (NoRuleException e) {
            return listed(diagram, title, network, discrete, e, progress);
        }
    }

    private static BnglExport listed(
            Diagram diagram,
            String title,
            Supplier<Network> network,
            boolean discrete,
            NoRuleException why,
            Progress progress) {
        String reason = "a rule cannot say exactly " + why.getMessage();
        BnglExport plain;
        try {
            List<String> counts =
                    diagram.details().counts().stream().map(PatternCount::id).toList();
            plain = of(network.get(), counts, title, discrete, progress);
        } catch (LimitException e) {
            throw new LimitException("The map cannot be written as rules, because " + reason
                    + ". Nor can its reactions be listed. " + e.getMessage());
        }
        List<String> notes = new ArrayList<>(List.of("Written as plain reactions, because " + reason + "."));
        notes.addAll(plain.notes());
        return new BnglExport(plain.text(), notes);
    }

    public static BnglExport of(Network network, String title, boolean discrete, Progress progress) {
        return of(network, List.of(), title, discrete, progress);
    }

    private static BnglExport of(
            Network network, List<String> counts, String title, boolean discrete, Progress progress) {
        return new BnglExport(
                new ReactionWriter(network, counts, discrete).write(title, progress), unitsNote(network.kinetics()));
    }

    private static String overcounting(List<String> lines) {
        List<String> quoted = lines.stream().map(id -> "\"" + id + "\"").toList();
        return "On " + (lines.size() == 1 ? "line " : "lines ") + Prose.firstOf(quoted, MOST_NAMED)
                + ", the rules count a promoter in the reacting complexes too, where the map counts it only in others."
                + " The two differ only while no other complex holds it.";
    }

    private static List<String> unitsNote(Kinetics kinetics) {
        return kinetics.units().countsMolecules()
                ? List.of()
                : List.of("The file counts molecules: 1 " + kinetics.units().amount()
                        + " is molecules_per_unit of them." + " Parameters and functions keep the map's units.");
    }

    /** The tally of the node or the count that a formula names. */
    static int tallyOf(Expression.Variable named, List<Tally> tallies) {
        String id = ((Expression.Symbol) named).name();
        return tallies.stream()
                .filter(each -> each.node().equals(id))
                .findFirst()
                .orElseThrow()
                .index();
    }
}
