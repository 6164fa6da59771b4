package org.mimcanvas.translator.analysis.stepping;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.simulation.stochastic.TimeWindow;

/** The random choices of a run, which depend on the seed alone. */
public final class StepPicker {
    private static final int MAX_CANDIDATES = 10_000;

    private final UniformRandomProvider random;

    public StepPicker(long seed) {
        random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    /** Each choice is as likely as any other. Empty in a dead state. */
    public Optional<Step> any(List<Choice> choices) {
        return choices.isEmpty()
                ? Optional.empty()
                : Optional.of(choices.get(random.nextInt(choices.size())).step());
    }

    /** Gillespie's direct method (1977), for a step at that time. Empty where every propensity is 0. */
    Optional<Step> byPropensity(List<Choice> choices, double time) {
        double left = random.nextDouble() * total(choices, time);
        Choice picked = null;
        for (int i = 0; i < choices.size() && left >= 0; i++) {
            double propensity = choices.get(i).propensityAt(time);
            if (propensity > 0) {
                picked = choices.get(i);
                left -= propensity;
            }
        }
        return Optional.ofNullable(picked).map(Choice::step);
    }

    /** The time of the next step, whichever that is; or now, if none will come. Rates that vary are thinned, as in a run. */
    double nextTime(List<Choice> choices, double now) {
        TimeWindow window = new TimeWindow();
        double time = now;
        for (int tries = 0; tries < MAX_CANDIDATES && time < Double.POSITIVE_INFINITY; tries++) {
            window.open(time, times -> total(choices, times));
            Interval range = total(choices, new Interval(time, window.end()));
            double candidate = range.high() > 0
                    ? time - Math.log1p(-random.nextDouble()) / range.high()
                    : Double.POSITIVE_INFINITY;
            time = Math.min(candidate, window.end());
            if (candidate < window.end()
                    && (range.isPoint() || random.nextDouble() * range.high() < total(choices, time))) {
                return time;
            }
        }
        return now;
    }

    private static double total(List<Choice> choices, double time) {
        return choices.stream().mapToDouble(choice -> choice.propensityAt(time)).sum();
    }

    private static Interval total(List<Choice> choices, Interval times) {
        return choices.stream().map(choice -> choice.propensityOver(times)).reduce(Interval.of(0), Interval::plus);
    }
}
