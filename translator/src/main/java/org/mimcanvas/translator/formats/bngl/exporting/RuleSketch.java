package org.mimcanvas.translator.formats.bngl.exporting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.translator.formats.bngl.mapping.ContactMap;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftSite;

/**
 * A rule whose reactants are known only in part. Looking at a site that is still open settles it by the next choice,
 * so the runs of a {@link DecisionTree} split the rule into patterns of which no two fit the same molecules.
 */
final class RuleSketch {
    private static final String NOTHING = "";

    /** An instance of a node: a molecule, or the site that holds a modification or the left end of a bond. */
    record Instance(
            CoreNode node, DraftMolecule molecule, @Nullable DraftSite at) {
        DraftSite site() {
            return requireNonNull(at);
        }
    }

    final RuleDraft draft;
    final SiteLayout layout;
    final DecisionTree choices;
    private final ContactMap contacts;

    /** In a case, a partner that is found shares its molecule's fate. A line's products are placed at the end. */
    private final boolean ofCase;

    /** The like sites that the rule itself tells apart from their fellows. */
    private final Set<DraftSite> pinned = new HashSet<>();

    /** Partners of like sites that it does not: a rule could not tell which of them has what. */
    private final Set<DraftMolecule> anonymous = new HashSet<>();

    private final Set<DraftMolecule> found = new HashSet<>();

    RuleSketch(SiteLayout layout, Case start, DecisionTree choices) {
        this.layout = layout;
        this.choices = choices;
        contacts = layout.contacts();
        ofCase = !start.isNever();
        draft = new RuleDraft(start);
        draft.molecules().stream()
                .flatMap(molecule -> molecule.sites.stream())
                .filter(site -> site.changesState() || site.changesBond() || site.partnerBefore != null)
                .forEach(pinned::add);
    }

    static RuleSketch empty(SiteLayout layout, DecisionTree choices) {
        return new RuleSketch(layout, Case.never("", List.of()), choices);
    }

    /** Adds a reactant that holds an instance of the node, about which nothing more is known. */
    Instance add(CoreNode node, int reactant) {
        DraftMolecule carrier = draft.addMolecule(layout.carrier(node), reactant, reactant);
        return node.depth() == 0 ? instanceOf(carrier) : require(node, open(carrier, layout.carrierSite(node)));
    }

    /** The molecule's site of that name; of like sites, one that is not yet in the rule. */
    DraftSite open(DraftMolecule molecule, String id) {
        if (anonymous.contains(molecule)) {
            throw new NoRuleException("what is on the partners of like sites");
        }
        for (DraftSite site : molecule.sites) {
            if (site.id.equals(id) && !contacts.isLike(id)) {
                return site;
            }
        }
        DraftSite added = molecule.addSite(id);
        pinned.add(added);
        return added;
    }

    /** The site holds an instance of the bullet, with all that it is built on. */
    Instance require(CoreNode bullet, DraftSite site) {
        if (bullet.right() == null) {
            learnState(site, bullet.id());
        } else {
            learnBond(site, bullet.id());
        }
        return instanceAt(bullet, site);
    }

    /** The molecule carries the node. */
    void require(CoreNode holder, DraftMolecule carrier) {
        if (holder.depth() > 0) {
            require(holder, open(carrier, layout.carrierSite(holder)));
        }
    }

    /** The site has no bond, or else no modification. */
    void requireEmpty(DraftSite site, boolean bond) {
        if (bond) {
            learnBond(site, NOTHING);
        } else {
            learnState(site, SitePattern.RESTING);
        }
    }

    /** The bond that the site holds, or else its modification. */
    @Nullable
    Instance look(DraftSite site, boolean bond) {
        List<String> options = options(site, bond);
        if (options.equals(List.of(NOTHING))) {
            return null;
        }
        String held = choices.choose(options);
        if (held.equals(NOTHING)) {
            requireEmpty(site, bond);
            return null;
        }
        return require(layout.node(held), site);
    }

