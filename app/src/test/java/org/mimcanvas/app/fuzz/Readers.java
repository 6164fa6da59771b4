package org.mimcanvas.app.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Sources;
import org.mimcanvas.translator.formats.bngl.exporting.BnglExport;
import org.mimcanvas.translator.formats.table.DataTable;

/** Jazzer's target: any bytes are refused with a message, or open as something that the rest of the program can use. */
public final class Readers {
    private static final int MOST_SPECIES = 500;

    private Readers() {}

    /** The format is recognised by content, so this one target reaches the MIMc parser and the four file readers. */
    public static void fuzzerTestOneInput(byte[] bytes) {
        readTable(bytes);
        Source source;
        try {
            source = Sources.read(bytes, "input").source();
        } catch (InputException | LimitException refused) {
            return;
        }
        if (source instanceof Source.OfDiagram drawn) {
            use(drawn.diagram());
        } else {
            use(((Source.OfTerm) source).text());
        }
    }

    private static void readTable(byte[] bytes) {
        DataTable table;
        try {
            table = DataTable.read(bytes, "input");
        } catch (InputException | LimitException refused) {
            return;
        }
        assertThat(table.columns())
                .flatExtracting(DataTable.DataColumn::measurements)
                .allMatch(one -> one.time() >= 0
                        && Double.isFinite(one.time())
                        && Double.isFinite(one.value())
                        && !(one.sd() < 0));
    }

    private static void use(String text) {
        Term term;
        try {
            term = TermParser.parse(text);
        } catch (InputException | LimitException refused) {
            return;
        }
        requireReadsBack(term);
    }

    private static void use(Diagram diagram) {
        Diagram reopened =
                MimFile.read(MimFile.write(diagram).getBytes(UTF_8), "saved").diagram();
        assertThat(reopened).isEqualTo(diagram);
        assertThat(Drawing.of(diagram).picture(Inks.LIGHT)).isNotNull();
        if (Validation.problems(diagram).stream().noneMatch(Problem::isError)) {
            boolean hasDetails = !diagram.details().equals(Details.NONE);
            Diagram read = hasDetails ? diagram : diagram.withInterpretation(Interpretation.EXPLICIT);
            Term term;
            try {
                CompiledDiagram compiled = CompiledDiagram.of(read, MOST_SPECIES);
                BnglExport.of(read, "fuzz", () -> compiled.network(Progress.NONE), false, Progress.NONE);
                term = compiled.term(Progress.NONE);
            } catch (LimitException refused) {
                return;
            }
            assertThat(Consistency.syntactic(term, Progress.NONE).strong().holds())
                    .isTrue();
            requireReadsBack(term);
        }
    }

    private static void requireReadsBack(Term term) {
        String printed = TermPrinter.print(term);
        assertThat(Congruence.holds(term, TermParser.parse(printed)))
                .as(printed)
                .isTrue();
    }
}
