package org.mimcanvas.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay;
import org.mimcanvas.app.effects.EffectFigures;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.translator.analysis.prediction.NodeEffect;
import org.mimcanvas.translator.analysis.prediction.NodeEffect.Trend;
import org.mimcanvas.translator.analysis.prediction.Prediction;
import picocli.CommandLine.Command;

@Command(description = "Say what rises and what falls under a change, without the map's rates.")
final class PredictCommand extends PredictionCommand {
    /** Here the flags' changes are the question, so the map is read without them. */
    @Override
    List<Change> changesFor(Diagram diagram) {
        return List.of();
    }

    @Override
    int run(Writer out) throws IOException {
        if (changeFlags().isEmpty()) {
            throw misuse("Say what to change, as in --with 'knock out ATM'.");
        }
        Diagram map = map();
        List<Change> changes = changeFlags().withoutClock(map, this::misuse);
        Prediction prediction = predictor(map).predict(changes, terminal().progress());
        List<Change> all = Stream.concat(prediction.predictor().given().stream(), changes.stream())
                .toList();
        draw(() -> EffectFigures.map(
                map.withChanges(all),
                new ChangeOverlay.Forecast(prediction.nodes(), Set.of()),
                prediction.predictor(),
                terminal().progress()));
        terminal().clearProgress();
        if (json()) {
            try (JsonGenerator json = open(prediction.predictor(), out)) {
                writeNodes(prediction.nodes().values(), json);
            }
            out.write('\n');
        } else {
            writeText(prediction, out);
        }
        return Status.DONE;
    }

    private static void writeText(Prediction prediction, Writer out) throws IOException {
        for (Trend trend : List.of(Trend.UP, Trend.DOWN, Trend.UNSURE)) {
            for (NodeEffect node : prediction.going(trend)) {
                String votes = trend == Trend.UNSURE ? "  (" + node.doubt() + ")" : "";
                out.write(String.format(
                        Locale.ROOT, "%-6s %7s  %s%s\n", trend.word(), node.foldText(), node.name(), votes));
            }
        }
        int same = prediction.going(Trend.SAME).size();
        out.write(same + (same == 1 ? " node stays" : " nodes stay") + " the same\n");
    }
}
