package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.layout.Enclosures;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;

/**
 * Which compartments lie in which during a layout, and which clusters in each. Of two that share a cluster, the larger
 * takes in the smaller whole.
 */
final class CompartmentTree {
    private final List<Compartment> compartments;
    private final List<BoxCluster> clusters;
    private final Enclosures enclosures;

    /** The compartments come smallest first, and each holds something of the clusters. */
    CompartmentTree(List<Compartment> compartments, List<BoxCluster> clusters) {
        this.compartments = compartments;
        this.clusters = clusters;
        List<Integer> homes = new ArrayList<>(Collections.nCopies(clusters.size(), Enclosures.OUTSIDE));
        List<Integer> parents = new ArrayList<>(Collections.nCopies(compartments.size(), Enclosures.OUTSIDE));
        for (int i = 0; i < compartments.size(); i++) {
            for (int cluster = 0; cluster < clusters.size(); cluster++) {
                if (Collections.disjoint(
                        compartments.get(i).contents(),
                        clusters.get(cluster).boxes().keySet())) {
                    continue;
                }
                if (homes.get(cluster) == Enclosures.OUTSIDE) {
                    homes.set(cluster, i);
                }
                int outermost = homes.get(cluster);
                while (parents.get(outermost) != Enclosures.OUTSIDE) {
                    outermost = parents.get(outermost);
                }
                if (outermost != i) {
                    parents.set(outermost, i);
                }
            }
        }
        enclosures = new Enclosures(
                IntStream.range(0, compartments.size())
                        .mapToObj(i -> compartments.get(i).enclosure(parents.get(i)))
                        .toList(),
                homes);
    }

    Enclosures enclosures() {
        return enclosures;
    }

    /** Whether each compartment can be drawn around what it holds and nothing else. */
    boolean allows(Diagram laid) {
        return enclosures.isEmpty()
                || Double.isFinite(enclosures.girth(
                        clusters.stream().map(cluster -> bounds(laid, cluster)).toList()));
    }

    /** With each compartment close around its boxes and the lines among them, as far as room was kept for these. */
    Diagram fitted(Diagram laid, Progress progress) {
        if (enclosures.isEmpty()) {
            return laid;
        }
        Drawing drawing = Drawing.of(laid, progress);
        List<Element> shapes = new ArrayList<>();
        List<Set<String>> held = new ArrayList<>();
        List<Rect> outlines = new ArrayList<>();
        for (int i = 0; i < compartments.size(); i++) {
            Set<String> ids = new HashSet<>();
            List<Rect> parts = new ArrayList<>();
            for (int cluster = 0; cluster < clusters.size(); cluster++) {
                if (enclosures.homes().get(cluster) == i) {
                    ids.addAll(clusters.get(cluster).boxes().keySet());
                    parts.add(bounds(laid, clusters.get(cluster)));
                }
            }
            for (int inner = 0; inner < i; inner++) {
                if (enclosures.all().get(inner).parent() == i) {
                    ids.addAll(held.get(inner));
                    parts.add(outlines.get(inner));
                }
            }
            Rect content = parts.stream().reduce(Rect::union).orElseThrow();
            Rect room = content.grown(Enclosures.ROOM - Compartment.MARGIN);
            for (String id : withWhatRestsOn(laid, ids)) {
                Rect bounds = drawing.figure(id).bounds();
                content = content.union(Rect.enclosing(
                        bounds.corners().stream().map(room::nearest).toList()));
            }
            held.add(ids);
            outlines.add(enclosures.all().get(i).around(content, Compartment.MARGIN));
            shapes.add(compartments.get(i).in(outlines.get(i)));
        }
        return laid.withAll(shapes);
    }

    /** The boxes, and the lines and states that are attached to nothing else. */
    private static Set<String> withWhatRestsOn(Diagram diagram, Set<String> boxes) {
        Set<String> found = new HashSet<>(boxes);
        for (int before = 0; before < found.size(); ) {
            before = found.size();
            for (Element element : diagram.elements()) {
                if (!element.links().isEmpty()
                        && element.links().stream().allMatch(link -> found.contains(link.used()))) {
                    found.add(element.id());
                }
            }
        }
        return found;
    }

    private static Rect bounds(Diagram laid, BoxCluster cluster) {
        return cluster.boxes().keySet().stream()
                .map(id -> BoxFigures.ownBox(laid.get(id)))
                .filter(Objects::nonNull)
                .reduce(Rect::union)
                .orElseGet(cluster::bounds);
    }
}
