package org.mimcanvas.translator.formats.glyphs;

import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;

/** The heads that each kind of line has in the NCI's files. */
public final class LineArrowheads {
    private LineArrowheads() {}

    /** The GPML name of the head that an end shows, unless its properties have another name for that head. */
    public static String usualName(Line line, End end, Arrowhead tip) {
        Head own = end == End.FROM
                ? line.appearance().fromHead()
                : line.appearance().toHead();
        Head shown = own == null ? tip.head() : own;
        boolean plain =
                own != null || (line instanceof InertLine && line.appearance().lineStyle() != null);
        if (plain && (shown == Head.CONVERSION || shown == Head.INHIBITION)) {
            return shown == Head.CONVERSION ? "Arrow" : "TBar";
        }
        return (own == null ? tip : Arrowhead.of(own)).gpml();
    }

    /** Of an end that is not on a trunk. */
    public static Arrowhead of(Line line, End end) {
        if (line instanceof InertLine inert) {
            return Arrowhead.of(end == End.FROM ? inert.fromHead() : inert.toHead());
        }
        Arrowhead tip = line instanceof Reaction reaction ? of(reaction) : of((Contingency) line);
        boolean reversible = line instanceof Reaction reaction && reaction.reversible();
        return end == End.TO || tip.isSymmetric() || reversible ? tip : Arrowhead.BARE;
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
