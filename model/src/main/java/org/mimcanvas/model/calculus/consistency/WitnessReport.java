package org.mimcanvas.model.calculus.consistency;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.congruence.Difference;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.calculus.text.Printer;

/** A witness in words, for the window and the command line alike. */
public record WitnessReport(String sentence, List<Side> sides) {
    private static final int LONGEST_RUN = 20;

    /**
     * One of its two positions.
     *
     * @param run that reaches it; null for a syntactic witness
     */
    public record Side(
            Position position, List<Fact> facts, @Nullable List<Reduction> run) {}

    public record Fact(String label, String value) {}

    public static WitnessReport of(Witness witness, Printer printer) {
        Witness.Reached reached = witness instanceof Witness.Reached runs ? runs : null;
        return new WitnessReport(
                sentence(witness, printer),
                List.of(
                        side(witness.first(), reached == null ? null : reached.firstRun(), printer),
                        side(witness.second(), reached == null ? null : reached.secondRun(), printer)));
    }

    private static String sentence(Witness witness, Printer printer) {
        String species = printer.name(witness.first().name()).string();
        if (witness instanceof Witness.MissingMirror missing) {
            Position owner = missing.first();
            Position partner = missing.second();
            return species + " offers " + printer.offer(owner.name(), missing.offer()) + ", but "
                    + printer.name(partner.name()) + " lacks the mirror offer "
                    + printer.offer(partner.name(), missing.offer().mirror(owner.name())) + ".";
        }
        String verb = witness instanceof Witness.Reached ? " can be reached" : " is written";
        Witness.Clash clash = witness instanceof Witness.Reached reached ? reached.clash() : (Witness.Clash) witness;
        String sentence = species + verb + " with two different capabilities.";
        if (clash.difference() instanceof Difference.ExtraOffer extra) {
            return sentence + " Only with the " + (extra.inFirst() ? "first" : "second") + " does "
                    + printer.name(extra.species()) + " offer " + printer.offer(extra.species(), extra.offer()) + ".";
        }
        return sentence;
    }

    private static Side side(Position position, @Nullable List<Reduction> run, Printer printer) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("context C", printer.context(position).string()));
        facts.add(new Fact("name(C)", printer.name(position.name()).string()));
        facts.add(new Fact(
                "capability",
                printer.capability(position.name(), position.capability()).string()));
        if (run != null) {
            facts.add(new Fact("run", run.isEmpty() ? "none: it is there at the start" : actions(run, printer)));
        }
        return new Side(position, facts, run);
    }

    private static String actions(List<Reduction> run, Printer printer) {
        int skipped = Math.max(0, run.size() - LONGEST_RUN);
        return run.stream()
                .skip(skipped)
                .map(step -> printer.action(step.action()).string())
                .collect(Collectors.joining(
                        ", then ", skipped == 0 ? "" : skipped + (skipped == 1 ? " step" : " steps") + ", then ", ""));
    }
}
