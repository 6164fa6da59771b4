package org.mimcanvas.translator.formats.bngl.mapping;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jgrapht.alg.util.UnionFind;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.interpretation.LoweredCase;

/** One direction of a rule as a graph that has each molecule once, to which context can be added, and from which it can be taken out. */
public final class RuleDraft {
    public static final int ABSENT = -1;

    /** A molecule, with the index of its pattern on each side. */
    public static final class DraftMolecule {
        public final String species;
        public final List<DraftSite> sites = new ArrayList<>();
        public int reactant = ABSENT;
        public int product = ABSENT;

        DraftMolecule(String species) {
            this.species = species;
        }

        /** One more site, of which nothing is asked yet. */
        public DraftSite addSite(String id) {
            sites.add(new DraftSite(this, SitePattern.of(id, Occupancy.ANY)));
            return sites.get(sites.size() - 1);
        }

        public boolean isKept() {
            return reactant != ABSENT && product != ABSENT;
        }

        public boolean changes() {
            return !isKept() || sites.stream().anyMatch(site -> site.changesState() || site.changesBond());
        }
    }

    /** A site. That of a molecule which is on one side alone is the same before and after. */
    public static final class DraftSite {
        public final DraftMolecule molecule;
        public final String id;
        public SitePattern before;
        public SitePattern after;

        public @Nullable DraftSite partnerBefore;

        public @Nullable DraftSite partnerAfter;

        DraftSite(DraftMolecule molecule, SitePattern pattern) {
            this.molecule = molecule;
            id = pattern.site();
            before = pattern;
            after = pattern;
        }

        public boolean changesState() {
            return !Objects.equals(before.state(), after.state());
        }

        public boolean changesBond() {
            return molecule.isKept() && !Objects.equals(partnerBefore, partnerAfter);
        }

        void forgetState() {
            before = before.withState(null);
            after = after.withState(null);
        }

        public void forgetBond() {
            before = SitePattern.of(id, Occupancy.ANY).withState(before.state());
            after = SitePattern.of(id, Occupancy.ANY).withState(after.state());
            partnerBefore = null;
            partnerAfter = null;
        }

        public boolean asksNothing() {
            return before.occupancy() == Occupancy.ANY
                    && after.occupancy() == Occupancy.ANY
                    && before.state() == null
                    && after.state() == null;
        }
    }

    final Case original;

    /** The lines that it does something of. */
    final Set<String> lines = new LinkedHashSet<>();

    private final NavigableMap<Integer, DraftMolecule> molecules = new TreeMap<>();

    public RuleDraft(Case original) {
        this.original = original;
        for (int i = 0; i < original.reactants().size(); i++) {
            add(original.reactants().get(i), i, false);
        }
        for (int i = 0; i < original.products().size(); i++) {
            add(original.products().get(i), i, true);
        }
    }

    /** The rule that makes a seed from nothing. */
    public static RuleDraft making(ComplexPattern seed) {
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

    public Collection<DraftMolecule> molecules() {
        return molecules.values();
    }

    public List<DraftMolecule> reactant(int index) {
        return molecules().stream().filter(each -> each.reactant == index).toList();
    }

    public List<DraftMolecule> product(int index) {
        return molecules().stream().filter(each -> each.product == index).toList();
    }

    public void remove(DraftMolecule molecule) {
        molecules.values().remove(molecule);
    }

    public DraftMolecule molecule(int tag) {
        return requireNonNull(molecules.get(tag));
    }

    /** Whether it has a ring of bonds after it has acted, or makes a bond within one complex. */
    public boolean closesRing() {
        UnionFind<Object> joined = new UnionFind<>(new HashSet<>(molecules()));
        UnionFind<Object> met = new UnionFind<>(new HashSet<>(molecules()));
        molecules().stream()
                .filter(molecule -> molecule.reactant != ABSENT)
                .forEach(molecule ->
                        met.union(molecule, reactant(molecule.reactant).get(0)));
        Set<DraftSite> seen = new HashSet<>();
        for (DraftMolecule molecule : molecules()) {
            for (DraftSite site : molecule.sites) {
                DraftSite partner = site.partnerAfter;
                if (partner != null && seen.add(site) && seen.add(partner)) {
                    UnionFind<Object> parts = partner.equals(site.partnerBefore) ? joined : met;
                    if (parts.inSameSet(molecule, partner.molecule)) {
                        return true;
                    }
                    parts.union(molecule, partner.molecule);
                }
            }
        }
        return false;
    }

    public DraftMolecule addMolecule(String species, int reactant, int product) {
        DraftMolecule molecule = new DraftMolecule(species);
        molecule.reactant = reactant;
        molecule.product = product;
        molecules.put(molecules.isEmpty() ? 1 : molecules.lastKey() + 1, molecule);
        return molecule;
    }

    /**
     * Its rate, for a rule or a line that has the given symmetry in place of its own. Context that asks nothing can still
     * tell two like reactants apart, and BioNetGen then counts each pair twice.
     */
    CaseRate rateUnder(double symmetry) {
        CaseRate rate = original.rate();
        double factor = LoweredCase.symmetry(original) / symmetry;
        if (factor == 1 || rate.form() == CaseRate.Form.TOTAL_RATE) {
            return rate;
        }
        List<Expression> constants = new ArrayList<>(rate.constants());
        constants.set(0, constants.get(0).times(factor));
        return new CaseRate(rate.form(), constants);
    }

    /** Of a site that can have no bond, only the state is asked from now on. */
    public void forgetIdleBonds(ContactMap contacts) {
        molecules().stream()
                .filter(molecule -> molecule.reactant != ABSENT)
                .flatMap(molecule -> molecule.sites.stream())
                .filter(site -> site.before.state() != null && site.before.occupancy() == Occupancy.FREE)
                .filter(site -> !contacts.canBind(site.id))
                .forEach(DraftSite::forgetBond);
    }

    /** As it now stands. */
    public Case toCase() {
        return original.withLines(List.copyOf(lines))
                .withSides(side(original.reactants(), false), side(original.products(), true));
    }

    private List<ComplexPattern> side(List<ComplexPattern> given, boolean after) {
        Map<Integer, List<MoleculePattern>> patterns = new TreeMap<>();
        Map<DraftSite, Integer> labels = new HashMap<>();
        molecules.forEach((tag, molecule) -> {
            int index = after ? molecule.product : molecule.reactant;
            if (index != ABSENT) {
                List<SitePattern> sites = molecule.sites.stream()
                        .filter(site -> !site.asksNothing())
                        .map(site -> labelled(site, after, labels))
                        .toList();
                patterns.computeIfAbsent(index, key -> new ArrayList<>())
                        .add(new MoleculePattern(molecule.species, tag, sites));
            }
        });
        List<ComplexPattern> side = new ArrayList<>();
        patterns.forEach((index, all) -> side.add(
                new ComplexPattern(all, index < given.size() && given.get(index).once())));
        return side;
    }

    private static SitePattern labelled(DraftSite site, boolean after, Map<DraftSite, Integer> labels) {
        SitePattern asked = after ? site.after : site.before;
        DraftSite partner = after ? site.partnerAfter : site.partnerBefore;
        if (partner == null) {
            return asked;
        }
        labels.putIfAbsent(site, labels.size() / 2 + 1);
        int label = requireNonNull(labels.get(site));
        labels.put(partner, label);
        return asked.withBond(requireNonNull(asked.line()), label);
    }
}
