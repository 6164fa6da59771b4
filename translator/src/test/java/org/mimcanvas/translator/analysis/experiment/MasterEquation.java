package org.mimcanvas.translator.analysis.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.Tally;
import org.mimcanvas.model.simulation.states.StateSpace;

/** The exact distribution over a finite state space at some time, by uniformisation (Jensen, 1953). */
final class MasterEquation {
    private record Jump(int from, int to, double rate) {}

    private final List<Situation> situations = new ArrayList<>();
    private final List<Jump> jumps = new ArrayList<>();
    private double fastest = 1;

    MasterEquation(StateSpace space) {
        for (int state = 0; state < space.size(); state++) {
            Situation situation = new Situation(space.system(), space.state(state));
            situations.add(situation);
            double leaving = 0;
            for (StateSpace.Transition step : space.transitionsFrom(state)) {
                double rate = situation.propensity(step.reaction());
                jumps.add(new Jump(state, step.to(), rate));
                leaving += rate;
            }
            fastest = Math.max(fastest, leaving);
        }
    }

    /** The largest total propensity of a state, or 1. */
    double fastest() {
        return fastest;
    }

    /** The time must be at most some hundreds of the fastest state's waits. */
    double[] distribution(double time) {
        double[] now = new double[situations.size()];
        now[0] = 1;
        double[] mixed = new double[now.length];
        double expected = fastest * time;
        double poisson = Math.exp(-expected);
        for (int steps = 0; steps < 2 * expected + 50; steps++) {
            double[] next = now.clone();
            for (int state = 0; state < now.length; state++) {
                mixed[state] += poisson * now[state];
            }
            for (Jump jump : jumps) {
                double flow = now[jump.from] * jump.rate / fastest;
                next[jump.from] -= flow;
                next[jump.to] += flow;
            }
            now = next;
            poisson *= expected / (steps + 1);
        }
        return mixed;
    }

    /** The expected value of the node's amount to this power. */
    double moment(double[] distribution, Tally node, int power) {
        return IntStream.range(0, distribution.length)
                .mapToDouble(state -> distribution[state]
                        * Math.pow((double) situations.get(state).total(node.index()), power))
                .sum();
    }
}
