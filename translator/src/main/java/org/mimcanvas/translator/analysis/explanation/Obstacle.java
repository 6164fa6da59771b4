package org.mimcanvas.translator.analysis.explanation;

import java.util.List;
import java.util.stream.Stream;

/**
 * Something that stands in the way, and what causes that in turn.
 *
 * @param text a clause, in which "it" is what the obstacle above speaks of
 * @param root for one that has no further cause, a clause that stands alone, such as "ATM is knocked out"; otherwise empty
 * @param ids the elements of the map that it speaks of
 */
public record Obstacle(String text, String root, List<String> ids, List<Obstacle> causes) {
    /** Ends the text of one whose causes have been given already, or that is among its own causes. */
    static final String SEE_ABOVE = " (see above)";

    static Obstacle root(String text, String root, String... ids) {
        return new Obstacle(text, root, List.of(ids), List.of());
    }

    static Obstacle of(String text, List<Obstacle> causes, String... ids) {
        return new Obstacle(text, "", List.of(ids), causes);
    }

    /** Itself, and then everything under it. */
    public Stream<Obstacle> withCauses() {
        return Stream.concat(Stream.of(this), causes.stream().flatMap(Obstacle::withCauses));
    }
}
