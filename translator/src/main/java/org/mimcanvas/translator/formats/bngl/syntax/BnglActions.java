package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.RunSettings;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.bngl.syntax.BnglExpressionReader.DefinedNames;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.NamedFormula;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.NetworkCaps;

/**
 * Reads a file's actions as data. One that decides what the model is must be sound. After a mistake in any other the
 * model still opens, but without the simulations that follow, since they would start from the wrong state.
 */
final class BnglActions {
    private static final Pattern HARMLESS = Pattern.compile(
            "write\\w*|visualize|version|codename|substanceUnits|setModelName|setOutputDir|generate_hybrid_model");
    private static final Pattern DECISIVE = Pattern.compile("generate_network|setOption|read\\w+");
    private static final Map<String, String> METHODS =
            Map.of("ode", "ode", "cvode", "ode", "ssa", "listed", "pla", "listed", "psa", "listed", "nf", "free");
    private static final double DEFAULT_TOLERANCE = 1e-8;

    private final MoleculeTypes types;
    private final DefinedNames names;
    private final List<String> omissions;
    private final ExperimentChain chain;
    private @Nullable NetworkCaps caps;
    private boolean stopped;

    BnglActions(MoleculeTypes types, DefinedNames names, Map<String, NamedFormula> parameters, List<String> omissions) {
        this.types = types;
        this.names = names;
        this.omissions = omissions;
        chain = new ExperimentChain(parameters.values());
    }

    NetworkCaps caps() {
        return Objects.requireNonNullElse(caps, NetworkCaps.NONE);
    }

    List<SavedExperiment> experiments() {
        return chain.experiments();
    }

    void read(StatementCursor in) {
        int start = in.offset();
        String name = in.expect(StatementCursor.NAME, "an action");
        if (name.startsWith("read")) {
            throw in.unsupported(start, "reading another file (" + name + ")");
        }
        boolean decisive = DECISIVE.matcher(name).matches();
        if (HARMLESS.matcher(name).matches() || (stopped && !decisive)) {
            return;
        }
        try {
            in.skipSpaces().expect("(");
            List<ActionArgument> arguments = ActionArgument.readAll(in);
            in.skipSpaces().take(";");
            in.expectEnd();
            apply(name, arguments, in.part(start, start));
        } catch (InputException e) {
            if (decisive) {
                throw e;
            }
            stopped = true;
            omissions.add(e.getMessage() + " The actions from here on are left out.");
        }
    }

    private void apply(String name, List<ActionArgument> arguments, StatementCursor at) {
        String label = arguments.isEmpty() ? "" : arguments.get(0).text();
        Map<String, ActionArgument> options =
                arguments.isEmpty() ? Map.of() : arguments.get(0).options();
        switch (name) {
            case "generate_network" -> cap(options, at);
            case "setOption" -> {
                if (arguments.stream().anyMatch(each -> each.text().equals("CountUnique"))) {
                    throw at.unsupported(at.offset(), "the option CountUnique");
                }
            }
            case "setParameter", "setConcentration", "addConcentration" -> set(name, arguments, at);
            case "saveConcentrations" -> chain.saveAmounts(label);
            case "saveParameters" -> chain.saveParameters(label);
            case "resetConcentrations", "resetParameters" -> {
                if (!(name.endsWith("Parameters") ? chain.resetParameters(label) : chain.resetAmounts(label))) {
                    throw at.fault("nothing was saved under the name \"" + label + "\".");
                }
            }
            case "simulate" -> simulate(text(options, "method"), options, at);
            case "simulate_ode", "simulate_ssa", "simulate_nf", "simulate_pla", "simulate_psa" ->
                simulate(name.substring("simulate_".length()), options, at);
            case "parameter_scan" -> scan(options, at);
            case "quit" -> stopped = true;
            default -> throw at.fault("the action " + name + " cannot become an experiment.");
        }
    }

    private void cap(Map<String, ActionArgument> options, StatementCursor at) {
        Map<String, Integer> copies = new LinkedHashMap<>();
        ActionArgument stoichiometry = options.get("max_stoich");
        if (stoichiometry != null) {
            stoichiometry.options().forEach((molecule, most) -> {
                if (!most.text().equals("unlimited")
                        && types.all().stream().anyMatch(type -> type.name().equals(molecule))) {
                    copies.put(molecule, whole(most));
                }
            });
        }
        NetworkCaps given = new NetworkCaps(whole(options, "max_agg"), whole(options, "max_iter"), copies);
        if (caps == null) {
            caps = given;
        } else if (!caps.equals(given)) {
            stopped = true;
            omissions.add("Line " + at.statement().line() + " generates the network again with other caps. The map has"
                    + " the first ones, and the actions from here on are left out.");
        }
    }

