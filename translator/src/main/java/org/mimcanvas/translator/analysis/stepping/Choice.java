package org.mimcanvas.translator.analysis.stepping;

import org.jspecify.annotations.Nullable;

/**
 * An enabled step, with its propensity in the state that enables it. The step itself is made only when asked for, on the
 * stepper's thread: a map that is too large to list enables thousands, and naming all their products would be wasted.
 */
public interface Choice {
    @Nullable
    String line();

    double propensity();

    /** As {@link Move#structure()}. It needs no names. */
    String structure();

    Step step();

    /** One whose step is already made. */
    record Ready(Step step, double propensity) implements Choice {
        @Override
        public @Nullable String line() {
            return step.line();
        }

        @Override
        public String structure() {
            return step.structure();
        }
    }
}
