package org.mimcanvas.translator.analysis.fitting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.model.calculus.text.TypedNames;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.diagram.whatif.Experiments;
import org.mimcanvas.model.file.Spelling;
import org.mimcanvas.model.kinetics.Units;
import org.mimcanvas.translator.analysis.experiment.Runner;
import org.mimcanvas.translator.formats.table.DataTable;
import org.mimcanvas.translator.formats.table.DataTable.DataColumn;
import org.mimcanvas.translator.formats.table.DataTable.Measurement;

/**
 * A table whose headings have been found in a model.
 *
 * @param notes what was left out, converted or assumed
 */
public record MeasuredData(String name, List<Observation> observations, List<String> notes) {

    /** A heading, and a unit in brackets. */
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\S) ?[(\\[]([^()\\[\\]]*)[)\\]]");

    /** Throws {@link InputException} if no heading is of the model, or a column that is has a fault. */
    public static MeasuredData of(DataTable table, Diagram diagram) {
        Map<String, String> names = measurable(diagram);
        List<String> notes = new ArrayList<>(table.notes());
        List<String> strangers = new ArrayList<>();
        List<Observation> observations = new ArrayList<>();
        Map<String, String> experiments = new HashMap<>();
        Units units = diagram.kinetics().units();
        double timeScale = timeScale(table, units, notes);
        for (DataColumn column : table.columns()) {
            String id = find(column.heading(), names);
            double scale = 1;
            Matcher parts = WITH_UNIT.matcher(column.heading());
            if (id == null && parts.matches()) {
                id = find(parts.group(1), names);
                scale = id == null ? 1 : amountScale(column.heading(), parts.group(2), units, notes);
            }
            if (id == null) {
                strangers.add("The column \"" + column.heading() + "\" is no node or observable of the map."
                        + Spelling.suggest(
                                column.heading(),
                                Stream.concat(names.values().stream(), names.keySet().stream())
                                        .toList()));
                continue;
            }
            if (column.fault() != null) {
                throw new InputException(column.fault());
            }
            double usual = usualSd(column, notes);
            for (Measurement one : column.measurements()) {
                observations.add(new Observation(
                        experiments.computeIfAbsent(
                                one.experiment(), typed -> experiment(typed, diagram, table.name())),
                        id,
                        Rounding.to(15, one.time() * timeScale),
                        one.value() * scale,
                        (one.sd() > 0 ? one.sd() : usual) * scale));
            }
        }
        if (observations.isEmpty()) {
            throw new InputException(table.name() + " has no measurement of a node or an observable. "
                    + strangers.stream().limit(3).collect(Collectors.joining(" ")));
        }
        strangers.forEach(stranger -> notes.add(stranger + " It was left out."));
        return new MeasuredData(table.name(), List.copyOf(observations), List.copyOf(notes));
    }

    /** The ids of what was measured, in the order of the table. */
    public List<String> columns() {
        return observations.stream().map(Observation::column).distinct().toList();
    }

    /** The names of its experiments; an empty one stands for the rows that name none. */
    public List<String> experiments() {
        return observations.stream().map(Observation::experiment).distinct().toList();
    }

    public double lastTime() {
        return observations.stream().mapToDouble(Observation::time).max().orElse(0);
    }

    /** From each id to its name. */
    private static Map<String, String> measurable(Diagram diagram) {
        Map<String, String> names = new LinkedHashMap<>();
        Runner.observables(diagram).forEach(id -> names.put(id, id));
        for (Element element : diagram.elements()) {
            if (diagram.isNode(element.id())) {
                names.put(element.id(), Names.ofNode(diagram, element.id()));
            }
        }
        return names;
    }

    /** Letters of another case count only if they leave no doubt. */
    private static @Nullable String find(String heading, Map<String, String> names) {
        List<String> found =
                TypedNames.find(heading, List.copyOf(names.keySet()), id -> id, id -> names.getOrDefault(id, id));
        if (found.isEmpty()) {
            found = names.keySet().stream()
                    .filter(id -> heading.equalsIgnoreCase(id) || heading.equalsIgnoreCase(names.get(id)))
                    .toList();
        }
        if (found.size() > 1) {
            throw new InputException("The column \"" + heading
                    + "\" has the name of several nodes. Use one of their ids: " + String.join(", ", found) + ".");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    private static String experiment(String typed, Diagram diagram, String table) {
        if (typed.isEmpty()) {
            return typed;
        }
        List<String> names = diagram.settings().experiments().stream()
                .map(SavedExperiment::name)
                .toList();
        List<String> alike = names.stream().filter(typed::equalsIgnoreCase).toList();
        String name = !names.contains(typed) && alike.size() == 1 ? alike.get(0) : typed;
        try {
            return Experiments.named(diagram, name).name();
        } catch (InputException e) {
            throw new InputException(
                    table + ": " + e.getMessage()
                            + (names.contains(name) ? "" : " Leave the cell empty for the map as it is."),
                    e);
        }
    }

    private static double timeScale(DataTable table, Units units, List<String> notes) {
        String unit = table.timeUnit();
        double scale = units.withTime(unit.toLowerCase(Locale.ROOT).replaceFirst("^(sec|min|hr)s$", "$1"))
                        .seconds()
                / units.seconds();
        if (unit.isEmpty() || scale == 1 || unit.equals(units.time())) {
            return 1;
        }
        notes.add(
                Double.isNaN(scale)
                        ? "The table's times, in " + unit + ", were taken as they are, for the map's own unit of time."
                        : "The table's times were converted from " + unit + " to " + units.time() + ".");
        return Double.isNaN(scale) ? 1 : scale;
    }

    private static double amountScale(String heading, String unit, Units units, List<String> notes) {
        double ratio = units.withAmount(unit).molecules() / units.molecules();
        double scale = Double.isFinite(ratio) ? Rounding.to(12, ratio) : Double.NaN;
        if (scale == 1) {
            return 1;
        }
        notes.add("The column \"" + heading + "\" was "
                + (Double.isNaN(scale)
                        ? "taken as it is, without a conversion."
                        : "converted to " + units.amount() + "."));
        return Double.isNaN(scale) ? 1 : scale;
    }

    /** The median, for measurements that lack one. An sd of 0 would give one of them all the weight. */
    private static double usualSd(DataColumn column, List<String> notes) {
        double[] given = column.measurements().stream()
                .mapToDouble(Measurement::sd)
                .filter(sd -> sd > 0)
                .sorted()
                .toArray();
        if (given.length > 0 && given.length < column.measurements().size()) {
            notes.add("Where \"" + column.heading() + "\" has no sd, or one of 0, the median of its others was used.");
        }
        return given.length == 0 ? Double.NaN : given[given.length / 2];
    }
}
