package org.mimcanvas.model.file;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Problem;

/** Collects the problems of one file, each with its place. */
final class Findings {
    /** Of each severity. A file that is wrong throughout must not fill the memory with messages. */
    private static final int MAX_LISTED = 1_000;

    private static final int MAX_UNKNOWN_FIELDS = 5 * Limits.ELEMENTS;

    private final String sourceName;
    private final List<Problem> problems = new ArrayList<>();
    private int unknownFields;
    private int errors;
    private int warnings;
    private boolean versionTwo;

    Findings(String sourceName) {
        this.sourceName = sourceName;
    }

    String sourceName() {
        return sourceName;
    }

    void setVersionTwo(boolean versionTwo) {
        this.versionTwo = versionTwo;
    }

    boolean isVersionTwo() {
        return versionTwo;
    }

    /** Whether the file's version has that field in that object. */
    boolean knows(String object, String field) {
        return versionTwo || VersionOne.hasField(object, field);
    }

    String at(Place place, String message) {
        return sourceName + ":" + place.line() + ":" + place.column() + ": " + message;
    }

    void add(Problem problem) {
        if ((problem.isError() ? ++errors : ++warnings) <= MAX_LISTED) {
            problems.add(problem);
        }
    }

    void add(Place place, Problem problem) {
        add(new Problem(problem.severity(), problem.ids(), at(place, problem.message()), problem.fix()));
    }

    /** Counts one, and says whether a warning of it would still be listed. */
    boolean noteUnknownField(Place place) {
        if (++unknownFields > MAX_UNKNOWN_FIELDS) {
            throw new LimitException(at(place, "the file has more than the limit of 500,000 unknown fields."));
        }
        return warnings < MAX_LISTED;
    }

    List<Problem> problems() {
        List<Problem> all = new ArrayList<>(problems);
        if (errors > MAX_LISTED) {
            all.add(Problem.error(sourceName + ": " + (errors - MAX_LISTED) + " more errors are not listed."));
        }
        if (warnings > MAX_LISTED) {
            all.add(Problem.warning(sourceName + ": " + (warnings - MAX_LISTED) + " more warnings are not listed."));
        }
        return all;
    }
}
