package org.mimcanvas.translator.analysis.prediction;

import java.util.List;

/**
 * One process that raises or lowers the level of one node.
 *
 * @param rate a value on the tape
 * @param gain how many instances of the node each event makes; below 0 if it takes them away
 * @param lines the drawn lines whose doing it is; none for supply and decay
 */
record Flux(int node, double gain, int rate, List<Flux.Carrier> lines) {
    /** A line that hands on a move of any input of this value on the tape. */
    record Carrier(String line, int value) {}
}
