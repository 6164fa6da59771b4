package org.mimcanvas.translator.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.formats.names.AsciiIds;

/** The blocks of a BNGL file, filled in any order. */
final class BnglFile {
    private final String title;
    private final AsciiIds ids = new AsciiIds();
    private final Constants constants = new Constants(ids);
    private final List<String> types = new ArrayList<>();
    private final List<String> seeds = new ArrayList<>();
    private final List<String> observables = new ArrayList<>();
    private final Map<String, String> functions = new LinkedHashMap<>();
    private final List<String> rules = new ArrayList<>();

    BnglFile(String title) {
        this.title = title;
    }

    AsciiIds ids() {
        return ids;
    }

    void moleculeType(String type, String name) {
        types.add(type.startsWith(name + "(") ? type : type + "  " + comment(name));
    }

    void seed(String species, long amount) {
        seeds.add(species + " " + amount);
    }

    /** Gives the name of the sum of the patterns' matches. */
    String observable(String name, List<String> patterns) {
        String id = ids.fresh(name);
        observables.add("Molecules " + id + " " + String.join(", ", patterns));
        return id;
    }

    LawText formula(
            Kinetics kinetics,
            @Nullable String line,
            StepKind kind,
            IntFunction<String> rest,
            IntFunction<String> whole) {
        return new LawText(kinetics, LawText.BNGL, value -> constants.of(line, kind, value), rest, whole);
    }

    void rule(String line, List<String> reactants, List<String> products, String rate) {
        String law =
                rate.matches("\\w+") ? rate : functions.computeIfAbsent(rate, formula -> ids.fresh("f " + line)) + "()";
        rules.add(ids.fresh("r " + line) + ": " + side(reactants) + " -> " + side(products) + " " + law);
    }

    /** With more options for {@code generate_network}, each after a comma. */
    String text(String options) {
        List<String> parameters = new ArrayList<>();
        constants.forEach((id, value) -> parameters.add(id + " " + TypedNumbers.print(value)));
        return comment(title) + "\nbegin model\n"
                + block("parameters", parameters)
                + block("molecule types", types)
                + block("seed species", seeds)
                + block("observables", observables)
                + block(
                        "functions",
                        functions.entrySet().stream()
                                .map(function -> function.getValue() + "() = " + function.getKey())
                                .toList())
                + block("reaction rules", rules)
                + "end model\n\ngenerate_network({overwrite=>1" + options + "})\n";
    }

    private static String side(List<String> patterns) {
        return patterns.isEmpty() ? "0" : String.join(" + ", patterns);
    }

    private static String block(String name, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : lines.stream().collect(Collectors.joining("\n  ", "begin " + name + "\n  ", "\nend " + name + "\n"));
    }

    /** A line break would end the comment, and a backslash could continue it. */
    private static String comment(String text) {
        return "# " + text.replaceAll("[\\p{Cc}\\v\\\\]", " ");
    }
}