    private void set(String action, List<ActionArgument> arguments, StatementCursor at) {
        if (arguments.size() != 2) {
            throw at.fault(action + " takes a name and a value.");
        }
        ActionArgument target = arguments.get(0);
        Expression value = formula(arguments.get(1));
        if (action.equals("setParameter")) {
            if (!names.parameters().contains(target.text())) {
                throw target.cursor().fault("there is no parameter " + target.text() + ".");
            }
            chain.setParameter(BnglExpressionReader.idOf(target.text()), value);
            return;
        }
        StatementCursor in = target.cursor();
        String species = new MultipleBonds(types)
                .in(BnglPatternReader.species(in, types))
                .toString();
        in.expectEnd();
        chain.change(
                action.startsWith("add")
                        ? Change.add(species, value.toString())
                        : Change.set(species, value.toString()));
    }

    private void simulate(String method, Map<String, ActionArgument> options, StatementCursor at) {
        String ours = METHODS.get(method);
        if (ours == null) {
            throw at.fault("the method \"" + method + "\" cannot become an experiment.");
        }
        for (String option : List.of("stop_if", "max_sim_steps", "netfile", "argfile")) {
            if (options.containsKey(option)) {
                throw at.fault("a simulation with " + option + " cannot become an experiment.");
            }
        }
        boolean continues = number(options, "continue", 0) != 0;
        double start = number(options, "t_start", continues ? chain.clock() : 0);
        ActionArgument samples = options.get("sample_times");
        List<ActionArgument> times = samples == null ? List.of() : samples.items();
        double until = number(
                options, "t_end", times.stream().mapToDouble(this::number).max().orElse(start));
        if (!(until > start)) {
            throw at.fault("t_end must be greater than t_start.");
        }
        Integer steps = whole(options, options.containsKey("n_steps") ? "n_steps" : "n_output_steps");
        if (steps == null && samples != null) {
            omissions.add("Line " + at.statement().line() + ": results are given at even times, not at sample_times.");
        }
        boolean ode = ours.equals("ode");
        Integer seed = whole(options, "seed");
        RunSettings run = new RunSettings(
                ours,
                start,
                until,
                steps == null || steps == 0 ? null : steps,
                null,
                seed == null || ode ? null : Long.valueOf(seed),
                ode ? (Double) number(options, "rtol", DEFAULT_TOLERANCE) : null,
                ode ? (Double) number(options, "atol", DEFAULT_TOLERANCE) : null);
        String name = text(options, "suffix").isEmpty() ? method : text(options, "suffix");
        chain.run(name, run, continues, !text(options, "get_final_state").equals("0"));
    }

    /** When a scan is done it puts the amounts back, but leaves its parameter at the last value. */
    private void scan(Map<String, ActionArgument> options, StatementCursor at) {
        if (number(options, "reset_conc", 1) == 0) {
            throw at.fault("a parameter_scan that carries its state on cannot become an experiment.");
        }
        String parameter = text(options, "parameter");
        ActionArgument listed = options.get("par_scan_vals");
        ActionArgument last = listed == null || listed.items().isEmpty()
                ? options.get("par_max")
                : listed.items().get(listed.items().size() - 1);
        if (last == null || !names.parameters().contains(parameter)) {
            throw at.fault("parameter_scan needs one of the model's parameters, and values for it.");
        }
        chain.setParameter(BnglExpressionReader.idOf(parameter), formula(last));
        List<String> flags = new ArrayList<>(List.of("--vary " + parameter));
        Map<String, String> words = Map.of("par_min", "--from", "par_max", "--to", "t_end", "--until");
        options.forEach((option, value) -> {
            if (words.containsKey(option)) {
                flags.add(words.get(option) + " " + TypedNumbers.print(number(value)));
            }
        });
        omissions.add("Line " + at.statement().line() + ": parameter_scan is not kept. The scan command does the like,"
                + " with " + String.join(" ", flags) + ".");
    }

    private static String text(Map<String, ActionArgument> options, String key) {
        ActionArgument value = options.get(key);
        return value == null ? "" : value.text();
    }

    private Expression formula(ActionArgument argument) {
        StatementCursor in = argument.cursor();
        Expression value = BnglExpressionReader.overParameters(in, names);
        in.expectEnd();
        return value;
    }

    private double number(Map<String, ActionArgument> options, String key, double otherwise) {
        ActionArgument value = options.get(key);
        return value == null ? otherwise : number(value);
    }

    private double number(ActionArgument argument) {
        double value = chain.evaluate(formula(argument));
        if (!Double.isFinite(value)) {
            throw argument.cursor().fault("this does not give a number.");
        }
        return value;
    }

    private @Nullable Integer whole(Map<String, ActionArgument> options, String key) {
        ActionArgument value = options.get(key);
        return value == null ? null : whole(value);
    }

    private int whole(ActionArgument argument) {
        double value = number(argument);
        if (value < 0) {
            throw argument.cursor().fault("this cannot be negative.");
        }
        return (int) value;
    }
}
