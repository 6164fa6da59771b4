package org.mimcanvas.translator.formats.bngl.exporting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.ConversionEffect;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Edit;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.translator.formats.bngl.exporting.RuleSketch.Instance;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftSite;

/** Does to the products of a sketch what a line without cases does to a complex. */
final class SketchEdits {
    private final RuleSketch sketch;
    private final SiteLayout layout;
    private final Set<Instance> removed = new HashSet<>();
    private final List<Instance> reactants = new ArrayList<>();
    private final List<DraftSite> vacancies = new ArrayList<>();

    SketchEdits(RuleSketch sketch) {
        this.sketch = sketch;
        layout = sketch.layout;
    }

    /** Adds the line's first reactants, with the sites that it needs free, and gives the instances that it acts on. */
    List<Instance> addReactants(ReactionRule rule, int count) {
        CoreLine line = rule.line();
        CoreNode bullet = line.bullet() == CoreLine.NONE ? null : layout.core().node(line.bullet());
        for (int i = 0; i < count; i++) {
            if (bullet != null && line.makesBond()) {
                CoreNode.Anchor end = i == 0 ? bullet.first() : bullet.second();
                reactants.add(sketch.add(sketch.holder(end), i));
                addVacancy(bullet, end, reactants.get(i));
                if (rule.arity() == 1 && bullet.right() != null) {
                    sketch.require(
                            sketch.holder(bullet.second()), reactants.get(0).molecule());
                    addVacancy(bullet, bullet.second(), reactants.get(0));
                }
            } else {
                boolean broken = bullet != null && i == rule.arity() - 1;
                reactants.add(sketch.add(
                        broken
                                ? requireNonNull(bullet)
                                : layout.core().node(line.reactants().get(i)),
                        i));
                if (broken) {
                    requireBare(reactants.get(i));
                }
            }
            if (rule.reactant(i).mostMolecules() < Integer.MAX_VALUE) {
                requireAlone(i, rule.reactant(i).mostMolecules());
            }
        }
        return reactants;
    }

    private void addVacancy(CoreNode bullet, CoreNode.Anchor end, Instance base) {
        List<DraftSite> sites = sketch.carriers(base).stream()
                .map(carrier -> sketch.open(carrier, layout.siteAt(end)))
                .toList();
        sites.forEach(site -> sketch.requireEmpty(site, bullet.right() != null));
        if (layout.core().signature().stateOf(end) != CoreLine.NONE) {
            sketch.require(layout.core().node(end.node()), sites.get(0));
        }
        vacancies.add(sites.get(0));
    }

    private void requireBare(Instance instance) {
        for (DraftSite site : sitesOn(instance)) {
            sketch.requireEmpty(site, isForBonds(site));
        }
        if (bondNeeding(instance) != null) {
            throw new DecisionTree.DeadEnd();
        }
    }

    /** Each site that could hold a further molecule is free. */
    private void requireAlone(int reactant, int most) {
        for (DraftMolecule molecule : sketch.draft.reactant(reactant)) {
            for (Site site : layout.betweenMolecules().sitesOf(molecule.species)) {
                if (!layout.betweenMolecules().bondsAt(site.id()).isEmpty()) {
                    (site.count() > 1 ? sketch.likeSites(molecule, site) : List.of(sketch.open(molecule, site.id())))
                            .forEach(each -> sketch.look(each, true));
                }
                if (sketch.draft.reactant(reactant).size() > most) {
                    throw new DecisionTree.DeadEnd();
                }
            }
        }
    }

    private List<DraftSite> sitesOn(Instance bullet) {
        return sketch.carriers(bullet).stream()
                .filter(DraftMolecule::isKept)
                .flatMap(carrier -> layout.sitesOn(bullet.node()).stream().map(id -> sketch.open(carrier, id)))
                .toList();
    }

    private boolean isForBonds(DraftSite site) {
        return !layout.contacts().bondsAt(site.id).isEmpty();
    }

