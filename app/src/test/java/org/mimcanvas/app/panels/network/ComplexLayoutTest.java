package org.mimcanvas.app.panels.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.interpretation.Structure;

class ComplexLayoutTest {
    @Test
    void noTwoMoleculesOfAnyEgfrComplexOverlap() {
        Inventory inventory = Inventory.of(new Source.OfDiagram("egfr", Cases.diagram("egfr")), false, Progress.NONE);
        for (int species = 0; species < inventory.names().size(); species++) {
            Structure structure = inventory.structure(species);
            List<Rect> boxes = ComplexLayout.of(
                    structure,
                    structure.molecules().stream()
                            .mapToDouble(each -> 10 * each.name().length())
                            .toArray());
            assertThat(boxes)
                    .allSatisfy(
                            box -> assertThat(boxes).filteredOn(box::intersects).hasSize(1));
        }
    }

    @Test
    void aTermsNameGivesItsMoleculesBondsAndMarks() {
        Structure structure = NameStructure.of("A:[[p~B]=C]");
        assertThat(structure.molecules()).extracting(Structure.Unit::name).containsExactlyInAnyOrder("A", "B", "C");
        assertThat(structure.molecules())
                .flatExtracting(Structure.Unit::marks)
                .extracting(Structure.Mark::label)
                .containsExactly("p");
        assertThat(structure.bonds()).extracting(Structure.Bond::covalent).containsExactlyInAnyOrder(true, false);
    }
}
