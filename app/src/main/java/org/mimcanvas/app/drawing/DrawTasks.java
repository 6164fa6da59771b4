package org.mimcanvas.app.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.ComplexLabels;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Species;

/**
 * Gives each element a turn after those of its hosts, by Kahn's topological sort. {@link Diagram#graph} would serve, but
 * building it costs several times as much as this does, and it is needed after every structural edit.
 */
final class DrawTasks {
    private static final class Node {
        final Element element;
        final List<Node> hosts = new ArrayList<>(2);
        final List<Node> users = new ArrayList<>(0);
        int waiting;

        @Nullable
        DrawTask task;

        Node(Element element) {
            this.element = element;
        }

        void waitFor(Node host) {
            hosts.add(host);
            host.users.add(this);
            waiting++;
        }
    }

    private final Map<String, LineDemand> demands;
    private final Map<String, FigureMarks> marks;
    private final Map<String, Integer> spares = new HashMap<>();
    private final List<DrawTask> tasks = new ArrayList<>();

    private DrawTasks(Diagram diagram) {
        demands = LineDemand.ofAll(diagram);
        marks = FigureMarks.ofAll(diagram);
        diagram.species().stream()
                .filter(species -> species.position() == null)
                .map(Species::id)
                .sorted()
                .forEach(id -> spares.put(id, spares.size()));
    }

    static List<DrawTask> of(Diagram diagram) {
        Map<String, Node> nodes = new HashMap<>();
        diagram.elements().forEach(element -> nodes.put(element.id(), new Node(element)));
        for (Node node : nodes.values()) {
            for (Link link : node.element.links()) {
                Node host = nodes.get(link.used());
                if (host != null && (node.element instanceof Line || !(host.element instanceof Line))) {
                    node.waitFor(host);
                }
            }
        }
        ComplexLabels.ofAll(diagram)
                .forEach((complex, labels) -> labels.forEach(label ->
                        Objects.requireNonNull(nodes.get(complex)).waitFor(Objects.requireNonNull(nodes.get(label)))));
        DrawTasks sort = new DrawTasks(diagram);
        nodes.values().stream().filter(node -> node.hosts.isEmpty()).forEach(sort::release);
        // What is left hangs on a cycle, which is an error. Boxes go first, since lines count on having them.
        nodes.values().stream()
                .filter(node -> node.task == null)
                .sorted(Comparator.comparing((Node node) -> node.element instanceof Line)
                        .thenComparing(node -> node.element.id()))
                .forEachOrdered(sort::release);
        return sort.tasks;
    }

    /** Schedules the node without any hosts that it still waits for, and then whatever was waiting only for it. */
    private void release(Node first) {
        Deque<Node> ready = new ArrayDeque<>(List.of(first));
        while (!ready.isEmpty()) {
            Node node = ready.remove();
            if (node.task == null) {
                node.task = schedule(node);
                tasks.add(node.task);
                for (Node user : node.users) {
                    if (--user.waiting == 0) {
                        ready.add(user);
                    }
                }
            }
        }
    }

    private DrawTask schedule(Node node) {
        Element element = node.element;
        LineDemand demand = demands.getOrDefault(element.id(), LineDemand.NONE);
        DrawTask.Stage stage =
                Attachment.isFreeSink(element) && !demand.isBusy() ? DrawTask.Stage.FILLER : DrawTask.Stage.of(element);
        int depth = 0;
        List<String> hosts = new ArrayList<>(node.hosts.size());
        for (Node each : node.hosts) {
            DrawTask host = each.task;
            if (host != null) {
                hosts.add(host.id());
                stage = host.stage().compareTo(stage) > 0 ? host.stage() : stage;
                depth = Math.max(
                        depth, host.stage() == DrawTask.Stage.BOX && element instanceof Line ? 0 : host.depth() + 1);
            }
        }
        return new DrawTask(
                element.id(),
                stage,
                depth,
                element instanceof Line line && Attachment.isStub(line),
                hosts,
                demand,
                marks.getOrDefault(element.id(), FigureMarks.NONE),
                spares.getOrDefault(element.id(), 0));
    }
}
