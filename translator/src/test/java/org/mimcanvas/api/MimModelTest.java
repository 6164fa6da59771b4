package org.mimcanvas.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MimModelTest {
    private static final MimModel MAP = MimModel.read(Path.of("../resources/cases/diagrams/paper-interpretations.mim"));

    @Test
    void readsADiagramUnderEachInterpretation() {
        assertThat(MAP.species()).hasSize(6);
        assertThat(MAP.withInterpretation("combinatorial").species()).hasSize(10);
        assertThat(MimModel.parse(MAP.term()).isCongruentTo(MAP)).isTrue();
        assertThat(MAP.stepsToReach("AB = 1 and BC = 1")).isEmpty();
        assertThat(MAP.withInterpretation("combinatorial").stepsToReach("AB = 1 and BC = 1"))
                .hasValue(2);
    }

    @Test
    void makesAndPredictsChanges() {
        assertThat(MAP.with("knock out A").stepsToReach("AB = 1")).isEmpty();
        assertThat(MAP.predict("knock out A").direction("B:C")).isEqualTo("up");
        assertThat(MAP.with("knock out C").predict("knock out A").fold("BC")).isEqualTo(1);
    }

    @Test
    void simulatesATerm() {
        MimModel decay = MimModel.parse("1000*{-*> (0)}.A");
        Amounts amounts = decay.simulate(1, 2, 50, 7);
        assertThat(amounts.times()).containsExactly(0, 0.5, 1);
        assertThat(amounts.mean("A")[2]).isBetween(355.0, 380.0); // 1000 / e
        assertThat(amounts.sd("A")[0]).isZero();
        assertThat(decay.isStronglyConsistent()).contains(true);
    }

    @Test
    void tellsAnErrorFromALimit() {
        assertThatThrownBy(() -> MimModel.parse("A:B:C").term())
                .isInstanceOfSatisfying(
                        MimException.class, e -> assertThat(e.isLimit()).isFalse());
        MimModel huge = MimModel.read(Path.of("../resources/cases/diagrams/scaffold-40.mim"));
        assertThatThrownBy(huge::term)
                .isInstanceOfSatisfying(
                        MimException.class, e -> assertThat(e.isLimit()).isTrue());
    }
}
