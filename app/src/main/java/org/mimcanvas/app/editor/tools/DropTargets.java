package org.mimcanvas.app.editor.tools;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.edit.Lines;

/** What a line may be dropped on. Each element is judged once in a gesture, and only when it is in view. */
final class DropTargets {
    /** With more figures than this in view they are too small to aim at, and lighting them would only cost time. */
    private static final int MOST_LIT = 800;

    private final Workspace workspace;
    private final Function<String, Optional<String>> judge;
    private final Map<String, Optional<String>> reasons = new HashMap<>();

    /** The judge gives the reason against an element, if there is one. */
    DropTargets(Workspace workspace, Function<String, Optional<String>> judge) {
        this.workspace = workspace;
        this.judge = judge;
    }

    static DropTargets of(Workspace workspace, Function<String, Line> candidate) {
        return new DropTargets(
                workspace, id -> Optional.ofNullable(Lines.whyNot(workspace.diagram(), candidate.apply(id))));
    }

    Optional<String> whyNot(String id) {
        return reasons.computeIfAbsent(id, judge);
    }

    @Nullable
    Hit at(Point point) {
        return at(point, id -> true);
    }

    /** A box or bullet that the pointer is on; failing that, a legal target nearby before an illegal one. */
    @Nullable
    Hit at(Point point, Predicate<String> considered) {
        Drawing drawing = workspace.drawing();
        Predicate<String> wanted = considered.and(
                id -> !isMute(workspace.diagram().get(id)) || whyNot(id).isEmpty());
        double reach = 1.4 * workspace.reach();
        Hit plain = drawing.hit(point, reach, wanted);
        if (plain == null || plain.part() == Hit.Part.BULLET) {
            return plain;
        }
        Rect box = drawing.figure(plain.id()).box();
        if (box != null
                && box.contains(point)
                && !BoxFigures.isScenery(workspace.diagram().get(plain.id()))) {
            return plain;
        }
        return requireNonNullElse(
                drawing.hit(point, reach, wanted.and(id -> whyNot(id).isEmpty())), plain);
    }

    /** Lights the legal targets, but for those that are left out: whole lines, or only bullets. */
    void light(Pen pen, boolean wholeLines, Predicate<String> leftOut) {
        List<Figure> figures = workspace.drawing().figuresIn(pen.area());
        if (figures.size() > MOST_LIT) {
            return;
        }
        for (Figure figure : figures) {
            if (!leftOut.test(figure.id())
                    && !(figure.element() instanceof Caption)
                    && !BoxFigures.isScenery(figure.element())
                    && whyNot(figure.id()).isEmpty()) {
                mark(pen, figure.id(), wholeLines, Pen.Tone.LEGAL);
            }
        }
    }

    static void mark(Pen pen, String id, boolean wholeLine, Pen.Tone tone) {
        if (wholeLine) {
            pen.halo(id, tone);
        } else {
            pen.nodeHalo(id, tone);
        }
    }

    /** Nobody aims a reaction at a label or a shape, so these give no reason against one. */
    private static boolean isMute(Element element) {
        return element instanceof Caption || element instanceof Shape;
    }
}
