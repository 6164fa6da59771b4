package org.mimcanvas.model.simulation.ode;

import static org.mimcanvas.model.simulation.ode.BackwardDifferences.HARMONIC;
import static org.mimcanvas.model.simulation.ode.BackwardDifferences.MAX_ORDER;

import java.util.Arrays;

/**
 * Klopfenstein and Shampine's numerical differentiation formulas, a refinement of Gear's BDF, of orders 1 to 5. It
 * chooses its step and order, and interpolates within the last step. A step mostly costs one or two evaluations of the
 * system and as many linear solutions, since the Newton matrix is kept while the iteration converges.
 */
public final class StiffSolver {

    /** By order: how far each formula departs from BDF. */
    private static final double[] KAPPA = {0, -0.1850, -1.0 / 9, -0.0823, -0.0415, 0};

    /** The share of the tolerance that Newton's iteration may leave. */
    private static final double NEWTON_SHARE = 0.1;

    /** The share of that which an iterative linear solution may leave. */
    private static final double LINEAR_SHARE = 0.05;

    /** A step aims at an error so many times below the tolerance, since errors add up over a run. */
    private static final double CAUTION = 6;

    /** Beyond this a variable has exploded, and its square would soon overflow. */
    static final double HUGE = 1e150;

    private static final int NEWTON_ITERATIONS = 4;
    private static final int STEPS_PER_MATRIX = 20;
    private static final int MOST_FAILURES = 100;

    private final OdeSystem system;
    private final Tolerances tolerances;
    private final NewtonMatrix matrix;
    private final BackwardDifferences history;
    private final double[] weights;
    private final double[] trial;
    private final double[] predictedSlope;
    private final double[] correction;
    private final double[] change;

    // Time is counted from the last start, so that a short step after a late change is not lost in rounding.
    private double origin;
    private double elapsed;
    private double time;
    private double step;
    private int order;
    private int equalSteps;
    private double lastError;
    private int matrixAge;
    private double convergenceRate;
    private long steps;

    /** The state is copied. */
    public StiffSolver(OdeSystem system, Tolerances tolerances, double time, double[] state) {
        this.system = system;
        this.tolerances = tolerances;
        int size = system.size();
        matrix = new NewtonMatrix(system);
        history = new BackwardDifferences(size);
        weights = new double[size];
        trial = new double[size];
        predictedSlope = new double[size];
        correction = new double[size];
        change = new double[size];
        restart(time, state);
    }

    /** Forgets the past, as it must after a jump in the state or in the equations. */
    public void restart(double at, double[] state) {
        System.arraycopy(state, 0, history.get(0), 0, trial.length);
        origin = at;
        time = at;
        elapsed = 0;
        order = 0;
    }

    public double time() {
        return time;
    }

    /** At {@link #time}. It is not a copy, and the next step changes it. */
    public double[] state() {
        return history.get(0);
    }

    public long steps() {
        return steps;
    }

    Tolerances tolerances() {
        return tolerances;
    }

    /** Whether the linear systems are now solved by iteration. */
    boolean isIterative() {
        return matrix.isIterative();
    }

    /** The variable that did most to keep the last step short. */
    int hardestVariable() {
        return Vectors.largest(correction, weights);
    }

    /** The inverse of the system's shortest time scale, roughly. */
    double fastestRate() {
        return matrix.fastestRate();
    }

    /** The state at a time within the last step. */
    public void interpolate(double at, double[] state) {
        history.interpolate(order, at == time || order == 0 ? 0 : (at - origin - elapsed) / step, state);
    }

    /**
     * Takes one step, which ends at {@code limit} at the latest. The system is never asked about a later time.
     *
     * @throws StepFailure if no step is short enough, or a variable has exploded; the state is then still that of {@link #time}
     */
    public void step(double limit) {
        double[] state = state();
        double absolute = tolerances.absolute();
        double relative = tolerances.relative();
        for (int i = 0; i < weights.length; i++) {
            weights[i] = 1 / (absolute + relative * Math.abs(state[i]));
            if (Math.abs(state[i]) > HUGE) {
                throw new StepFailure(time, i);
            }
        }
        double left = limit - origin - elapsed;
        if (order == 0) {
            begin(left);
        } else if (equalSteps > order) {
            adapt();
        }
        for (int failures = 0; ; failures++) {
            boolean last = 1.05 * step >= left;
            if (last && step != left) {
                resize(left / step);
            }
            double end = last ? limit : Math.min(limit, origin + (elapsed + step));
            boolean converged = correct(end);
            lastError = converged ? errorConstant(order) * Vectors.norm(correction, weights) : Double.NaN;
            if (lastError <= 1) {
                history.advance(order, correction);
                elapsed = last ? limit - origin : elapsed + step;
                time = end;
                equalSteps++;
                matrixAge++;
                steps++;
                return;
            }
            if (failures == MOST_FAILURES || step <= 4 * Math.ulp(elapsed)) {
                throw new StepFailure(time, Vectors.largest(converged ? correction : change, weights));
            }
            retreat(failures);
        }
    }

