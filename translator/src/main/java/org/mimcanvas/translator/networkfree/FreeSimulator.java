package org.mimcanvas.translator.networkfree;

import java.util.List;
import org.mimcanvas.model.network.Tally;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Run;
import org.mimcanvas.model.simulation.stochastic.Simulator;
import org.mimcanvas.translator.Translator;

/** Runs a combinatorial map without listing its network. */
public final class FreeSimulator implements Simulator {
    private final Translator translator;
    private final List<Tally> nodes;

    public FreeSimulator(Translator translator) {
        this.translator = translator;
        nodes = translator.rules().core().amounts();
    }

    @Override
    public List<Tally> nodes() {
        return nodes;
    }

    /** Rules number their ports as they meet them, so a run that shared them would depend on the runs before it. */
    @Override
    public Run start(Chance chance) {
        return new FreeRun(translator.rules(), nodes, chance);
    }
}
