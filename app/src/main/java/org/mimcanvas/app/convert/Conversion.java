package org.mimcanvas.app.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.app.drawing.Pictures;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.exchange.MapExports;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.simulation.ensemble.Stage;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.CompiledTerm;
import org.mimcanvas.translator.NetworkCache;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.analysis.schedule.Period;
import org.mimcanvas.translator.analysis.schedule.Schedule;
import org.mimcanvas.translator.formats.MapExport;
import org.mimcanvas.translator.formats.TermFile;
import org.mimcanvas.translator.formats.bngl.exporting.BnglExport;
import org.mimcanvas.translator.formats.sbml.SbmlExport;
import org.mimcanvas.translator.term.reverse.TermToDiagram;

/** Writes one source in one {@link Format}, and says what had to be left out. */
public final class Conversion {
    public static final double DEFAULT_DPI = 192;

    /**
     * The inks and the resolution are those of pictures.
     *
     * @param stochastic whether a model's laws suit a stochastic simulator, where one law cannot also suit an ODE solver
     */
    public record Options(Inks inks, double dpi, int maxSpecies, boolean stochastic) {
        public static final Options DEFAULT = new Options(Inks.LIGHT, DEFAULT_DPI, Limits.SPECIES, false);
        public static final Options STOCHASTIC = new Options(Inks.LIGHT, DEFAULT_DPI, Limits.SPECIES, true);
    }

    /** Why the network that was written is truncated, if it is; and what the format leaves out. */
    public record Report(List<String> warnings, List<String> notes) {}

    private final Source source;
    private final Options options;
    private final Progress progress;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Conversion(Source source, Options options, Progress progress) {
        this.source = source;
        this.options = options;
        this.progress = progress;
    }

    /** The stream is left open. */
    public static Report write(Source source, Format format, Options options, OutputStream out, Progress progress)
            throws IOException {
        Conversion conversion = new Conversion(source, options, progress);
        conversion.write(format, out);
        return new Report(conversion.warnings, conversion.notes);
    }

    private void write(Format format, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        switch (format) {
            case MIM -> text.write(MimFile.write(placed()));
            case MIMC -> writeTerm(text);
            case MIMML -> text.write(noted(MapExports.mimml(placed(), progress)));
            case GPML -> text.write(noted(MapExports.gpml(placed(), progress)));
            case SBML -> text.write(sbml());
            case BNGL -> text.write(bngl());
            case SVG -> text.write(Pictures.svg(picture()));
            case PDF -> out.write(Pictures.pdf(picture()));
            case PNG -> out.write(Pictures.png(picture(), options.dpi()));
        }
        text.flush();
        if (source instanceof Source.OfDiagram && format == Format.BNGL) {
            notes.add(format.name()
                    + " has the reactions, rates and amounts. The drawing, notes and references are left out.");
        }
    }

    private void writeTerm(Writer out) throws IOException {
        CompiledModel model = CompiledModel.of(source, options.maxSpecies());
        TermFile file = TermFile.of(model, progress);
        report(model, true);
        if (source instanceof Source.OfDiagram) {
            notes.add("A term has no rates and no drawing; those are left out.");
        }
        Style style = TermPrinter.styleWithin(file.term(), TermPrinter.READABLE_BYTES);
        if (style == Style.COMPACT) {
            notes.add("The term is in the compact style, since plain definitions would be too large to read back.");
        }
        file.write(style, Notation.ASCII, out, progress).ifPresent(notes::add);
    }

    private String sbml() {
        Diagram diagram = source instanceof Source.OfDiagram drawn ? drawn.diagram() : Diagram.EMPTY;
        CompiledModel compiled = CompiledModel.of(source, options.maxSpecies());
        List<Stage> run = List.of(Stage.of(network(compiled), Double.POSITIVE_INFINITY));
        if (compiled instanceof CompiledDiagram listed
                && diagram.settings().changes().stream().anyMatch(Change::isTimed)) {
            NetworkCache networks = new NetworkCache();
            networks.listing(listed);
            List<Period> periods = Period.of(diagram, RunRequest.NO_EXPERIMENT, 0, Double.POSITIVE_INFINITY);
            run = new Schedule(networks, options.maxSpecies()).stages(diagram, periods, progress);
        }
        SbmlExport.SbmlText model = SbmlExport.write(run, diagram, title(), options.stochastic(), progress);
        notes.addAll(model.notes());
        if (source instanceof Source.OfDiagram) {
            notes.add("SBML has the reactions, rates, amounts and references. The drawing and notes are left out.");
        }
        return model.text();
    }

    private String bngl() {
        BnglExport model = source instanceof Source.OfDiagram drawn
                ? BnglExport.of(drawn.diagram(), title(), this::network, options.stochastic(), progress)
                : BnglExport.of(network(), title(), options.stochastic(), progress);
        notes.addAll(model.notes());
        return model.text();
    }

    private Network network() {
        return network(CompiledModel.of(source, options.maxSpecies()));
    }

    private Network network(CompiledModel model) {
        Network network = model.network(progress);
        report(model, options.stochastic());
        if (source instanceof Source.OfTerm) {
            notes.add(CompiledTerm.RATES_NOTE);
        }
        return network;
    }

    private void report(CompiledModel model, boolean wholeMolecules) {
        notes.addAll(wholeMolecules ? model.notes() : model.notesWithoutRounding());
        model.truncation().forEach(problem -> warnings.add(problem.message()));
    }

    private Picture picture() {
        Diagram map = placed();
        return new ChangeOverlay(map, ChangeOverlay.Forecast.NONE).picture(Drawing.of(map, progress), options.inks());
    }

    private Diagram placed() {
        return Layout.complete(
                source instanceof Source.OfDiagram drawn ? drawn.diagram() : TermToDiagram.convert(written(), progress),
                progress);
    }

    private Term written() {
        return TermParser.parse(((Source.OfTerm) source).text());
    }

    private String noted(MapExport.Exported exported) {
        notes.addAll(exported.leftOut());
        return exported.text();
    }

    private String title() {
        return source instanceof Source.OfDiagram drawn
                        && !drawn.diagram().settings().title().isBlank()
                ? drawn.diagram().settings().title()
                : source.name();
    }
}
