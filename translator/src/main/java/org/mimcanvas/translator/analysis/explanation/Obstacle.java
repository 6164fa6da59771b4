package org.mimcanvas.translator.analysis.explanation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mimcanvas.model.rules.CoreContingency;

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

    static Obstacle oneOf(String text, List<Obstacle> alternatives) {
        List<Obstacle> distinct = merged(alternatives);
        return distinct.size() == 1 ? distinct.get(0) : Obstacle.of(text, distinct);
    }

    /** Those that say the same become one. */
    static List<Obstacle> merged(List<Obstacle> obstacles) {
        Map<String, Obstacle> byText = new LinkedHashMap<>();
        for (Obstacle each : obstacles) {
            byText.merge(
                    each.text().replace(Obstacle.SEE_ABOVE, ""),
                    each,
                    (first, next) -> new Obstacle(
                            first.text(),
                            first.root(),
                            Stream.concat(first.ids().stream(), next.ids().stream())
                                    .distinct()
                                    .toList(),
                            merged(Stream.concat(first.causes().stream(), next.causes().stream())
                                    .toList())));
        }
        return List.copyOf(byText.values());
    }

    static Obstacle through(Obstacle cause, CoreContingency contingency) {
        return new Obstacle(
                cause.text(),
                cause.root(),
                Stream.concat(cause.ids().stream(), Stream.of(contingency.id())).toList(),
                cause.causes());
    }
}
