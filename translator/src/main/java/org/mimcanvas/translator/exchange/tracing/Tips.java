package org.mimcanvas.translator.exchange.tracing;

import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.translator.exchange.sketch.Tip;

/** The heads that each kind of line has in the NCI's files. */
final class Tips {
    private Tips() {}

    static Tip of(Line line, End end) {
        if (line instanceof InertLine inert) {
            return Tip.of(end == End.FROM ? inert.fromHead() : inert.toHead());
        }
        Tip tip = line instanceof Reaction reaction ? of(reaction) : of((Contingency) line);
        return end == End.TO || tip.isSymmetric() ? tip : Tip.BARE;
    }

    private static Tip of(Reaction line) {
        return switch (line.kind()) {
            case BINDING -> Tip.BINDING;
            case COVALENT_BINDING -> Tip.COVALENT_BOND;
            case MODIFICATION -> Tip.MODIFICATION;
            case CLEAVAGE -> Tip.CLEAVAGE;
            case CONVERSION, DEGRADATION -> Tip.CONVERSION;
            case PRODUCTION -> line.template() ? Tip.TEMPLATE : line.from() == null ? Tip.CONVERSION : Tip.PRODUCTION;
            case STATE_COMBINATION -> Tip.STATE_COMBINATION;
        };
    }

    private static Tip of(Contingency line) {
        return switch (line.kind()) {
            case STIMULATION -> Tip.STIMULATION;
            case REQUIREMENT -> Tip.REQUIREMENT;
            case INHIBITION -> line.absolute() ? Tip.ABSOLUTE_INHIBITION : Tip.INHIBITION;
            case CATALYSIS -> Tip.CATALYSIS;
        };
    }
}
