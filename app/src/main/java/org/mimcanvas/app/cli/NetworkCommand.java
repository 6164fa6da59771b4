package org.mimcanvas.app.cli;

import java.io.IOException;
import java.io.Writer;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.simulation.TermSystem;
import org.mimcanvas.translator.Listing;
import org.mimcanvas.translator.Translator;
import org.mimcanvas.translator.source.Source;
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
        Network network = Meanings.about(source, () -> network(source));
        terminal().clearProgress();
        if (json) {
            NetworkJson.write(network, count, out);
        } else {
            NetworkText.write(network, count, out);
        }
        return Status.DONE;
    }

    private Network network(Source source) {
        Progress progress = terminal().progress();
        if (source instanceof Source.OfTerm written) {
            return TermSystem.list(TermParser.parse(written.text()), species.max(), progress);
        }
        Translator translator = Translator.of(((Source.OfDiagram) source).diagram());
        Listing listing = translator.interpretation() == Interpretation.HEURISTIC
                ? translator.compare(species.max(), progress)
                : translator.list(species.max(), progress);
        if (!count) {
            listing.catalogue().nameAll(progress);
        }
        Meanings.warn(listing.truncation(), terminal());
        return listing.network();
    }
}
