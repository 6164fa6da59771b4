package org.mimcanvas.model.simulation.ode;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.model.network.NetworkReaction;

/** Reactions of any shape in flat arrays. Each runs at its coefficient times the product of its reactants' amounts. */
final class ReactionTable {

    /**
     * One reaction.
     *
     * @param changed the species whose amounts it changes, each by the same element of {@code changes}
     */
    record Entry(int coefficient, int[] reactants, int[] changed, int[] changes) {

        static Entry of(NetworkReaction reaction, int coefficient) {
            int[] reactants = new int[reaction.reactantCount()];
            int[] changed = new int[reactants.length + reaction.productCount()];
            int[] changes = new int[changed.length];
            int size = 0;
            for (int i = 0; i < changed.length; i++) {
                boolean taken = i < reactants.length;
                int species = taken ? reaction.reactant(i) : reaction.product(i - reactants.length);
                if (taken) {
                    reactants[i] = species;
                }
                int at = 0;
                while (at < size && changed[at] != species) {
                    at++;
                }
                changed[at] = species;
                changes[at] += taken ? -1 : 1;
                size = Math.max(size, at + 1);
            }
            int kept = 0;
            for (int i = 0; i < size; i++) {
                if (changes[i] != 0) {
                    changed[kept] = changed[i];
                    changes[kept++] = changes[i];
                }
            }
            return new Entry(coefficient, reactants, Arrays.copyOf(changed, kept), Arrays.copyOf(changes, kept));
        }
    }

    private final int[] coefficients;
    private final int[] reactantStarts;
    private final int[] reactants;
    private final int[] changeStarts;
    private final int[] changed;
    private final double[] changes;

    ReactionTable(List<Entry> entries) {
        coefficients = entries.stream().mapToInt(Entry::coefficient).toArray();
        reactantStarts = new int[entries.size() + 1];
        changeStarts = new int[entries.size() + 1];
        for (int r = 0; r < entries.size(); r++) {
            reactantStarts[r + 1] = reactantStarts[r] + entries.get(r).reactants.length;
            changeStarts[r + 1] = changeStarts[r] + entries.get(r).changed.length;
        }
        reactants = new int[reactantStarts[entries.size()]];
        changed = new int[changeStarts[entries.size()]];
        changes = new double[changed.length];
        for (int r = 0; r < entries.size(); r++) {
            Entry entry = entries.get(r);
            System.arraycopy(entry.reactants, 0, reactants, reactantStarts[r], entry.reactants.length);
            for (int i = 0; i < entry.changed.length; i++) {
                changed[changeStarts[r] + i] = entry.changed[i];
                changes[changeStarts[r] + i] = entry.changes[i];
            }
        }
    }

    void addSlopes(double[] k, double[] y, double[] slopes) {
        for (int r = 0; r < coefficients.length; r++) {
            double flux = k[coefficients[r]] * product(r, y, -1);
            for (int at = changeStarts[r]; at < changeStarts[r + 1]; at++) {
                slopes[changed[at]] += changes[at] * flux;
            }
        }
    }

    private double product(int reaction, double[] y, int without) {
        double product = 1;
        for (int at = reactantStarts[reaction]; at < reactantStarts[reaction + 1]; at++) {
            product *= at == without ? 1 : y[reactants[at]];
        }
        return product;
    }

    /** Whether some reaction with this coefficient has more than a trace of each reactant. */
    boolean hasReactants(int coefficient, double[] y, double trace) {
        return IntStream.range(0, coefficients.length)
                .filter(r -> coefficients[r] == coefficient)
                .anyMatch(r -> IntStream.range(reactantStarts[r], reactantStarts[r + 1])
                        .allMatch(at -> y[reactants[at]] > trace));
    }

    /** In the order in which {@link #addByReactants} fills them. */
    void placeByReactants(SparsePattern.Builder places) {
        for (int r = 0; r < coefficients.length; r++) {
            for (int by = reactantStarts[r]; by < reactantStarts[r + 1]; by++) {
                for (int at = changeStarts[r]; at < changeStarts[r + 1]; at++) {
                    places.add(changed[at], reactants[by]);
                }
            }
        }
    }

    /** Fills the entries that {@code slots} names from {@code first} on, and returns the next slot. */
    int addByReactants(double[] k, double[] y, double[] entries, int[] slots, int first) {
        int slot = first;
        for (int r = 0; r < coefficients.length; r++) {
            for (int by = reactantStarts[r]; by < reactantStarts[r + 1]; by++) {
                double slope = k[coefficients[r]] * product(r, y, by);
                for (int at = changeStarts[r]; at < changeStarts[r + 1]; at++) {
                    entries[slots[slot++]] += changes[at] * slope;
                }
            }
        }
        return slot;
    }

    /** Likewise for the derivatives by the coefficients, each of which has a column. */
    void placeByCoefficients(SparsePattern.Builder places, int[] columns) {
        for (int r = 0; r < coefficients.length; r++) {
            for (int at = changeStarts[r]; at < changeStarts[r + 1]; at++) {
                places.add(changed[at], columns[coefficients[r]]);
            }
        }
    }

    int addByCoefficients(double[] y, double[] entries, int[] slots, int first) {
        int slot = first;
        for (int r = 0; r < coefficients.length; r++) {
            double slope = product(r, y, -1);
            for (int at = changeStarts[r]; at < changeStarts[r + 1]; at++) {
                entries[slots[slot++]] += changes[at] * slope;
            }
        }
        return slot;
    }
}
