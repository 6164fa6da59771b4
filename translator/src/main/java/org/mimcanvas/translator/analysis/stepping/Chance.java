package org.mimcanvas.translator.analysis.stepping;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** The random choices of a run, which depend on the seed alone. */
public final class Chance {
    private final UniformRandomProvider random;

    public Chance(long seed) {
        random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    /** Each choice is as likely as any other. Empty in a dead state. */
    public Optional<Step> any(List<Choice> choices) {
        return choices.isEmpty()
                ? Optional.empty()
                : Optional.of(choices.get(random.nextInt(choices.size())).step());
    }

    /** Gillespie's direct method (1977). Empty where every propensity is 0. */
    Optional<Step> byPropensity(List<Choice> choices) {
        double left = random.nextDouble() * total(choices);
        Choice picked = null;
        for (Choice choice : choices) {
            if (left >= 0 && choice.propensity() > 0) {
                picked = choice;
                left -= choice.propensity();
            }
        }
        return Optional.ofNullable(picked).map(Choice::step);
    }

    /** The time until the next step, which is independent of which step that is. */
    double delay(List<Choice> choices) {
        double total = total(choices);
        return total > 0 ? -Math.log1p(-random.nextDouble()) / total : 0;
    }

    private static double total(List<Choice> choices) {
        return choices.stream().mapToDouble(Choice::propensity).sum();
    }
}
