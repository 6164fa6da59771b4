package org.mimcanvas.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;

/** How the cost of drawing a map, and of following an edit, grows with its size. Arguments: numbers of species. */
public final class DrawingBenchmark {
    private static final int FRAMES = 41;

    private DrawingBenchmark() {}

    public static void main(String[] args) {
        System.out.println("map       species  first ms  best ms  us/line  drag ms  drop ms  new line ms");
        for (String size : args.length > 0 ? List.of(args) : List.of("2000", "200", "20000")) {
            int species = Integer.parseInt(size);
            measure("local", species, GeneratedMaps.of(species));
            if (species <= 2000) {
                measure("tangled", species, GeneratedMaps.tangled(species));
            }
        }
    }

    private static void measure(String name, int species, Diagram map) {
        double first = millis(() -> Drawing.of(map));
        double best = Math.min(millis(() -> Drawing.of(map)), millis(() -> Drawing.of(map)));
        Drawing drawing = Drawing.of(map);
        Species moved = (Species) map.get("S" + (species / 2 + 3));
        Diagram connected = map.with(Reaction.modification("new", "P", moved.id()));
        System.out.printf(
                Locale.ROOT,
                "%-8s %8d %9.0f %8.0f %8.0f %8.2f %8.2f %12.2f%n",
                name,
                species,
                first,
                best,
                best * 1000 / (2 * species),
                median(map, moved, drawing::preview),
                median(map, moved, drawing::update),
                Math.min(millis(() -> drawing.update(connected)), millis(() -> drawing.update(connected))));
    }

    private static double median(Diagram map, Species moved, Function<Diagram, Drawing> redraw) {
        double[] times = new double[FRAMES];
        for (int frame = 0; frame < FRAMES; frame++) {
            Diagram changed = map.with(moved.withPosition(moved.position().plus(frame + 1, frame / 2.0)));
            times[frame] = millis(() -> redraw.apply(changed));
        }
        Arrays.sort(times);
        return times[FRAMES / 2];
    }

    /** Of this thread's processor time, which other programs disturb less than they do the clock. */
    private static double millis(Supplier<Drawing> work) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        Objects.requireNonNull(work.get());
        return (threads.getCurrentThreadCpuTime() - start) / 1e6;
    }
}
