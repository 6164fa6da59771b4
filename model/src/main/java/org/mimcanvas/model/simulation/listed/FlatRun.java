package org.mimcanvas.model.simulation.listed;

import org.mimcanvas.model.simulation.stochastic.Chance;

/** For few channels: after each event it works out all their propensities, and it searches them in order. */
final class FlatRun extends ListedRun {
    private final double[] cumulative;
    private double total;

    FlatRun(ListedSimulator model, Chance chance, double[] values, double time) {
        super(model, chance, values, time);
        cumulative = new double[model.channels.length];
        total = addUp();
        next = time + chance.waitAt(total);
    }

    @Override
    void fire(double until, int budget) {
        ChangeTable table = model.table;
        boolean gated = model.gates.length > 0;
        for (int left = budget; left > 0 && next <= until; left--) {
            int channel = draw(chance.uniform() * total);
            if (table != null) {
                table.apply(channel, values);
            } else if (gated) {
                refreshGates(react(channel));
            } else {
                react(channel);
            }
            total = addUp();
            events++;
            last = next;
            next += chance.waitAt(total);
        }
    }

    /** Counts the sums that do not exceed the target by their sign bits, since a branch here cannot be predicted. */
    private int draw(double target) {
        long bits = Double.doubleToRawLongBits(target);
        int channel = cumulative.length;
        for (double sum : cumulative) {
            channel -= (int) ((bits - Double.doubleToRawLongBits(sum)) >>> 63);
        }
        return channel;
    }

    private void refreshGates(int[] changed) {
        for (int variable : changed) {
            for (int gate : model.gatesReading[variable]) {
                model.gates[gate].refresh(values);
            }
        }
    }

    private double addUp() {
        Channel[] channels = model.channels;
        double sum = 0;
        for (int i = 0; i < channels.length; i++) {
            sum += channels[i].propensity(values);
            cumulative[i] = sum;
        }
        return sum;
    }
}
