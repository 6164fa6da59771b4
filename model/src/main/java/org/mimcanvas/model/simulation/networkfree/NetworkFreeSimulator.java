package org.mimcanvas.model.simulation.networkfree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.network.StochasticRates;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.Weigher;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Simulator;

/** Runs a rule model without listing its network. */
public final class NetworkFreeSimulator implements Simulator {

    final RuleModel model;
    final StochasticRates rates;
    final Probes probes;
    final Weigher weigher;
    private final Map<Complex, Long> seeds = new LinkedHashMap<>();

    /** Throws an {@code InputException} for a rate law that needs the network. */
    public NetworkFreeSimulator(RuleModel model) {
        this.model = model;
        rates = new StochasticRates(model.kinetics(), model.tallies());
        probes = new Probes(model, rates);
        weigher = new Weigher(model);
        model.seeds()
                .forEach(
                        (complex, amount) -> seeds.put(complex, model.kinetics().molecules(amount)));
    }

    @Override
    public List<Tally> nodes() {
        return model.nodes();
    }

    @Override
    public NetworkFreeRun start(Chance chance) {
        return start(chance, 0, seeds);
    }

    /** A run that has these molecules at that time. A fixed complex stays at the number given here. */
    public NetworkFreeRun start(Chance chance, double time, Map<Complex, Long> census) {
        return new NetworkFreeRun(this, chance, time, census);
    }
}
