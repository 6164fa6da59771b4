package org.mimcanvas.model.simulation.ensemble;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * The sums of amounts and of their squares, cell by cell. They are exact, so the mean and the deviation do not depend
 * on the order in which runs arrive, and lose nothing where the deviation is tiny beside the mean.
 */
final class Moments {
    private static final long SMALL = 1L << 31;

    private final long[] sums;
    private final long[] squares;
    // What would not fit in the arrays.
    private final Map<Integer, BigInteger> largeSums = new HashMap<>();
    private final Map<Integer, BigInteger> largeSquares = new HashMap<>();

    Moments(int cells) {
        sums = new long[cells];
        squares = new long[cells];
    }

    /** Adds one run's first cells. There are fewer than 2^31 runs, so sums of small amounts cannot overflow. */
    void add(long[] amounts, int cells) {
        for (int cell = 0; cell < cells; cell++) {
            long amount = amounts[cell];
            if (amount < SMALL && squares[cell] + amount * amount >= 0) {
                sums[cell] += amount;
                squares[cell] += amount * amount;
            } else {
                BigInteger large = BigInteger.valueOf(amount);
                largeSums.merge(cell, large, BigInteger::add);
                largeSquares.merge(cell, large.pow(2), BigInteger::add);
            }
        }
    }

    double mean(int cell, int runs) {
        return (largeSums.isEmpty() ? (double) sums[cell] : sum(cell).doubleValue()) / runs;
    }

    /** With n − 1 in the denominator, and 0 for one run. */
    double deviation(int cell, int runs) {
        if (runs == 1) {
            return 0;
        }
        double scaled;
        if (largeSums.isEmpty() && squares[cell] < Long.MAX_VALUE / runs) {
            scaled = (double) (runs * squares[cell] - sums[cell] * sums[cell]);
        } else {
            scaled = BigInteger.valueOf(squares[cell])
                    .add(largeSquares.getOrDefault(cell, BigInteger.ZERO))
                    .multiply(BigInteger.valueOf(runs))
                    .subtract(sum(cell).pow(2))
                    .doubleValue();
        }
        return Math.sqrt(scaled / ((double) runs * (runs - 1)));
    }

    private BigInteger sum(int cell) {
        return BigInteger.valueOf(sums[cell]).add(largeSums.getOrDefault(cell, BigInteger.ZERO));
    }
}
