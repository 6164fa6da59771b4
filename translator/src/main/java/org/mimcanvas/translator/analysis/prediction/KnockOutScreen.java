package org.mimcanvas.translator.analysis.prediction;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.KnockOuts;
import org.mimcanvas.model.simulation.ensemble.Csv;
import org.mimcanvas.translator.analysis.prediction.NodeEffect.Trend;

/** What knocking out each species and each site does, one at a time. */
public record KnockOutScreen(Predictor predictor, List<KnockOutScreen.Row> rows) {
    /** One knock-out. */
    public record Row(String id, String name, Prediction prediction) {
        public NodeEffect on(String node) {
            return Objects.requireNonNull(prediction.nodes().get(node), node);
        }
    }

    public KnockOutScreen {
        rows = List.copyOf(rows);
    }

    public static KnockOutScreen of(Predictor predictor, Progress progress) {
        Diagram diagram = predictor.diagram();
        KnockOuts given = new KnockOuts(diagram, predictor.given());
        List<String> targets = diagram.elements().stream()
                .filter(element -> isScreened(predictor, element) && !given.isGone(element.id()))
                .map(Element::id)
                .toList();
        List<Row> rows = new ArrayList<>();
        for (String id : targets) {
            String status = "knock-out " + (rows.size() + 1) + " of " + targets.size();
            Progress part = (fraction, unused) -> progress.report((rows.size() + fraction) / targets.size(), status);
            rows.add(new Row(id, Names.ofNode(diagram, id), predictor.predict(List.of(Change.knockOut(id)), part)));
        }
        return new KnockOutScreen(predictor, rows);
    }

    /** A site is a modification or a feature. A member of an implicit complex goes with its complex. */
    private static boolean isScreened(Predictor predictor, Element element) {
        if (element instanceof Species box) {
            Integer node = predictor.core().indexOf().get(box.id());
            return node != null
                    && (box.kind() == SpeciesKind.FEATURE
                            || predictor.core().node(node).id().equals(box.id()));
        }
        return element instanceof Reaction line && line.kind() == ReactionKind.MODIFICATION;
    }

    /** One row for each knock-out, with the fold of each of these nodes. */
    public void writeCsv(List<String> nodes, Writer out) throws IOException {
        out.write("knock out");
        for (String node : nodes) {
            out.write("," + Csv.cell(Names.ofNode(predictor.diagram(), node)));
        }
        out.write('\n');
        for (Row row : rows) {
            out.write(Csv.cell(row.name));
            for (String node : nodes) {
                out.write("," + Decimals.format(row.on(node).fold()));
            }
            out.write('\n');
        }
    }

    /** The knock-outs that move a node one way, the strongest first. */
    public List<Row> moving(String node, Trend way) {
        Comparator<Row> byFold = Comparator.comparingDouble(row -> row.on(node).fold());
        return rows.stream()
                .filter(row -> !row.id.equals(node) && row.on(node).direction() == way)
                .sorted(way == Trend.DOWN ? byFold : byFold.reversed())
                .toList();
    }
}
