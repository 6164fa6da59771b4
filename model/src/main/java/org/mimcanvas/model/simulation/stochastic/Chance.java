package org.mimcanvas.model.simulation.stochastic;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.mimcanvas.model.base.LimitException;

/** The random numbers of one run: xoshiro256++, with waiting times by the ziggurat method. */
public final class Chance {
    private final XoShiRo256PlusPlus bits;
    private final ZigguratSampler.Exponential waits;

    /** The generator's state is a one-to-one function of the seed and the run, so no two runs start alike. */
    public Chance(long seed, long run) {
        SplitMix64 ofSeed = new SplitMix64(seed);
        long first = ofSeed.nextLong();
        SplitMix64 ofRun = new SplitMix64(ofSeed.nextLong() + run);
        bits = new XoShiRo256PlusPlus(ofRun.nextLong(), first, ofRun.nextLong(), ofRun.nextLong());
        waits = ZigguratSampler.Exponential.of(bits);
    }

    /** From 0 up to, but never, 1. Its product with a normal number is below that number too. */
    public double uniform() {
        return bits.nextDouble();
    }

    /** A whole number from 0 to {@code bound - 1}, without bias. */
    public long below(long bound) {
        return bits.nextLong(bound);
    }

    /** The time to the next event, which is infinite if nothing can happen. */
    public double waitAt(double totalPropensity) {
        if (totalPropensity < Double.MIN_NORMAL) {
            return Double.POSITIVE_INFINITY;
        }
        if (!(totalPropensity <= Double.MAX_VALUE)) {
            throw new LimitException("The propensities passed the limit of 1e308. Lower the rates.");
        }
        return waits.sample() / totalPropensity;
    }
}
