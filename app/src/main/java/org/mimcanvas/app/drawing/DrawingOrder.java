package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.ComplexLabels;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Species;

/** The order in which a diagram is drawn, and what depends on what. It holds until an edit changes the structure. */
final class DrawingOrder {
    static final DrawingOrder EMPTY = new DrawingOrder(Diagram.EMPTY);

    private final List<DrawTask> tasks;
    private final Map<String, Integer> turns = new HashMap<>();
    private final int[][] followers;
    private final double budget;

    DrawingOrder(Diagram diagram) {
        tasks = DrawTasks.of(diagram);
        tasks.sort(DrawTask::compare);
        for (int turn = 0; turn < tasks.size(); turn++) {
            turns.put(tasks.get(turn).id(), turn);
        }
        int[] counts = new int[tasks.size()];
        tasks.forEach(task -> forEachLeader(task, leader -> counts[leader]++));
        followers = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int turn = 0; turn < tasks.size(); turn++) {
            int follower = turn;
            forEachLeader(tasks.get(turn), leader -> followers[leader][--counts[leader]] = follower);
        }
        // In steps, because a change of budget redraws everything.
        // Where lines far outnumber boxes, a long line finds a lane of its own only by a search.
        boolean dense = tasks.size()
                > 4
                        * tasks.stream()
                                .filter(task -> task.stage() == DrawTask.Stage.BOX)
                                .count();
        budget = tasks.size() <= (dense ? 800 : 300)
                ? 2e7
                : tasks.size() <= 700 ? 2e6 : tasks.size() <= 2000 ? 1e6 : 4e5;
    }

    private void forEachLeader(DrawTask task, IntConsumer action) {
        task.hosts().forEach(host -> action.accept(turn(host)));
        for (LineDemand.Source source : task.demand().sources()) {
            source.species().forEach(species -> action.accept(turn(species)));
        }
    }

    /** Whether a plan holds after one element has been replaced by the other. */
    static boolean holds(Element before, Element after) {
        return before.id().equals(after.id()) && structure(before).equals(structure(after));
    }

    /** Everything about an element that {@link DrawTasks} and {@link LineDemand} look at. */
    private static List<Object> structure(Element element) {
        List<Object> structure =
                new ArrayList<>(List.of(element.getClass(), element.links(), DrawTask.Stage.of(element)));
        if (element instanceof Line line) {
            structure.addAll(
                    List.of(Arrowheads.of(line, End.FROM), Arrowheads.of(line, End.TO), Attachment.isStub(line)));
            structure.addAll(List.of(Attachment.isFreeSink(line), Optional.ofNullable(line.branch())));
        } else if (element instanceof Species species) {
            structure.addAll(
                    List.of(species.kind(), species.position() == null, Optional.ofNullable(species.copyOf())));
        }
        structure.add(Optional.ofNullable(ComplexLabels.stated(element)));
        return structure;
    }

    int size() {
        return tasks.size();
    }

    DrawTask task(int turn) {
        return tasks.get(turn);
    }

    /** Negative for an unknown id. */
    int turn(@Nullable String id) {
        return turns.getOrDefault(id, -1);
    }

    /** The later turns that have to be taken again when this one's figure changes, wherever on the map they lie. */
    int[] followers(int turn) {
        return followers[turn];
    }

    /** As in {@link Surroundings#budget}. The larger the map, the less each line may take. */
    double budget() {
        return budget;
    }
}
