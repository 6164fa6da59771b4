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
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.NameSet;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/**
 * Names each capability as its author did, or after the species that first has it: {@code mu_A}, {@code mu_A_pB}. A
 * complex that would take too long to spell is named for what it holds: {@code mu_2EGF_2EGFR_Shc}.
 */
final class DefinitionNames {
    private static final int LONGEST_SPELLING = 32;
    private static final int LONGEST_STEM = 48;

    /** In the compact style, where each mention counts. */
    private static final int BRIEF_STEM = 24;

    private static final int BRIEF_WORD = 5;

    record Definition(String identifier, Capability capability, Name owner) {}

    private final String prefix;
    private final Map<Capability, Definition> byCapability = new HashMap<>();
    private final List<Definition> inOrder = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    private final Map<NameSet, String> bySet = new HashMap<>();
    private final boolean brief;
    private final Set<Molecule> molecules = new HashSet<>();
    private int walked;

    DefinitionNames(Notation notation, boolean brief) {
        this.brief = brief;
        prefix = notation == Notation.UNICODE ? "μ" : "mu";
    }

    String of(Capability capability, Name owner) {
        Definition known = byCapability.get(capability);
        if (known == null) {
            String label = capability.label();
            known = new Definition(unique(label != null ? label : prefix + stem(owner)), capability, owner);
            byCapability.put(capability, known);
            inOrder.add(known);
        }
        return known.identifier;
    }

    /** With its sign. */
    String of(NameSet set) {
        return bySet.computeIfAbsent(set, key -> {
            String stem = identifier(set.label(), LONGEST_STEM);
            return unique("@" + (stem.isEmpty() ? "set" : stem.substring(1)));
        });
    }

    /** A new one for a molecule, with its sign. It follows the capability's name: {@code $A_pB} has {@code mu_A_pB}. */
    String abbreviation(Capability capability, Name name) {
        String own = isNamed(capability) ? of(capability, name) : "";
        String stem = own.matches("(mu|μ)_.+") ? own.substring(own.indexOf('_')) : stem(name);
        return unique("$" + (stem.isEmpty() ? "x" : stem.substring(1)));
    }

    /** Names the capabilities of the term's own molecules. */
    void nameAll(Term term) {
        term.items().forEach(item -> nameAll(item.molecule()));
    }

    private void nameAll(Molecule molecule) {
        if (!molecules.add(molecule)) {
            return;
        }
        if (isNamed(molecule.capability())) {
            of(molecule.capability(), molecule.name());
        }
        molecule.parts().forEach(this::nameAll);
    }

    /** Names all that those named so far lead to, in the order in which printing their definitions would. */
    void nameRest() {
        while (walked < inOrder.size()) {
            Definition next = inOrder.get(walked++);
            for (Offer offer : next.capability.isOnDemand() ? List.<Offer>of() : next.capability.offers()) {
                offer.guard().forEach(name -> {}, this::of);
                if (offer instanceof Offer.Building building && isNamed(building.result())) {
                    of(building.result(), resultName(building, next.owner));
                } else if (offer instanceof Offer.Conversion conversion) {
                    nameAll(conversion.products());
                }
            }
        }
    }

    /** Definitions can chain further than names can nest. */
    static Name resultName(Offer.Building building, Name owner) {
        return owner.depth() < Name.MAX_DEPTH ? building.resultName(owner) : owner;
    }

    /** Asking one that is made on demand would make it, and printing a state must not do its neighbours' work. */
    static boolean isNamed(Capability capability) {
        return capability.isOnDemand() || !capability.isEmpty();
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

    /** Empty, or with an underscore first. */
    private String stem(Name owner) {
        List<String> words = new ArrayList<>();
        List<String> molecules = new ArrayList<>();
        spell(owner, "", words, molecules);
        String spelt = String.join("_", words);
        if (spelt.length() > (brief ? BRIEF_STEM : LONGEST_SPELLING) && owner.kind() != Name.Kind.ELEMENTARY) {
            Map<String, Integer> composition = new TreeMap<>();
            molecules.forEach(species -> composition.merge(species, 1, Integer::sum));
            words.clear();
            composition.forEach((species, count) ->
                    words.add((count == 1 ? "" : count) + (brief ? firstLetters(species) : species)));
            spelt = String.join("_", words);
        }
        return identifier(spelt, brief ? BRIEF_STEM : LONGEST_STEM);
    }

    private static String firstLetters(String species) {
        return species.substring(
                0, species.offsetByCodePoints(0, Math.min(BRIEF_WORD, species.codePointCount(0, species.length()))));
    }

    private static String identifier(String spelt, int longest) {
        StringBuilder stem = new StringBuilder("_");
        spelt.codePoints().limit(longest).forEach(each -> {
            if (Identifiers.isPart(each) && each != '_') {
                stem.appendCodePoint(each);
            } else if (stem.charAt(stem.length() - 1) != '_') {
                stem.append('_');
            }
        });
        return stem.substring(0, stem.length() - (stem.charAt(stem.length() - 1) == '_' ? 1 : 0));
    }

    /** A modifier of one letter is joined to what follows, as in pRb. */
    private static void spell(Name name, String letters, List<String> words, List<String> molecules) {
        if (words.size() > LONGEST_STEM) {
            return;
        }
        switch (name.kind()) {
            case ELEMENTARY -> {
                words.add(letters + name.text());
                molecules.add(name.text());
            }
            case MODIFIED -> {
                boolean joined = name.text().length() == 1 && letters.length() < 3;
                if (!joined) {
                    words.add(letters + name.text().replace(":", ""));
                }
                spell(name.left(), joined ? letters + name.text() : "", words, molecules);
            }
            case COMPLEX, COVALENT -> {
                spell(name.left(), letters, words, molecules);
                spell(name.right(), name.kind() == Name.Kind.COVALENT ? "cov_" : "", words, molecules);
            }
        }
    }
}
