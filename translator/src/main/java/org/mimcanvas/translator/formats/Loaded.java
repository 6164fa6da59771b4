package org.mimcanvas.translator.formats;

import java.util.List;
import java.util.stream.Collectors;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.importing.ImportReport;

/**
 * A file that has been read.
 *
 * @param problems of the file, as opposed to those of its diagram or term
 * @param report for another tool's file, what was read, what was assumed and what has no effect; otherwise {@link ImportReport#NONE}
 */
public record Loaded(Source source, List<Problem> problems, ImportReport report) {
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

    /** The source, or an {@link InputException} that lists what could not be read. */
    public Source whole() {
        if (lossy()) {
            throw new InputException(problems.stream()
                    .filter(Problem::isError)
                    .map(Problem::message)
                    .collect(Collectors.joining("\n")));
        }
        return source;
    }

    public Loaded withSource(Source changed) {
        return new Loaded(changed, problems, report);
    }
}
