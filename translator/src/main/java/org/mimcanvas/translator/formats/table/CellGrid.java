package org.mimcanvas.translator.formats.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.mimcanvas.model.base.LimitException;

/**
 * The rows of a sheet or a text that are not empty.
 *
 * @param delimiter what parts the cells of a text; a tab for a workbook
 */
record CellGrid(List<GridRow> rows, char delimiter) {

    /** The text of a cell is tidied. Its number is NaN unless a workbook stores it as one. */
    record GridCell(String text, double number) {
        static final GridCell EMPTY = new GridCell("", Double.NaN);

        private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x1A&&[^\\x{200C}\\x{200D}]]");
        private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

        static GridCell of(String text) {
            String visible = INVISIBLE
                    .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                    .replaceAll("");
            return new GridCell(SPACES.matcher(visible).replaceAll(" ").strip(), Double.NaN);
        }
    }

    /** Numbered from 1, as the user sees it. */
    record GridRow(long number, List<GridCell> cells) {
        GridCell cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : GridCell.EMPTY;
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.text().isEmpty()).count();
        }
    }

    static final int MAX_CELLS = 2_000_000;

    static void requireSize(long cells, String name) {
        if (cells > MAX_CELLS) {
            throw new LimitException(
                    String.format(Locale.ROOT, "%s passes the limit of %,d cells for a table.", name, MAX_CELLS));
        }
    }

    /**
     * The place of the first row that heads the time and something more, or -1. A row such as "Time, 10:30" in an
     * instrument's preamble is passed over if another comes before the numbers.
     */
    int headerRow() {
        int header = -1;
        for (int i = 0; i < rows.size(); i++) {
            GridRow row = rows.get(i);
            int time = Headings.timeColumn(row);
            if (row.filled() > 1
                    && time >= 0
                    && (header < 0 || !Headings.isTimeUnit(row.cell(time).text()))) {
                header = i;
            } else if (header >= 0 && TableNumbers.looksNumeric(row.cell(Headings.timeColumn(rows.get(header))))) {
                break;
            }
        }
        return header;
    }
}
