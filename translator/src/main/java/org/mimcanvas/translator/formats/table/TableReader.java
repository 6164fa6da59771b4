package org.mimcanvas.translator.formats.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.translator.formats.table.CellGrid.GridCell;
import org.mimcanvas.translator.formats.table.CellGrid.GridRow;
import org.mimcanvas.translator.formats.table.DataTable.DataColumn;
import org.mimcanvas.translator.formats.table.DataTable.Measurement;

/** Finds the times, the experiments, the measured columns and their deviations in a grid of cells. */
final class TableReader {

    private static final int LONGEST_QUOTE = 40;

    private final String name;
    private final List<String> notes;
    private final GridRow header;
    private final List<GridRow> body;
    private final TableNumbers numbers;
    private final boolean commaSeparated;
    private final String timeUnit;
    private final int timeColumn;
    private final int experimentColumn;

    TableReader(CellGrid grid, String name, List<String> notes) {
        this.name = name;
        this.notes = notes;
        int first = grid.headerRow();
        if (first < 0) {
            throw new InputException(name + " has no header. A table needs a row of headings: \"time\", and beside it"
                    + " the id or name of each node or observable that was measured.");
        }
        header = grid.rows().get(first);
        List<GridRow> below = grid.rows().subList(first + 1, grid.rows().size());
        numbers = new TableNumbers(below, grid.delimiter());
        commaSeparated = grid.delimiter() == ',';
        timeColumn = Headings.timeColumn(header);
        experimentColumn = IntStream.range(0, header.cells().size())
                .filter(column -> Headings.isExperiment(heading(column)))
                .findFirst()
                .orElse(-1);
        String unit = below.isEmpty() ? "" : below.get(0).cell(timeColumn).text();
        boolean unitRow = Headings.isTimeUnit(unit);
        timeUnit = unitRow ? unit.replaceAll("[()\\[\\]]", "") : Headings.timeUnit(heading(timeColumn));
        body = below.stream().skip(unitRow ? 1 : 0).filter(this::holdsData).toList();
    }

    DataTable read() {
        if (body.isEmpty()) {
            throw new InputException(name + " has no numbers below its header, in row " + header.number() + ".");
        }
        double[] times = body.stream().mapToDouble(this::time).toArray();
        Map<Integer, Integer> deviations = new LinkedHashMap<>();
        for (int column = 0; column < header.cells().size(); column++) {
            if (column != timeColumn
                    && column != experimentColumn
                    && !heading(column).isEmpty()) {
                deviations.put(column, -1);
            }
        }
        for (int column : List.copyOf(deviations.keySet())) {
            int owner = ownerOfDeviation(column, deviations);
            if (owner >= 0) {
                deviations.remove(column);
                deviations.put(owner, column);
            }
        }
        List<DataColumn> columns = new ArrayList<>();
        deviations.forEach((column, deviation) -> columns.add(column(column, deviation, times)));
        return new DataTable(name, timeUnit, List.copyOf(columns), List.copyOf(notes));
    }

    private String heading(int column) {
        return header.cell(column).text();
    }

    /** A comment or a footnote holds none. */
    private boolean holdsData(GridRow row) {
        String first = row.cell(0).text();
        boolean spreadsheetError = first.matches("#[A-Z/0]+[!?]?");
        if (first.startsWith("#") && !spreadsheetError && !TableNumbers.looksNumeric(row.cell(timeColumn))) {
            return false;
        }
        if (row.cells().stream().anyMatch(TableNumbers::looksNumeric)) {
            return true;
        }
        if (row.filled() > 1 && Headings.timeColumn(row) >= 0 && !row.cells().equals(header.cells())) {
            throw new InputException(place(row) + ": a second table starts here. Put all measurements under one header,"
                    + " with a column \"experiment\" if they are of several experiments.");
        }
        notes.add(place(row) + " has no number, and was left out.");
        return false;
    }

    private double time(GridRow row) {
        for (int column = 0; column < row.cells().size(); column++) {
            if (heading(column).isEmpty() && column > timeColumn && TableNumbers.looksNumeric(row.cell(column))) {
                throw new InputException(place(row) + ": the number in column " + (column + 1) + " has no heading."
                        + (commaSeparated
                                ? " With decimal commas, the cells must be parted by semicolons or tabs."
                                : ""));
            }
        }
        double time = number(row, timeColumn);
        if (!(time >= 0)) {
            throw new InputException(place(row) + (time < 0 ? ": the time is negative." : ": the time is missing."));
        }
        return time;
    }

    /** The nearest column before it, or else after it, that the heading names, best in the same case; -1 if there is none. */
    private int ownerOfDeviation(int column, Map<Integer, Integer> deviations) {
        String named = Headings.deviationOf(heading(column));
        return named == null
                ? -1
                : deviations.entrySet().stream()
                        .filter(other -> other.getKey() != column && other.getValue() < 0)
                        .map(Map.Entry::getKey)
                        .filter(other -> named.isEmpty() ? other == column - 1 : Headings.names(named, heading(other)))
                        .min(Comparator.comparingInt(other -> (other < column ? column - other : column + other)
                                + (heading(other).startsWith(named) ? 0 : CellGrid.MAX_CELLS)))
                        .orElse(-1);
    }

    private DataColumn column(int column, int deviationColumn, double[] times) {
        String heading = Headings.quantity(heading(column));
        List<Measurement> measurements = new ArrayList<>();
        try {
            for (int i = 0; i < times.length; i++) {
                GridRow row = body.get(i);
                double value = number(row, column);
                double sd = number(row, deviationColumn);
                if (sd < 0) {
                    throw new InputException(place(row) + ": " + heading(deviationColumn) + " is negative.");
                }
                if (!Double.isNaN(value)) {
                    measurements.add(new Measurement(row.cell(experimentColumn).text(), times[i], value, sd));
                }
            }
        } catch (InputException e) {
            return new DataColumn(heading, List.of(), e.getMessage());
        }
        return new DataColumn(heading, List.copyOf(measurements), null);
    }

    private double number(GridRow row, int column) {
        GridCell cell = row.cell(column);
        try {
            return numbers.read(cell);
        } catch (NumberFormatException e) {
            String text =
                    cell.text().length() > LONGEST_QUOTE ? cell.text().substring(0, LONGEST_QUOTE) + "…" : cell.text();
            throw new InputException(
                    place(row) + ", under " + heading(column) + ": \"" + text + "\" " + e.getMessage() + ".", e);
        }
    }

    private String place(GridRow row) {
        return name + ", row " + row.number();
    }
}
