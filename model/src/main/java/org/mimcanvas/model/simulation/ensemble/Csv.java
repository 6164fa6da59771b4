package org.mimcanvas.model.simulation.ensemble;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.mimcanvas.model.file.Decimals;

/** Writes curves as comma-separated values, in which no name can be taken for a formula. */
public final class Csv {
    private Csv() {}

    /**
     * One row for each time or scanned value.
     *
     * @param nodes the columns, by their places in the curves
     * @param spread whether each node has a mean and a deviation, and not one amount
     */
    public static void write(Curves curves, String xName, List<Integer> nodes, boolean spread, Writer out)
            throws IOException {
        out.write(cell(xName));
        for (int node : nodes) {
            String name = curves.nodes().get(node).name();
            out.write("," + (spread ? cell(name + " mean") + "," + cell(name + " sd") : cell(name)));
        }
        out.write('\n');
        for (int row = 0; row < curves.rows(); row++) {
            out.write(Decimals.format(curves.x(row)));
            for (int node : nodes) {
                out.write("," + Decimals.format(curves.mean(row, node)));
                if (spread) {
                    out.write("," + Decimals.format(curves.deviation(row, node)));
                }
            }
            out.write('\n');
        }
    }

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
