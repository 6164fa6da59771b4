package org.mimcanvas.translator.formats;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.importing.GlyphImporter;
import org.mimcanvas.translator.formats.importing.ImportReport;

/** Opens MIMML and GPML. */
public final class MapImport {
    private static final int SNIFFED_BYTES = 256;

    /**
     * A map from another tool's file.
     *
     * @param problems of the file, with the NCI's syntax rules as warnings
     * @param report what was read, what was assumed and what has no effect
     */
    public record Imported(Diagram diagram, List<Problem> problems, ImportReport report) {}

    private MapImport() {}

    /** Whether the bytes start as XML does, in any encoding. Neither a diagram nor a term can start so. */
    public static boolean recognises(byte[] bytes) {
        for (int i = 0; i < Math.min(bytes.length, SNIFFED_BYTES); i++) {
            // Negative bytes are those of a byte-order mark.
            if (bytes[i] > ' ') {
                return bytes[i] == '<';
            }
        }
        return false;
    }

    /**
     * Reads whichever of the two formats the content is.
     *
     * @throws InputException if it is neither
     * @throws LimitException if it is too large
     */
    public static Imported read(byte[] bytes, String sourceName) {
        List<Problem> problems = new ArrayList<>();
        GlyphMap sketch = GlyphFiles.read(bytes, sourceName, problems);
        GlyphImporter.Result result = GlyphImporter.read(sketch, problems);
        return new Imported(result.diagram(), List.copyOf(problems), result.report());
    }
}
