package org.mimcanvas.model.network;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.ReactionRule;

/**
 * Watches an expansion, reports on it, and ends it when it grows too large. A polymer has quadratically many reactions
 * and ever larger complexes, so the limit on species alone would bound neither time nor memory. The other limits grow
 * with that one, and are set so that the default fits in a heap of 512 MB.
 */
final class Budget {
    private static final long REACTIONS_PER_SPECIES = 15;
    private static final long MIN_REACTIONS = 500_000;
    /** Time goes with the instances in all reactants, and memory with those in all species. */
    private static final long HANDLED_PER_REACTION = 40;

    private static final long STORED_PER_REACTION = 4;
    private static final long HANDLED_PER_REPORT = 100_000;
    private static final int LATEST = 200;

    private final Expansion.Refusal refusal;
    private final ComplexTable table;
    private final int maxSpecies;
    private final long maxReactions;
    private final Progress progress;
    private int species;
    private long reactions;
    private long handled;
    private long stored;
    private long nextReport;

    Budget(ComplexTable table, int maxSpecies, Expansion.Refusal refusal, Progress progress) {
        this.refusal = refusal;
        this.table = table;
        this.maxSpecies = maxSpecies;
        this.maxReactions = Math.max(MIN_REACTIONS, REACTIONS_PER_SPECIES * maxSpecies);
        this.progress = progress;
    }

    void spend(List<NetworkReaction> found) {
        reactions += found.size();
        for (NetworkReaction reaction : found) {
            for (int i = 0; i < reaction.reactantCount(); i++) {
                handled += table.complex(reaction.reactant(i)).size();
            }
        }
        for (; species < table.size(); species++) {
            stored += table.complex(species).size();
        }
        check();
        if (handled >= nextReport) {
            nextReport = handled + HANDLED_PER_REPORT;
            progress.report(
                    Progress.UNKNOWN,
                    String.format(
                            Locale.ROOT, "%,d species, %,d reaction%s", species, reactions, reactions == 1 ? "" : "s"));
        }
    }

    private void check() {
        if (species > maxSpecies) {
            throw refusal.of(Expansion.speciesLimit(maxSpecies), latest());
        }
        if (reactions > maxReactions) {
            throw refusal(String.format(Locale.ROOT, "more than %,d reactions", maxReactions));
        }
        if (handled > HANDLED_PER_REACTION * maxReactions || stored > STORED_PER_REACTION * maxReactions) {
            throw refusal("too many large complexes to list");
        }
    }

    private RuntimeException refusal(String limit) {
        return refusal.of(limit + " (lower the map's Complex size, or raise --max-species)", latest());
    }

    private List<Complex> latest() {
        return IntStream.range(Math.max(0, table.size() - LATEST), table.size())
                .mapToObj(table::complex)
                .toList();
    }

    static void requireFewGroups(int groups, ReactionRule rule) {
        if (groups > MIN_REACTIONS) {
            throw new LimitException("The line \"" + rule.line().id() + "\" has more than 500,000 choices of reactants"
                    + " with one species. Split it into steps with two reactants each.");
        }
    }
}
