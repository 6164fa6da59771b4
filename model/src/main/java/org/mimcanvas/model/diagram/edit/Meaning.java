package org.mimcanvas.model.diagram.edit;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Reaction;

/** What a line says, apart from its id, its rates and its looks. Lines with equal meanings say the same thing twice. */
record Meaning(Enum<?> kind, List<String> ends, List<String> products, String modifier, boolean inTrans) {
    static Meaning of(Contingency line) {
        return new Meaning(line.kind(), List.of(line.from(), line.to()), List.of(), "", line.anywhere());
    }

    static Meaning of(Diagram diagram, Reaction line) {
        Stream<String> ends = Stream.of(line.from(), line.to()).filter(Objects::nonNull);
        // The mark tells two bonds apart only between features of one molecule.
        boolean inTrans = line.inTrans()
                && line.from() != null
                && line.to() != null
                && !line.from().equals(line.to())
                && Dependencies.molecule(diagram, line.from()).equals(Dependencies.molecule(diagram, line.to()));
        return new Meaning(
                line.kind(),
                (line.kind().hasBullet() ? ends.sorted() : ends).toList(),
                line.products().stream().sorted().toList(),
                line.modifier(),
                inTrans);
    }
}
