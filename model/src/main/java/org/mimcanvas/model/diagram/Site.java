package org.mimcanvas.model.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A place on a molecule that holds one bond at a time, and is in one state at a time. Its states are the modifications
 * at it, or none of them.
 *
 * @param on the molecule's box, or a feature. Every bond and modification that ends on such a feature is at the site,
 *     and so is every bond that ends on the bullet of one of those modifications.
 * @param count how many like sites the molecule has
 * @param resting the name of the state without a modification; empty if it needs none
 * @param ends further line ends that are at the site. Each is drawn to the molecule, or to a state of this site.
 */
public record Site(String id, String on, String name, int count, String resting, List<Site.Attachment> ends) {

    /** One end of a bond line. A modification has only its {@link End#TO}. */
    public record Attachment(String line, End end) {}

    public Site {
        // Tails first, as a file lists them.
        ends = ends.stream().sorted(Comparator.comparing(Attachment::end)).toList();
    }

    /** A single site with no line yet. */
    public static Site of(String id, String on, String name) {
        return new Site(id, on, name, 1, "", List.of());
    }

    public Site withCount(int count) {
        return new Site(id, on, name, count, resting, ends);
    }

    public Site withEnds(List<Attachment> ends) {
        return new Site(id, on, name, count, resting, ends);
    }

    public Site mapIds(UnaryOperator<String> ids) {
        List<Attachment> mapped = ends.stream()
                .map(end -> new Attachment(ids.apply(end.line()), end.end()))
                .toList();
        return new Site(ids.apply(id), ids.apply(on), name, count, resting, mapped);
    }
}
