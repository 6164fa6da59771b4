package org.mimcanvas.translator.analysis.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.translator.formats.Sources;

class PublishedMapRunsTest {
    private static SteppedRun open(String name) {
        Path file = Path.of("../../shared/maps/mimml", name);
        assumeTrue(Files.exists(file), "The published maps are not beside the project.");
        SteppedRun run = new SteppedRun(Stepper.of(Sources.read(file).source(), Progress.NONE), 1);
        assertThat(run.stepper().interpretation()).isEqualTo(Interpretation.COMBINATORIAL);
        return run;
    }

    @Test
    void theChk2MapReachesApoptosis() {
        assertThat(Runs.wander(open("chk2-8-6-2010.mimml"), 200, true).state().counts())
                .containsKey(Name.of("Apoptosis"));
    }

    @Test
    void theP53MapRunsAndItsTraceReplays() {
        SteppedRun run = Runs.wander(open("p53_mdm2_mdmx_pass_0.mimml"), 200, false);
        SteppedRun again =
                run.script().replay(open("p53_mdm2_mdmx_pass_0.mimml").stepper(), 0, Progress.NONE);
        assertThat(run.position()).isEqualTo(200);
        assertThat(again.outlook().amounts()).isEqualTo(run.outlook().amounts());
    }
}
