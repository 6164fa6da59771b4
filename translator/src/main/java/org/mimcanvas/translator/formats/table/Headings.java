package org.mimcanvas.translator.formats.table;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.translator.formats.table.CellGrid.GridRow;

/** What the headings of a table mean. */
final class Headings {

    private static final String UNIT = "[mµμu]?s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?";

    /** From the surest to the least sure, since T and H may well be species. The group is the unit. */
    private static final List<Pattern> TIME = Stream.of(
                    "(?i)(?:# ?)?(?:time|time ?point)(?: ?[(\\[](.*)[)\\]]|(?:[ _/,]+| in )(" + UNIT + "))?",
                    "(?:# ?)?t(?: ?[(\\[](.*)[)\\]]|[ _/]+(" + UNIT + "))?",
                    "(?i)t ?[(\\[](" + UNIT + ")[)\\]]()",
                    "(?i)(seconds|minutes|hours|days|min)()")
            .map(Pattern::compile)
            .toList();

    private static final Pattern SD =
            Pattern.compile("(?i)(?:(.*?)[ _.]+)?[(\\[]?(?:sd|s\\.d\\.|stdev|std)[)\\]]?( ?[(\\[].*[)\\]])?");

    private Headings() {}

    /** -1 if no cell heads the time. */
    static int timeColumn(GridRow row) {
        for (Pattern pattern : TIME) {
            for (int column = 0; column < row.cells().size(); column++) {
                if (pattern.matcher(row.cell(column).text()).matches()) {
                    return column;
                }
            }
        }
        return -1;
    }

    /** As in a row of units below the header. */
    static boolean isTimeUnit(String text) {
        return text.matches("(?i)[(\\[]?(" + UNIT + ")[)\\]]?");
    }

    /** Empty if the heading gives none. */
    static String timeUnit(String heading) {
        return TIME.stream()
                .map(pattern -> pattern.matcher(heading))
                .filter(Matcher::matches)
                .flatMap(match -> Stream.of(match.group(1), match.group(2)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("")
                .strip();
    }

    static boolean isExperiment(String heading) {
        return heading.equalsIgnoreCase("experiment");
    }

    /** For "A sd" that is "A", and for a bare "sd" it is empty. Null if the heading is of no deviation. */
    static @Nullable String deviationOf(String heading) {
        Matcher match = SD.matcher(heading);
        return match.matches() ? Objects.requireNonNullElse(match.group(1), "") : null;
    }

    /** Without what our own tables add: the word "mean", and the apostrophe that keeps a name from being a formula. */
    static String quantity(String heading) {
        return heading.replaceFirst("^'(?=[-=+@])", "").replaceFirst("(?i)(?<=.)[ _]mean$", "");
    }

    /** Whether a deviation's heading names this quantity, whose own heading may end in a unit. */
    static boolean names(String named, String heading) {
        String wanted = quantity(named);
        return quantity(heading).equalsIgnoreCase(wanted)
                || quantity(heading.replaceFirst(" ?[(\\[][^(\\[]*[)\\]]$", "")).equalsIgnoreCase(wanted);
    }
}
