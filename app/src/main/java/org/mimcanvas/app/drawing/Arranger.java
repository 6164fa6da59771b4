package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.layout.Annealer;
import org.mimcanvas.app.drawing.layout.BlockPlacement;
import org.mimcanvas.app.drawing.layout.FirstPlacements;
import org.mimcanvas.app.drawing.layout.RegularLayout;
import org.mimcanvas.app.drawing.layout.Skeleton;
import org.mimcanvas.app.drawing.layout.TwinOrdering;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Species;

/**
 * Places some of a diagram's species among the rest: anneals several times over on a coarse lattice, lets the real
 * router judge the results, and nudges the best one into line.
 */
final class Arranger {
    /** Annealing's effort for each wire or block: what a run needs, and what all runs together may take. */
    private static final long WORK_PER_PART = 60_000;

    private static final long ALLOWED_PER_PART = 170_000;
    private static final long MIN_WORK = 24_000_000;
    private static final long MAX_WORK = 120_000_000;
    private static final int MAX_RUNS = 10;
    private static final int MAX_WITH_RUNNER_UP = 16;

    private static final int MAX_NUDGED = 70;
    private static final int DENSE = 160;

    private static final int[] NUDGES = {20, -20, 10, -10, 40, -40, 80, -80};

    private record Candidate(Diagram diagram, double clutter) {}

    private final Diagram diagram;
    private final List<BoxCluster> clusters;
    private final Point origin;
    private final SkeletonBuilder builder;
    private final CompartmentTree nesting;
    private final Skeleton skeleton;
    private final double share;
    private final DoubleConsumer progress;

    /** The share is that of the whole effort which this part of a map may take. With compartments, all species must be free. */
    Arranger(
            Diagram diagram,
            List<Species> free,
            List<Compartment> compartments,
            Point origin,
            double share,
            DoubleConsumer progress) {
        this.diagram = diagram;
        this.clusters = BoxCluster.of(free);
        this.origin = origin;
        this.builder = new SkeletonBuilder(diagram, clusters, origin);
        this.nesting = new CompartmentTree(compartments, clusters);
        this.skeleton = builder.skeleton(nesting.enclosures());
        this.share = share;
        this.progress = progress;
    }

    /** Around the origin. */
    Diagram afresh() {
        return nesting.fitted(speciesAfresh(), (done, status) -> progress.accept(0.9 + 0.1 * done));
    }

    private Diagram speciesAfresh() {

        if (skeleton.blocks().size() == 1 && skeleton.seatedStubs().length == 0) {
            return placed(FirstPlacements.byDistances(skeleton, 0));
        }
        BlockPlacement regular = RegularLayout.of(skeleton);
        if (regular != null) {
            return placed(regular);
        }
        return best(run -> FirstPlacements.byDistances(skeleton, run));
    }

    /** Each next to what it is connected to. */
    Diagram besideNeighbours() {
        return best(run -> FirstPlacements.besideNeighbours(skeleton));
    }