    /** With nothing last, so that a search that has no end is met at once. */
    private List<String> options(DraftSite site, boolean bond) {
        SitePattern asked = site.before;
        String known = !bond ? asked.state() : asked.occupancy() == Occupancy.FREE ? NOTHING : asked.line();
        if (known != null) {
            return List.of(known);
        }
        List<String> options = new ArrayList<>(
                bond
                        ? contacts.bondsAt(site.id)
                        : contacts.statesAt(site.id).stream().map(Reaction::id).toList());
        if (!bond || asked.occupancy() == Occupancy.ANY) {
            options.add(NOTHING);
        }
        return options;
    }

    private void learnState(DraftSite site, String state) {
        if (site.before.state() != null) {
            agree(site.before.state().equals(state));
            return;
        }
        site.before = site.before.withState(state);
        site.after = site.after.state() == null ? site.after.withState(state) : site.after;
        if (!state.equals(SitePattern.RESTING)) {
            require(holder(layout.node(state).first()), site.molecule);
        }
    }

    private void learnBond(DraftSite site, String bond) {
        agree(options(site, true).contains(bond));
        if (site.before.occupancy() == Occupancy.FREE || site.partnerBefore != null) {
            return;
        }
        if (bond.equals(NOTHING)) {
            site.before = SitePattern.of(site.id, Occupancy.FREE).withState(site.before.state());
            site.after = SitePattern.of(site.id, Occupancy.FREE).withState(site.after.state());
            return;
        }
        DraftSite partner = partner(site, bond);
        for (DraftSite end : List.of(site, partner)) {
            end.before = end.before.withBond(bond, 1);
            end.after = end.after.withBond(bond, 1);
            end.partnerBefore = end == site ? partner : site;
            end.partnerAfter = end.partnerBefore;
        }
        CoreNode node = layout.node(bond);
        require(holder(endAt(node, site)), site.molecule);
        require(holder(endAt(node, partner)), partner.molecule);
    }

    /** Where there can be rings, it may be a molecule that the rule already has. */
    private DraftSite partner(DraftSite site, String bond) {
        String other = contacts.otherEnd(bond, site.id);
        String kind = contacts.moleculeOf(other);
        DraftMolecule own = site.molecule;
        boolean within = layout.staysWithin(layout.node(bond));
        List<Optional<DraftMolecule>> candidates =
                new ArrayList<>(within ? List.of(Optional.of(own)) : List.of(Optional.empty()));
        if (!within && layout.hasRings()) {
            draft.reactant(own.reactant).stream()
                    .filter(each -> each.species.equals(kind) && (each != own || !other.equals(site.id)))
                    .forEach(each -> candidates.add(Optional.of(each)));
        }
        Optional<DraftMolecule> known = choices.choose(candidates);
        if (known.isPresent() && !within && contacts.isLike(other)) {
            throw new NoRuleException("which like site closes a ring");
        }
        DraftSite partner = open(
                known.orElseGet(() -> draft.addMolecule(kind, own.reactant, ofCase ? own.product : own.reactant)),
                other);
        agree(partner.partnerBefore == null && options(partner, true).contains(bond));
        if (known.isEmpty()) {
            found.add(partner.molecule);
        }
        return partner;
    }

    private static void agree(boolean holds) {
        if (!holds) {
            throw new DecisionTree.DeadEnd();
        }
    }

    /** All of a molecule's like sites. Those that the rule does not tell apart are settled in one order only. */
    List<DraftSite> likeSites(DraftMolecule molecule, Site like) {
        List<DraftSite> sites = new ArrayList<>(molecule.sites);
        sites.removeIf(site -> !site.id.equals(like.id()));
        if (sites.size() < like.count() && (sites.size() > 1 || !pinned.containsAll(sites))) {
            throw new NoRuleException("a local contingency on the like sites " + like.name() + " of a case");
        }
        int last = 0;
        while (sites.size() < like.count()) {
            DraftSite site = open(molecule, like.id());
            List<String> states = options(site, false);
            List<String> bonds = options(site, true);
            last = choices.choose(
                    IntStream.range(last, states.size() * bonds.size()).boxed().toList());
            if (states.size() > 1) {
                learnState(site, states.get(last % states.size()));
            }
            learnBond(site, bonds.get(last / states.size()));
            if (site.partnerBefore != null) {
                anonymous.add(site.partnerBefore.molecule);
            }
            pinned.remove(site);
            sites.add(site);
        }
        return sites;
    }

