package org.mimcanvas.app.cli;

import java.io.IOException;
import java.io.Writer;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "List the species and reactions.")
final class NetworkCommand extends FileCommand {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--count", description = "Print only how many there are.")
    private boolean count;

    @Mixin
    private SpeciesLimit species = new SpeciesLimit();

    @Override
    int run(Writer out) throws IOException {
        Source source = source();
        CompiledModel model = CompiledModel.of(source, species.max());
        Network network = source.blamedFor(() -> network(model));
        warnIfTruncated(model);
        terminal().clearProgress();
        if (json) {
            NetworkJson.write(network, count, out);
        } else {
            NetworkText.write(network, count, out);
        }
        return Status.DONE;
    }

    private Network network(CompiledModel model) {
        Progress progress = terminal().progress();
        if (model instanceof CompiledDiagram drawn) {
            Catalogue shown = drawn.interpretation() == Interpretation.HEURISTIC
                    ? drawn.comparison(progress)
                    : drawn.list(progress);
            if (!count) {
                shown.nameAll(progress);
            }
            return shown.network();
        }
        return model.network(progress);
    }
}
