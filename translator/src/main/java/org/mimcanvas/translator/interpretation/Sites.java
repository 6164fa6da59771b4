package org.mimcanvas.translator.interpretation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.Site.Attachment;
import org.mimcanvas.model.diagram.SiteIndex;

/**
 * Numbers the places that hold one thing at a time. A declared site has one for its bonds and one for its states. Each
 * other end of a bond line is one, but a homodimer has only one and a branch shares its trunk's.
 */
final class Sites {
    private record Declared(String site, boolean state) {}

    private final SiteIndex declared;
    private final UnionFind<Attachment> shared = new UnionFind<>(Set.of());
    private final Set<Attachment> branched = new HashSet<>();
    private final Map<Object, Integer> numbers = new HashMap<>();

    Sites(Diagram diagram, SiteIndex declared) {
        this.declared = declared;
        for (Reaction line : diagram.reactions()) {
            Branch branch = line.branch();
            if (branch != null
                    && joins(line)
                    && diagram.find(branch.trunk()) instanceof Reaction trunk
                    && joins(trunk)) {
                String node = branch.shared() == End.FROM ? line.from() : line.to();
                if (Objects.equals(node, trunk.from())) {
                    share(endOf(line, branch.shared()), endOf(trunk, End.FROM));
                } else if (Objects.equals(node, trunk.to())) {
                    share(endOf(line, branch.shared()), endOf(trunk, End.TO));
                }
            }
        }
    }

    int at(Reaction line, End end) {
        Site site = declared.at(line, end);
        if (site != null) {
            return of(site, !joins(line));
        }
        Attachment own = endOf(line, end);
        return number(branched.contains(own) ? shared.find(own) : own);
    }

    int of(Site site, boolean state) {
        return number(new Declared(site.id(), state));
    }

    int fresh() {
        return number(numbers.size());
    }

    private int number(Object place) {
        return numbers.computeIfAbsent(place, unused -> numbers.size());
    }

    private void share(Attachment one, Attachment other) {
        for (Attachment end : new Attachment[] {one, other}) {
            if (branched.add(end)) {
                shared.addElement(end);
            }
        }
        shared.union(one, other);
    }

    private static Attachment endOf(Reaction line, End end) {
        return new Attachment(line.id(), Objects.equals(line.from(), line.to()) ? End.FROM : end);
    }

    private static boolean joins(Reaction line) {
        return line.kind() == ReactionKind.BINDING || line.kind() == ReactionKind.COVALENT_BINDING;
    }
}
