package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Site;

/** Brings along the sites, cases, seeds and counts of the elements that a paste adds. */
final class PastedDetails {

    private PastedDetails() {}

    /**
     * @param pasted already holds the new elements
     * @param elements gives the id in {@code pasted} of each element of the fragment
     * @param added the ids, in {@code pasted}, of the elements that are new
     */
    static Diagram into(Diagram pasted, Details coming, UnaryOperator<String> elements, Set<String> added) {
        if (coming.equals(Details.NONE)) {
            return pasted;
        }
        Details known = pasted.details();
        Map<List<String>, Site> sites = new LinkedHashMap<>();
        known.sites().forEach(site -> sites.put(List.of(site.on(), site.name()), site));
        Map<String, String> ids = new HashMap<>();
        for (Site site : coming.sites()) {
            Site twin = sites.get(List.of(elements.apply(site.on()), site.name()));
            if (twin != null) {
                ids.put(site.id(), twin.id());
            }
        }
        Set<String> taken = new HashSet<>(known.ids().toList());
        coming.ids()
                .forEach(id -> ids.computeIfAbsent(
                        id, unused -> Naming.numbered(id, "_", fresh -> pasted.contains(fresh) || !taken.add(fresh))));
        Details mapped = coming.mapIds(id -> ids.containsKey(id) ? ids.get(id) : elements.apply(id));
        for (Site site : mapped.sites()) {
            sites.merge(
                    List.of(site.on(), site.name()),
                    site,
                    (old, same) -> old.withEnds(plus(old.ends(), same.ends(), end -> added.contains(end.line()))));
        }
        Predicate<ComplexPattern> isNew = pattern -> pattern.ids().anyMatch(added::contains);
        Map<String, Integer> copies = new LinkedHashMap<>(mapped.caps().maxCopies());
        copies.keySet().retainAll(added);
        copies.putAll(known.caps().maxCopies());
        // An empty map has nothing that the change of reading could affect.
        boolean adopts = pasted.elements().size() == added.size() && coming.speaksOfComplexes();
        Diagram read = adopts ? pasted.withInterpretation(Interpretation.COMBINATORIAL) : pasted;
        return read.withDetails(new Details(
                new ArrayList<>(sites.values()),
                plus(
                        known.cases(),
                        mapped.cases(),
                        each -> each.lines().stream().anyMatch(added::contains)),
                plus(known.seeds(), mapped.seeds(), seed -> isNew.test(seed.complex())),
                plus(
                        known.counts(),
                        mapped.counts(),
                        count -> count.summands().stream().anyMatch(each -> isNew.test(each.pattern()))),
                known.caps().withMaxCopies(copies)));
    }

    private static <T> List<T> plus(List<T> known, List<T> coming, Predicate<T> wanted) {
        return Stream.concat(known.stream(), coming.stream().filter(wanted)).toList();
    }
}
