package org.mimcanvas.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Pictures;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.plot.PlotFigure;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.file.AtomicFile;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.prediction.NodeEffect;
import org.mimcanvas.translator.analysis.prediction.PredictionNotes;
import org.mimcanvas.translator.analysis.prediction.Predictor;
import org.mimcanvas.translator.formats.Sources;
import picocli.CommandLine.Option;

/** What {@code predict} and {@code screen} share: the baseline, the samples, and the forms of an effect. */
abstract class PredictionCommand extends FileCommand {
    @Option(
            names = "--given",
            paramLabel = "CHANGE",
            description = "A change that holds on both sides of the comparison. It may be repeated.")
    private List<String> given = new ArrayList<>();

    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = Positive.class,
            description = "So many random sets of rates (default 64).")
    private int samples = Predictor.DEFAULT_SAMPLES;

    @Option(names = "--seed", paramLabel = "S", description = "Chooses those sets (default 0).")
    private long seed;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the result, as .svg, .png or .pdf.")
    private @Nullable Path plot;

    final void draw(Supplier<Picture> figure) {
        if (plot != null) {
            AtomicFile.write(plot, Pictures.bytes(figure.get(), Sources.extension(plot)));
        }
    }

    final boolean json() {
        return json;
    }

    final Diagram map() {
        if (source() instanceof Source.OfDiagram drawn) {
            return drawn.diagram();
        }
        throw new InputException(
                "A prediction needs a map, and " + file().getFileName() + " is a term. Convert it to .mim first.");
    }

    /** The changes that are in force in the map count as given. */
    final Predictor predictor(Diagram map) {
        if (samples > Predictor.MOST_SAMPLES) {
            throw misuse("--samples can be at most " + Predictor.MOST_SAMPLES + ".");
        }
        if (plot != null && !PlotFigure.EXTENSIONS.contains(Sources.extension(plot))) {
            throw misuse("--plot " + plot + ": the name must end in .svg, .png or .pdf.");
        }
        List<Change> typed = ChangeFlags.parse("--given", given, map, this::misuse);
        ChangeFlags.requireUntimed(typed, map, this::misuse);
        List<Change> all = Stream.concat(
                        map.settings().changes().stream().filter(change -> !change.isTimed()), typed.stream())
                .toList();
        Predictor predictor = new Predictor(map, all, samples, seed, terminal().progress());
        PredictionNotes.of(predictor).forEach(terminal()::note);
        return predictor;
    }

    /** Starts the object, with what every answer has. */
    static JsonGenerator open(Predictor predictor, Writer out) throws IOException {
        JsonGenerator json = JsonOutput.open(out);
        json.writeStartObject();
        json.writeNumberField("samples", predictor.samples());
        json.writeNumberField("seed", predictor.seed());
        json.writeNumberField("plainLines", predictor.plainLines());
        JsonOutput.writeTexts("notes", PredictionNotes.of(predictor), json);
        return json;
    }

    static void writeNodes(Collection<NodeEffect> nodes, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("nodes");
        for (NodeEffect node : nodes) {
            json.writeObjectFieldStart(node.id());
            json.writeStringField("name", node.name());
            writeNumber("fold", node.fold(), json);
            writeNumber("up", node.up(), json);
            writeNumber("down", node.down(), json);
            json.writeStringField("direction", node.direction().word());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeNumber(String field, double value, JsonGenerator json) throws IOException {
        json.writeFieldName(field);
        json.writeNumber(Decimals.format(value));
    }
}
