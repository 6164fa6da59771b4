package org.mimcanvas.model.simulation.stochastic;

/**
 * Weights in the leaves of a binary tree of sums, to change one or draw one in logarithmic time. Each sum is added
 * afresh from its two parts, so rounding errors never build up.
 */
public final class SumTree {
    private double[] sums = new double[2];

    public double total() {
        return sums[1];
    }

    public void set(int leaf, double weight) {
        while (leaf >= sums.length / 2) {
            grow();
        }
        int at = sums.length / 2 + leaf;
        if (sums[at] == weight) {
            return;
        }
        for (double sum = weight; at > 0; at >>= 1) {
            sums[at] = sum;
            sum += sums[at ^ 1];
        }
    }

    /** The total must be above 0. Whatever the rounding, the leaf's weight is too. */
    public int draw(Chance chance) {
        double target = chance.uniform() * total();
        int at = 1;
        while (at < sums.length / 2) {
            at *= 2;
            if (target >= sums[at] && sums[at + 1] > 0) {
                target -= sums[at];
                at++;
            }
        }
        return at - sums.length / 2;
    }

    private void grow() {
        int leaves = sums.length / 2;
        double[] grown = new double[4 * leaves];
        System.arraycopy(sums, leaves, grown, 2 * leaves, leaves);
        for (int at = 2 * leaves - 1; at > 0; at--) {
            grown[at] = grown[2 * at] + grown[2 * at + 1];
        }
        sums = grown;
    }
}
