package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Diagram;

/** What must be said with every prediction, in the same words on the command line and in the window. */
public final class PredictionNotes {
    public static final String CAVEAT = "A direction is a consequence of the map, not a measurement.";

    private PredictionNotes() {}

    public static List<String> of(Predictor predictor) {
        List<String> notes = new ArrayList<>(List.of(method(predictor) + " " + CAVEAT));
        notes.addAll(ofThisMap(predictor));
        return notes;
    }

    public static String method(Predictor predictor) {
        return "The map's rates and amounts are ignored. Every species is made and decays, a modification that nothing"
                + " removes is slowly lost, and sites are independent. A level counts every form of a node, free or"
                + " bound. Steady states are compared for " + predictor.samples() + " random "
                + (predictor.samples() == 1 ? "set" : "sets") + " of rates.";
    }

    public static List<String> ofThisMap(Predictor predictor) {
        List<String> notes = new ArrayList<>();
        int plain = predictor.plainLines();
        if (plain > 0) {
            notes.add((plain == 1
                            ? "1 line is a plain arrow or bar, which states"
                            : plain + " lines are plain arrows or bars, which state")
                    + " no reaction. An arrow is read as raising its target's activity, and a bar as lowering it.");
        }
        if (predictor.thresholds().limitsGrowth()) {
            notes.add(
                    "A cycle of this map would make molecules without end, so the lines that add molecules saturate.");
        }
        Diagram map = predictor.diagram();
        List<Case> cases = map.details().cases();
        if (cases.stream().anyMatch(each -> !each.isNever())) {
            notes.add(
                    "A case keeps its context but not its rate, so cooperativity that lies in the rates alone is lost.");
        }
        long varying = Stream.concat(
                        map.elements().stream().flatMap(each -> each.values().stream()),
                        map.details().values().stream())
                .filter(value -> Double.isNaN(map.kinetics().value(value.value())))
                .count();
        if (varying > 0) {
            notes.add(
                    varying + (varying == 1 ? " rate is a formula" : " rates are formulas")
                            + " over amounts or time. A formula counts only as far as arrows and bars on its line show it, so check the change by simulating it.");
        }
        return notes;
    }
}