    private static double errorConstant(int order) {
        return KAPPA[order] * HARMONIC[order] + 1.0 / (order + 1);
    }

    /** The first step is of order 1, and as long as a probe of the second derivative allows. */
    private void begin(double left) {
        double[] slope = history.get(1);
        system.derivatives(time, state(), slope);
        double speed = Vectors.norm(slope, weights);
        if (!Double.isFinite(speed)) {
            throw new StepFailure(time, Vectors.largest(slope, weights));
        }
        double probe = Math.min(1e-3 * left, 1 / speed);
        System.arraycopy(state(), 0, trial, 0, trial.length);
        Vectors.add(trial, probe, slope);
        system.derivatives(time + probe, trial, change);
        Vectors.add(change, -1, slope);
        double curvature = Vectors.norm(change, weights) / probe;
        step = Double.isFinite(curvature) ? Math.min(100 * probe, 0.5 / Math.sqrt(curvature)) : probe;
        Vectors.scale(slope, step, slope);
        order = 1;
        equalSteps = 0;
        matrixAge = STEPS_PER_MATRIX;
    }

    /** Takes the neighbouring order, or this one, that allows the longest step. */
    private void adapt() {
        double best = growth(lastError, order, CAUTION);
        int bestOrder = order;
        for (int other = order - 1; other <= order + 1; other += 2) {
            if (other >= 1 && other <= MAX_ORDER) {
                double ratio = growth(errorAt(other), other, 2 * CAUTION);
                if (ratio > best) {
                    best = ratio;
                    bestOrder = other;
                }
            }
        }
        if (best > 1.15 || best < 0.9) {
            order = bestOrder;
            resize(Math.min(10, best));
        }
    }

    private double errorAt(int other) {
        return errorConstant(other) * Vectors.norm(history.get(other + 1), weights);
    }

    private static double growth(double error, int order, double caution) {
        return 1 / (Math.pow(caution * error, 1.0 / (order + 1)) + 1e-6);
    }

    /** Repeated failures mean a kink, which the past points say nothing about. */
    private void retreat(int earlierFailures) {
        double ratio = Double.isNaN(lastError) ? 0.25 : Math.max(0.1, growth(lastError, order, CAUTION));
        if (earlierFailures > 0) {
            ratio = Math.min(ratio, 0.5);
            order = Math.max(1, order - 1);
        }
        if (earlierFailures > 2 && order == 1) {
            system.derivatives(time, state(), history.get(1));
            Vectors.scale(history.get(1), step, history.get(1));
        }
        resize(ratio);
        matrixAge = STEPS_PER_MATRIX;
    }

    private void resize(double ratio) {
        history.rescale(order, ratio);
        step *= ratio;
        equalSteps = 0;
    }

    /** Solves the step's implicit equation for the correction to the predicted state. */
    private boolean correct(double end) {
        double leading = (1 - KAPPA[order]) * HARMONIC[order];
        boolean stale = matrixAge >= STEPS_PER_MATRIX || !matrix.suits(step / leading);
        return (!stale && iterate(end, leading, false)) || iterate(end, leading, true);
    }

    private boolean iterate(double end, double leading, boolean newMatrix) {
        double gamma = step / leading;
        history.predict(order, trial, predictedSlope);
        Arrays.fill(correction, 0);
        if (newMatrix) {
            matrixAge = 0;
            convergenceRate = 1;
            if (!matrix.update(end, trial, gamma)) {
                system.derivatives(end, trial, change);
                return false;
            }
        }
        double goal = NEWTON_SHARE / errorConstant(order);
        double inverse = 1 / leading;
        double previous = 0;
        for (int iteration = 0; iteration < NEWTON_ITERATIONS; iteration++) {
            system.derivatives(end, trial, change);
            for (int i = 0; i < change.length; i++) {
                change[i] = gamma * change[i] - inverse * predictedSlope[i] - correction[i];
            }
            if (!matrix.solve(change, gamma, weights, LINEAR_SHARE * goal)) {
                return false;
            }
            double size = Vectors.norm(change, weights);
            Vectors.add(correction, 1, change);
            if (iteration > 0) {
                convergenceRate = Math.max(0.3 * convergenceRate, size / previous);
            }
            if (size * Math.min(1, convergenceRate) <= goal) {
                return true;
            }
            if (!Double.isFinite(size) || (iteration > 0 && size > 2 * previous)) {
                return false;
            }
            Vectors.add(trial, 1, change);
            previous = size;
        }
        return false;
    }
}
