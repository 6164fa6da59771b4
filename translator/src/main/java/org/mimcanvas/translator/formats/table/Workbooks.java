package org.mimcanvas.translator.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.translator.formats.table.CellGrid.GridCell;
import org.mimcanvas.translator.formats.table.CellGrid.GridRow;

/** Reads the first visible sheet of an xlsx file that has a header. A formula counts as the value that was saved with it. */
final class Workbooks {

    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_EXCEL = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    /** Text in quotes, an escaped character, or a colour or a locale in brackets. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]{3,}\\]|(?i)general");

    private Workbooks() {}

    static boolean isWorkbook(byte[] bytes) {
        return startsWith(bytes, ZIP) || startsWith(bytes, OLD_EXCEL);
    }

    private static boolean startsWith(byte[] bytes, byte[] mark) {
        return Arrays.equals(Arrays.copyOf(bytes, mark.length), mark);
    }

    static CellGrid read(byte[] bytes, String name, List<String> notes) {
        try {
            requireSize(bytes, name);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
                List<Sheet> sheets = book.getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .toList();
                for (Sheet sheet : sheets) {
                    CellGrid grid = grid(sheet, name);
                    if (grid.headerRow() >= 0) {
                        if (sheets.size() > 1) {
                            notes.add(name + ": only the sheet \"" + sheet.getName() + "\" was read.");
                        }
                        return grid;
                    }
                }
                return new CellGrid(List.of(), '\t');
            }
        } catch (LimitException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged file with exceptions of many kinds.
            throw new InputException(
                    name + " is damaged, has a password, or is a workbook of another kind, such as .xls"
                            + " or .ods. Save it as .xlsx or as CSV.",
                    e);
        }
    }

    /** A small archive can unpack to more than the memory holds. */
    private static void requireSize(byte[] bytes, String name) throws IOException {
        long left = Limits.FILE_BYTES;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    left -= in.readNBytes((int) left + 1).length;
                }
                if (left < 0) {
                    throw new LimitException(name + " unpacks to more than the limit of " + (Limits.FILE_BYTES >> 20)
                            + " MB for a file.");
                }
            }
        }
    }

    private static CellGrid grid(Sheet sheet, String name) throws IOException {
        List<GridRow> rows = new ArrayList<>();
        long count = 0;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> next = stream.iterator(); next.hasNext(); ) {
                Row row = next.next();
                count += row.getCellCount();
                CellGrid.requireSize(count, name);
                GridRow read = new GridRow(
                        row.getRowNum(), row.stream().map(Workbooks::cell).toList());
                if (read.filled() > 0) {
                    rows.add(read);
                }
            }
        }
        return new CellGrid(rows, '\t');
    }

    private static GridCell cell(@Nullable Cell cell) {
        if (cell == null) {
            return GridCell.EMPTY;
        }
        if (!(cell.getValue() instanceof BigDecimal number) || !Double.isFinite(number.doubleValue())) {
            boolean uncomputed = cell.getType() == CellType.FORMULA && cell.getValue() == null;
            return GridCell.of(
                    uncomputed
                            ? "=" + cell.getFormula()
                            : Objects.requireNonNullElse(
                                    cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getText(), ""));
        }
        // A clock's time is stored as a share of a day, which nobody means as the model's time.
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        boolean clock = LITERAL.matcher(format).replaceAll("").matches("(?is).*[ymdhs].*");
        return clock ? GridCell.of(format) : new GridCell(Decimals.format(number.doubleValue()), number.doubleValue());
    }
}
