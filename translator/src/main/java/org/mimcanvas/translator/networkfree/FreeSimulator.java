package org.mimcanvas.translator.networkfree;

import java.util.List;
import org.mimcanvas.model.network.Tally;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;
import org.mimcanvas.model.simulation.stochastic.Simulator;
import org.mimcanvas.translator.combinatorial.Rules;
import org.mimcanvas.translator.core.Core;

/** Runs a combinatorial map without listing its network. */
public final class FreeSimulator implements Simulator {
    private final Core core;
    private final List<Tally> nodes;

    public FreeSimulator(Core core) {
        this.core = core;
        nodes = core.amounts();
    }

    @Override
    public List<Tally> nodes() {
        return nodes;
    }

    /** Rules number their ports as they meet them, so a run that shared them would depend on the runs before it. */
    @Override
    public Run start(Chance chance) {
        return new FreeRun(new Rules(core), nodes, chance);
    }
}
