package org.mimcanvas.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.app.effects.EffectFigures;
import org.mimcanvas.app.effects.HeatMap;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.translator.analysis.prediction.KnockOutScreen;
import org.mimcanvas.translator.analysis.prediction.NodeEffect;
import org.mimcanvas.translator.analysis.prediction.Predictor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Knock out each species and site in turn, and print a CSV of the predicted folds.")
final class ScreenCommand extends PredictionCommand {
    @Option(names = "--node", paramLabel = "NODE", description = "Report only this id or name. It may be repeated.")
    private List<String> typed = new ArrayList<>();

    @Override
    int run(Writer out) throws IOException {
        Predictor predictor = predictor(map());
        List<String> nodes = columns(predictor);
        KnockOutScreen screen = KnockOutScreen.of(predictor, terminal().progress());
        String sortedBy = typed.isEmpty() ? null : nodes.get(0);
        draw(() -> EffectFigures.screen(
                new HeatMap(screen, nodes, sortedBy, NodeEffect.Trend.DOWN, HeatMap.NAME_IN_FIGURE)));
        terminal().clearProgress();
        if (!json()) {
            screen.writeCsv(nodes, out);
            return Status.DONE;
        }
        try (JsonGenerator json = open(predictor, out)) {
            json.writeObjectFieldStart("knockOuts");
            for (KnockOutScreen.Row row : screen.rows()) {
                json.writeObjectFieldStart(row.id());
                json.writeStringField("name", row.name());
                writeNodes(nodes.stream().map(row::on).toList(), json);
                json.writeEndObject();
            }
            json.writeEndObject();
        }
        out.write('\n');
        return Status.DONE;
    }

    private List<String> columns(Predictor predictor) {
        try {
            return typed.isEmpty()
                    ? predictor.nodes()
                    : typed.stream().map(predictor::node).distinct().toList();
        } catch (InputException e) {
            throw misuse("--node: " + e.getMessage());
        }
    }
}
