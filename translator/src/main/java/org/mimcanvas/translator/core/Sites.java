package org.mimcanvas.translator.core;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;

/** Numbers the sites. Each end of a bond line is one, but a homodimer has only one and a branch shares its trunk's. */
final class Sites {
    private record LineEnd(String line, End end) {}

    private final UnionFind<LineEnd> shared = new UnionFind<>(Set.of());
    private final Set<LineEnd> branched = new HashSet<>();
    private final Map<LineEnd, Integer> numbers = new HashMap<>();

    Sites(Diagram diagram) {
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
        LineEnd own = endOf(line, end);
        return numbers.computeIfAbsent(branched.contains(own) ? shared.find(own) : own, unused -> numbers.size());
    }

    private void share(LineEnd one, LineEnd other) {
        for (LineEnd end : List.of(one, other)) {
            if (branched.add(end)) {
                shared.addElement(end);
            }
        }
        shared.union(one, other);
    }

    private static LineEnd endOf(Reaction line, End end) {
        return new LineEnd(line.id(), Objects.equals(line.from(), line.to()) ? End.FROM : end);
    }

    private static boolean joins(Reaction line) {
        return line.kind() == ReactionKind.BINDING || line.kind() == ReactionKind.COVALENT_BINDING;
    }
}
