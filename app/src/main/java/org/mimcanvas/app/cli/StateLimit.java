package org.mimcanvas.app.cli;

import org.mimcanvas.model.base.Limits;
import picocli.CommandLine.Option;

/** The {@code --max-states} flag, as a mixin. */
final class StateLimit {
    @Option(
            names = "--max-states",
            paramLabel = "N",
            converter = Positive.class,
            description = "Stop searching after so many states (default 1,000,000).")
    private int max = Limits.STATES;

    int max() {
        return max;
    }
}
