package org.mimcanvas.app.animation;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.text.TextFlow;
import org.mimcanvas.model.calculus.text.Span;
import org.mimcanvas.model.calculus.text.Text;
import org.mimcanvas.model.diagram.Keywords;

/** Sets terms as the paper does: a capability is a μ with a small index, so that the names stand out. */
final class Formulas {
    private static final int MOST_PIECES = 900;
    private static final int LONGEST_INDEX = 18;

    private Formulas() {}

    static TextFlow flow(Text text) {
        TextFlow flow = new TextFlow();

        fill(flow, text);
        return flow;
    }

    static void fill(TextFlow flow, Text text) {
        List<Node> pieces = new ArrayList<>();
        for (Span span : text.spans()) {
            if (pieces.size() > MOST_PIECES) {
                pieces.add(piece(" …", "comment"));
                break;
            }
            String string = text.string().substring(span.start(), span.end());
            if (span.kind() == Span.Kind.CAPABILITY && string.matches("(μ|mu)(_.+|[\\p{Lu}\\d].*)")) {
                pieces.add(piece("μ", "capability"));
                pieces.add(piece(
                        Labels.shortened(string.replaceFirst("^(μ|mu)_?", "").replace('_', ','), LONGEST_INDEX),
                        "index"));
            } else {
                pieces.add(piece(string, Keywords.of(span.kind())));
            }
        }
        flow.getChildren().setAll(pieces);
        flow.setAccessibleText(text.string());
    }

    private static Node piece(String string, String style) {
        Node piece = new javafx.scene.text.Text(string);
        piece.getStyleClass().addAll("piece", "piece-" + style);
        return piece;
    }
}
