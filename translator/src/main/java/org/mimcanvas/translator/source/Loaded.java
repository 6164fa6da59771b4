package org.mimcanvas.translator.source;

import java.util.List;
import org.mimcanvas.model.diagram.Problem;

/**
 * A file that has been read.
 *
 * @param problems of the file, as opposed to those of its diagram or term
 * @param report for another tool's file, what was read, what was assumed and what has no effect; otherwise empty
 */
public record Loaded(Source source, List<Problem> problems, String report) {
    public Loaded {
        problems = List.copyOf(problems);
    }

    /** Whether the file is another tool's, so that a save must not go back to it. */
    public boolean imported() {
        return !report.isEmpty();
    }

    /** Whether the file holds something that the source lacks. */
    public boolean lossy() {
        return problems.stream().anyMatch(Problem::isError);
    }

    public Loaded withSource(Source changed) {
        return new Loaded(changed, problems, report);
    }
}
