package org.mimcanvas.translator.formats.table;

import java.util.List;
import java.util.regex.Pattern;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.translator.formats.table.CellGrid.GridCell;
import org.mimcanvas.translator.formats.table.CellGrid.GridRow;

/** Reads the numbers of one table. Where 1,250 alone could be either, the other cells tell which mark is the decimal one. */
final class TableNumbers {

    private static final Pattern NUMERIC = Pattern.compile("[-+−]?[.,]?\\d[\\d.,' ]*([eE][-+−]?\\d+)?");
    private static final Pattern TWO_READINGS = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern MISSING = Pattern.compile("(?i)|[-–—.?]|#?n[./]?[ad]\\.?|nan|null|none|missing|#nv");

    private boolean decimalPoints;
    private boolean decimalCommas;
    private final char delimiter;

    TableNumbers(List<GridRow> rows, char delimiter) {
        this.delimiter = delimiter;
        for (GridRow row : rows) {
            for (GridCell cell : row.cells()) {
                String text = cell.text();
                if (Double.isNaN(cell.number())
                        && looksNumeric(cell)
                        && !TWO_READINGS.matcher(text).matches()) {
                    int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
                    boolean once = last >= 0 && text.indexOf(text.charAt(last)) == last;
                    decimalPoints |= once && text.charAt(last) == '.';
                    decimalCommas |= once && text.charAt(last) == ',';
                }
            }
        }
    }

    static boolean looksNumeric(GridCell cell) {
        return !Double.isNaN(cell.number()) || NUMERIC.matcher(cell.text()).matches();
    }

    /**
     * NaN for a cell that is empty or says that nothing was measured.
     *
     * @throws NumberFormatException with the rest of a sentence that starts with the cell's text
     */
    double read(GridCell cell) {
        String text = cell.text();
        if (!Double.isNaN(cell.number()) || MISSING.matcher(text).matches()) {
            return cell.number();
        }
        double value = Decimals.parse(TWO_READINGS.matcher(text).matches() ? withOneReading(text) : text);
        if (Double.isInfinite(value)) {
            throw new NumberFormatException("is too large");
        }
        return value;
    }

    private String withOneReading(String text) {
        boolean comma = text.contains(",");
        if (decimalPoints != decimalCommas) {
            return comma == decimalCommas ? text.replace(',', '.') : text.replaceAll("[.,]", "");
        }
        if (comma || decimalCommas || delimiter == ';') {
            throw new NumberFormatException(
                    "could mean " + text.replaceAll("[.,]", "") + " or " + text.replace(',', '.')
                            + "; save the table without marks between thousands, or with more decimals");
        }
        return text;
    }
}
