package org.mimcanvas.translator.formats.bngl.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftSite;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.SeedSpecies;
import org.mimcanvas.translator.formats.bngl.syntax.BnglParser;

/** Makes each seed species the amount of its node, or else a seed, and points the experiments' changes at those. */
final class SeedDrawer {
    private final BnglModel model;
    private final MapUnderway map;
    private final List<Seed> undrawn = new ArrayList<>();

    /** The species that the changes name, as text, until each is found among the seeds. */
    private final Map<String, ComplexPattern> wanted = new LinkedHashMap<>();

    private final Map<String, String> targets = new HashMap<>();

    SeedDrawer(BnglModel model, MapUnderway map, BnglNames names, ContactMap contacts, BondEnds ends) {
        this.model = model;
        this.map = map;
        model.experiments().stream()
                .flatMap(experiment -> experiment.changes().stream())
                .map(Change::target)
                .filter(target -> target.contains("("))
                .forEach(text -> wanted.put(text, names.toIds(BnglParser.species(text, model.molecules()))));
        Set<String> filled = new HashSet<>();
        for (SeedSpecies seed : model.seeds()) {
            ComplexPattern species = names.toIds(seed.species());
            List<DraftMolecule> complex = RuleDraft.making(species).product(0);
            PatternNode node = PatternNode.of(complex, contacts);
            List<String> texts = take(species);
            Element drawn = map.get(node.id());
            // A change of a bullet would be one of its line's rate.
            if (node.isExactly(complex, ends)
                    && !seed.amount().is(0)
                    && !seed.species().fixed()
                    && (texts.isEmpty() || drawn instanceof Species)
                    && filled.add(node.id())) {
                map.put(
                        drawn instanceof Species box
                                ? box.withAmount(seed.amount())
                                : map.line(node.id()).withAmount(seed.amount()));
                texts.forEach(text -> targets.put(text, node.id()));
            } else {
                addSeed(node.id(), species, seed.amount(), seed.species().fixed(), texts);
            }
            map.addNotes(node.id(), seed.comment());
        }
        while (!wanted.isEmpty()) {
            ComplexPattern species = wanted.values().iterator().next();
            addSeed(species.molecules().get(0).species(), species, Expression.of(0), false, take(species));
        }
    }

    List<Seed> undrawn() {
        return undrawn;
    }

    List<SavedExperiment> experiments() {
        return model.experiments().stream()
                .map(experiment -> experiment.withChanges(experiment.changes().stream()
                        .map(change -> change.withTarget(targets.getOrDefault(change.target(), change.target())))
                        .toList()))
                .toList();
    }

    private void addSeed(String node, ComplexPattern species, Expression amount, boolean fixed, List<String> texts) {
        String id = map.freshId(node + "_seed");
        undrawn.add(new Seed(id, species, amount, fixed));
        texts.forEach(text -> targets.put(text, id));
    }

    /** The spellings of the species that the changes use. */
    private List<String> take(ComplexPattern species) {
        List<String> texts = new ArrayList<>();
        wanted.forEach((text, other) -> {
            if (isSame(species, other)) {
                texts.add(text);
            }
        });
        texts.forEach(wanted::remove);
        return texts;
    }

    private static boolean isSame(ComplexPattern one, ComplexPattern other) {
        return one.equals(other)
                || (one.molecules().size() == other.molecules().size()
                        && new VF2GraphIsomorphismInspector<>(
                                        graph(one), graph(other), Comparator.comparing(SeedDrawer::label), null)
                                .isomorphismExists());
    }

    private static Graph<Object, DefaultEdge> graph(ComplexPattern species) {
        Graph<Object, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        for (DraftMolecule molecule : RuleDraft.making(species).molecules()) {
            for (DraftSite site : molecule.sites) {
                Graphs.addEdgeWithVertices(graph, molecule, site);
                if (site.partnerAfter != null) {
                    Graphs.addEdgeWithVertices(graph, site, site.partnerAfter);
                }
            }
            graph.addVertex(molecule);
        }
        return graph;
    }

    private static String label(Object vertex) {
        return vertex instanceof DraftSite site ? site.id + " " + site.after.state() : ((DraftMolecule) vertex).species;
    }
}
