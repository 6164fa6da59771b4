package org.mimcanvas.app.panels.term;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import javafx.application.Platform;
import javafx.scene.Node;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.util.UndoUtils;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;
import org.mimcanvas.model.calculus.text.Range;
import org.mimcanvas.model.calculus.text.Span;
import org.mimcanvas.model.diagram.Keywords;

/** The text of a term. Only the lines in and near the view are coloured, so colouring costs the same at any length. */
final class TermArea extends CodeArea {
    enum Mark {
        LINKED,
        WITNESS,
        BRACKET,
        MISTAKE
    }

    private static final int NEARBY_LINES = 120;
    private static final int MOST_CHANGES = 16;
    private static final int LONGEST_COLOURED_LINE = 10_000;

    /** Each list is in order, without overlaps. */
    private final Map<Mark, List<Range>> marks = new EnumMap<>(Mark.class);

    private List<Span> spans = List.of();
    private boolean spansFitText = true;
    private int lineInView;
    private int colouredAround;
    private boolean colouringDue;

    /** The margin is made for each line as it comes into view. */
    TermArea(IntFunction<Node> margin) {
        getStylesheets().add(TermStyles.SHEET);
        getStyleClass().add("term-area");
        setWrapText(true);
        // The area would swallow Alt and a digit, which chooses an activity.
        Nodes.addInputMap(
                this,
                InputMap.ignore(EventPattern.keyPressed()
                        .onlyIf(key -> key.isAltDown() && key.getCode().isDigitKey())));
        setUndoManager(UndoUtils.noOpUndoManager());
        plainTextChanges().subscribe(change -> spansFitText = false);
        setParagraphGraphicFactory(line -> {
            cameIntoView(line);
            return margin.apply(line);
        });
    }

    /** Replaces only the lines that differ, if they lie in few places. An edit of a map touches both ends of its term. */
    void changeLines(String text) {
        List<LineChange> changes = LineChange.between(getText(), text);
        if (changes.size() > MOST_CHANGES) {
            change(text);
        } else {
            // On the document itself, since the area would move its caret to each change and lay that line out.
            changes.forEach(each -> getContent()
                    .replace(
                            each.start(),
                            each.end(),
                            ReadOnlyStyledDocument.fromString(
                                    each.text(), getInitialParagraphStyle(), getInitialTextStyle(), getSegOps())));
        }
    }

    /** Replaces only the stretch that differs, which keeps the view where it is. Returns where that stretch ends. */
    int change(String text) {
        String old = getText();
        int shorter = Math.min(old.length(), text.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        if (head + tail < Math.max(old.length(), text.length())) {
            replace(head, old.length() - tail, text.substring(head, text.length() - tail), List.of());
        }
        return text.length() - tail;
    }

    /** The spans cover the present text. The marks of any earlier one are dropped. */
    void colour(List<Span> covering) {
        if (!spansFitText) {
            marks.clear();
        }
        spans = covering;
        spansFitText = true;
        colourNearby();
    }

    void mark(Mark mark, List<Range> ranges) {
        List<Range> merged = Range.union(ranges);
        if (!merged.equals(marked(mark))) {
            marks.put(mark, merged);
            colourNearby();
        }
    }

    List<Range> marked(Mark mark) {
        return marks.getOrDefault(mark, List.of());
    }

    /** Scrolls no further than it takes to show the offset. */
    void reveal(int offset) {
        moveTo(Math.min(offset, getLength()));
        requestFollowCaret();
    }

    private void cameIntoView(int line) {
        lineInView = Math.max(line, 0);
        if (!colouringDue && Math.abs(lineInView - colouredAround) > NEARBY_LINES / 3) {
            colouringDue = true;
            Platform.runLater(() -> {
                colouringDue = false;
                colourNearby();
            });
        }
    }

    private void colourNearby() {
        if (!spansFitText) {
            return;
        }
        int lines = getParagraphs().size();
        colouredAround = Math.min(lineInView, lines - 1);
        int first = Math.max(0, colouredAround - NEARBY_LINES);
        int last = Math.min(lines - 1, colouredAround + NEARBY_LINES);
        int start = getAbsolutePosition(first, 0);
        List<Range> stale = new ArrayList<>();
        for (int line = first; line <= last; line++) {
            int length = getParagraphLength(line);
            int end = start + length;
            if (length > 0
                    && length <= LONGEST_COLOURED_LINE
                    && !styles(start, end).equals(getStyleSpans(line))) {
                // Each change of style costs the area about the same, so neighbouring lines change together.
                boolean adjoins =
                        !stale.isEmpty() && stale.get(stale.size() - 1).end() + 1 == start;
                stale.add(new Range(adjoins ? stale.remove(stale.size() - 1).start() : start, end));
            }
            start = end + 1;
        }
        stale.forEach(range -> setStyleSpans(range.start(), styles(range.start(), range.end())));
    }

    private StyleSpans<Collection<String>> styles(int start, int end) {
        StyleSpansBuilder<Collection<String>> styles = new StyleSpansBuilder<>();
        int from = start;
        while (from < end) {
            List<String> classes = new ArrayList<>(2);
            int to = end;
            int index = firstEndingAfter(from, spans, Span::end);
            if (index < spans.size()) {
                classes.add(TermStyles.styleClass(spans.get(index).kind()));
                to = Math.min(to, spans.get(index).end());
            }
            for (Map.Entry<Mark, List<Range>> mark : marks.entrySet()) {
                int next = firstEndingAfter(from, mark.getValue(), Range::end);
                if (next < mark.getValue().size()) {
                    Range range = mark.getValue().get(next);
                    if (range.start() <= from) {
                        classes.add(Keywords.of(mark.getKey()));
                    }
                    to = Math.min(to, range.start() <= from ? range.end() : range.start());
                }
            }
            styles.add(classes, to - from);
            from = to;
        }
        return styles.create();
    }

    static <T> int firstEndingAfter(int offset, List<T> ordered, ToIntFunction<T> end) {
        int low = 0;
        int high = ordered.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end.applyAsInt(ordered.get(middle)) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
