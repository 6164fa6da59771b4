package org.mimcanvas.app.editor.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.edit.LineEnd;

/** The handles of the selection. Only a single element has any. */
final class Handles {
    /** Below this zoom the handles would cover their element. */
    private static final double SMALLEST_ZOOM = 0.45;

    private final Workspace workspace;

    Handles(Workspace workspace) {
        this.workspace = workspace;
    }

    List<Handle> all() {
        Set<String> selection = workspace.document().selection();
        boolean wanted = selection.size() == 1
                && workspace.canvas().viewport().zoom() >= SMALLEST_ZOOM
                && !workspace.nameField().isOpen();
        Figure figure = wanted ? workspace.drawing().find(selection.iterator().next()) : null;
        List<Handle> handles = new ArrayList<>();
        if (figure != null && figure.element() instanceof Line line) {
            for (LineEnd end : LineEnd.of(line)) {
                if (end.path() < figure.paths().size()) {
                    handles.add(
                            new EndHandle(end, figure.paths().get(end.path()).end(end.end())));
                }
            }
        } else if (figure != null
                && figure.box() != null
                && !BoxFigures.isFrame(figure.element())
                && !BoxFigures.isState(figure.element())) {
            for (int corner = 0; corner < 4; corner++) {
                handles.add(new ResizeHandle(figure.element(), figure.box(), corner % 2 * 2 - 1, corner / 2 * 2 - 1));
            }
        }
        return handles;
    }

    Optional<Handle> at(Point point) {
        return all().stream()
                .filter(handle -> handle.at().distance(point) <= workspace.reach())
                .min(Comparator.comparingDouble(handle -> handle.at().distance(point)));
    }
}
