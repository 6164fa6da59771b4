package org.mimcanvas.translator.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.file.TextFiles;
import org.mimcanvas.translator.formats.table.CellGrid.GridCell;
import org.mimcanvas.translator.formats.table.CellGrid.GridRow;

/** Splits a text into cells, at the first delimiter that gives it a header. */
final class DelimitedText {

    /** The comma comes late, since a table with another delimiter has them in its numbers. */
    private static final char[] DELIMITERS = {'\t', ';', ',', '|', ' '};

    private DelimitedText() {}

    static CellGrid read(byte[] bytes, String name, List<String> notes) {
        TextFiles.Decoded decoded = TextFiles.decode(bytes, name);
        decoded.warnings().forEach(warning -> notes.add(warning.message()));
        for (char delimiter : DELIMITERS) {
            List<GridRow> rows = new ArrayList<>();
            CellGrid grid = new CellGrid(rows, delimiter);
            boolean whole = decoded.text().indexOf(delimiter) < 0 || split(decoded.text(), grid, name);
            if (grid.headerRow() >= 0 && (delimiter != ' ' || hasNumbersBelowItsHeader(grid))) {
                if (whole) {
                    return grid;
                }
                throw new InputException(name + ": after row "
                        + rows.get(rows.size() - 1).number() + " a quotation mark is opened and never closed.");
            }
        }
        return new CellGrid(List.of(), ',');
    }

    /** Or else a title such as "Time course" would pass for a header. */
    private static boolean hasNumbersBelowItsHeader(CellGrid grid) {
        int next = grid.headerRow() + 1;
        return next < grid.rows().size()
                && grid.rows().get(next).filled() == grid.rows().get(next - 1).filled()
                && grid.rows().get(next).cells().stream().anyMatch(TableNumbers::looksNumeric);
    }

    /** Adds the rows to the grid, and says whether it came to the end. */
    private static boolean split(String text, CellGrid grid, String name) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(grid.delimiter())
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        String spaced =
                grid.delimiter() == ' ' ? text.replaceAll("(?m)^[# ]+", "").replaceAll(" +", " ") : text;
        long count = 0;
        try (CSVParser parser = CSVParser.parse(spaced, format)) {
            for (CSVRecord record : parser) {
                count += record.size();
                CellGrid.requireSize(count, name);
                GridRow row = new GridRow(
                        record.getRecordNumber(),
                        record.stream().map(GridCell::of).toList());
                if (row.filled() > 0) {
                    grid.rows().add(row);
                }
            }
            return true;
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }
}
