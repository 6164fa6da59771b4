package org.mimcanvas.translator.analysis.experiment;

import java.util.List;
import org.mimcanvas.model.simulation.stochastic.Simulator;

/**
 * A simulator, and what is to be said with its results.
 *
 * @param method the one that was chosen, so never {@link Method#AUTO}
 * @param notes what the user should know of how the model was read
 * @param truncation to be said if a result is truncated
 */
public record Simulation(Simulator simulator, Method method, List<String> notes, List<String> truncation) {}
