package org.mimcanvas.app.panels.term;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.util.StringConverter;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.JobBar;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.translator.formats.TermFile;

/** The choice of style and notation, and Copy and Export, which give the whole term however much of it is shown. */
final class TermOutput {
    private static final FileType TERM = FileType.of("MIMc term", "mimc");
    private static final FileType LATEX = FileType.of("LaTeX document", "tex");

    final ObjectProperty<Style> style = new SimpleObjectProperty<>(Style.DEFINITIONS);
    final ObjectProperty<Notation> notation = new SimpleObjectProperty<>(Notation.ASCII);

    private final Document<?> document;
    private final Workbench workbench;
    private final Supplier<Job.Work<TermFile>> present;
    private final Job<String> copying = new Job<>();
    private boolean styleChosen;
    private boolean following;

    /** The supplier gives work that yields the term of the document as it is at that moment. */
    TermOutput(Document<?> document, Workbench workbench, Supplier<Job.Work<TermFile>> present) {
        this.document = document;
        this.workbench = workbench;
        this.present = present;
        copying.whenEnded(this::copied);
        style.subscribe(() -> styleChosen |= !following);
    }

    /** The one that is shown. Until the user chooses, a map's term has definitions only where they are short enough. */
    private Function<Term, Style> styleFor() {
        Style chosen = style.get();
        return styleChosen || document instanceof TextDocument ? term -> chosen : Excerpt::fittingStyle;
    }

    /** What the panel is to show of a map's term, by the choices as they are now. */
    Function<TermFile, Excerpt> excerpts() {
        Style last = style.get();
        Notation chosen = notation.get();
        return styleChosen ? file -> Excerpt.of(file, last, chosen) : file -> Excerpt.fitting(file, last, chosen);
    }

    /** Lets the control show the style that is in use, without taking that for a choice. */
    void show(Style used) {
        following = true;
        style.set(styleChosen ? style.get() : used);
        following = false;
    }

    void whenChosen(Runnable listener) {
        notation.subscribe(listener);
        style.subscribe(() -> {
            if (!following) {
                listener.run();
            }
        });
    }

    List<Node> controls() {
        return List.of(
                new JobBar(copying),
                choice(
                        "term-style",
                        "Style: a definition for each capability; inline with rec; or compact, with abbreviations for a large term",
                        style,
                        Style.values(),
                        Keywords::asTitle),
                choice(
                        "term-notation",
                        "Notation. ASCII and Unicode can be read back",
                        notation,
                        Notation.values(),
                        TermOutput::title),
                Controls.button("Copy", "Copy the whole term in this style and notation", this::copy),
                Controls.button("Export…", "Write the whole term to a file in this style and notation", this::export));
    }

    List<Command> commands() {
        return List.of(
                Command.of(Command.Place.FILE, "export", "Export MIMc…", this::export)
                        .key("Shortcut+E"),
                Command.of(Command.Place.EDIT, "term", "Copy MIMc term", this::copy)
                        .key("Shortcut+Shift+M"));
    }

    void export() {
        Job.Work<TermFile> term = present.get();
        Function<Term, Style> chosenStyle = styleFor();
        boolean latex = notation.get() == Notation.LATEX;
        Notation readable = latex ? Notation.ASCII : notation.get();
        List<FileType> types = latex ? List.of(LATEX, TERM) : List.of(TERM, LATEX);
        workbench.export("Export MIMc", document.stem(), types, (stream, extension, progress) -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
            Notation chosen = extension.equals("tex") ? Notation.LATEX : readable;
            TermFile file = term.run(progress);
            Optional<String> warning = file.write(chosenStyle.apply(file.term()), chosen, out, progress);
            out.flush();
            warning.ifPresent(text ->
                    Platform.runLater(() -> workbench.showError("The exported term cannot be opened here", text)));
        });
    }

    void close() {
        copying.clear();
    }

    private void copy() {
        Job.Work<TermFile> term = present.get();
        Function<Term, Style> chosenStyle = styleFor();
        Notation chosenNotation = notation.get();
        copying.start(progress -> print(term.run(progress), chosenStyle, chosenNotation, progress));
    }

    private static String print(TermFile file, Function<Term, Style> style, Notation notation, Progress progress)
            throws IOException {
        StringWriter text = new StringWriter();
        file.write(style.apply(file.term()), notation, text, (fraction, status) -> {
            progress.report(fraction, status);
            if (text.getBuffer().length() > Limits.INLINE_TERM_CHARS) {
                throw new LimitException("The term is longer than the clipboard's limit of "
                        + (Limits.INLINE_TERM_CHARS >> 20) + " MB. Export it instead.");
            }
        });
        return text.toString();
    }

    private void copied() {
        String text = copying.result();
        Throwable failure = copying.failureProperty().get();
        if (text != null) {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
            workbench.tell("Copied the term.");
        } else if (failure != null && !(failure instanceof CancellationException)) {
            workbench.showError("Could not copy the term", Failures.message(failure));
        }
    }

    private static String title(Notation notation) {
        return switch (notation) {
            case ASCII -> "ASCII";
            case UNICODE -> "Unicode";
            case LATEX -> "LaTeX";
        };
    }

    private static <T> ChoiceBox<T> choice(
            String id, String description, ObjectProperty<T> value, T[] all, Function<T, String> title) {
        ChoiceBox<T> box = new ChoiceBox<>();
        box.setId(id);
        box.getStyleClass().add("term-choice");
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(T item) {
                return item == null ? "" : title.apply(item);
            }

            @Override
            public T fromString(String text) {
                return value.get();
            }
        });
        box.getItems().setAll(all);
        box.valueProperty().bindBidirectional(value);
        box.setMinWidth(ChoiceBox.USE_PREF_SIZE);
        return Controls.describe(box, description);
    }
}
