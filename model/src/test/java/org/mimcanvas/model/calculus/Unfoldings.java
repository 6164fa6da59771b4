package org.mimcanvas.model.calculus;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Congruence the slow and obvious way: unfoldings are told apart one level deeper in each round. */
final class Unfoldings {
    private Unfoldings() {}

    static Map<Capability, Integer> classes(List<Capability> capabilities) {
        Map<Capability, Integer> classes = new HashMap<>();
        for (int known = -1; ; ) {
            Map<Capability, Integer> before = Map.copyOf(classes);
            Map<Set<Object>, Integer> numbers = new HashMap<>();
            for (Capability capability : capabilities) {
                Set<Object> offers = capability.offers().stream()
                        .map(offer -> shape(offer, before))
                        .collect(Collectors.toSet());
                classes.put(capability, numbers.computeIfAbsent(offers, key -> numbers.size()));
            }
            if (numbers.size() == known) {
                return classes;
            }
            known = numbers.size();
        }
    }

    private static Object shape(Offer offer, Map<Capability, Integer> classes) {
        if (offer instanceof Offer.Building building) {
            return List.of(building.withResult(Capability.NONE), classes.getOrDefault(building.result(), 0));
        }
        if (offer instanceof Offer.Conversion conversion) {
            return List.of(offer.kind(), offer.guard(), shape(conversion.products(), classes));
        }
        return offer;
    }

    private static Map<Object, Long> shape(Term term, Map<Capability, Integer> classes) {
        Map<Object, Long> counts = new HashMap<>();
        for (Term.Item item : term.present()) {
            Molecule molecule = item.molecule();
            int capability = classes.getOrDefault(molecule.capability(), 0);
            counts.merge(
                    List.of(molecule.name(), capability, shape(Term.of(molecule.parts()), classes)),
                    item.count(),
                    Long::sum);
        }
        return counts;
    }
}
