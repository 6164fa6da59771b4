package org.mimcanvas.translator.run;

import java.util.Collection;
import java.util.LinkedHashSet;

/** The words for why a step cannot be taken, the same for diagrams and terms. */
final class Reasons {
    private Reasons() {}

    /** Where one molecule is there, the step needs another. */
    static String missingReactant(String name, boolean present) {
        return present ? "a second " + name + " is missing" : "the reactant " + name + " is missing";
    }

    static String missingPromoter(String name, boolean present) {
        return "the promoter " + name + " is missing" + (present ? " (a reactant cannot promote its own step)" : "");
    }

    static String presentInhibitor(String name) {
        return "the inhibitor " + name + " is present";
    }

    static String all(Collection<String> reasons) {
        return String.join(" and ", new LinkedHashSet<>(reasons));
    }
}
