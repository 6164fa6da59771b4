package org.mimcanvas.model.calculus.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Identifiers;
import org.mimcanvas.model.calculus.Name;

/**
 * Names each capability as its author did, or after the species that first has it: {@code mu_A}, {@code mu_A_pB}. A
 * complex that would take too long to spell is named for what it holds: {@code mu_2EGF_2EGFR_Shc}.
 */
final class DefinitionNames {
    private static final int LONGEST_SPELLING = 32;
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
        List<String> words = new ArrayList<>();
        Map<String, Integer> composition = new TreeMap<>();
        spell(owner, "", words, composition);
        String spelt = String.join("_", words);
        if (spelt.length() > LONGEST_SPELLING && owner.kind() != Name.Kind.ELEMENTARY) {
            words.clear();
            composition.forEach((species, count) -> words.add((count == 1 ? "" : count) + species));
            spelt = String.join("_", words);
        }
        StringBuilder stem = new StringBuilder(prefix).append('_');
        spelt.codePoints().limit(LONGEST_STEM).forEach(each -> {
            if (Identifiers.isPart(each) && each != '_') {
                stem.appendCodePoint(each);
            } else if (stem.charAt(stem.length() - 1) != '_') {
                stem.append('_');
            }
        });
        return stem.substring(0, stem.length() - (stem.charAt(stem.length() - 1) == '_' ? 1 : 0));
    }

    /** A modifier of one letter is joined to what follows, as in pRb. */
    private static void spell(Name name, String letters, List<String> words, Map<String, Integer> composition) {
        if (words.size() > LONGEST_STEM) {
            return;
        }
        switch (name.kind()) {
            case ELEMENTARY -> {
                words.add(letters + name.text());
                composition.merge(name.text(), 1, Integer::sum);
            }
            case MODIFIED -> {
                boolean joined = name.text().length() == 1 && letters.length() < 3;
                if (!joined) {
                    words.add(letters + name.text().replace(":", ""));
                }
                spell(name.left(), joined ? letters + name.text() : "", words, composition);
            }
            case COMPLEX, COVALENT -> {
                spell(name.left(), letters, words, composition);
                spell(name.right(), name.kind() == Name.Kind.COVALENT ? "cov_" : "", words, composition);
            }
        }
    }
}
