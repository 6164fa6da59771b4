package org.mimcanvas.model.simulation.ensemble;

import java.util.function.UnaryOperator;
import org.mimcanvas.model.network.Network;

/**
 * A stretch of a run in which the model stays as it is. A timed change ends one stage and starts the next. All stages of
 * a run have the same nodes and observables, and the last is shown.
 *
 * @param from the clock's reading at its start
 * @param to at its end; infinite for a stage that is not shown and lasts until the run has settled
 * @param shown false while the model settles, or runs an earlier experiment. A row that falls on the border of two shown
 *     stages has the amounts after the change.
 * @param entry from the species' amounts at the end of the stage before to those at the start of this one, in the model's
 *     units. The first stage is given its network's initial amounts.
 */
public record Stage(Network network, double from, double to, boolean shown, UnaryOperator<double[]> entry) {

    /** A whole run without changes. */
    public static Stage of(Network network, double until) {
        return new Stage(network, 0, until, true, UnaryOperator.identity());
    }

    /** Those of its network, by species, and not rounded. */
    public double[] initialAmounts() {
        double[] amounts = new double[network.speciesCount()];
        network.initialAmounts()
                .amounts()
                .forEach((species, amount) ->
                        amounts[species] = network.kinetics().value(amount));
        return amounts;
    }
}
