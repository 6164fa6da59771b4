package org.mimcanvas.translator.formats.exporting;

import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;

/** The heads that each kind of line has in the NCI's files. */
final class LineArrowheads {
    private LineArrowheads() {}

    static Arrowhead of(Line line, End end) {
        if (line instanceof InertLine inert) {
            return Arrowhead.of(end == End.FROM ? inert.fromHead() : inert.toHead());
        }
        Arrowhead tip = line instanceof Reaction reaction ? of(reaction) : of((Contingency) line);
        return end == End.TO || tip.isSymmetric() ? tip : Arrowhead.BARE;
    }

    private static Arrowhead of(Reaction line) {
        return switch (line.kind()) {
            case BINDING -> Arrowhead.BINDING;
            case COVALENT_BINDING -> Arrowhead.COVALENT_BOND;
            case MODIFICATION -> Arrowhead.MODIFICATION;
            case CLEAVAGE -> Arrowhead.CLEAVAGE;
            case CONVERSION, DEGRADATION -> Arrowhead.CONVERSION;
            case PRODUCTION ->
                line.template()
                        ? Arrowhead.TEMPLATE
                        : line.from() == null ? Arrowhead.CONVERSION : Arrowhead.PRODUCTION;
            case STATE_COMBINATION -> Arrowhead.STATE_COMBINATION;
        };
    }

    private static Arrowhead of(Contingency line) {
        return switch (line.kind()) {
            case STIMULATION -> Arrowhead.STIMULATION;
            case REQUIREMENT -> Arrowhead.REQUIREMENT;
            case INHIBITION -> line.absolute() ? Arrowhead.ABSOLUTE_INHIBITION : Arrowhead.INHIBITION;
            case CATALYSIS -> Arrowhead.CATALYSIS;
        };
    }
}
