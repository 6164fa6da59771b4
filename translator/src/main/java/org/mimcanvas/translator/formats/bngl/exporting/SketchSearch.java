package org.mimcanvas.translator.formats.bngl.exporting;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.ContingencySource;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Laws;
import org.mimcanvas.translator.formats.bngl.exporting.RuleSketch.Instance;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftSite;

/** Asks of a sketch what the matcher asks of a complex: which instances of a contingency's source count. */
final class SketchSearch {
    private final RuleSketch sketch;
    private final SiteLayout layout;

    SketchSearch(RuleSketch sketch) {
        this.sketch = sketch;
        layout = sketch.layout;
    }

    List<DraftMolecule> moleculesOf(List<Instance> instances) {
        return instances.stream()
                .flatMap(instance -> sketch.atOrUnder(instance).stream())
                .filter(instance -> instance.at() == null)
                .map(Instance::molecule)
                .distinct()
                .toList();
    }

    /** The condition under which each instance of a local contingency's source counts, of those on the subjects. */
    List<Condition> counted(
            Laws.Literal local, List<DraftMolecule> subjects, Function<Laws.Literal, Condition> global) {
        List<CoreNode> states = states(local.governor().source());
        List<Instance> touched = states.stream()
                .flatMap(state -> subjects.stream().flatMap(subject -> touching(state, subject).stream()))
                .distinct()
                .toList();
        List<List<Instance>> near = states.size() == 1 || touched.isEmpty()
                ? touched.stream().map(List::of).toList()
                : subjects.stream()
                        .map(subject -> subject.reactant)
                        .distinct()
                        .filter(reactant -> touched.stream().anyMatch(one -> one.molecule().reactant == reactant))
                        .flatMap(reactant -> inComplex(states, reactant).stream())
                        .filter(choice -> choice.stream().anyMatch(touched::contains))
                        .toList();
        return near.stream()
                .map(choice -> allowed(local.governor().governors(), choice, local.positive(), global))
                .filter(condition -> !condition.isNever())
                .toList();
    }

    Condition allowed(
            List<CoreContingency> governors,
            List<Instance> source,
            boolean positive,
            Function<Laws.Literal, Condition> global) {
        return Laws.allowed(governors, governor -> {
            Laws.Literal literal = Laws.Literal.under(positive, governor);
            return governor.isLocal()
                    ? Condition.any(counted(literal, moleculesOf(source), global))
                    : global.apply(literal);
        });
    }

    boolean passes(Laws.@Nullable Filter filter, List<Instance> source) {
        return filter == null
                || allowed(
                                filter.governors(),
                                source,
                                true,
                                literal -> filter.assumed().contains(literal) == literal.positive()
                                        ? Condition.always()
                                        : Condition.never())
                        .isAlways();
    }

    List<CoreNode> states(ContingencySource source) {
        return source.states().stream().map(layout.core()::node).toList();
    }

    /** The instances of the node that are built on the molecule. */
    private List<Instance> touching(CoreNode node, DraftMolecule molecule) {
        if (node.depth() == 0) {
            return layout.carrier(node).equals(molecule.species) ? List.of(sketch.instanceOf(molecule)) : List.of();
        }
        List<Instance> found = new ArrayList<>();
        for (CoreNode.Anchor end :
                node.joins() && !node.isSymmetric() ? List.of(node.first(), node.second()) : List.of(node.first())) {
            for (Instance base : touching(sketch.holder(end), molecule)) {
                for (DraftMolecule carrier : sketch.carriers(base)) {
                    if (addHeld(node, carrier, layout.siteAt(end), found)) {
                        break;
                    }
                }
            }
        }
        return found;
    }

    /** Whether the site holds anything. */
    private boolean addHeld(CoreNode node, DraftMolecule carrier, String id, Collection<Instance> found) {
        Site site = layout.contacts().site(id);
        boolean any = false;
        for (DraftSite each : site.count() > 1 ? sketch.likeSites(carrier, site) : List.of(sketch.open(carrier, id))) {
            Instance held = sketch.look(each, node.right() != null);
            any |= held != null;
            if (held != null && held.node().index() == node.index()) {
                found.add(held);
            }
        }
        return any;
    }

    /** Each choice of an instance for every state, in the whole of one reactant's complex. */
    List<List<Instance>> inComplex(List<CoreNode> states, int reactant) {
        List<List<Instance>> choices = List.of(List.of());
        for (int i = 0; i < states.size() && !choices.isEmpty(); i++) {
            Set<Instance> found = new LinkedHashSet<>();
            walk(states.get(i), sketch.draft.reactant(reactant).get(0), "", new ArrayList<>(), new HashSet<>(), found);
            choices = choices.stream()
                    .flatMap(choice -> found.stream()
                            .map(next -> Stream.concat(choice.stream(), Stream.of(next))
                                    .toList()))
                    .toList();
        }
        return choices;
    }

    private void walk(
            CoreNode node,
            DraftMolecule molecule,
            String entry,
            List<String> path,
            Set<DraftMolecule> seen,
            Set<Instance> found) {
        String wanted = layout.carrier(node);
        seen.add(molecule);
        if (wanted.equals(molecule.species) && node.depth() == 0) {
            found.add(sketch.instanceOf(molecule));
        } else if (wanted.equals(molecule.species)) {
            addHeld(node, molecule, layout.carrierSite(node), found);
        }
        for (Site site : layout.betweenMolecules().sitesOf(molecule.species)) {
            if ((site.count() == 1 && site.id().equals(entry))
                    || !layout.betweenMolecules().leadsTo(site.id(), wanted)) {
                continue;
            }
            if (site.count() > 1 || path.contains(site.id())) {
                throw new NoRuleException(
                        "where in a complex of any size " + layout.core().describe(node.index()) + " may be");
            }
            DraftSite exit = sketch.open(molecule, site.id());
            DraftSite partner = sketch.look(exit, true) == null ? null : exit.partnerBefore;
            if (partner != null && !seen.contains(partner.molecule)) {
                path.add(site.id());
                walk(node, partner.molecule, partner.id, path, seen, found);
                path.remove(path.size() - 1);
            }
        }
    }
}