    /** A bond that sits beside the state, and is drawn to it. */
    private @Nullable Instance bondNeeding(Instance state) {
        List<CoreNode> needing = layout.core().signature().needing(state.node().index());
        Instance bond = needing.isEmpty() ? null : sketch.look(state.site(), true);
        return bond != null && needing.contains(bond.node()) ? bond : null;
    }

    /** Gives this result's share of the rate. */
    double apply(ReactionRule rule) {
        CoreLine line = rule.line();
        double share = 1;
        if (rule.effect() instanceof ConversionEffect conversion) {
            share = convert(conversion);
        } else if (line.makesBond()) {
            make(layout.core().node(line.bullet()).id(), vacancies);
        } else if (line.bullet() != CoreLine.NONE) {
            remove(reactants.get(reactants.size() - 1));
        } else {
            ((Edit) rule.effect()).made().forEach(this::addComplex);
        }
        return share;
    }

    private static void make(String bullet, List<DraftSite> sites) {
        for (DraftSite site : sites) {
            site.after = sites.size() == 1 ? site.after.withState(bullet) : site.after.withBond(bullet, 1);
            site.partnerAfter = sites.size() == 1 ? site.partnerAfter : sites.get(1 - sites.indexOf(site));
        }
    }

    private double convert(ConversionEffect conversion) {
        List<Instance> loose = new ArrayList<>();
        reactants.forEach(reactant -> loose.addAll(withStates(reactant)));
        double share = 1;
        List<Complex> made = new ArrayList<>();
        for (int i = 0; i < conversion.products().size(); i++) {
            int product = conversion.products().get(i);
            List<Instance> candidates = loose.stream()
                    .filter(one -> one.node().index() == product && loose.containsAll(withStates(one)))
                    .toList();
            if (candidates.isEmpty()) {
                made.add(conversion.fresh().get(i));
            } else {
                loose.removeAll(withStates(sketch.choices.choose(candidates)));
                share /= candidates.size();
            }
        }
        List<DraftMolecule> deleted = loose.stream()
                .filter(one -> one.at() == null)
                .map(Instance::molecule)
                .toList();
        if (deleted.stream()
                .flatMap(molecule -> molecule.sites.stream())
                .anyMatch(site -> layout.contacts().isLike(site.id))) {
            throw new NoRuleException("that line \"" + conversion.line() + "\" acts once for each like site");
        }
        deleted.forEach(molecule -> molecule.product = RuleDraft.ABSENT);
        deleted.forEach(this::release);
        loose.stream().filter(one -> one.at() != null).forEach(this::remove);
        made.forEach(this::addComplex);
        return share;
    }

    /** A bond is also built on the state that it is drawn to. */
    private List<Instance> withStates(Instance instance) {
        List<Instance> all = new ArrayList<>(sketch.atOrUnder(instance));
        for (Instance bond : List.copyOf(all)) {
            for (DraftSite end : bond.node().joins() ? sketch.ends(bond) : List.<DraftSite>of()) {
                for (Reaction state : layout.contacts().statesAt(end.id)) {
                    CoreNode node = layout.node(state.id());
                    if (layout.core().signature().needing(node.index()).contains(bond.node())) {
                        Instance held = sketch.look(end, false);
                        all.addAll(held != null && held.node().equals(node) ? List.of(held) : List.of());
                    }
                }
            }
        }
        return all;
    }

    /** BioNetGen frees a deleted molecule's partners, but knows nothing of what they carry for those bonds. */
    private void release(DraftMolecule molecule) {
        for (Site site : layout.contacts().sitesOf(molecule.species)) {
            boolean leavesSomething = layout.contacts().bondsAt(site.id()).stream()
                    .map(layout::node)
                    .anyMatch(bond -> !layout.sitesOn(bond).isEmpty()
                            && (bond.isSymmetric() || !layout.carrierSite(bond).equals(site.id())));
            if (leavesSomething && site.count() > 1) {
                throw new NoRuleException("what is lost with the like sites " + site.name());
            }
            if (leavesSomething) {
                sketch.look(sketch.open(molecule, site.id()), true);
            }
        }
        for (DraftSite site : List.copyOf(molecule.sites)) {
            if (site.partnerBefore != null) {
                remove(sketch.instanceAt(layout.node(requireNonNull(site.before.line())), site));
            }
        }
    }

