package org.mimcanvas.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.change.RunSettings;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Method;
import org.mimcanvas.translator.analysis.experiment.ModelValue;
import org.mimcanvas.translator.analysis.experiment.Scan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Vary one parameter, rate or amount, and print the nodes' amounts at time T for each value.")
final class ScanCommand extends RunCommand {
    @Option(
            names = "--vary",
            required = true,
            paramLabel = "ID[.FIELD]",
            description =
                    "A parameter; or an id or name with a field, such as .reverseRate or .km. Alone, a line means its rate"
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
    int points(RunSettings saved) {
        return 1;
    }

    @Override
    Scan scan(Source source, Method method) {
        if (values.isEmpty() ? from == null || to == null : from != null || to != null) {
            throw misuse("Give either --from and --to, or --values.");
        }
        List<ModelValue> all = ModelValue.of(source);
        ModelValue found = flag("--vary", () -> ModelValue.find(varied, all));
        ModelValue parameter = method == Method.ODE ? found.continuousIn(source) : found;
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
