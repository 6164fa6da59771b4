package org.mimcanvas.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.app.exchange.DiagramFacts;
import org.mimcanvas.app.exchange.GpmlInventory;
import org.mimcanvas.app.exchange.MapExports;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.formats.MapExport;
import org.mimcanvas.translator.formats.MapImport;
import org.mimcanvas.translator.formats.importing.ImportReport;

/**
 * Takes every GPML file under a folder through import, a saved .mim file and export, and counts what differs. With a
 * second folder, the exports are written there.
 */
public final class PathwayCorpusBenchmark {
    private static final int EXAMPLES = 3;

    /** For each sort of fact, the words with which a report owns up to losing it. */
    private static final Map<String, String> REPORTED_AS = Map.of(
            "empty-group", "Empty groups",
            "group", "Empty groups|as part of its line",
            "attachment", "in a circle|Empty groups|as part of its line",
            "look", "as part of its line|nearest one",
            "Label", "as part of its line",
            "Shape", "as part of its line",
            "State", "no box|no place",
            "comment", "Empty groups|as part of its line",
            "citation", "Empty groups|as part of its line",
            "attribute", "Empty groups|as part of its line");

    private final Map<String, Integer> counts = new TreeMap<>();
    private final Map<Double, String> openings = new TreeMap<>(Comparator.reverseOrder());

    private PathwayCorpusBenchmark() {}

    public static void main(String[] args) throws IOException {
        PathwayCorpusBenchmark run = new PathwayCorpusBenchmark();
        try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".gpml"))
                    .sorted()
                    .toList()) {
                String name = file.getFileName().toString();
                try {
                    String export = run.check(name, Files.readAllBytes(file));
                    if (args.length > 1) {
                        Files.writeString(Path.of(args[1], name), export);
                    }
                } catch (RuntimeException | StackOverflowError e) {
                    run.fault("crashed", name, e + " " + e.getStackTrace()[0]);
                }
            }
        }
        run.counts.forEach((what, count) -> System.out.printf(Locale.ROOT, "%,9d  %s%n", count, what));
        run.openings.entrySet().stream()
                .limit(EXAMPLES)
                .forEach(slow -> System.out.printf(
                        Locale.ROOT, "%7.2f s  to read, check and draw %s%n", slow.getKey(), slow.getValue()));
    }

    private String check(String name, byte[] file) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        MapImport.Imported imported = MapImport.read(file, name);
        List<Problem> problems = Validation.problems(imported.diagram());
        Drawing.of(Layout.complete(imported.diagram()));
        openings.put((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9, name);
        Stream.concat(imported.problems().stream(), problems.stream())
                .filter(Problem::isError)
                .limit(1)
                .forEach(error -> fault("has errors", name, error.message()));
        Diagram saved = MimFile.read(MimFile.write(imported.diagram()).getBytes(StandardCharsets.UTF_8), name)
                .diagram();
        if (!saved.equals(imported.diagram())) {
            fault("differs after a save", name, "");
        }
        count(
                "reactions, read explicitly",
                CompiledDiagram.of(saved.withInterpretation(Interpretation.EXPLICIT))
                        .network(Progress.NONE)
                        .reactions()
                        .size());
        MapExport.Exported exported = MapExports.gpml(saved);
        byte[] export = exported.text().getBytes(StandardCharsets.UTF_8);
        List<String> changes = DiagramFacts.differences(
                DiagramFacts.meaning(saved),
                DiagramFacts.meaning(MapImport.read(export, name).diagram()));
        if (!changes.isEmpty()) {
            fault("means something else after export", name, changes.toString());
        }
        List<String> listed = new ArrayList<>(exported.leftOut());
        imported.report().about(ImportReport.Topic.NOT_KEPT).forEach(item -> listed.add(item.text()));
        listed.forEach(loss -> count("maps list: " + loss.replaceFirst(" \\(\\d+\\)\\.$", ""), 1));
        tally(saved, listed.isEmpty());
        if (imported.report().summary().contains("2013a")) {
            compare(name, file, export, String.join(" ", listed));
        }
        return exported.text();
    }

    private void compare(String name, byte[] file, byte[] export, String listed) {
        List<String> before = GpmlInventory.of(file);
        count("facts compared", before.size());
        Set<String> sorts = new HashSet<>();
        for (String change : DiagramFacts.differences(before, GpmlInventory.of(export))) {
            String sort = change.split(" ", 3)[1];
            if (change.startsWith("-")) {
                boolean reported = Pattern.compile(REPORTED_AS.getOrDefault(sort, "(?!)"))
                        .matcher(listed)
                        .find();
                count(reported ? "facts lost, and listed" : "facts lost, and not listed", 1);
                if (!reported && sorts.add(sort)) {
                    fault("loses, without saying so: " + sort, name, change);
                }
            }
        }
    }

    private void tally(Diagram diagram, boolean lossless) {
        count("maps", 1);
        count("maps list no loss", lossless ? 1 : 0);
        count("lines", diagram.all(Line.class).size());
        count(
                "lines with an effect",
                diagram.reactions().size() + diagram.contingencies().size());
        count(
                "reversible conversions",
                diagram.reactions().stream()
                        .filter(line -> line.reversible() && line.branch() == null)
                        .count());
        count(
                "further reactants",
                diagram.reactions().stream().filter(Conversions::bringsReactant).count());
        count(
                "further boxes of a species",
                diagram.species().stream().filter(box -> box.copyOf() != null).count());
    }

    private void fault(String what, String name, String example) {
        if (count("FAULT: a map " + what, 1) <= EXAMPLES) {
            System.out.println(name + " " + what + ": " + example.substring(0, Math.min(600, example.length())));
        }
    }

    private int count(String what, long more) {
        return counts.merge(what, (int) more, Integer::sum);
    }
}
