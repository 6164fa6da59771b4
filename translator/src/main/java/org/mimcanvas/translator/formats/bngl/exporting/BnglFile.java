package org.mimcanvas.translator.formats.bngl.exporting;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The blocks of a BNGL file, filled in any order. */
final class BnglFile {
    final List<String> types = new ArrayList<>();
    final List<String> seeds = new ArrayList<>();
    final List<String> rules = new ArrayList<>();

    /** With more options for {@code generate_network}, each after a comma. */
    String text(String title, BnglValues values, String options) {
        if (!values.clock.isEmpty()) {
            types.add(values.clock);
            seeds.add(values.clock + " 0");
            rules.add("0 -> " + values.clock + " 1"
                    + beside("A clock for ODE solvers. For stochastic runs, export with --stochastic."));
        }
        List<String> all = new ArrayList<>(rules);
        if (all.isEmpty() && !seeds.isEmpty()) {
            all.add("0 -> " + seeds.get(0).split(" ", 2)[0].replace("$", "") + " 0"
                    + beside("BioNetGen needs a rule."));
        }
        return beside(title).strip() + "\nbegin model\n"
                + block("parameters", values.parameters)
                + block("molecule types", types)
                + block("seed species", seeds)
                + block("observables", values.observables)
                + block("functions", values.functions)
                + block("reaction rules", all)
                + "end model\n\ngenerate_network({overwrite=>1" + options + "})\n";
    }

    private static String block(String name, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : lines.stream().collect(Collectors.joining("\n  ", "begin " + name + "\n  ", "\nend " + name + "\n"));
    }

    /** A comment for the end of a line. A line break would end it, and a backslash could continue it. */
    static String beside(String text) {
        return text.isBlank() ? "" : "  # " + text.strip().replaceAll("[\\p{Cc}\\v\\\\]", " ");
    }
}
