package org.mimcanvas.translator.analysis.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.states.StateSpace;

/** The distribution over a finite state space at some time, by the classical Runge-Kutta method in small steps. */
final class MasterEquation {
    private record Jump(int from, int to, DoubleUnaryOperator rate) {}

    private final List<Situation> situations = new ArrayList<>();
    private final List<Jump> jumps = new ArrayList<>();

    private double fastest = 1;

    MasterEquation(StateSpace space) {
        ReactionSystem system = space.system();

        for (int state = 0; state < space.size(); state++) {
            Situation situation = new Situation(system, space.state(state));
            situations.add(situation);
            double leaving = 0;
            for (StateSpace.Transition step : space.transitionsFrom(state)) {
                NetworkReaction reaction = step.reaction();
                double rate = situation.propensity(reaction);
                boolean timed = system.rates().of(reaction.law(), reaction.reactantCount()).stream()
                        .anyMatch(summand -> summand.factor().dependsOnTime());
                jumps.add(new Jump(
                        state, step.to(), timed ? time -> situation.propensity(reaction, time) : time -> rate));
                leaving += rate;
            }
            fastest = Math.max(fastest, leaving);
        }
    }

    /** The largest total propensity of a state at time 0, or 1. */
    double fastest() {
        return fastest;
    }

    /** The time must be at most some hundreds of the fastest state's waits, and no rate may grow much beyond its start. */
    double[] distribution(double time) {
        double[] now = new double[situations.size()];
        now[0] = 1;
        int steps = (int) Math.ceil(time * Math.max(2 * fastest, 30));
        double h = time / steps;
        for (int step = 0; step < steps; step++) {
            double[] start = rates(step * h);
            double[] middle = rates((step + 0.5) * h);
            double[] a = slope(now, start);
            double[] b = slope(moved(now, a, h / 2), middle);
            double[] c = slope(moved(now, b, h / 2), middle);
            double[] d = slope(moved(now, c, h), rates((step + 1) * h));
            now = moved(moved(moved(moved(now, a, h / 6), b, h / 3), c, h / 3), d, h / 6);
        }
        return now;
    }

    private double[] rates(double time) {
        return jumps.stream().mapToDouble(jump -> jump.rate.applyAsDouble(time)).toArray();
    }

    private double[] slope(double[] distribution, double[] rates) {
        double[] slope = new double[distribution.length];
        for (int i = 0; i < rates.length; i++) {
            Jump jump = jumps.get(i);
            slope[jump.from] -= distribution[jump.from] * rates[i];
            slope[jump.to] += distribution[jump.from] * rates[i];
        }
        return slope;
    }

    private static double[] moved(double[] from, double[] slope, double time) {
        return IntStream.range(0, from.length)
                .mapToDouble(i -> from[i] + slope[i] * time)
                .toArray();
    }

    /** The expected value of the node's amount to this power. */
    double moment(double[] distribution, Tally node, int power) {
        return IntStream.range(0, distribution.length)
                .mapToDouble(state -> distribution[state]
                        * Math.pow((double) situations.get(state).total(node.index()), power))
                .sum();
    }
}
