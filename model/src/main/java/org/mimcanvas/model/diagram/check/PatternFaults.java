package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Owners;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;

/** Whether a pattern fits the map. Each fault is the rest of a sentence about what holds the pattern, or null. */
final class PatternFaults {

    private final Diagram diagram;
    private final SiteIndex sites;
    private final Owners owners;

    PatternFaults(Diagram diagram, SiteIndex sites) {
        this.diagram = diagram;
        this.sites = sites;
        this.owners = new Owners(diagram);
    }

    boolean isMolecule(String id) {
        return diagram.find(id) instanceof Species box && owners.isMolecule(box);
    }

    @Nullable
    String of(ComplexPattern pattern) {
        if (pattern.molecules().isEmpty() || pattern.molecules().size() > Limits.MOLECULES_IN_BULLET) {
            return "must have from 1 to " + Phrases.count(Limits.MOLECULES_IN_BULLET) + " molecules in each complex";
        }
        Map<Integer, List<SitePattern>> bonds = new HashMap<>();
        for (MoleculePattern molecule : pattern.molecules()) {
            if (!isMolecule(molecule.species())) {
                return "names \"" + molecule.species() + "\", which is no species";
            }
            Map<String, Integer> uses = new HashMap<>();
            for (SitePattern site : molecule.sites()) {
                String fault = ofSite(molecule, site, uses.merge(site.site(), 1, Integer::sum));
                if (fault != null) {
                    return fault;
                }
                if (site.label() != 0) {
                    bonds.computeIfAbsent(site.label(), unused -> new ArrayList<>())
                            .add(site);
                }
            }
        }
        for (Map.Entry<Integer, List<SitePattern>> bond : bonds.entrySet()) {
            if (!isBond(bond.getValue())) {
                return "needs the label " + bond.getKey() + " on exactly two sites, which one line joins";
            }
        }
        return null;
    }

    @Nullable
    String ofSeed(ComplexPattern seed) {
        String fault = of(seed);
        int size = seed.molecules().size();
        UnionFind<Integer> joined =
                new UnionFind<>(IntStream.range(0, size).boxed().collect(Collectors.toCollection(HashSet::new)));
        Map<Integer, Integer> holders = new HashMap<>();
        for (int i = 0; i < size && fault == null; i++) {
            fault = ofNew(seed.molecules().get(i));
            for (SitePattern site : seed.molecules().get(i).sites()) {
                Integer partner = site.label() == 0 ? null : holders.put(site.label(), i);
                if (partner != null) {
                    joined.union(partner, i);
                }
            }
        }
        return fault == null && joined.numberOfSets() > 1 ? "has molecules that no bonds join" : fault;
    }

    static @Nullable String ofNew(MoleculePattern molecule) {
        return molecule.sites().stream()
                .filter(site -> site.occupancy() == Occupancy.BOUND && site.label() == 0)
                .map(site -> "does not say what the site \"" + site.site() + "\" of a new molecule is bound to")
                .findFirst()
                .orElse(null);
    }

    private @Nullable String ofSite(MoleculePattern molecule, SitePattern asked, int uses) {
        Site site = sites.site(asked.site());
        Species holder = site == null ? null : sites.moleculeOf(site);
        if (site == null || holder == null || !holder.id().equals(molecule.species())) {
            return "names \"" + asked.site() + "\", which is no site of \"" + molecule.species() + "\"";
        }
        if (uses > site.count()) {
            return "names the site " + site.name() + " more often than " + holder.name() + " has it";
        }
        String state = asked.modification();
        if (state != null
                && !(diagram.find(state) instanceof Reaction line
                        && line.kind() == ReactionKind.MODIFICATION
                        && site.equals(sites.at(line, End.TO)))) {
            return "names \"" + state + "\", which is no modification at the site " + site.name();
        }
        if (asked.line() != null
                && (asked.occupancy() != Occupancy.BOUND || !endsOf(asked).contains(site.id()))) {
            return "names \"" + asked.line() + "\", which is no bond at the site " + site.name();
        }
        return null;
    }

    private boolean isBond(List<SitePattern> ends) {
        if (ends.size() != 2 || !Objects.equals(ends.get(0).line(), ends.get(1).line())) {
            return false;
        }
        String one = ends.get(0).site();
        String other = ends.get(1).site();
        List<String> drawn = endsOf(ends.get(0));
        return drawn.equals(List.of(one, other)) || drawn.equals(List.of(other, one));
    }

    /** The ids of the sites that the bond's line joins. */
    private List<String> endsOf(SitePattern bound) {
        List<String> ids = new ArrayList<>(2);
        if (diagram.find(bound.line()) instanceof Reaction line && line.kind() != ReactionKind.MODIFICATION) {
            for (End end : End.values()) {
                Site site = sites.at(line, end);
                if (site != null) {
                    ids.add(site.id());
                }
            }
        }
        return ids;
    }
}
