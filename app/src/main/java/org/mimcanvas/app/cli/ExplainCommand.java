package org.mimcanvas.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.file.AtomicFile;
import org.mimcanvas.model.simulation.states.Query;
import org.mimcanvas.translator.analysis.explanation.Explainer;
import org.mimcanvas.translator.analysis.explanation.Explanation;
import org.mimcanvas.translator.analysis.explanation.ExplanationText;
import org.mimcanvas.translator.analysis.explanation.Story;
import org.mimcanvas.translator.analysis.stepping.TraceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Say which steps lead to a state, or why none do.")
final class ExplainCommand extends FileCommand {
    @Parameters(
            index = "1",
            paramLabel = "QUERY",
            description = "A node, or a state such as 'mRNA >= 2 and not pRb = 0'.")
    private String query = "";

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "Also write the steps as a .mimtrace file, for the animation.")
    private @Nullable Path trace;

    @Mixin
    private StateLimit states = new StateLimit();

    @Mixin
    private SpeciesLimit species = new SpeciesLimit();

    @Override
    int run(Writer out) throws IOException {
        Explanation explanation = explain();
        explanation.notes().forEach(terminal()::note);
        terminal().warnOfTruncation(explanation.truncation());
        Story story = explanation.story();
        if (trace != null && story != null) {
            AtomicFile.write(
                    trace,
                    stream -> TraceFile.write(story.script(), stream, terminal().progress()));
        }
        terminal().clearProgress();
        if (json) {
            ExplanationJson.write(explanation, out);
        } else {
            out.write(ExplanationText.of(explanation));
        }
        return switch (explanation.answer()) {
            case REACHED -> Status.DONE;
            case NEVER -> Status.FAILED;
            case UNDECIDED -> Status.LIMIT;
        };
    }

    private Explanation explain() {
        try {
            return new Explainer(
                            source(), states.max(), species.max(), terminal().progress())
                    .why(query);
        } catch (Query.Malformed e) {
            throw misuse(requireNonNull(e.getMessage()));
        }
    }
}
