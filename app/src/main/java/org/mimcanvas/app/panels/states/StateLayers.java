package org.mimcanvas.app.panels.states;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Places states in columns by their distance from the first, each near the states that lead to it. */
final class StateLayers {
    private StateLayers() {}

    /** States are numbered breadth first, so the first that leads to one is in the column before it. */
    static List<List<Integer>> of(List<Survey.Shown> states) {
        List<List<Integer>> columns = new ArrayList<>();
        BitSet placed = new BitSet();
        List<Integer> column = List.of(0);
        while (!column.isEmpty()) {
            columns.add(column);
            column.forEach(placed::set);
            column = after(column, states, placed);
        }
        return columns;
    }

    /** Sugiyama's barycentre rule, in one sweep. */
    private static List<Integer> after(List<Integer> column, List<Survey.Shown> states, BitSet placed) {
        Map<Integer, DoubleSummaryStatistics> rows = new TreeMap<>();
        for (int row = 0; row < column.size(); row++) {
            for (Survey.Exit exit : states.get(column.get(row)).exits()) {
                if (exit.to() < states.size() && !placed.get(exit.to())) {
                    rows.computeIfAbsent(exit.to(), state -> new DoubleSummaryStatistics())
                            .accept(row);
                }
            }
        }
        return rows.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().getAverage()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