    /** Whether the pattern can fit the same molecules in several ways, which an observable would each count. */
    boolean hasAnonymousSites() {
        return draft.molecules().stream()
                .flatMap(molecule -> molecule.sites.stream())
                .anyMatch(site -> contacts.isLike(site.id) && !pinned.contains(site));
    }

    CoreNode holder(CoreNode.Anchor end) {
        return layout.core().node(end.holder());
    }

    private CoreNode.Anchor endAt(CoreNode bond, DraftSite site) {
        return layout.siteAt(bond.first()).equals(site.id) ? bond.first() : bond.second();
    }

    Instance instanceOf(DraftMolecule molecule) {
        return new Instance(layout.node(molecule.species), molecule, null);
    }

    /** Of the bullet that the site is known to hold. Either end of a homodimer gives the same one. */
    Instance instanceAt(CoreNode bullet, DraftSite site) {
        DraftSite left = site;
        DraftSite partner = site.partnerBefore;
        if (bullet.right() != null && partner != null) {
            List<DraftMolecule> order = List.copyOf(draft.molecules());
            boolean swap = bullet.isSymmetric()
                    ? order.indexOf(partner.molecule) < order.indexOf(site.molecule)
                    : !layout.siteAt(bullet.first()).equals(site.id);
            left = swap ? partner : site;
        }
        return new Instance(bullet, left.molecule, left);
    }

    /** The sites of a bullet's instance, left first. */
    List<DraftSite> ends(Instance instance) {
        return instance.at() == null
                ? List.of()
                : instance.node().right() == null
                        ? List.of(instance.site())
                        : List.of(instance.site(), requireNonNull(instance.site().partnerBefore));
    }

    List<DraftMolecule> carriers(Instance instance) {
        return instance.at() == null
                ? List.of(instance.molecule())
                : ends(instance).stream()
                        .filter(end -> end.id.equals(layout.carrierSite(instance.node())))
                        .map(end -> end.molecule)
                        .toList();
    }

    /** The instance and all that it sits on. */
    List<Instance> atOrUnder(Instance instance) {
        List<Instance> all = new ArrayList<>(List.of(instance));
        for (DraftSite end : ends(instance)) {
            CoreNode holder =
                    holder(instance.node().right() == null ? instance.node().first() : endAt(instance.node(), end));
            all.addAll(atOrUnder(
                    holder.depth() == 0
                            ? instanceOf(end.molecule)
                            : require(holder, open(end.molecule, layout.carrierSite(holder)))));
        }
        return all.stream().distinct().toList();
    }

    /** As a case. A partner that was only found to be there becomes {@code !+}, where its site has no other. */
    Case toCase() {
        draft.forgetIdleBonds(contacts);
        for (DraftMolecule molecule : List.copyOf(draft.molecules())) {
            List<DraftSite> asked =
                    molecule.sites.stream().filter(site -> !site.asksNothing()).toList();
            DraftSite holder =
                    asked.size() == 1 && asked.get(0).before.state() == null ? asked.get(0).partnerBefore : null;
            if (holder != null
                    && found.contains(molecule)
                    && !layout.hasRings()
                    && !molecule.changes()
                    && contacts.bondsAt(holder.id).size() == 1) {
                holder.forgetBond();
                holder.before = SitePattern.of(holder.id, Occupancy.BOUND).withState(holder.before.state());
                holder.after = SitePattern.of(holder.id, Occupancy.BOUND).withState(holder.after.state());
                draft.remove(molecule);
            }
        }
        return draft.toCase();
    }
}
