package org.mimcanvas.app.drawing;

import java.util.List;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.edit.Routes;

/**
 * One element's turn in the {@link DrawingOrder}.
 *
 * @param hosts the elements that it is drawn on, all of which have an earlier turn
 * @param spare for a species without a position, its number among those
 */
record DrawTask(
        String id,
        Stage stage,
        int depth,
        boolean stub,
        List<String> hosts,
        LineDemand demand,
        FigureMarks marks,
        int spare) {
    /** How many places the line needs along it. */
    int slots(Line line) {
        return demand.slots(line) + (marks.cases() > 0 ? 1 : 0);
    }

    /** What is less free to move comes first, and what comes later goes round it. */
    enum Stage {
        BOX,
        FIXED_LINE,
        REACTION,
        CONTINGENCY,
        /** A source or sink that nothing ends on. Any free side will do for it. */
        FILLER;

        static Stage of(Element element) {
            if (!(element instanceof Line line)) {
                return BOX;
            }
            Route route = line.route();
            boolean seated =
                    Attachment.isStub(line) && (route.start() instanceof Pin.OnBox || route.end() instanceof Pin.OnBox);
            if (seated || Routes.isHandShaped(route)) {
                return FIXED_LINE;
            }
            return line instanceof Reaction reaction && reaction.kind() != ReactionKind.CLEAVAGE
                    ? REACTION
                    : CONTINGENCY;
        }
    }

    /** The order of turns. It owes nothing to the order in the file, so a map reopens as it was saved. */
    static int compare(DrawTask a, DrawTask b) {
        if (a.stage != b.stage) {
            return a.stage.compareTo(b.stage);
        }
        if (a.depth != b.depth) {
            return Integer.compare(a.depth, b.depth);
        }
        return a.stub != b.stub ? Boolean.compare(a.stub, b.stub) : a.id.compareTo(b.id);
    }
}
