package org.mimcanvas.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.convert.Conversion;
import org.mimcanvas.app.convert.Format;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.file.AtomicFile;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Sources;
import org.mimcanvas.translator.formats.importing.ImportReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Convert a file, by the extension of OUT.")
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN", description = "A .mimc term, or a diagram: .mim, BNGL, MIMML or GPML.")
    private @Nullable Path in;

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "Ends in .mim .mimc .mimml .gpml .sbml .bngl .svg .pdf or .png.")
    private @Nullable Path out;

    @Option(
            names = "--dpi",
            paramLabel = "N",
            converter = Positive.class,
            description = "The resolution of a PNG; 96 is the screen's (default 192).")
    private int dpi = (int) Conversion.DEFAULT_DPI;

    @Option(names = "--dark", description = "Draw a picture in the dark theme.")
    private boolean dark;

    @Option(names = "--color-by-kind", description = "Colour a picture's lines by their kind.")
    private boolean colorByKind;

    @Option(
            names = "--stochastic",
            description = "Write the laws of SBML or BNGL for a stochastic simulator, not for an ODE solver.")
    private boolean stochastic;

    @Mixin
    private SpeciesLimit species = new SpeciesLimit();

    /** All of it, since the file that is written keeps no record of what was assumed. */
    @Override
    void reportImport(ImportReport report) {
        terminal().say(report.text());
    }

    /** SBML has events, which make the changes that have a time. */
    @Override
    boolean hasClock() {
        return Format.of(Sources.extension(requireNonNull(out))).equals(Optional.of(Format.SBML));
    }

    @Override
    List<Change> changesFor(Diagram diagram) {
        if (!hasClock()) {
            return super.changesFor(diagram);
        }
        for (SavedExperiment experiment : changeFlags().experiments(diagram, this::misuse)) {
            if (experiment.settle() > 0
                    || experiment.after() != null
                    || experiment.run().start() != 0) {
                throw misuse(
                        "The experiment \"" + experiment.name()
                                + "\" does not start from the map's amounts at time 0, and SBML has no way to say that. Give its changes with --with.");
            }
        }
        return changeFlags().ofOneExperiment(diagram, this::misuse);
    }

    @Override
    public Integer call() {
        Path target = requireNonNull(out);
        Format format = Format.of(Sources.extension(target))
                .orElseThrow(() -> misuse(target + " names no format. End it in one of "
                        + Arrays.stream(Format.values())
                                .map(known -> "." + known.extension())
                                .collect(Collectors.joining(" "))
                        + "."));
        Source source = read(requireNonNull(in));
        Conversion.Options options =
                new Conversion.Options(new Inks(dark, colorByKind), dpi, species.max(), stochastic);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Conversion.Report report = source.blamedFor(() -> {
            try {
                return Conversion.write(
                        source, format, options, bytes, terminal().progress());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        AtomicFile.write(target, bytes::writeTo);
        terminal().warnOfTruncation(report.warnings());
        report.notes().forEach(terminal()::note);
        return Status.DONE;
    }
}
