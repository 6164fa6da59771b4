package org.mimcanvas.model.simulation.listed;

import org.mimcanvas.model.expression.Interval;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.SumTree;
import org.mimcanvas.model.simulation.stochastic.TimeWindow;

/**
 * For rates that are formulas. It checks their values where the reactants are there. A gate that depends on the time
 * holds its bound over a {@link TimeWindow}, and its channels' events are thinned.
 */
final class FormulaRun extends ListedRun {
    /** So many show that the state has left the one for which the window was chosen. */
    private static final int MAX_REJECTIONS = 4;

    private final SumTree propensities = new SumTree();
    private final TimeWindow window = new TimeWindow();
    private int rejections;
    private double now;

    FormulaRun(ListedSimulator model, Chance chance, double[] values, double time) {
        super(model, chance, values, time);
        now = time;
        for (int channel = model.channels.length - 1; channel >= 0; channel--) {
            if (!isTimed(channel)) {
                refreshChannel(channel);
            }
        }
        openWindow();
        schedule();
    }

    @Override
    void fire(double until, int budget) {
        for (int left = budget; left > 0 && next <= until; left--) {
            now = next;
            if (now >= window.end()) {
                openWindow();
            } else {
                int channel = propensities.draw(chance);
                if (accepts(channel)) {
                    takeIn(react(channel));
                    events++;
                    last = now;
                } else if (++rejections > MAX_REJECTIONS) {
                    openWindow();
                }
            }
            schedule();
        }
    }

    private void schedule() {
        if (propensities.total() == Double.POSITIVE_INFINITY) {
            openWindow();
        }
        next = Math.min(window.end(), now + chance.waitAt(propensities.total()));
    }

    private boolean accepts(int channel) {
        Gate gate = model.gateOf[channel];
        return gate == null
                || !gate.factor.dependsOnTime()
                || chance.uniform() * values[gate.variable()] < checked(gate, gate.at(values, now));
    }

    /** All gates come first, so that no channel sees new counts with an old value. */
    private void takeIn(int[] changed) {
        for (int variable : changed) {
            for (int gate : model.gatesReading[variable]) {
                refreshGate(model.gates[gate]);
            }
        }
        for (int variable : changed) {
            for (int gate : model.gatesReading[variable]) {
                refreshChannels(model.gates[gate].variable());
            }
            refreshChannels(variable);
        }
    }

    private void refreshGate(Gate gate) {
        if (gate.factor.dependsOnTime()) {
            values[gate.variable()] = Math.max(
                    0, gate.over(values, new Interval(now, window.end())).high());
        } else {
            gate.refresh(values);
        }
    }

    private void refreshChannels(int variable) {
        for (int channel : model.channelsReading[variable]) {
            refreshChannel(channel);
        }
    }

    private void refreshChannel(int number) {
        Channel channel = model.channels[number];
        Gate gate = model.gateOf[number];
        boolean stocked = channel.weight(values) > 0;
        if (stocked && gate != null) {
            checked(gate, gate.factor.dependsOnTime() ? gate.at(values, now) : values[gate.variable()]);
        }
        propensities.set(number, stocked ? channel.propensity(values) : 0);
    }

    private void openWindow() {
        rejections = 0;
        boolean bounded = window.open(now, this::timedPropensities);
        for (Gate gate : model.gates) {
            if (gate.factor.dependsOnTime()) {
                refreshGate(gate);
                refreshChannels(gate.variable());
            }
        }
        for (int channel = 0; !bounded && channel < model.channels.length; channel++) {
            Gate gate = model.gateOf[channel];
            if (gate != null && model.channels[channel].weight(values) > 0) {
                checked(gate, values[gate.variable()]);
            }
        }
    }

    private Interval timedPropensities(Interval times) {
        double low = 0;
        double high = 0;
        double lowest = 0;
        for (Gate gate : model.gates) {
            double weight = 0;
            if (gate.factor.dependsOnTime()) {
                for (int channel : model.channelsReading[gate.variable()]) {
                    weight += model.channels[channel].weight(values);
                }
            }
            if (weight > 0) {
                Interval range = gate.over(values, times);
                low += weight * range.low();
                high += weight * range.high();
                lowest = Math.min(lowest, range.low());
            }
        }
        return new Interval(lowest < 0 ? lowest : low, Math.max(0, high));
    }

    private boolean isTimed(int channel) {
        Gate gate = model.gateOf[channel];
        return gate != null && gate.factor.dependsOnTime();
    }

    private double checked(Gate gate, double value) {
        return model.network.rates().requireRate(value, gate.rate, now);
    }
}
