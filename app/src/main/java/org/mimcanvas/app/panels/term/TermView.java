package org.mimcanvas.app.panels.term;

import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.model.TwoDimensional.Bias;
import org.mimcanvas.model.calculus.text.Range;
import org.mimcanvas.model.calculus.text.Span;
import org.mimcanvas.model.calculus.text.Text;

/** Printed text in its colours, which the user can select and copy but not change. */
public final class TermView extends StackPane {
    private static final Text NOTHING = new Text("", List.of(), true);

    private final TermArea area = new TermArea(line -> new Group());
    private Text text = NOTHING;

    public TermView() {
        area.setEditable(false);
        area.setAutoScrollOnDragDesired(true);
        area.accessibleTextProperty().bind(accessibleTextProperty());
        getChildren().add(new VirtualizedScrollPane<>(area));
        setMinSize(0, 0);
    }

    public void show(Text shown) {
        boolean first = text.string().isEmpty();
        text = shown;
        // The area drops a carriage return before a line feed, which would shift every span after it.
        area.changeLines(shown.string().replace('\r', ' '));
        area.colour(shown.spans());
        if (first) {
            area.moveTo(0);
            area.showParagraphAtTop(0);
        }
    }

    public Text text() {
        return text;
    }

    /** Lights up the ranges, in place of any before. */
    void mark(List<Range> ranges) {
        area.mark(TermArea.Mark.LINKED, ranges);
    }

    /** Puts the offset's line at the top, unless it is in view already. */
    void reveal(int offset) {
        Bounds view = area.localToScreen(area.getLayoutBounds());
        boolean inView = view != null
                && area.getCharacterBoundsOnScreen(offset, offset + 1)
                        .filter(view::contains)
                        .isPresent();
        if (!inView) {
            area.showParagraphAtTop(area.offsetToPosition(offset, Bias.Forward).getMajor());
        }
    }

    /** A drag that selects text is no click. */
    void onClick(Consumer<Span> handler) {
        area.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                area.hit(event.getX(), event.getY()).getCharacterIndex().ifPresent(offset -> {
                    int index = TermArea.firstEndingAfter(offset, text.spans(), Span::end);
                    if (index < text.spans().size()) {
                        handler.accept(text.spans().get(index));
                    }
                });
            }
        });
    }
}
