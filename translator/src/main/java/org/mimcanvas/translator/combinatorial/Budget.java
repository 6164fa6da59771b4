package org.mimcanvas.translator.combinatorial;

import java.util.List;
import java.util.Locale;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.translator.core.Core;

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

    private final Core core;
    private final SpeciesTable table;
    private final int maxSpecies;
    private final long maxReactions;
    private final Progress progress;
    private int species;
    private long reactions;
    private long handled;
    private long stored;
    private long nextReport;

    Budget(Core core, SpeciesTable table, int maxSpecies, Progress progress) {
        this.core = core;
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
                    Progress.UNKNOWN, String.format(Locale.ROOT, "%,d species, %,d reactions", species, reactions));
        }
    }

    private void check() {
        if (species > maxSpecies) {
            throw new BlowUp(core).tooLarge(BlowUp.speciesLimit(maxSpecies), table);
        }
        if (reactions > maxReactions) {
            throw refusal(String.format(Locale.ROOT, "more than %,d reactions", maxReactions));
        }
        if (handled > HANDLED_PER_REACTION * maxReactions || stored > STORED_PER_REACTION * maxReactions) {
            throw refusal("too many large complexes to list");
        }
    }

    private TooLargeException refusal(String limit) {
        return new BlowUp(core).tooLarge(limit + " (lower maxComplexSize, or raise --max-species)", table);
    }
}