    /** With all that is built on it. */
    private void remove(Instance instance) {
        if (!removed.add(instance)) {
            return;
        }
        List<@Nullable Instance> above = new ArrayList<>();
        sitesOn(instance).forEach(site -> above.add(sketch.look(site, isForBonds(site))));
        above.add(instance.molecule().isKept() ? bondNeeding(instance) : null);
        for (DraftSite end : sketch.ends(instance)) {
            if (instance.node().right() == null) {
                end.after = end.after.withState(SitePattern.RESTING);
            } else {
                end.after = SitePattern.of(end.id, Occupancy.FREE).withState(end.after.state());
                end.partnerAfter = null;
            }
        }
        above.stream().filter(Objects::nonNull).forEach(this::remove);
    }

    /** A whole complex, among the products alone. What is left out of it is free and resting. */
    void addComplex(Complex complex) {
        Map<Integer, DraftMolecule> molecules = new HashMap<>();
        Map<Integer, DraftSite> likeSites = new HashMap<>();
        List<Integer> order = IntStream.range(0, complex.size())
                .boxed()
                .sorted(Comparator.comparingInt(complex::node))
                .toList();
        for (int i : order) {
            CoreNode node = layout.core().node(complex.node(i));
            DraftMolecule under = molecules.get(complex.left(i));
            if (under == null) {
                molecules.put(i, sketch.draft.addMolecule(node.id(), RuleDraft.ABSENT, 0));
            } else if (node.depth() == 0) {
                molecules.put(i, under);
                likeSites.put(i, under.addSite(node.id()));
            } else {
                List<DraftSite> ends = new ArrayList<>();
                for (CoreNode.Anchor end :
                        node.right() == null ? List.of(node.first()) : List.of(node.first(), node.second())) {
                    int holder =
                            ends.isEmpty() || complex.right(i) == Complex.NONE ? complex.left(i) : complex.right(i);
                    DraftSite like = likeSites.get(holder);
                    ends.add(
                            like != null
                                    ? like
                                    : sketch.open(requireNonNull(molecules.get(holder)), layout.siteAt(end)));
                }
                make(node.id(), ends);
                molecules.put(i, ends.get(ends.get(0).id.equals(layout.carrierSite(node)) ? 0 : 1).molecule);
            }
        }
    }

    /** Sorts the products into their complexes. In a ring, the two ends of a broken bond may stay together. */
    void placeProducts() {
        List<DraftMolecule> left = new ArrayList<>(sketch.draft.molecules());
        left.removeIf(molecule -> molecule.product == RuleDraft.ABSENT);
        Map<Integer, List<List<DraftMolecule>>> pieces = new HashMap<>();
        for (int product = 0; !left.isEmpty(); product++) {
            List<DraftMolecule> piece = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < piece.size(); i++) {
                piece.get(i).product = product;
                for (DraftSite site : piece.get(i).sites) {
                    if (site.partnerAfter != null && left.remove(site.partnerAfter.molecule)) {
                        piece.add(site.partnerAfter.molecule);
                    }
                }
            }
            if (layout.hasRings()
                    && piece.get(0).isKept()
                    && piece.stream().anyMatch(each -> layout.mayRepeat(each.species))) {
                pieces.computeIfAbsent(piece.get(0).reactant, key -> new ArrayList<>())
                        .add(piece);
            }
        }
        for (List<List<DraftMolecule>> ofOne : pieces.values()) {
            if (ofOne.size() > 2) {
                throw new NoRuleException("which parts of a ring stay together when several bonds break");
            }
            if (ofOne.size() == 2 && sketch.choices.choose(List.of(false, true))) {
                ofOne.get(1).forEach(molecule -> molecule.product = ofOne.get(0).get(0).product);
            }
        }
    }
}
