package org.mimcanvas.translator.formats.bngl.exporting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.rules.ConversionEffect;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.translator.formats.bngl.mapping.ContactMap;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft;
import org.mimcanvas.translator.interpretation.Core;

/**
 * Gives each end of each bond line, and each modification, a site on a molecule. BNGL has no bond on a bond, so what is
 * built on a bullet is put on a molecule that carries it: that of a modification, one end's of a bond, or either half
 * of a homodimer.
 */
final class SiteLayout {
    private final Core core;
    private final SiteIndex declared;
    private final Set<Integer> deleted = new HashSet<>();
    private final Map<String, Site> sites = new LinkedHashMap<>();
    private final Map<Integer, String> siteIds = new HashMap<>();
    private final Map<Integer, Boolean> carriedLeft = new HashMap<>();
    private final Map<Integer, Set<String>> builtOn = new HashMap<>();
    private final List<Element> elements = new ArrayList<>();
    private final ContactMap contacts;
    private final ContactMap betweenMolecules;
    private final boolean hasRings;

    SiteLayout(Core core, RuleModel model) {
        this.core = core;
        declared = new SiteIndex(core.diagram());
        Details details = core.diagram().details();
        for (Site site : details.sites()) {
            String molecule = requireNonNull(declared.moleculeOf(site)).id();
            sites.put(site.id(), new Site(site.id(), molecule, site.name(), site.count(), site.resting(), List.of()));
        }
        for (ReactionRule rule : model.rules()) {
            if (rule.effect() instanceof ConversionEffect conversion) {
                Set<Integer> lost = new HashSet<>();
                rule.line().reactants().forEach(node -> addMolecules(node, lost));
                Set<Integer> kept = new HashSet<>();
                conversion.products().forEach(node -> addMolecules(node, kept));
                lost.removeAll(kept);
                deleted.addAll(lost);
            }
        }
        core.nodes().forEach(this::place);
        contacts = new ContactMap(flat());
        betweenMolecules = new ContactMap(flat().without(core.nodes().stream()
                .filter(this::staysWithin)
                .map(CoreNode::id)
                .toList()));
        hasRings = Stream.concat(
                        details.cases().stream()
                                .flatMap(each -> Stream.of(each, each.reversed()))
                                .filter(Objects::nonNull)
                                .map(RuleDraft::new),
                        details.seeds().stream().map(seed -> RuleDraft.making(seed.complex())))
                .anyMatch(RuleDraft::closesRing);
    }

    private void addMolecules(int index, Set<Integer> molecules) {
        CoreNode node = core.node(index);
        if (node.left() == null) {
            molecules.add(index);
        }
        Stream.of(node.left(), node.right())
                .filter(Objects::nonNull)
                .forEach(end -> addMolecules(end.holder(), molecules));
    }

    private void place(CoreNode node) {
        if (node.kind() == CoreNode.Kind.MOLECULE) {
            elements.add(Species.of(node.id()).withName(node.label()));
        } else if (node.kind() == CoreNode.Kind.MODIFICATION) {
            Site site = place(node, End.TO, node.first());
            String label =
                    site.id().startsWith(" ") ? "1" : ((Reaction) core.diagram().get(node.id())).modifier();
            elements.add(Reaction.modification(node.id(), label, site.on()));
        } else if (node.kind() != CoreNode.Kind.SITE) {
            Site left = place(node, End.FROM, node.first());
            Site right = place(node, End.TO, node.second());
            carriedLeft.put(node.index(), fitness(left) >= fitness(right));
            elements.add(Reaction.of(node.id(), ReactionKind.BINDING, left.on(), right.on()));
        }
    }

    /** What a molecule carries goes with it when it is deleted, so no rule has to spell that out. */
    private int fitness(Site site) {
        return site.count() > 1 ? -1 : deleted.contains(node(site.on()).index()) ? 1 : 0;
    }

