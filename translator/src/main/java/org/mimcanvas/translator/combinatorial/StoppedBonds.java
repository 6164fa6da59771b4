package org.mimcanvas.translator.combinatorial;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mimcanvas.model.diagram.Problem;

/** The bonds that {@code maxComplexSize} has stopped, with the largest complex that each line would have made. */
public final class StoppedBonds {
    private record Attempt(Complex one, Site site, Complex other, Port port) {
        int molecules() {
            return one.molecules() + other.molecules();
        }
    }

    private final Rules rules;
    private final Map<String, Attempt> largest = new TreeMap<>();

    public StoppedBonds(Rules rules) {
        this.rules = rules;
    }

    /** The other complex has a site at the port. */
    public void note(Complex one, Site site, Complex other, Port port) {
        largest.merge(
                port.line().id(),
                new Attempt(one, site, other, port),
                (known, attempt) -> attempt.molecules() > known.molecules() ? attempt : known);
    }

    public boolean any() {
        return !largest.isEmpty();
    }

    /** Warnings that say why the network is truncated, with a fix where there is one. Empty if it is not. */
    public List<Problem> explain() {
        if (!any()) {
            return List.of();
        }
        List<Complex> witnesses = largest.values().stream().map(this::product).toList();
        return new BlowUp(rules.core()).truncation(witnesses, List.copyOf(largest.keySet()));
    }

    private Complex product(Attempt attempt) {
        Site partner = rules.sites(attempt.other()).stream()
                .filter(site -> site.port().equals(attempt.port()))
                .findFirst()
                .orElseThrow();
        return rules.fire(attempt.one(), attempt.site(), attempt.other(), partner)
                .get(0);
    }
}
