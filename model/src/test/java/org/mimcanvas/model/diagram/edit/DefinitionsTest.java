package org.mimcanvas.model.diagram.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.file.EveryField;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.model.kinetics.Definition;

class DefinitionsTest {
    private static final Diagram MAP = Cases.parse(EveryField.versionTwo());

    @Test
    void renamingReachesEveryUse() {
        Diagram renamed = MAP;
        for (String id : List.of("kon", "Kd", "koff", "share")) {
            renamed = Definitions.rename(renamed, id, id + "_new");
            assertThat(MimFile.write(renamed)).doesNotContainPattern("\\b" + id + "\\b");
        }
        assertThat(Validation.errors(renamed)).isEmpty();
        assertThatThrownBy(() -> Definitions.rename(MAP, "kon", "K")).hasMessageContaining("already called K");
    }

    @Test
    void deletingKeepsTheValues() {
        Diagram without = Definitions.delete(MAP, "Kd");
        assertThat(Validation.errors(without)).isEmpty();
        assertThat(without.namedValues().value("KS.reverseRate")).isEqualTo(0.1);
    }

    @Test
    void aPasteBringsWhatItUsesAndChangesNoValue() {
        Diagram fragment = Fragments.copy(MAP, List.of("pS"));
        assertThat(Validation.errors(Paste.asCopies(Diagram.EMPTY, fragment).diagram()))
                .isEmpty();
        Diagram other = Diagram.EMPTY.withKinetics(
                Diagram.EMPTY.kinetics().withParameters(List.of(Definition.of("Kd", Expression.of(7)))));
        Diagram pasted = Paste.asCopies(other, fragment).diagram();
        assertThat(pasted.namedValues().value("S.amount")).isEqualTo(100);
        assertThat(pasted.kinetics().value("Kd")).isEqualTo(7);
        assertThat(Paste.asCopies(MAP, fragment).diagram().kinetics()).isEqualTo(MAP.kinetics());
    }
}
