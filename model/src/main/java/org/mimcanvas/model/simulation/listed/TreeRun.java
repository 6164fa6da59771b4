package org.mimcanvas.model.simulation.listed;

import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.SumTree;

/** For many channels: it works out only the propensities that an event has changed, and keeps them in a sum tree. */
final class TreeRun extends ListedRun {
    private final SumTree propensities = new SumTree();

    TreeRun(ListedSimulator model, Chance chance, double[] values, double time) {
        super(model, chance, values, time);
        for (int channel = model.channels.length - 1; channel >= 0; channel--) {
            propensities.set(channel, model.channels[channel].propensity(values));
        }
        next = time + chance.waitAt(propensities.total());
    }

    @Override
    void fire(double until, int budget) {
        for (int left = budget; left > 0 && next <= until; left--) {
            for (int variable : react(propensities.draw(chance))) {
                for (int number : model.gatesReading[variable]) {
                    Gate gate = model.gates[number];
                    if (gate.refresh(values)) {
                        refreshChannels(gate.variable());
                    }
                }
                refreshChannels(variable);
            }
            events++;
            last = next;
            next += chance.waitAt(propensities.total());
        }
    }

    private void refreshChannels(int variable) {
        for (int channel : model.channelsReading[variable]) {
            propensities.set(channel, model.channels[channel].propensity(values));
        }
    }
}
