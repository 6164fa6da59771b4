package org.mimcanvas.model.calculus.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The characters of a text from start up to end. */
public record Range(int start, int end) {
    /** The same characters as ranges that are in order and do not touch. */
    public static List<Range> union(List<Range> ranges) {
        List<Range> union = new ArrayList<>();
        for (Range range :
                ranges.stream().sorted(Comparator.comparingInt(Range::start)).toList()) {
            int last = union.size() - 1;
            if (last >= 0 && range.start <= union.get(last).end) {
                union.set(last, new Range(union.get(last).start, Math.max(union.get(last).end, range.end)));
            } else {
                union.add(range);
            }
        }
        return union;
    }
}
