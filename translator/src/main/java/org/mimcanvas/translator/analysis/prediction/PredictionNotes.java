package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayList;
import java.util.List;

/** What must be said with every prediction, in the same words on the command line and in the window. */
public final class PredictionNotes {
    public static final String CAVEAT = "A direction is a consequence of the map, not a measurement.";

    private PredictionNotes() {}

    public static List<String> of(Predictor predictor) {
        List<String> notes = new ArrayList<>();
        notes.add("The map's rates and amounts are ignored. Every species is made and decays, a modification that"
                + " nothing removes is slowly lost, and sites are independent. Steady states are compared for "
                + predictor.samples() + " random " + (predictor.samples() == 1 ? "set" : "sets") + " of rates. "
                + CAVEAT);
        int plain = predictor.plainLines();
        if (plain > 0) {
            notes.add((plain == 1
                            ? "1 line is a plain arrow or bar, which states"
                            : plain + " lines are plain arrows or bars, which state")
                    + " no reaction. An arrow is read as raising its target's activity, and a bar as lowering it.");
        }
        return notes;
    }
}
