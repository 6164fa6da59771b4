package org.mimcanvas.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Locale;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Flaws;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Sources;

/**
 * How long a layout takes, and how tangled it comes out. Arguments: files, whose positions are thrown away. Without any,
 * generated maps of 60 species and 120 lines.
 */
public final class LayoutBenchmark {
    private LayoutBenchmark() {}

    public static void main(String[] args) {
        System.out.println("map                        lines       ms  crossings  overlaps");
        if (args.length == 0) {
            measure("local", GeneratedMaps.of(60));
            measure("tangled", GeneratedMaps.tangled(60));
        }
        for (String file : args) {
            Source source = Sources.read(Path.of(file)).source();
            measure(source.name(), ((Source.OfDiagram) source).diagram());
        }
    }

    /** In this thread's processor time. The first map also pays for the JVM's warming up. */
    private static void measure(String name, Diagram map) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        Drawing drawing = Drawing.of(Layout.arrange(map, Progress.NONE));
        double millis = (threads.getCurrentThreadCpuTime() - start) / 1e6;
        System.out.printf(
                Locale.ROOT,
                "%-26.26s %5d %8.0f %10d %9d%n",
                name,
                map.all(Line.class).size(),
                millis,
                Flaws.crossings(drawing),
                Flaws.of(drawing).stream()
                        .filter(flaw -> flaw.contains(" overlaps ") || flaw.contains(" runs through "))
                        .count());
    }
}
