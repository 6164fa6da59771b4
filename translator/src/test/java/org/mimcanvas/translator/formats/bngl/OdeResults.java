package org.mimcanvas.translator.formats.bngl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ensemble.Result;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.formats.Sources;
import org.mimcanvas.translator.formats.bngl.exporting.BnglExport;

/** Solves a map's differential equations, and takes a map through the files that it can be saved as. */
public final class OdeResults {
    private OdeResults() {}

    /** From each observable's id to its values at even times from 0 on. */
    public static Map<String, double[]> observables(Diagram diagram, double until, int points) {
        Result result = RunRequest.of(new Source.OfDiagram("model", diagram), Plan.of(until, points, 1, 0))
                .withOde(new OdeSettings(1e-8, null, false))
                .run(Progress.NONE)
                .result();
        assertThat(result.limit()).isNull();
        Curves curves = result.curves();
        Map<String, double[]> values = new LinkedHashMap<>();
        IntStream.range(0, curves.columns())
                .filter(curves::isObservable)
                .forEach(column -> values.put(
                        curves.id(column),
                        IntStream.range(0, curves.rows())
                                .mapToDouble(row -> curves.mean(row, column))
                                .toArray()));
        return values;
    }

    /** Each expected curve is met everywhere, within that share of its largest value. */
    public static void assertAgree(
            Map<String, double[]> actual, Map<String, double[]> expected, double share, String what) {
        expected.forEach((id, curve) -> {
            double largest = Arrays.stream(curve).map(Math::abs).max().orElse(0);
            assertThat(actual.get(id)).as("%s of %s", id, what).containsExactly(curve, within(share * largest + 1e-7));
        });
    }

    public static Diagram saved(Diagram diagram) {
        return ((Source.OfDiagram) Sources.read(MimFile.write(diagram).getBytes(UTF_8), "saved.mim")
                        .whole())
                .diagram();
    }

    public static BnglExport export(Diagram diagram) {
        return BnglExport.of(
                diagram, "test", () -> CompiledDiagram.of(diagram).network(Progress.NONE), false, Progress.NONE);
    }

    public static Diagram read(String bngl) {
        return BnglImport.read(bngl, "model.bngl").diagram();
    }

    public static int species(Diagram diagram) {
        return CompiledDiagram.of(diagram).network(Progress.NONE).speciesCount();
    }
}
