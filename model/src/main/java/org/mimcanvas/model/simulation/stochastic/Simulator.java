package org.mimcanvas.model.simulation.stochastic;

import java.util.List;
import org.mimcanvas.model.rules.Tally;

/** Starts runs of one model. Threads may share it. */
public interface Simulator {
    /** The nodes whose amounts a run reports. */
    List<Tally> nodes();

    /** A run at time 0. What it does depends on nothing but its random numbers. */
    Run start(Chance chance);
}
