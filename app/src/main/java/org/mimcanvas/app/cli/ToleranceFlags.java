package org.mimcanvas.app.cli;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import picocli.CommandLine.Option;

/** The {@code --rtol} and {@code --atol} flags, as a mixin. */
final class ToleranceFlags {

    @Option(
            names = "--rtol",
            paramLabel = "X",
            description = "The ODE solver's relative tolerance (default 1e-6; in a fit, 1e-8).")
    private @Nullable String rtol;

    @Option(
            names = "--atol",
            paramLabel = "X",
            description = "Its absolute tolerance (default: scaled to the model's amounts).")
    private @Nullable String atol;

    boolean given() {
        return rtol != null || atol != null;
    }

    /** The settings with whatever the flags say in place of their own. */
    OdeSettings over(OdeSettings settings, Subcommand command) {
        String relative = rtol;
        String absolute = atol;
        return new OdeSettings(
                relative == null
                        ? settings.rtol()
                        : command.flag("--rtol " + relative, () -> OdeSettings.parseRtol(relative)),
                absolute == null
                        ? settings.atol()
                        : command.flag("--atol " + absolute, () -> OdeSettings.parseAtol(absolute)),
                settings.steady());
    }
}
