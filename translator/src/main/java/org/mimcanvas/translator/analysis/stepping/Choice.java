package org.mimcanvas.translator.analysis.stepping;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;

/**
 * An enabled step, with its propensity in the state that enables it. The step itself is made only when asked for, on the
 * stepper's thread: a map that is too large to list enables thousands, and naming all their products would be wasted.
 */
public interface Choice {
    @Nullable
    String line();

    /** At time 0. */
    double propensity();

    default double propensityAt(double time) {
        return propensity();
    }

    /** Holds all its values at these times. */
    default Interval propensityOver(Interval times) {
        return Interval.of(propensity());
    }

    /** As {@link NamedStep#structure()}. It needs no names. */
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

    /** One that stands for some reactions of a diagram, whose rates may depend on the time. */
    record OfReactions(Step step, Situation situation, List<NetworkReaction> reactions) implements Choice {
        @Override
        public @Nullable String line() {
            return step.line();
        }

        @Override
        public String structure() {
            return step.structure();
        }

        @Override
        public double propensity() {
            return propensityAt(0);
        }

        @Override
        public double propensityAt(double time) {
            return reactions.stream()
                    .mapToDouble(each -> situation.propensity(each, time))
                    .sum();
        }

        @Override
        public Interval propensityOver(Interval times) {
            return reactions.stream()
                    .map(each -> situation.propensityOver(each, times))
                    .reduce(Interval.of(0), Interval::plus);
        }
    }
}
