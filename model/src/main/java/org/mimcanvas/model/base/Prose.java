package org.mimcanvas.model.base;

import java.util.List;
import java.util.Locale;

/** Counts and lists as a sentence has them. */
public final class Prose {
    private Prose() {}

    /** Such as "1 state" or "1,200 states". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** "A", "A or B", "A, B or C". */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** "A, B", or "A, B and 3 more" where there are more than {@code most}. */
    public static String firstOf(List<String> items, int most) {
        int more = items.size() - most;
        return more > 0
                ? String.join(", ", items.subList(0, most)) + " and " + more + " more"
                : String.join(", ", items);
    }
}