    private Site place(CoreNode node, End end, CoreNode.Anchor anchor) {
        Site site = node.kind() == CoreNode.Kind.FOLD
                ? null
                : declared.at((Reaction) core.diagram().get(node.id()), end);
        String id = site == null ? " " + anchor.site() : site.id();
        CoreNode holder = core.node(anchor.holder());
        if (holder.depth() > 0 && site(carrierSite(holder)).count() > 1) {
            throw new NoRuleException(
                    "which of several like sites holds what is built on " + core.describe(holder.index()));
        }
        sites.computeIfAbsent(
                id,
                key -> Site.of(
                        id,
                        carrier(holder),
                        anchor.feature().isEmpty() || node.right() == null ? node.id() : anchor.feature()));
        List<Site.Attachment> ends = new ArrayList<>(site(id).ends());
        ends.add(new Site.Attachment(node.id(), end));
        sites.put(id, site(id).withEnds(ends));
        siteIds.put(anchor.site(), id);
        builtOn.computeIfAbsent(holder.index(), key -> new LinkedHashSet<>()).add(id);
        return site(id);
    }

    private Site site(String id) {
        return requireNonNull(sites.get(id));
    }

    /** The map with every line drawn straight to its molecules, and at a site. */
    Diagram flat() {
        Details details = Details.NONE
                .withSites(List.copyOf(sites.values()))
                .withCaps(core.diagram().details().caps());
        return Diagram.of(Settings.DEFAULT.withDetails(details), elements);
    }

    Core core() {
        return core;
    }

    ContactMap contacts() {
        return contacts;
    }

    /** Without the bonds that can only be within one molecule. */
    ContactMap betweenMolecules() {
        return betweenMolecules;
    }

    boolean mayRepeat(String molecule) {
        return betweenMolecules.mayMeet(molecule, molecule);
    }

    boolean hasRings() {
        return hasRings;
    }

    boolean staysWithin(CoreNode bond) {
        return (bond.kind() == CoreNode.Kind.FOLD || bond.isLoop()) && !core.hasCases(bond.id());
    }

    CoreNode node(String id) {
        return core.node(requireNonNull(core.indexOf().get(id)));
    }

    String siteAt(CoreNode.Anchor end) {
        return requireNonNull(siteIds.get(end.site()));
    }

    /** The site of the bullet's own that is on its carrier. */
    String carrierSite(CoreNode bullet) {
        return siteAt(carriedLeft.getOrDefault(bullet.index(), true) ? bullet.first() : bullet.second());
    }

    /** The kind of molecule that carries the node. */
    String carrier(CoreNode node) {
        return node.left() == null
                ? node.id()
                : site(node.depth() == 0 ? node.id() : carrierSite(node)).on();
    }

    /** The sites, on the bullet's carrier, of what can be built on it. */
    Set<String> sitesOn(CoreNode bullet) {
        return builtOn.getOrDefault(bullet.index(), Set.of());
    }

    /**
     * A site with one state, which a rule can set without changing anything. That puts the molecule in the rule's
     * reaction centre, so that BioNetGen counts each one, and not each complex that holds one.
     */
    String marker(String molecule) {
        return sites.computeIfAbsent("  " + molecule, id -> new Site(id, molecule, "acts", 1, "0", List.of()))
                .id();
    }

    /** The most molecules that a complex can have, or {@code enough} if it can have that many. */
    long largestComplex(long enough) {
        Map<String, Long> known = new HashMap<>();
        return core.nodes().stream()
                .filter(node -> node.left() == null)
                .mapToLong(node -> size(node.id(), "", enough, known))
                .max()
                .orElse(0);
    }

    private long size(String molecule, String entry, long enough, Map<String, Long> known) {
        long size = 1;
        for (Site site : betweenMolecules.sitesOf(molecule)) {
            int exits = site.count() - (site.id().equals(entry) ? 1 : 0);
            if (exits > 0 && known.putIfAbsent(site.id(), enough) == null) {
                known.put(
                        site.id(),
                        betweenMolecules.bondsAt(site.id()).stream()
                                .map(bond -> betweenMolecules.otherEnd(bond, site.id()))
                                .mapToLong(other -> size(contacts.moleculeOf(other), other, enough, known))
                                .max()
                                .orElse(0));
            }
            size += exits * known.getOrDefault(site.id(), 0L);
        }
        return Math.min(size, enough);
    }
}
