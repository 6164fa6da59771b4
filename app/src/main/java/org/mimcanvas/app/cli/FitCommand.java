package org.mimcanvas.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.file.AtomicFile;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.experiment.Runner;
import org.mimcanvas.translator.analysis.fitting.Fit;
import org.mimcanvas.translator.analysis.fitting.FitResult;
import org.mimcanvas.translator.analysis.fitting.FitResult.Estimate;
import org.mimcanvas.translator.analysis.fitting.MeasuredData;
import org.mimcanvas.translator.formats.Sources;
import org.mimcanvas.translator.formats.table.DataTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Find the values with which the map's differential equations meet a table of measurements best.")
final class FitCommand extends Subcommand {

    private static final int MOST_STARTS = 10_000;

    @Parameters(index = "0", paramLabel = "FILE", description = "A diagram (.mim, BNGL, MIMML, GPML).")
    private @Nullable Path file;

    @Option(
            names = "--data",
            required = true,
            paramLabel = "TABLE",
            description = "CSV, TSV or xlsx, with a column for the time and one for each measured node or observable.")
    private @Nullable Path table;

    @Option(
            names = "--vary",
            required = true,
            arity = "1..*",
            paramLabel = "ID[.FIELD]",
            description = "A parameter, rate or amount to fit, as for scan. It may be repeated.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--starts",
            paramLabel = "N",
            description = "Search from the map's values and N - 1 other points (default 8).")
    private String starts = String.valueOf(Fit.DEFAULT_STARTS);

    @Mixin
    private ToleranceFlags tolerances = new ToleranceFlags();

    @Mixin
    private SpeciesLimit species = new SpeciesLimit();

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.mim",
            description = "Also write the map with the fitted values.")
    private @Nullable Path output;

    @Override
    boolean hasClock() {
        return true;
    }

    @Override
    public Integer call() throws IOException {
        int count = flag("--starts " + starts, () -> (int) TypedNumbers.whole(starts, 1, MOST_STARTS));
        OdeSettings solver = tolerances.over(Fit.SOLVER, this);
        if (output != null && !Sources.extension(output).equals("mim")) {
            throw misuse("-o " + output + ": the name must end in .mim.");
        }
        if (file == null) {
            throw misuse("Name the map before --vary, which takes all the words that follow it.");
        }
        if (!(read(file) instanceof Source.OfDiagram map)) {
            throw new InputException(file + " is a term, which has no rates to fit. Convert it to a map first.");
        }
        List<ModelValue> all = ModelValue.of(map);
        List<ModelValue> values = varied.stream()
                .map(word -> flag("--vary", () -> ModelValue.find(word, all)))
                .toList();
        MeasuredData data = MeasuredData.of(DataTable.read(requireNonNull(table)), map.diagram());
        data.notes().forEach(terminal()::note);
        List<SavedExperiment> experiments = changeFlags().experiments(map.diagram(), this::misuse);
        if (experiments.size() > 1) {
            throw misuse(
                    "Give --experiment once. To fit several, name each row's in a column \"experiment\" of the table.");
        }
        RunRequest request = RunRequest.of(map, Plan.of(data.lastTime(), 1, 1, 0))
                .withExperiment(experiments.isEmpty() ? RunRequest.NO_EXPERIMENT : experiments.get(0))
                .withOde(solver);
        try (Interruption interruption = new Interruption(terminal().progress())) {
            FitResult result = Fit.run(new Runner(species.max()), request, data, values, count, interruption);
            result.notes().forEach(terminal()::warn);
            terminal().clearProgress();
            Writer out = new OutputStreamWriter(terminal().out(), UTF_8);
            if (json) {
                writeJson(result, out);
            } else {
                writeText(result, out);
            }
            out.flush();
            if (output != null && result.finished()) {
                AtomicFile.write(
                        output,
                        MimFile.write(withoutTypedChanges(((Source.OfDiagram) result.applyTo(map)).diagram()))
                                .getBytes(UTF_8));
            }
            return result.finished() ? Status.DONE : Status.LIMIT;
        }
    }

    /** They say how the data were measured, and are no part of the map. */
    private Diagram withoutTypedChanges(Diagram fitted) {
        List<Change> kept = new ArrayList<>(fitted.settings().changes());
        changesFor(fitted).forEach(kept::remove);
        return fitted.withChanges(kept);
    }

    private void writeText(FitResult result, Writer out) throws IOException {
        for (int i = 0; i < varied.size(); i++) {
            Estimate estimate = result.estimates().get(i);
            String error = estimate.error() != null
                    ? " ± " + Decimals.format(Rounding.to(2, estimate.error()))
                    : result.finished() ? ", not fixed by the data" : "";
            out.write(varied.get(i) + " = " + Decimals.brief(estimate.value()) + error + "\n");
        }
        out.write("cost " + Decimals.brief(result.cost()) + " over " + Prose.count(result.measurements(), "measurement")
                + "\n");
    }

    private void writeJson(FitResult result, Writer out) throws IOException {
        try (JsonGenerator generator = JsonOutput.open(out)) {
            generator.writeStartObject();
            writeByWord("values", result, Estimate::value, generator);
            writeByWord("errors", result, Estimate::error, generator);
            generator.writeFieldName("cost");
            generator.writeNumber(Decimals.format(result.cost()));
            generator.writeBooleanField("complete", result.finished());
            generator.writeEndObject();
        }
        out.write('\n');
    }

    private void writeByWord(
            String field, FitResult result, Function<Estimate, @Nullable Double> number, JsonGenerator generator)
            throws IOException {
        generator.writeObjectFieldStart(field);
        for (int i = 0; i < varied.size(); i++) {
            Double value = number.apply(result.estimates().get(i));
            generator.writeFieldName(varied.get(i));
            generator.writeRawValue(value == null ? "null" : Decimals.format(value));
        }
        generator.writeEndObject();
    }
}
