package org.mimcanvas.translator.formats.bngl.mapping;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.mimcanvas.translator.formats.bngl.mapping.DrawnContext.GivenSites;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftSite;

/**
 * The node that best stands for some molecules of a rule: the bullet of their first modification, or else of their
 * first bond, or else a box.
 *
 * @param molecules those that the node is built on
 * @param given what the node says of them
 */
record PatternNode(String id, List<DraftMolecule> molecules, GivenSites given) {
    static PatternNode of(List<DraftMolecule> molecules, ContactMap contacts) {
        List<DraftSite> sites =
                molecules.stream().flatMap(molecule -> molecule.sites.stream()).toList();
        for (DraftSite site : sites) {
            String state = site.before.modification();
            if (state != null && !contacts.isLike(site.id) && site.before.label() == 0) {
                return new PatternNode(state, List.of(site.molecule), new GivenSites(Set.of(site), Set.of()));
            }
        }
        for (DraftSite site : sites) {
            DraftSite partner = site.molecule.reactant == RuleDraft.ABSENT ? site.partnerAfter : site.partnerBefore;
            if (partner != null && partner.molecule != site.molecule && molecules.contains(partner.molecule)) {
                return new PatternNode(
                        requireNonNull(site.before.line()),
                        List.of(site.molecule, partner.molecule),
                        new GivenSites(Set.of(), Set.of(site, partner)));
            }
        }
        return new PatternNode(molecules.get(0).species, List.of(molecules.get(0)), GivenSites.NONE);
    }

    /** Whether a complex that is made new is the node itself, with nothing else on it. */
    boolean isExactly(List<DraftMolecule> complex, BondEnds ends) {
        return molecules.containsAll(complex)
                && complex.stream()
                        .flatMap(molecule -> molecule.sites.stream())
                        .allMatch(site -> given.bonds().contains(site)
                                ? Objects.equals(site.after.modification(), ends.neededState(id, site.id))
                                : site.after.label() == 0
                                        && (site.after.modification() == null
                                                || given.states().contains(site)));
    }
}
