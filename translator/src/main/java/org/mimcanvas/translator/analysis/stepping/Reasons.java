package org.mimcanvas.translator.analysis.stepping;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** The words for missing reactants, the same for diagrams and terms. */
final class Reasons {
    private Reasons() {}

    /** Where one molecule is there, the step needs another. */
    static String missingReactant(String name, boolean present) {
        return present ? "a second " + name + " is missing" : "the reactant " + name + " is missing";
    }

    /** Takes, for each name, whether one molecule of it is there. */
    static List<String> missingReactants(Map<String, Boolean> missing) {
        return missing.size() > 1 && !missing.containsValue(true)
                ? List.of("the reactants " + String.join(" and ", missing.keySet()) + " are missing")
                : missing.entrySet().stream()
                        .map(each -> missingReactant(each.getKey(), each.getValue()))
                        .toList();
    }

    static String all(Collection<String> reasons) {
        return String.join("; ", new LinkedHashSet<>(reasons));
    }
}
