package org.mimcanvas.model.simulation.ode;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves (I − γJ) x = b for an implicit step. A small system gets complete factors. A large one starts with GMRES and no
 * factors. As that takes more iterations it goes on to incomplete factors, and then to complete ones if they fit and would
 * cost less. Costs are counted, not timed, so a run can be repeated bit for bit.
 */
final class NewtonMatrix {

    private static final int SMALL = 150;

    /** About so many solutions use one factorisation. */
    private static final double SOLUTIONS_PER_FACTORISATION = 12;

    /** GMRES has to average so many iterations before the next means is worth setting up. */
    private static final double MANY_WITHOUT_FACTORS = 4;

    private static final double MANY_WITH_FACTORS = 3;

    private final OdeSystem system;
    private final SparsePattern pattern;
    private final double[] jacobian;
    private Gmres.Preconditioned preconditioned;
    private @Nullable SparseLu factors;

    /** Null once the factors are complete. */
    private @Nullable Gmres gmres;

    private double factoredGamma = Double.NaN;
    private double recentIterations;

    NewtonMatrix(OdeSystem system) {
        this.system = system;
        pattern = system.pattern();
        jacobian = new double[pattern.entries()];
        preconditioned = new GaussSeidel(pattern, jacobian);
        LuPattern complete = pattern.size() <= SMALL || system.isSolvedOften() ? pattern.completeFactors() : null;
        factors = complete == null ? null : new SparseLu(pattern, complete, system.size());
        gmres = complete == null ? new Gmres(system.size(), pattern.size()) : null;
    }

    boolean isIterative() {
        return gmres != null;
    }

    /** The largest element of the last Jacobian's diagonal, in size. */
    double fastestRate() {
        double fastest = 0;
        for (int row = 0; row < system.size(); row++) {
            int at = Arrays.binarySearch(pattern.columns, pattern.starts[row], pattern.starts[row + 1], row);
            fastest = at < 0 ? fastest : Math.max(fastest, Math.abs(jacobian[at]));
        }
        return fastest;
    }

    /** Whether the factors, if there are any, are near enough to those for this γ. */
    boolean suits(double gamma) {
        return factors == null ? recentIterations <= MANY_WITHOUT_FACTORS : Math.abs(gamma / factoredGamma - 1) <= 0.3;
    }

    /** Takes the Jacobian at this point, and says whether the matrix could be factored. */
    boolean update(double time, double[] y, double gamma) {
        if (factors == null && recentIterations > MANY_WITHOUT_FACTORS) {
            useIncompleteFactors();
        } else if (factors != null && gmres != null && recentIterations > MANY_WITH_FACTORS) {
            preferCompleteFactors(factors.pattern());
        }
        Arrays.fill(jacobian, 0);
        system.jacobian(time, y, jacobian);
        boolean factored = factors == null || factors.factor(jacobian, gamma);
        factoredGamma = factored ? gamma : Double.NaN;
        return factored;
    }

    private void useIncompleteFactors() {
        SparseLu incomplete = new SparseLu(pattern, pattern.incompleteFactors(), system.size());
        factors = incomplete;
        recentIterations = 1;
        preconditioned = (gamma, given, direction, product) -> {
            incomplete.solve(given, direction);
            for (int row = given.length; row < direction.length; row++) {
                direction[row] = rowTimes(row, direction);
            }
            for (int row = 0; row < given.length; row++) {
                product[row] = direction[row] - gamma * rowTimes(row, direction);
            }
        };
    }

    private double rowTimes(int row, double[] x) {
        return pattern.dot(jacobian, pattern.starts[row], pattern.starts[row + 1], x);
    }

    private void preferCompleteFactors(LuPattern incomplete) {
        LuPattern complete = pattern.completeFactors();
        double iteration = incomplete.solveCost + pattern.entries() + (6 + recentIterations / 2) * system.size();
        if (complete != null
                && complete.solveCost + complete.factorCost / SOLUTIONS_PER_FACTORISATION
                        < recentIterations * iteration + incomplete.factorCost / SOLUTIONS_PER_FACTORISATION) {
            factors = new SparseLu(pattern, complete, system.size());
            gmres = null;
        }
    }

    /** Replaces b by x, and says whether that came within the tolerance. */
    boolean solve(double[] b, double gamma, double[] weights, double tolerance) {
        if (gmres == null) {
            requireNonNull(factors).solve(b, b);
            // Between what a stale γ does to the stiff components and to the others.
            Vectors.scale(b, 2 / (1 + gamma / factoredGamma), b);
            return true;
        }
        boolean solved = gmres.solve(preconditioned, gamma, b, weights, tolerance);
        // A failure also costs a shorter step.
        recentIterations += 0.1 * ((solved ? 1 : 10) * gmres.iterations() - recentIterations);
        return solved;
    }
}
