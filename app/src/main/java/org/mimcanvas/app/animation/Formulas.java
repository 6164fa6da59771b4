package org.mimcanvas.app.animation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.text.TextFlow;
import org.mimcanvas.model.calculus.text.Span;
import org.mimcanvas.model.calculus.text.Text;
import org.mimcanvas.model.diagram.Keywords;

/**
 * Sets terms as the paper does: a capability is a μ with a small index, so that the names stand out.
 *
 * @param capabilities whether each molecule has its capability before it; without, deep complexes are far easier to read
 */
record Formulas(boolean capabilities) {
    static final Formulas NAMES_ONLY = new Formulas(false);

    private static final int MOST_PIECES = 600;
    private static final int LONGEST_INDEX = 18;
    private static final Pattern MU = Pattern.compile("(?:μ|mu)(?:_|(?=[\\p{Lu}\\d]))(.+)");

    TextFlow flow(Text text) {
        TextFlow flow = new TextFlow();
        fill(flow, text);
        return flow;
    }

    void fill(TextFlow flow, Text text) {
        flow.getChildren().setAll(pieces(text));
        flow.setAccessibleText(text.string());
    }

    List<Node> pieces(Text text) {
        List<Node> pieces = new ArrayList<>();
        int from = 0;
        for (Span span : text.spans()) {
            if (pieces.size() > MOST_PIECES) {
                pieces.add(piece(" …", "comment"));
                break;
            }
            String string = text.string().substring(Math.max(from, span.start()), span.end());
            if (span.kind() != Span.Kind.CAPABILITY) {
                String kept = capabilities || span.kind() != Span.Kind.PLAIN ? string : string.replace("∅.", "");
                // An empty piece makes a TextFlow set the next letter in the wrong font.
                if (!kept.isEmpty()) {
                    pieces.add(piece(kept, Keywords.of(span.kind())));
                }
            } else if (!capabilities && text.string().startsWith(".", span.end())) {
                from = span.end() + 1;
            } else {
                pieces.addAll(capability(string));
            }
        }
        return pieces;
    }

    private static List<Node> capability(String identifier) {
        Matcher mu = MU.matcher(identifier);
        return mu.matches()
                ? List.of(
                        piece("μ", "capability"),
                        piece(RunLabels.shortened(mu.group(1).replace('_', ','), LONGEST_INDEX), "index"))
                : List.of(piece(identifier, "capability"));
    }

    static Node piece(String string, String style) {
        Node piece = new javafx.scene.text.Text(string);
        piece.getStyleClass().addAll("piece", "piece-" + style);
        return piece;
    }
}
