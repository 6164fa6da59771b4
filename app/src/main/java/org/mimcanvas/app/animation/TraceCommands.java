package org.mimcanvas.app.animation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.document.WhyQuestion;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.text.Latex;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.stepping.RunPrinter;
import org.mimcanvas.translator.analysis.stepping.Script;
import org.mimcanvas.translator.analysis.stepping.SteppedRun;
import org.mimcanvas.translator.analysis.stepping.Stepper;
import org.mimcanvas.translator.analysis.stepping.TraceFile;

/** Saves, opens, copies and exports traces. An export replays the trace in a run of its own, so the user can go on. */
final class TraceCommands {
    private static final FileType TRACE = FileType.of("MIMcanvas trace", TraceFile.EXTENSION);
    private static final int MOST_COPIED_STEPS = 10_000;

    private final Document<?> document;
    private final Workbench workbench;
    private final RunSession session;
    private final Player player;

    TraceCommands(Document<?> document, Workbench workbench, RunSession session, Player player) {
        this.document = document;
        this.workbench = workbench;
        this.session = session;
        this.player = player;
    }

    List<Command> all() {
        BooleanBinding begun = session.holds(now -> now.trace().size() > 0);
        BooleanBinding stepped = session.holds(now -> now.position() > 0);
        List<Command> commands = new ArrayList<>(List.of(
                command(
                                "Why this step?",
                                () -> why(requireNonNull(session.snapshot()).position()))
                        .when(stepped),
                command("Open trace…", this::open),
                command("Save trace…", this::save).when(begun),
                command("Copy state", this::copyState).when(session.holds(now -> true)),
                command("Copy trace", () -> copyTrace(Notation.UNICODE)).when(begun),
                command("Copy trace as LaTeX", () -> copyTrace(Notation.LATEX)).when(begun),
                command("Copy derivation", () -> copyDerivation(Notation.UNICODE))
                        .when(stepped),
                command("Copy derivation as LaTeX", () -> copyDerivation(Notation.LATEX))
                        .when(stepped),
                command("Export trace as LaTeX…", () -> exportLatex(false)).when(begun),
                command("Export trace and derivations as LaTeX…", () -> exportLatex(true))
                        .when(begun)));
        if (document instanceof DiagramDocument drawn) {
            commands.add(command("Export trace as animated GIF…", () -> exportGif(drawn))
                    .when(begun));
        }
        return commands;
    }

    void load(String title, Supplier<Script> script) {
        workbench.show(AnimationPanel.class);
        session.load(title, script, failure -> {
            if (!(failure instanceof CancellationException)) {
                workbench.showError("Could not replay " + title, Failures.message(failure));
            }
        });
    }

    /** Asks which earlier steps the one that leads to this position needs. */
    void why(int position) {
        withScript(script -> document.askWhy(new WhyQuestion.OfStep(new Script(
                script.interpretation(), script.start(), script.cues().subList(0, position)))));
    }

    private Command command(String text, Runnable action) {
        return Command.of(Command.Place.RUN, "Trace/", text, () -> {
            workbench.show(AnimationPanel.class);
            player.halt();
            action.run();
        });
    }

    private void open() {
        workbench
                .chooseFile("Open trace", List.of(TRACE))
                .ifPresent(file -> load(String.valueOf(file.getFileName()), () -> TraceFile.read(file)));
    }

    private void save() {
        withScript(script -> workbench.export(
                "Save trace",
                document.stem(),
                List.of(TRACE),
                (out, extension, progress) -> TraceFile.write(script, out, progress)));
    }

    private void exportLatex(boolean derived) {
        Source source = document.source();
        withScript(script -> workbench.export(
                "Export trace as LaTeX",
                document.stem() + "-trace",
                List.of(FileType.of("LaTeX document", "tex")),
                (out, extension, progress) -> {
                    SteppedRun run = script.replay(Stepper.of(source, progress), 0, progress);
                    Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
                    writer.write(Latex.BEGIN);
                    new RunPrinter(run.stepper(), Notation.LATEX, writer).trace(run.trace(), derived, progress);
                    writer.write(Latex.END);
                    writer.flush();
                }));
    }

    private void exportGif(DiagramDocument drawn) {
        Source.OfDiagram source = drawn.source();
        Inks inks = new Inks(
                workbench.darkProperty().get(), workbench.colorByKindProperty().get());
        double speed = player.speedProperty().get();
        withScript(script -> workbench.export(
                "Export trace as animated GIF",
                document.stem(),
                List.of(FileType.of("Animated GIF", "gif")),
                (out, extension, progress) -> Film.write(source, script, inks, speed, out, progress)));
    }

    private void withScript(Consumer<Script> use) {
        session.ask((run, printer) -> run.script(), use);
    }

    private void copyState() {
        session.ask((run, printer) -> printer.file(run.state()).string(), text -> copy("state", text));
    }

    private void copyTrace(Notation notation) {
        copyPrinted("trace", notation, (run, printer) -> {
            if (run.trace().size() > MOST_COPIED_STEPS) {
                throw new LimitException("A trace of more than 10,000 steps is too long to copy. Save or export it.");
            }
            printer.trace(run.trace(), false, Progress.NONE);
        });
    }

    private void copyDerivation(Notation notation) {
        copyPrinted("derivation", notation, (run, printer) -> printer.derivations(run.derivations()));
    }

    private interface Printing {
        void print(SteppedRun run, RunPrinter printer) throws IOException;
    }

    private void copyPrinted(String what, Notation notation, Printing printing) {
        session.ask(
                (run, unused) -> {
                    StringWriter text = new StringWriter();
                    try {
                        printing.print(run, new RunPrinter(run.stepper(), notation, text));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    return text.toString();
                },
                text -> copy(what, text));
    }

    private void copy(String what, String text) {
        ClipboardContent content = new ClipboardContent();
        content.putString(text);
        Clipboard.getSystemClipboard().setContent(content);
        workbench.tell("Copied the " + what + ".");
    }
}
