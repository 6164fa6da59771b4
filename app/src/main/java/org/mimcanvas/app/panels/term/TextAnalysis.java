package org.mimcanvas.app.panels.term;

import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.text.Highlighter;
import org.mimcanvas.model.calculus.text.Highlighter.Highlights;
import org.mimcanvas.model.calculus.text.ParsedTerm;
import org.mimcanvas.model.calculus.text.SyntaxException;
import org.mimcanvas.model.calculus.text.TermParser;

/** Follows a text as it is typed: parses it, checks it, and then, if that leaves a verdict open, searches its states. */
final class TextAnalysis {
    /** Longer text is neither coloured nor edited. */
    static final int LONGEST_EDITED = 2_000_000;

    /** Either the term is there, or some mistakes are. */
    record Reading(
            Highlights highlights,
            @Nullable ParsedTerm parsed,
            List<? extends RuntimeException> mistakes,
            boolean compact) {}

    record Checked(ParsedTerm parsed, Consistency consistency) {}

    final Job<Reading> reading = new Job<>();
    final Job<Checked> checking = new Job<>();

    /** Of the last text that had no mistake. */
    final ObjectProperty<@Nullable Checked> checked = new SimpleObjectProperty<>();

    private final TextDocument document;

    TextAnalysis(TextDocument document) {
        this.document = document;
        reading.whenEnded(this::check);
        checking.whenEnded(this::searchIfOpen);
        document.valueProperty().subscribe(text -> {
            checking.clear();
            reading.start(progress -> read(withLineFeeds(text)));
        });
    }

    /** As the editor holds it, so that offsets agree. */
    static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Whether {@link #checked} is about the text as it is now. */
    boolean isCurrent() {
        Reading last = reading.result();
        Checked verdicts = checked.get();
        return !reading.runningProperty().get() && last != null && verdicts != null && verdicts.parsed == last.parsed;
    }

    void close() {
        reading.clear();
        checking.clear();
    }

    private static Reading read(String text) {
        Highlights highlights =
                text.length() > LONGEST_EDITED ? new Highlights(List.of(), Map.of()) : Highlighter.of(text);
        try {
            ParsedTerm parsed = new ParsedTerm(text);
            return new Reading(highlights, parsed, List.of(), parsed.isCompact());
        } catch (SyntaxException e) {
            return new Reading(highlights, null, TermParser.mistakes(text), false);
        } catch (InputException | LimitException e) {
            return new Reading(highlights, null, List.of(e), false);
        }
    }

    private void check() {
        Reading last = reading.result();
        ParsedTerm parsed = last == null ? null : last.parsed;
        if (parsed == null) {
            document.summaryProperty().set("not a term");
        } else {
            checking.start(progress -> new Checked(parsed, Consistency.syntactic(parsed.term(), progress)));
        }
    }

    private void searchIfOpen() {
        Checked now = checking.result();
        if (now == null) {
            return;
        }
        Checked before = checked.get();
        if (now.consistency.semantic().isUndecided() && (before == null || before.parsed != now.parsed)) {
            checking.start(progress ->
                    new Checked(now.parsed, now.consistency.withSearch(now.parsed.term(), Limits.STATES, progress)));
        }
        document.summaryProperty().set(now.consistency.summary());
        checked.set(now);
    }
}
