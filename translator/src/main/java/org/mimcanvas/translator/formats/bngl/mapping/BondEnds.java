package org.mimcanvas.translator.formats.bngl.mapping;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/**
 * Decides where each bond is drawn to. One that is only ever found with one state at its site ends on that state's
 * bullet. A site becomes a feature where the map would otherwise mislead: it has like sites, three or more partners compete for it,
 * or two lines would have the same ends. Any other bond ends on the molecule's box.
 */
final class BondEnds {
    private final MapUnderway map;
    private final ContactMap contacts;
    private final Map<List<String>, String> neededStates = new HashMap<>();

    BondEnds(MapUnderway map, ContactMap contacts, ReachablePairs reachable) {
        this.map = map;
        this.contacts = contacts;
        for (String bond : contacts.bonds()) {
            for (String site : contacts.endsOf(bond)) {
                List<String> states = reachable.statesWith(site, bond);
                if (states.size() == 1 && !states.get(0).equals(SitePattern.RESTING)) {
                    neededStates.put(List.of(bond, site), states.get(0));
                }
            }
        }
    }

    /** The modification that the bond is built on at that site, if any. */
    @Nullable
    String neededState(String bond, String site) {
        return neededStates.get(List.of(bond, site));
    }

    /** The bonds that the site can hold in that state, or for null in any. */
    List<String> bondsAt(String site, @Nullable String state) {
        return contacts.bondsAt(site).stream()
                .filter(bond -> state == null || state.equals(neededStates.getOrDefault(List.of(bond, site), state)))
                .toList();
    }

    /** The bonds in {@code withinOneMolecule} are those that no rule or seed has between two. */
    void draw(Set<String> withinOneMolecule) {
        Map<Set<String>, Integer> parallel = new HashMap<>();
        contacts.bonds().forEach(bond -> parallel.merge(nodes(bond), 1, Integer::sum));
        List<Site> named =
                map.sites().stream().filter(site -> needsName(site, parallel)).toList();
        named.forEach(this::drawFeature);
        for (String bond : contacts.bonds()) {
            List<String> ends = contacts.endsOf(bond);
            boolean inTrans = joinsUnlikeSitesOfOneKind(bond) && !withinOneMolecule.contains(bond);
            map.put(map.line(bond)
                    .withEnds(node(bond, ends.get(0)), node(bond, ends.get(1)))
                    .withInTrans(inTrans));
        }
    }

    private boolean needsName(Site site, Map<Set<String>, Integer> parallel) {
        List<String> bare = contacts.bondsAt(site.id()).stream()
                .filter(bond -> neededState(bond, site.id()) == null)
                .toList();
        return (site.count() > 1 && !site.ends().isEmpty())
                || bare.size() > 2
                || bare.stream()
                        .anyMatch(bond -> parallel.getOrDefault(nodes(bond), 0) > 1 || joinsUnlikeSitesOfOneKind(bond));
    }

    private boolean joinsUnlikeSitesOfOneKind(String bond) {
        List<String> ends = contacts.endsOf(bond);
        return !ends.get(0).equals(ends.get(1))
                && contacts.moleculeOf(ends.get(0)).equals(contacts.moleculeOf(ends.get(1)));
    }

    private Set<String> nodes(String bond) {
        Set<String> nodes = new HashSet<>();
        contacts.endsOf(bond).forEach(site -> nodes.add(node(bond, site)));
        return nodes;
    }

    private String node(String bond, String site) {
        return neededStates.getOrDefault(List.of(bond, site), map.site(site).on());
    }

    /** A molecule's features are one chain. */
    private void drawFeature(Site site) {
        String last = site.on();
        for (Site sibling : contacts.sitesOf(site.on())) {
            String on = map.site(sibling.id()).on();
            last = on.equals(site.on()) ? last : on;
        }
        String id = map.freshId(((Species) map.get(site.on())).name() + "_" + site.name());
        map.put(Species.of(id, SpeciesKind.FEATURE).withName(site.name()).withOwner(last));
        map.put(new Site(site.id(), id, site.name(), site.count(), site.resting(), List.of()));
        for (Reaction state : contacts.statesAt(site.id())) {
            String label = state.modifier();
            map.put(state.withEnds(null, id).withModifier(label.substring(0, label.indexOf(':'))));
        }
    }
}
