package org.mimcanvas.model.simulation.ensemble;

import java.io.IOException;
import java.io.Writer;

/** Comma-separated values in which no name can be taken for a formula. */
public final class Csv {
    private Csv() {}

    /** A line that R, pandas and gnuplot can skip. A spreadsheet splits it into cells, none of which is a formula. */
    public static void comment(String text, Writer out) throws IOException {
        out.write("# " + text.replaceAll("\\p{Cntrl}", " ").replaceAll("([,;])(?=\\s*[-=+@\"])", "$1'") + "\n");
    }

    /** Text as one cell, quoted where it must be. */
    public static String cell(String text) {
        String safe = text.matches("(?s)\\s*[-=+@].*") ? "'" + text : text;
        return safe.matches("[^,;#\"\\p{Cntrl}]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
