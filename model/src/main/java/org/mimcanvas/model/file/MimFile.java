package org.mimcanvas.model.file;

import java.util.List;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;

/** The {@code .mim} format: JSON with one element a line. */
public final class MimFile {
    static final String FORMAT = "mim-diagram";

    /** The newest. A file is written as version 1 if it holds only what {@link VersionOne} lists. */
    static final int VERSION = 2;

    /**
     * What could be read of a file.
     *
     * @param problems of the file, as opposed to those of the diagram. An error means that the diagram lacks something
     *     that the file holds, so saving it over the file would lose that.
     */
    public record Reading(Diagram diagram, List<Problem> problems) {
        public Reading {
            problems = List.copyOf(problems);
        }
    }

    private MimFile() {}

    /**
     * Reads what is sound, and lists the rest.
     *
     * @throws InputException if nothing can be read: the file is not JSON, not a diagram, or of a newer version
     * @throws LimitException if it is too large
     */
    public static Reading read(byte[] bytes, String sourceName) {
        TextFiles.Decoded decoded = TextFiles.decode(bytes, sourceName);
        try {
            return parse(decoded.text(), decoded.warnings(), sourceName);
        } catch (InputException e) {
            String repaired = JsonRepair.of(decoded.text());
            if (repaired.equals(decoded.text())) {
                throw e;
            }
            return parse(repaired, decoded.warnings(), sourceName);
        }
    }

    private static Reading parse(String text, List<Problem> warnings, String sourceName) {
        Findings findings = new Findings(sourceName);
        warnings.forEach(findings::add);
        Diagram diagram = new DiagramReader(findings).read(text);
        return new Reading(diagram, findings.problems());
    }

    public static String write(Diagram diagram) {
        return DiagramWriter.write(diagram);
    }
}
