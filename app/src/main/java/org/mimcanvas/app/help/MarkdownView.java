package org.mimcanvas.app.help;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;

/** A Markdown page as JavaFX nodes. A web view would do the same, at the price of a browser engine in the download. */
final class MarkdownView extends VBox {
    private static final double MARGINS = 56;

    private final Consumer<String> follow;

    MarkdownView(String markdown, Consumer<String> follow) {
        this.follow = follow;
        getStyleClass().add("page");
        blocks(
                Parser.builder()
                        .extensions(List.of(TablesExtension.create()))
                        .build()
                        .parse(markdown),
                this);
    }

    private VBox blocks(org.commonmark.node.Node parent, VBox into) {
        children(parent).forEach(child -> into.getChildren().add(block(child)));
        return into;
    }

    private Node block(org.commonmark.node.Node node) {
        if (node instanceof Heading heading) {
            return flow(node, "h" + heading.getLevel());
        }
        if (node instanceof Paragraph) {
            return node.getFirstChild() instanceof org.commonmark.node.Image image
                    ? picture(image.getDestination())
                    : flow(node, "plain");
        }
        if (node instanceof FencedCodeBlock code) {
            return code(code.getLiteral());
        }
        if (node instanceof IndentedCodeBlock code) {
            return code(code.getLiteral());
        }
        if (node instanceof ListBlock) {
            return list(node);
        }
        return node instanceof TableBlock ? table(node) : blocks(node, new VBox(8));
    }

    private Node list(org.commonmark.node.Node list) {
        VBox items = new VBox(4);
        int number =
                list instanceof OrderedList ordered ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1) : 0;
        for (org.commonmark.node.Node item : children(list)) {
            Label marker = new Label(list instanceof OrderedList ? number++ + "." : "•");
            marker.setMinWidth(26);
            VBox body = blocks(item, new VBox(6));
            HBox.setHgrow(body, Priority.ALWAYS);
            items.getChildren().add(new HBox(marker, body));
        }
        return items;
    }

    /** Columns share the width by the square root of their longest text, which leaves short ones room for a word. */
    private Node table(org.commonmark.node.Node table) {
        GridPane grid = new GridPane();
        List<org.commonmark.node.Node> rows = children(table).stream()
                .flatMap(part -> children(part).stream())
                .toList();
        double[] weights = new double[children(rows.get(0)).size()];
        for (int row = 0; row < rows.size(); row++) {
            List<org.commonmark.node.Node> cells = children(rows.get(row));
            for (int column = 0; column < cells.size(); column++) {
                TextFlow cell = flow(cells.get(column), row == 0 ? "strong" : "plain");
                cell.getStyleClass().add("table-entry");
                grid.add(cell, column, row);
                weights[column] = Math.max(weights[column], Math.sqrt(1 + cell.prefWidth(-1)));
            }
        }
        for (double weight : weights) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * weight / Arrays.stream(weights).sum());
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    private Node picture(String path) {
        ImageView view = new ImageView();
        Manual.find(path).ifPresent(url -> {
            Image image = new Image(url.toExternalForm());
            view.setImage(image);
            view.setPreserveRatio(true);
            view.fitWidthProperty()
                    .bind(Bindings.min(image.getWidth(), widthProperty().subtract(MARGINS)));
        });
        StackPane frame = new StackPane(view);
        frame.setMinWidth(0);
        frame.setAlignment(Pos.CENTER_LEFT);
        return frame;
    }

    private static Node code(String text) {
        Label label = new Label(text.stripTrailing());
        label.getStyleClass().add("listing");
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        MenuItem copy = new MenuItem("Copy");
        copy.setOnAction(event -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        label.setContextMenu(new ContextMenu(copy));
        return label;
    }

    private TextFlow flow(org.commonmark.node.Node block, String style) {
        TextFlow flow = new TextFlow();
        flow.getStyleClass().add("flow-" + style);
        flow.getChildren().addAll(inline(block, style));
        return flow;
    }

    private List<Text> inline(org.commonmark.node.Node node, String style) {
        if (node instanceof org.commonmark.node.Text text) {
            return List.of(text(text.getLiteral(), style));
        }
        if (node instanceof Code code) {
            return List.of(text(code.getLiteral(), "code"));
        }
        if (node instanceof SoftLineBreak) {
            return List.of(text(" ", style));
        }
        String inner = node instanceof StrongEmphasis ? "strong" : node instanceof Emphasis ? "emphasis" : style;
        List<Text> texts = children(node).stream()
                .flatMap(child -> inline(child, inner).stream())
                .toList();
        if (node instanceof Link link && link.getDestination().contains(".md")) {
            texts.forEach(text -> {
                text.getStyleClass().add("link");
                text.setOnMouseClicked(event -> follow.accept(link.getDestination()));
            });
        }
        return texts;
    }

    private static Text text(String content, String style) {
        Text text = new Text(content);
        text.getStyleClass().addAll("words", style);
        return text;
    }

    private static List<org.commonmark.node.Node> children(org.commonmark.node.Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, org.commonmark.node.Node::getNext)
                .toList();
    }
}
