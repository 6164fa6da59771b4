package org.mimcanvas.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Parameter;
import org.mimcanvas.translator.analysis.experiment.Scan;
import org.mimcanvas.translator.analysis.experiment.Variation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Vary one rate or amount, and print the nodes' amounts at time T for each value.")
final class ScanCommand extends ExperimentCommand {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "ID[.FIELD]",
            description = "An id or name, with .rate, .reverseRate, .basalRate or .amount. Alone, a line means its rate"
                    + " and a species its amount.")
    private String varied = "";

    @Option(names = "--from", paramLabel = "X", description = "The first value.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "X", description = "The last value.")
    private @Nullable String to;

    @Option(names = "--steps", paramLabel = "N", description = "Take N + 1 values (default 10).")
    private String steps = "10";

    @Option(names = "--log", description = "Space them by even ratios.")
    private boolean logarithmic;

    @Option(names = "--values", paramLabel = "X", split = ",", description = "The values, instead of --from and --to.")
    private List<String> values = new ArrayList<>();

    @Override
    int points() {
        return 1;
    }

    @Override
    Scan scan(Source source) {
        if (values.isEmpty() ? from == null || to == null : from != null || to != null) {
            throw misuse("Give either --from and --to, or --values.");
        }
        List<Parameter> parameters = Variation.parameters(CompiledModel.of(source));
        Parameter parameter = flag("--vary", () -> Parameter.find(varied, parameters));
        if (from == null || to == null) {
            List<Double> listed =
                    values.stream().map(value -> number("--values", value)).toList();
            return flag("--values", () -> new Scan(parameter, listed, logarithmic));
        }
        double first = number("--from", from);
        double last = number("--to", to);
        int count = flag("--steps " + steps, () -> (int) TypedNumbers.whole(steps, 1, Scan.MAX_STEPS));
        return flag("--from and --to", () -> Scan.between(parameter, first, last, count, logarithmic));
    }

    private double number(String name, String text) {
        return flag(name + " " + text, () -> TypedNumbers.nonNegative(text));
    }
}
