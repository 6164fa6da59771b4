package org.mimcanvas.translator.formats.bngl.mapping;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;

/** One direction of a rule as a graph that has each molecule once, from which context can be taken out. */
final class RuleDraft {
    static final int ABSENT = -1;

    /** A molecule, with the index of its pattern on each side. */
    static final class DraftMolecule {
        final String species;
        final List<DraftSite> sites = new ArrayList<>();
        int reactant = ABSENT;
        int product = ABSENT;

        DraftMolecule(String species) {
            this.species = species;
        }

        boolean isKept() {
            return reactant != ABSENT && product != ABSENT;
        }

        boolean changes() {
            return !isKept() || sites.stream().anyMatch(site -> site.changesState() || site.changesBond());
        }
    }

    /** A site. That of a molecule which is on one side alone is the same before and after. */
    static final class DraftSite {
        final DraftMolecule molecule;
        final String id;
        SitePattern before;
        SitePattern after;

        @Nullable
        DraftSite partnerBefore;

        @Nullable
        DraftSite partnerAfter;

        DraftSite(DraftMolecule molecule, SitePattern pattern) {
            this.molecule = molecule;
            id = pattern.site();
            before = pattern;
            after = pattern;
        }

        boolean changesState() {
            return !Objects.equals(before.state(), after.state());
        }

        boolean changesBond() {
            return molecule.isKept() && !Objects.equals(partnerBefore, partnerAfter);
        }

        void forgetState() {
            before = before.withState(null);
            after = after.withState(null);
        }

        void forgetBond() {
            before = SitePattern.of(id, Occupancy.ANY).withState(before.state());
            after = SitePattern.of(id, Occupancy.ANY).withState(after.state());
            partnerBefore = null;
            partnerAfter = null;
        }

        boolean asksNothing() {
            return before.occupancy() == Occupancy.ANY && before.state() == null && after.state() == null;
        }
    }

    final Case original;

    /** The lines that it does something of. */
    final Set<String> lines = new LinkedHashSet<>();

    private final Map<Integer, DraftMolecule> molecules = new LinkedHashMap<>();

    RuleDraft(Case original) {
        this.original = original;
        for (int i = 0; i < original.reactants().size(); i++) {
            add(original.reactants().get(i), i, false);
        }
        for (int i = 0; i < original.products().size(); i++) {
            add(original.products().get(i), i, true);
        }
    }

    /** The rule that makes a seed from nothing. */
    static RuleDraft making(ComplexPattern seed) {
        List<MoleculePattern> tagged = new ArrayList<>();
        seed.molecules().forEach(each -> tagged.add(new MoleculePattern(each.species(), tagged.size(), each.sites())));
        return new RuleDraft(
                Case.never("", List.of()).withSides(List.of(), List.of(new ComplexPattern(tagged, false))));
    }

    private void add(ComplexPattern pattern, int index, boolean product) {
        Map<Integer, DraftSite> open = new HashMap<>();
        for (MoleculePattern each : pattern.molecules()) {
            DraftMolecule molecule = molecules.computeIfAbsent(each.tag(), tag -> new DraftMolecule(each.species()));
            molecule.reactant = product ? molecule.reactant : index;
            molecule.product = product ? index : ABSENT;
            for (int i = 0; i < each.sites().size(); i++) {
                SitePattern asked = each.sites().get(i);
                if (i == molecule.sites.size()) {
                    molecule.sites.add(new DraftSite(molecule, asked));
                }
                DraftSite site = molecule.sites.get(i);
                site.after = asked;
                DraftSite partner = asked.label() == 0 ? null : open.putIfAbsent(asked.label(), site);
                if (partner != null && product) {
                    site.partnerAfter = partner;
                    partner.partnerAfter = site;
                } else if (partner != null) {
                    site.partnerBefore = partner;
                    partner.partnerBefore = site;
                }
            }
        }
    }

    Collection<DraftMolecule> molecules() {
        return molecules.values();
    }

    List<DraftMolecule> reactant(int index) {
        return molecules().stream().filter(each -> each.reactant == index).toList();
    }

    List<DraftMolecule> product(int index) {
        return molecules().stream().filter(each -> each.product == index).toList();
    }

    void remove(DraftMolecule molecule) {
        molecules.values().remove(molecule);
    }

    /** As it now stands. */
    Case toCase() {
        return original.withLines(List.copyOf(lines))
                .withSides(side(original.reactants(), false), side(original.products(), true));
    }

    private List<ComplexPattern> side(List<ComplexPattern> patterns, boolean after) {
        List<ComplexPattern> side = new ArrayList<>();
        for (ComplexPattern pattern : patterns) {
            List<MoleculePattern> left = new ArrayList<>();
            for (MoleculePattern each : pattern.molecules()) {
                if (molecules.containsKey(each.tag())) {
                    List<SitePattern> sites = requireNonNull(molecules.get(each.tag())).sites.stream()
                            .filter(site -> !site.asksNothing())
                            .map(site -> after ? site.after : site.before)
                            .toList();
                    left.add(new MoleculePattern(each.species(), each.tag(), sites));
                }
            }
            side.add(new ComplexPattern(left, pattern.once()));
        }
        return side;
    }
}
