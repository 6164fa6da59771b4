package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;

/**
 * Draws a diagram one element at a time, in the order of its {@link DrawingOrder}. A figure is a function of its element, its
 * hosts and the earlier figures in the area that its router looked at. So a figure can be kept exactly when none of those
 * has changed, and an update gives the same drawing as a fresh start would.
 */
final class IncrementalDrawer {
    private final FigureSheet sheet;
    private final BitSet stale = new BitSet();
    private final ChangedAreas damage = new ChangedAreas();
    private final ChangedAreas boxDamage = new ChangedAreas();

    private IncrementalDrawer(FigureSheet before, Diagram diagram, DrawingOrder plan, PlacedFigure[] placed) {
        sheet = new FigureSheet(diagram, plan, placed, new SpatialIndex(before.boxes), new SpatialIndex(before.lines));
    }

    /** To settle is to reroute lines for changes near them too, and not just for changes to their hosts. */
    static FigureSheet redraw(FigureSheet before, Diagram diagram, boolean settle) {
        return redraw(before, diagram, settle, Progress.NONE);
    }

    static FigureSheet redraw(FigureSheet before, Diagram diagram, boolean settle, Progress progress) {
        List<String> edited = editsWithinPlan(before.diagram, diagram);
        IncrementalDrawer drafter = edited == null ? replanned(before, diagram) : continued(before, diagram, edited);
        drafter.run(settle, progress);
        return drafter.sheet;
    }

    /** The figures of the boxes and of the lines that are fixed, which come first and cost little. */
    static List<Figure> fixedPart(Diagram diagram) {
        IncrementalDrawer drawer = replanned(FigureSheet.EMPTY, diagram);
        List<Figure> figures = new ArrayList<>();
        for (int turn = 0;
                turn < drawer.sheet.placed.length
                        && drawer.sheet.plan.task(turn).stage().compareTo(DrawTask.Stage.FIXED_LINE) <= 0;
                turn++) {
            drawer.draw(turn);
            figures.add(drawer.sheet.placed[turn].figure());
        }
        return figures;
    }

    /** The ids of the elements that differ, or null if the structure does. */
    private static @Nullable List<String> editsWithinPlan(Diagram before, Diagram after) {
        if (before.elements().size() != after.elements().size()
                || !before.details().equals(after.details())) {
            return null;
        }
        List<String> edited = new ArrayList<>();
        Iterator<Element> olds = before.elements().iterator();
        for (Element element : after.elements()) {
            Element old = olds.next();
            if (old != element && !old.equals(element)) {
                if (!DrawingOrder.holds(old, element)) {
                    return null;
                }
                edited.add(element.id());
            }
        }
        return edited;
    }

    private static IncrementalDrawer continued(FigureSheet before, Diagram diagram, List<String> edited) {
        IncrementalDrawer drafter = new IncrementalDrawer(before, diagram, before.plan, before.placed.clone());
        edited.forEach(id -> drafter.stale.set(before.plan.turn(id)));
        return drafter;
    }

    private static IncrementalDrawer replanned(FigureSheet previous, Diagram diagram) {
        DrawingOrder plan = new DrawingOrder(diagram);
        FigureSheet before = plan.budget() == previous.plan.budget() ? previous : FigureSheet.EMPTY;
        IncrementalDrawer drafter = new IncrementalDrawer(before, diagram, plan, new PlacedFigure[plan.size()]);
        drafter.stale.set(0, plan.size());
        for (PlacedFigure old : before.placed) {
            int turn = plan.turn(old.task().id());
            if (turn < 0 || DrawTask.compare(old.task(), plan.task(turn)) != 0) {
                drafter.sheet.indexOf(old).remove(old);
                drafter.disturb(old);
            } else {
                drafter.sheet.placed[turn] = old;
                boolean same = old.task().equals(plan.task(turn))
                        && old.figure().element().equals(diagram.get(old.task().id()));
                drafter.stale.set(turn, !same);
            }
        }
        return drafter;
    }

    private void run(boolean settle, Progress progress) {
        for (int turn = 0; turn < sheet.placed.length; turn++) {
            if (stale.get(turn) || (settle && isDisturbed(sheet.placed[turn]))) {
                progress.report((double) turn / sheet.placed.length, "Routing the lines");
                draw(turn);
            }
        }
    }

    private boolean isDisturbed(PlacedFigure old) {
        return damage.touches(old.seen())
                || (!old.passed().isEmpty() && old.passed().stream().anyMatch(boxDamage::touches));
    }

    private void draw(int turn) {
        PlacedFigure old = sheet.placed[turn];
        PlacedFigure drawn = new ElementDrawer(sheet, sheet.plan.task(turn)).draw();
        if (old != null && old.figure().equals(drawn.figure()) && old.layer() == drawn.layer()) {
            drawn = new PlacedFigure(
                    drawn.task(),
                    old.figure(),
                    drawn.layer(),
                    drawn.zones(),
                    drawn.cover(),
                    drawn.seen(),
                    drawn.passed());
        } else {
            Arrays.stream(sheet.plan.followers(turn)).forEach(stale::set);
        }
        if (old != null) {
            sheet.indexOf(old).remove(old);
        }
        if (old == null || !old.zones().equals(drawn.zones())) {
            disturb(drawn);
            if (old != null) {
                disturb(old);
            }
        }
        sheet.placed[turn] = drawn;
        sheet.indexOf(drawn).add(drawn);
    }

    private void disturb(PlacedFigure placed) {
        placed.cover().forEach(damage::add);
        if (placed.isBox()) {
            placed.cover().forEach(boxDamage::add);
        }
    }
}
