package org.mimcanvas.model.calculus.consistency;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;

/**
 * Finds the bindings that only one partner offers. The results of two mirror offers have one name, so in a weakly
 * consistent term they are congruent and need no comparing.
 */
final class Mirrors {
    /** Up to this many offers a scan is quicker than an index, and needs no memory. */
    private static final int FEW = 24;

    private record Key(Name partner, boolean covalent, Guard guard) {}

    private final Map<Capability, Set<Key>> indexes = new HashMap<>();

    private Mirrors() {}

    static Stream<Witness.MissingMirror> missing(Positions positions) {
        Mirrors mirrors = new Mirrors();
        return positions.all().stream().mapMulti((owner, missing) -> {
            for (Offer offer : owner.capability().offers()) {
                if (offer instanceof Offer.Binding binding) {
                    Position partner = positions.of(binding.partner());
                    Key mirror = new Key(owner.name(), binding.covalent(), binding.guard());
                    if (partner != null && !mirrors.has(partner.capability(), mirror)) {
                        missing.accept(new Witness.MissingMirror(owner, partner, binding));
                    }
                }
            }
        });
    }

    private boolean has(Capability capability, Key key) {
        List<Offer> offers = capability.offers();
        if (offers.size() > FEW) {
            return indexes.computeIfAbsent(capability, Mirrors::index).contains(key);
        }
        for (Offer offer : offers) {
            if (offer instanceof Offer.Binding binding
                    && binding.partner() == key.partner
                    && key.equals(key(binding))) {
                return true;
            }
        }
        return false;
    }

    private static Set<Key> index(Capability capability) {
        Set<Key> keys = new HashSet<>();
        for (Offer offer : capability.offers()) {
            if (offer instanceof Offer.Binding binding) {
                keys.add(key(binding));
            }
        }
        return keys;
    }

    private static Key key(Offer.Binding binding) {
        return new Key(binding.partner(), binding.covalent(), binding.guard());
    }
}
