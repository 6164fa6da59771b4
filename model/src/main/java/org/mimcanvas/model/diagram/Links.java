package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The handling of references that all kinds of line share. */
final class Links {
    private Links() {}

    /** The links of a line's ends and trunk, in a list that the caller may add to. */
    static List<Link> of(Line line) {
        List<Link> links = new ArrayList<>(3);
        String from = line.from();
        if (from != null) {
            links.add(new Link(from, Link.Role.FROM, line.id()));
        }
        String to = line.to();
        if (to != null) {
            links.add(new Link(to, Link.Role.TO, line.id()));
        }
        Branch branch = line.branch();
        if (branch != null) {
            links.add(new Link(branch.trunk(), Link.Role.TRUNK, line.id()));
        }
        return links;
    }

    static @Nullable String map(@Nullable String id, UnaryOperator<String> ids) {
        return id == null ? null : ids.apply(id);
    }

    static @Nullable Branch map(@Nullable Branch branch, UnaryOperator<String> ids) {
        return branch == null ? null : branch.mapIds(ids);
    }
}
