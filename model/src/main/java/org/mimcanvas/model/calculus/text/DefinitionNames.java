package org.mimcanvas.model.calculus.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Identifiers;
import org.mimcanvas.model.calculus.Name;

/**
 * Names each capability as its author did, or after the species that first has it: {@code mu_A}, {@code mu_A_pB}.
 */
final class DefinitionNames {
    private static final int LONGEST_STEM = 48;

    record Definition(String identifier, Capability capability, Name owner) {}

    private final String prefix;
    private final Map<Capability, Definition> byCapability = new HashMap<>();
    private final List<Definition> inOrder = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    DefinitionNames(Notation notation) {
        prefix = notation == Notation.UNICODE ? "μ" : "mu";
    }

    String of(Capability capability, Name owner) {
        Definition known = byCapability.get(capability);
        if (known == null) {
            String label = capability.label();
            known = new Definition(unique(label != null ? label : stem(owner)), capability, owner);
            byCapability.put(capability, known);
            inOrder.add(known);
        }
        return known.identifier;
    }

    /** Those named so far. Printing one names more, so the list grows as it is read. */
    List<Definition> all() {
        return inOrder;
    }

    private String unique(String stem) {
        String identifier = stem;
        while (!taken.add(identifier)) {
            identifier = stem + "_" + (1 + repeats.merge(stem, 1, Integer::sum));
        }
        return identifier;
    }

    private String stem(Name owner) {
        StringBuilder stem = new StringBuilder(prefix).append('_');
        spell(owner, stem);
        while (stem.charAt(stem.length() - 1) == '_') {
            stem.setLength(stem.length() - 1);
        }
        return stem.toString();
    }

    private static void spell(Name name, StringBuilder stem) {
        if (stem.length() >= LONGEST_STEM) {
            return;
        }
        name.text()
                .codePoints()
                .takeWhile(each -> stem.length() < 2 * LONGEST_STEM)
                .forEach(each -> {
                    if (Identifiers.isPart(each)) {
                        stem.appendCodePoint(each);
                    } else if (stem.charAt(stem.length() - 1) != '_') {
                        stem.append('_');
                    }
                });
        if (name.kind() != Name.Kind.ELEMENTARY) {
            spell(name.left(), stem);
        }
        if (name.kind() == Name.Kind.COMPLEX || name.kind() == Name.Kind.COVALENT) {
            if (stem.charAt(stem.length() - 1) != '_') {
                stem.append('_');
            }
            spell(name.right(), stem.append(name.kind() == Name.Kind.COVALENT ? "cov_" : ""));
        }
    }
}
