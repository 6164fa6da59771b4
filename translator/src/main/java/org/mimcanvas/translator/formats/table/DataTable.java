package org.mimcanvas.translator.formats.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.file.TextFiles;

/**
 * Measurements over time, as a file has them. What its headings name is decided only beside a model.
 *
 * @param timeUnit from the time's heading, such as "min"; empty if it gives none
 * @param notes what the user should know of how it was read
 */
public record DataTable(String name, String timeUnit, List<DataColumn> columns, List<String> notes) {

    public static final List<String> EXTENSIONS = List.of("csv", "tsv", "txt", "xlsx");

    /**
     * One cell.
     *
     * @param experiment empty if the row names none
     * @param sd NaN if none is given
     */
    public record Measurement(String experiment, double time, double value, double sd) {}

    /**
     * One measured quantity.
     *
     * @param fault the message for its first cell that is no number. A column of remarks has one, and does no harm
     *     until it is used.
     */
    public record DataColumn(
            String heading,
            List<Measurement> measurements,
            @Nullable String fault) {}

    /** Throws {@link InputException} with the row and the cause. */
    public static DataTable read(Path file) {
        return read(TextFiles.readBytes(file), String.valueOf(file.getFileName()));
    }

    /** The bytes, and not the name, tell a workbook from text. */
    public static DataTable read(byte[] bytes, String name) {
        List<String> notes = new ArrayList<>();
        CellGrid grid = Workbooks.isWorkbook(bytes)
                ? Workbooks.read(bytes, name, notes)
                : DelimitedText.read(bytes, name, notes);
        return new TableReader(grid, name, notes).read();
    }
}
