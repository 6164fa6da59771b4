package org.mimcanvas.model.diagram.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Reaction;

class TrapsTest {
    @Test
    void aSwitchAmongManyMoleculesIsMendedEitherWay() throws IOException {
        Diagram map = Cases.parse(Files.readString(Path.of("../resources/cases/faults/rb.mim")));
        List<Problem> problems = Validation.problems(map);
        assertThat(problems)
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .startsWith("One [P~pRb] anywhere");
        List<Problem.Fix> fixes = problems.get(0).fixes();
        assertThat(Validation.problems(fixes.get(1).edit().apply(map))).isEmpty();

        // Made local, the map is combinatorial, and there bound E2F transcribes too.
        Diagram local = fixes.get(0).edit().apply(map);
        Problem next = Validation.problems(local).get(0);
        assertThat(next.message()).contains("while E2F is bound in pRb:E2F");
        Diagram mended = next.fixes().get(0).edit().apply(local);
        assertThat(((Reaction) mended.get("production")).freeOnly()).isTrue();
        assertThat(Validation.problems(mended)).isEmpty();
    }
}
