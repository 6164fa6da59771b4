package org.mimcanvas.app.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.consistency.Verdict;
import org.mimcanvas.model.calculus.consistency.Witness;
import org.mimcanvas.model.calculus.consistency.WitnessReport;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.ParsedTerm;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Problem;

/** The output of {@code check}. */
final class CheckText {
    private CheckText() {}

    static void write(String file, List<Problem> problems, Writer out) throws IOException {
        for (Problem problem : problems) {
            String ids = problem.ids().isEmpty() ? "" : " [" + String.join(", ", problem.ids()) + "]";
            out.write(Keywords.of(problem.severity()) + ": " + problem.message() + ids + "\n");
        }
        long errors = problems.stream().filter(Problem::isError).count();
        String counts = Prose.count(errors, "error") + ", " + Prose.count(problems.size() - errors, "warning");
        out.write(file + ": " + (problems.isEmpty() ? "no problems" : counts) + "\n");
    }

    static void write(Consistency consistency, ParsedTerm parsed, Writer out) throws IOException {
        Printer printer = new Printer(Notation.ASCII);
        for (Map.Entry<Consistency.Kind, Verdict> entry : consistency.byKind().entrySet()) {
            Verdict verdict = entry.getValue();
            Witness witness = verdict.witness();
            out.write(String.format(Locale.ROOT, "%-9s %s\n", Keywords.of(entry.getKey()) + ":", verdict.word()));
            if (verdict.isUndecided()) {
                out.write("  " + verdict.limit() + "\n");
            } else if (entry.getKey() == Consistency.Kind.STRONG
                    && consistency.weak().fails()) {
                out.write("  It needs weak consistency.\n");
            } else if (witness != null) {
                write(WitnessReport.of(witness, printer), parsed, out);
            }
        }
    }

    private static void write(WitnessReport explanation, ParsedTerm parsed, Writer out) throws IOException {
        out.write("  " + explanation.sentence() + "\n");
        for (WitnessReport.Side side : explanation.sides()) {
            out.write(
                    "  At " + parsed.rangeOf(side.position()).map(parsed::place).orElse("this position") + ":\n");
            for (WitnessReport.Fact fact : side.facts()) {
                out.write(String.format(Locale.ROOT, "    %-11s %s\n", fact.label(), fact.value()));
            }
        }
    }
}
