package org.mimcanvas.app.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.consistency.Repair;
import org.mimcanvas.model.calculus.consistency.Verdict;
import org.mimcanvas.model.calculus.text.ParsedTerm;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Loaded;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "List a diagram's problems, or a term's three consistencies.")
final class CheckCommand extends FileCommand {
    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--fix", description = "Print the term with its missing mirror offers added. FILE is not changed.")
    private boolean fix;

    @Mixin
    private StateLimit states = new StateLimit();

    @Override
    int run(Writer out) throws IOException {
        if (fix && json) {
            throw misuse("--fix prints a term, so it does not go with --json.");
        }
        try {
            return check(load(file()), out);
        } catch (InputException | LimitException refusal) {
            if (json) {
                CheckJson.write(List.of(Problem.error(Failures.message(refusal))), out);
            }
            throw refusal;
        }
    }

    private int check(Loaded loaded, Writer out) throws IOException {
        if (loaded.source() instanceof Source.OfDiagram drawn) {
            return check(drawn.diagram(), loaded, out);
        }
        Source.OfTerm written = (Source.OfTerm) loaded.source();
        loaded.problems().forEach(problem -> terminal().warn(problem.message()));
        ParsedTerm parsed = written.blamedFor(() -> new ParsedTerm(written.text()));
        return fix ? repair(written, parsed, out) : check(parsed, out);
    }

    private int check(Diagram diagram, Loaded loaded, Writer out) throws IOException {
        if (fix) {
            throw misuse("--fix repairs a term (.mimc). The term of a diagram is always strongly consistent.");
        }
        if (loaded.imported()) {
            terminal().say(loaded.report().text());
        }
        List<Problem> problems = new ArrayList<>(loaded.problems());
        problems.addAll(Validation.problems(diagram));
        if (json) {
            CheckJson.write(problems, out);
        } else {
            CheckText.write(loaded.source().name(), problems, out);
        }
        if (problems.stream().noneMatch(Problem::isError)) {
            return Status.DONE;
        }
        return !loaded.lossy() && Validation.onlyLimitsExceeded(diagram) ? Status.LIMIT : Status.FAILED;
    }

    private int check(ParsedTerm parsed, Writer out) throws IOException {
        Consistency consistency =
                Consistency.check(parsed.term(), states.max(), terminal().progress());
        terminal().clearProgress();
        if (json) {
            CheckJson.write(consistency, parsed, out);
        } else {
            CheckText.write(consistency, parsed, out);
        }
        if (consistency.verdicts().stream().anyMatch(Verdict::fails)) {
            return Status.FAILED;
        }
        return consistency.verdicts().stream().allMatch(Verdict::holds) ? Status.DONE : Status.LIMIT;
    }

    private int repair(Source.OfTerm written, ParsedTerm parsed, Writer out) throws IOException {
        Repair repair =
                written.blamedFor(() -> Repair.of(parsed.term(), terminal().progress()));
        terminal().note(repair.summary());
        out.write(repair.added().isEmpty() ? written.text() : parsed.rewrittenAs(repair.term()));
        return Status.DONE;
    }
}