    private Diagram best(IntFunction<BlockPlacement> starts) {
        double freeShare = (double) clusters.size() / skeleton.blocks().size();
        long parts = clusters.size() + (long) (skeleton.wires().size() * freeShare);
        long allowed = (long) Math.min(
                MAX_WORK * share,
                Math.max(MIN_WORK * share, (double) ALLOWED_PER_PART * (parts + 20L * skeleton.seatedStubs().length)));
        long wanted = (long) (WORK_PER_PART * (parts + 6L * skeleton.seatedStubs().length) * Math.min(1, parts / 12.0));
        // One long run does more for a large map than several short ones.
        int runs = parts > 70 ? 1 : (int) Math.max(1, Math.min(MAX_RUNS, allowed / wanted));
        long effort = parts > 40 ? allowed / runs : Math.min(wanted, allowed / runs);
        boolean judged = runs > 1 || diagram.elements().size() <= MAX_NUDGED;
        boolean small = diagram.elements().size() <= MAX_NUDGED * Math.sqrt(share);
        List<Candidate> candidates = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            int finished = run;
            Annealer.Result result = Annealer.anneal(
                    skeleton, starts.apply(run), effort, run, done -> progress.accept(0.9 * (finished + done) / runs));
            // A mirror image is as good to the annealer, but not to the router, which takes its lines in turn.
            List<Line> stubs = builder.seated(result.seats());
            int mirrors = small
                            && stubs.isEmpty()
                            && clusters.size() == skeleton.blocks().size()
                    ? 4
                    : 1;
            for (int mirror = 0; mirror < mirrors; mirror++) {
                BlockPlacement mirrored = result.placement().mirrored(mirror % 2 == 1, mirror >= 2);
                if (mirror > 0 && !Double.isFinite(skeleton.girth(mirrored))) {
                    continue;
                }
                Diagram placed =
                        placed(TwinOrdering.inOrder(skeleton, mirrored)).withAll(stubs);
                candidates.add(new Candidate(
                        placed,
                        judged
                                ? ClutterScore.of(IncrementalDrawer.redraw(FigureSheet.EMPTY, placed, true))
                                : result.cost()));
            }
        }
        Comparator<Candidate> byClutter = Comparator.comparingDouble(Candidate::clutter);
        return withoutBlockedSeats(candidates.stream()
                .sorted(byClutter)
                .limit(diagram.elements().size() <= MAX_WITH_RUNNER_UP ? 2 : 1)
                .map(candidate -> small ? nudged(candidate.diagram()) : candidate)
                .min(byClutter)
                .orElseThrow()
                .diagram());
    }

    /** A stub that still runs into a box or a label from its seat is handed back to the router. */
    private Diagram withoutBlockedSeats(Diagram laid) {
        if (skeleton.seatedStubs().length == 0) {
            return laid;
        }
        List<Figure> fixed = IncrementalDrawer.fixedPart(laid);
        List<Line> freed = new ArrayList<>();
        for (Figure stub : fixed) {
            if (diagram.get(stub.id()) instanceof Line before && !before.equals(stub.element())) {
                Stream<Rect> solids = fixed.stream()
                        .filter(other -> !other.id().equals(stub.id())
                                && !BoxFigures.isFrame(other.element())
                                && !BoxFigures.isScenery(other.element()))
                        .flatMap(other -> Stream.concat(
                                Stream.ofNullable(other.box()),
                                other.glyphs().stream().map(Figure.FreeGlyph::box)));
                if (solids.anyMatch(solid -> stub.touches(solid.grown(-1)))) {
                    freed.add(before);
                }
            }
        }
        return laid.withAll(freed);
    }

    private Diagram placed(BlockPlacement at) {
        // The lattice lets wires share a lane at a price. Where there are very many, the real lines need lanes of their
        // own.
        int wires = skeleton.wires().size();
        boolean dense = wires > DENSE
                && wires > 8 * clusters.size()
                && clusters.size() == skeleton.blocks().size();
        double stretch = dense ? Math.min(1.7, Math.sqrt((double) wires / DENSE)) : 1;
        List<Species> placed = new ArrayList<>();
        for (int i = 0; i < clusters.size(); i++) {
            Point centre = origin.plus(
                    Math.rint(at.xs()[i] * stretch) * Skeleton.CELL, Math.rint(at.ys()[i] * stretch) * Skeleton.CELL);
            placed.addAll(clusters.get(i).at(diagram, centre));
        }
        return diagram.withAll(placed);
    }

    /** Hill climbing under the real router, which also reaches the places between the lattice's cells. */
    private Candidate nudged(Diagram start) {
        FigureSheet best = IncrementalDrawer.redraw(FigureSheet.EMPTY, start, true);
        double least = ClutterScore.of(best);
        int tries = 2400 / start.elements().size();
        for (double before = Double.POSITIVE_INFINITY; least < before; ) {
            before = least;
            for (int i = 0; i < 2 * NUDGES.length * clusters.size() && tries > 0; i++, tries--) {
                progress.accept(0.9);
                int nudge = NUDGES[i / clusters.size() / 2];
                boolean across = i / clusters.size() % 2 == 0;
                Diagram moved =
                        moved(best.diagram, clusters.get(i % clusters.size()), across ? nudge : 0, across ? 0 : nudge);
                FigureSheet sheet = IncrementalDrawer.redraw(best, moved, true);
                double clutter = ClutterScore.of(sheet);
                if (clutter < least - 1 && nesting.allows(moved)) {
                    least = clutter;
                    best = sheet;
                }
            }
        }
        return new Candidate(best.diagram, least);
    }

    private static Diagram moved(Diagram diagram, BoxCluster cluster, double dx, double dy) {
        return diagram.withAll(cluster.boxes().keySet().stream()
                .map(id -> ShelfPacker.moved((Species) diagram.get(id), dx, dy))
                .toList());
    }
}
