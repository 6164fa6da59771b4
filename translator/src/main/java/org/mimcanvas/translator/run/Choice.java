package org.mimcanvas.translator.run;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An enabled step, with its propensity in the state that enables it. The step itself is made only when asked for, on the
 * stepper's thread: a map that is too large to list enables thousands, and naming all their products would be wasted.
 */
public record Choice(@Nullable String line, double propensity, Supplier<Step> maker) {
    static Choice of(Step step, double propensity) {
        return new Choice(step.line(), propensity, () -> step);
    }

    public Step step() {
        return maker.get();
    }
}
