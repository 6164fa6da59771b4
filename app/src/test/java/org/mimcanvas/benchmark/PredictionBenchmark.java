package org.mimcanvas.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.prediction.FullOdeAgreement;
import org.mimcanvas.translator.analysis.prediction.FullOdeAgreement.Verdict;
import org.mimcanvas.translator.analysis.prediction.KnockOutScreen;
import org.mimcanvas.translator.analysis.prediction.NodeEffect.Trend;
import org.mimcanvas.translator.analysis.prediction.Predictor;
import org.mimcanvas.translator.formats.Sources;

/**
 * With the Chk2 map's file, times a prediction and a screen. With a number, compares predictions with the whole
 * network's differential equations on the random maps of so many seeds.
 */
public final class PredictionBenchmark {
    private static final int COPIES = 10;
    private static final long NANOS = 4_000_000_000L;

    private PredictionBenchmark() {}

    public static void main(String[] args) {
        if (args[0].matches("\\d+")) {
            agreement(Integer.parseInt(args[0]));
            return;
        }
        Diagram map = ((Source.OfDiagram) Sources.read(Path.of(args[0])).whole()).diagram();
        List<Change> change = ChangeTargets.parse(map, List.of("knock out ATM"));
        Diagram large = chained(map);
        List<Change> first = List.of(Change.knockOut(change.get(0).target() + "#0"));
        time("the whole screen", () -> KnockOutScreen.of(predictor(map), Progress.NONE));
        double one = time("one prediction", () -> predictor(map).predict(change, Progress.NONE));
        double ten = time("ten times the map", () -> predictor(large).predict(first, Progress.NONE));
        System.out.printf(Locale.ROOT, "ten times the map takes %.1f times the processor time%n", ten / one);
    }

    private static Predictor predictor(Diagram map) {
        return new Predictor(map, List.of(), Predictor.DEFAULT_SAMPLES, 0, Progress.NONE);
    }

    /** Returns the median processor time of the warm runs. */
    private static double time(String what, Supplier<?> work) {
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        List<Double> used = new ArrayList<>();
        double seconds = Timing.warmSeconds(NANOS, () -> {
            long start = system.getProcessCpuTime();
            Object result = work.get();
            used.add((system.getProcessCpuTime() - start) / 1e9);
            return result;
        });
        List<Double> warm = used.stream().skip(used.size() / 2).sorted().toList();
        double processor = warm.get(warm.size() / 2);
        System.out.printf(Locale.ROOT, "%-18s %.3f s, %.3f s of processor time%n", what, seconds, processor);
        return processor;
    }

    /** The active Chk2 of each copy phosphorylates the H2AX of the next, so that all are one map with one feedback loop. */
    private static Diagram chained(Diagram map) {
        List<String> ends =
                ChangeTargets.parse(map, List.of("knock out [P:T68~Chk2]", "knock out [P:S139~H2AX]")).stream()
                        .map(Change::target)
                        .toList();
        List<Element> elements = new ArrayList<>();
        for (int copy = 0; copy < COPIES; copy++) {
            String suffix = "#" + copy;
            for (Element element : map.elements()) {
                Element own = element.mapIds(id -> id + suffix);
                elements.add(own instanceof Species box ? box.withName(box.name() + suffix) : own);
            }
            String before = ends.get(0) + "#" + (copy + COPIES - 1) % COPIES;
            elements.add(Contingency.of("link" + suffix, ContingencyKind.CATALYSIS, before, ends.get(1) + suffix));
        }
        return Diagram.of(map.settings(), elements);
    }

    private static void agreement(int seeds) {
        List<Verdict> all = LongStream.range(0, seeds)
                .mapToObj(seed -> FullOdeAgreement.of(seed, 8))
                .flatMap(List::stream)
                .toList();
        System.out.println(all.stream().map(Verdict::seed).distinct().count() + " maps");
        share("all verdicts that agree", all, Verdict::agrees);
        List<Verdict> sure = all.stream()
                .filter(each ->
                        List.of(Trend.UP, Trend.DOWN).contains(each.predicted().direction()))
                .toList();
        share("predicted up or down, and agree", sure, Verdict::agrees);
        share("predicted up or down, and opposite", sure, Verdict::isOpposite);
        all.stream()
                .filter(each -> !each.agrees())
                .forEach(each -> System.out.printf(
                        "seed %d without %s: %s is predicted %s %s, and is %s %s%n",
                        each.seed(),
                        each.knockOut(),
                        each.predicted().name(),
                        each.predicted().direction().word(),
                        each.predicted().foldText(),
                        each.full().direction().word(),
                        each.full().foldText()));
    }

    private static void share(String what, List<Verdict> all, Predicate<Verdict> which) {
        long count = all.stream().filter(which).count();
        System.out.printf(Locale.ROOT, "%s: %d of %d, %.1f %%%n", what, count, all.size(), 100.0 * count / all.size());
    }
}
