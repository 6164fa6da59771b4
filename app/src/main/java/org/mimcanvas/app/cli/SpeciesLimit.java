package org.mimcanvas.app.cli;

import org.mimcanvas.model.base.Limits;
import picocli.CommandLine.Option;

/** The {@code --max-species} flag, as a mixin. */
final class SpeciesLimit {
    @Option(
            names = "--max-species",
            paramLabel = "N",
            converter = Positive.class,
            description = "Refuse a network of more species (default 200,000).")
    private int max = Limits.SPECIES;

    int max() {
        return max;
    }
}
