package org.mimcanvas.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.file.AtomicFile;
import org.mimcanvas.model.simulation.states.Aldebaran;
import org.mimcanvas.model.simulation.states.Dot;
import org.mimcanvas.model.simulation.states.Query;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.analysis.experiment.Exploration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Count the states, or find a shortest run to one.")
final class ExploreCommand extends FileCommand {
    /** Writes a state space in some format. */
    private interface Format {
        void write(StateSpace space, Writer out, Progress progress) throws IOException;
    }

    @Option(
            names = "--reach",
            paramLabel = "QUERY",
            description = "Find a shortest run to a state such as 'mRNA >= 2 and not pRb = 0'.")
    private @Nullable String query;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--dot", paramLabel = "FILE", description = "Also write the transition system for Graphviz.")
    private @Nullable Path dot;

    @Option(
            names = "--aut",
            paramLabel = "FILE",
            description = "Also write it in Aldebaran format, for mCRL2 and CADP.")
    private @Nullable Path aut;

    @Mixin
    private StateLimit states = new StateLimit();

    @Mixin
    private SpeciesLimit species = new SpeciesLimit();

    @Override
    int run(Writer out) throws IOException {
        Exploration exploration = explore();
        StateSpace space = exploration.space();
        exploration.notes().forEach(terminal()::note);
        terminal().warnOfTruncation(exploration.truncation());
        space.limit().ifPresent(terminal()::warn);
        export(space, dot, Dot::write);
        export(space, aut, Aldebaran::write);
        terminal().clearProgress();
        ExploreReport report = new ExploreReport(exploration, query != null);
        if (json) {
            report.writeJson(out);
        } else {
            report.writeText(out);
        }
        if (space.found().isPresent()) {
            return Status.DONE;
        }
        return !space.complete() ? Status.LIMIT : query == null ? Status.DONE : Status.FAILED;
    }

    /** A script must be able to tell a mistyped query from a state that is unreachable. */
    private Exploration explore() {
        CompiledModel model = CompiledModel.of(source(), species.max());
        try {
            return Exploration.of(model, query, states.max(), terminal().progress());
        } catch (Query.Malformed e) {
            throw misuse(requireNonNull(e.getMessage()));
        }
    }

    private void export(StateSpace space, @Nullable Path file, Format format) {
        if (file != null) {
            AtomicFile.write(file, stream -> {
                Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
                format.write(space, out, terminal().progress());
                out.flush();
            });
        }
    }
}
