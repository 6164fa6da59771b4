package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;

/** What a line says, apart from its id, its rates and its looks. Lines with equal meanings say the same thing twice. */
record Meaning(Enum<?> kind, List<String> ends, List<String> products, String modifier, boolean inTrans) {
    /** Lines between the same nodes differ by their sites. {@code moved} is the line with the ids that count. */
    Meaning at(SiteIndex sites, Reaction line, Reaction moved) {
        List<String> places = new ArrayList<>();
        for (End end : End.values()) {
            Site site = sites.at(line, end);
            if (site != null && site.ends().contains(new Site.Attachment(line.id(), end))) {
                places.add((end == End.FROM ? moved.from() : moved.to()) + "\n" + site.name());
            }
        }
        return new Meaning(
                kind, Stream.concat(ends.stream(), places.stream().sorted()).toList(), products, modifier, inTrans);
    }

    static Meaning of(Contingency line) {
        return new Meaning(line.kind(), List.of(line.from(), line.to()), List.of(), "", line.anywhere());
    }

    static Meaning of(Diagram diagram, Reaction line) {
        Branch branch = line.branch();
        Stream<String> ends = Stream.of(line.from(), branch != null && branch.reactant() ? branch.trunk() : line.to())
                .filter(Objects::nonNull);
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
