package org.mimcanvas.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.file.TextFiles;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.formats.Sources;
import org.mimcanvas.translator.formats.bngl.exporting.BnglExport;

/**
 * Has BioNetGen solve models, and compares its curves with ours. A BNGL file is given to it as it is, with no action but
 * its caps; then the export of any file is. Arguments: the path of BNG2.pl, then files.
 */
public final class BnglAgreement {
    private static final int SECONDS = Integer.getInteger("peer.seconds", 60);
    private static final int POINTS = 20;
    private static final Pattern END = Pattern.compile("t_end\\s*=>\\s*([\\d.]+(?:[eE]\\+?\\d+)?)\\s*[,}]");
    private static final Pattern ACTION = Pattern.compile(
            "(?m)^\\s*(simulate\\w*|(set|add|save|reset)(Concentration|Parameter)s?|parameter_scan|bifurcate|write\\w*|visualize)\\s*\\(.*$");

    private final Path peer;
    private final Path folder;

    private BnglAgreement(Path peer, Path folder) {
        this.peer = peer;
        this.folder = folder;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        BnglAgreement run = new BnglAgreement(Path.of(args[0]).toAbsolutePath(), Files.createTempDirectory("bngl"));
        for (String file : Arrays.asList(args).subList(1, args.length)) {
            try {
                System.out.println(file + ": " + run.verdicts(Path.of(file)));
            } catch (InputException | LimitException e) {
                System.out.println(file + ": refused: "
                        + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
            }
        }
    }

    private String verdicts(Path file) throws IOException, InterruptedException {
        Diagram diagram = ((Source.OfDiagram) Sources.read(file).whole()).diagram();
        String text = TextFiles.read(file).text();
        boolean bngl = Sources.extension(file).equals("bngl");
        double until = END.matcher(text)
                .results()
                .mapToDouble(end -> Double.parseDouble(end.group(1)))
                .reduce(bngl ? 100 : 10, (a, b) -> b);
        Diagram observed = bngl ? diagram : withEachAmountObserved(diagram);
        CompiledDiagram compiled = CompiledDiagram.of(observed);
        int species = compiled.network(Progress.NONE).speciesCount();
        Curves ours = RunRequest.of(new Source.OfDiagram("model", observed), Plan.of(until, POINTS, 1, 0))
                .withOde(new OdeSettings(1e-9, 1e-12, false))
                .run(Progress.NONE)
                .curves();
        String export = BnglExport.of(observed, "export", () -> compiled.network(Progress.NONE), false, Progress.NONE)
                .text();
        return species + " species; " + (bngl ? "the file " + compare(withoutActions(text), until, ours) + "; " : "")
                + "the export " + compare(export, until, ours);
    }

    private static Diagram withEachAmountObserved(Diagram diagram) {
        Kinetics kinetics = diagram.kinetics();
        List<Definition> observables = new ArrayList<>(kinetics.observables());
        CompiledDiagram.of(diagram)
                .rules()
                .nodes()
                .forEach(node ->
                        observables.add(Definition.of("amount" + node.index(), Expression.symbol(node.node()))));
        return diagram.withSettings(
                diagram.settings().withKinetics(new Kinetics(kinetics.units(), kinetics.parameters(), observables)));
    }

    private static String withoutActions(String text) {
        String joined = text.replaceAll("#.*", "")
                .replaceAll("\\\\\\s*\\n", "")
                .replaceAll("(begin|end) +(molecules|molecular types)", "$1 molecule types");
        return ACTION.matcher(joined).replaceAll("")
                + (joined.contains("generate_network") ? "" : "\ngenerate_network({overwrite=>1})");
    }

    /** A curve agrees if it is everywhere within 0.1 % of its largest value. */
    private String compare(String model, double until, Curves ours) throws IOException, InterruptedException {
        Path table = folder.resolve("model.gdat");
        Files.deleteIfExists(table);
        Files.writeString(
                folder.resolve("model.bngl"),
                model + "\nsimulate({method=>\"ode\",t_end=>" + until + ",n_steps=>" + POINTS
                        + ",rtol=>1e-9,atol=>1e-12,print_functions=>1,sparse=>" + (model.length() > 20_000 ? 1 : 0)
                        + "})\n");
        Process process = new ProcessBuilder("perl", peer.toString(), "model.bngl")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        if (!process.waitFor(SECONDS, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
            return "is not finished in " + SECONDS + " s";
        }
        if (process.exitValue() != 0 || !Files.exists(table)) {
            return "gives no curves: "
                    + Files.readAllLines(folder.resolve("log")).stream()
                            .filter(line -> line.matches("(?i).*(abort|error).*"))
                            .findFirst()
                            .orElse("");
        }
        List<String[]> rows = Files.readAllLines(table).stream()
                .map(line -> line.replace('#', ' ').strip().split("\\s+"))
                .toList();
        int[] columns = ours.columnsOf(List.of(rows.get(0)));
        double worst = 0;
        int compared = 0;
        for (int i = 1; i < columns.length; i++) {
            if (columns[i] >= 0 && ours.isObservable(columns[i])) {
                worst = Math.max(worst, error(rows, i, ours, columns[i]));
                compared++;
            }
        }
        Matcher last =
                Pattern.compile("(\\d+) [^\\n]*\\nend species").matcher(Files.readString(folder.resolve("model.net")));
        return String.format(
                Locale.ROOT,
                "%s (%s species, %d curves, error %.1e)",
                worst <= 1e-3 ? "agrees" : "DIFFERS",
                last.find() ? last.group(1) : "no",
                compared,
                worst);
    }

    private static double error(List<String[]> rows, int theirs, Curves ours, int column) {
        double largest = 1e-6;
        double error = 0;
        for (int row = 0; row < ours.rows(); row++) {
            String cell = rows.get(row + 1)[theirs];
            if (!cell.matches("-?(nan|inf)")) {
                largest = Math.max(largest, Math.abs(Double.parseDouble(cell)));
                error = Math.max(error, Math.abs(Double.parseDouble(cell) - ours.mean(row, column)));
            }
        }
        return error / largest;
    }
}
