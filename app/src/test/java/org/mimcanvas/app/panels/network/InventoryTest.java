package org.mimcanvas.app.panels.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.translator.Source;

class InventoryTest {
    private static Inventory inventory(String name, Interpretation interpretation) {
        return Inventory.of(
                new Source.OfDiagram(name, Cases.diagram(name).withInterpretation(interpretation)),
                false,
                Progress.NONE);
    }

    @Test
    void tellsApartTheNamesakesOfAnInconsistentTerm() {
        Inventory inventory = Inventory.of(new Source.OfTerm("t.mimc", "{-*> (0)}.A | A | B"), false, Progress.NONE);
        assertThat(List.of(inventory.variant(0), inventory.variant(1), inventory.variant(2)))
                .containsExactly("capability 1 of 2", "capability 2 of 2", "");
    }

    @Test
    void aHeuristicMapThatIsTooLargeStillListsItsCertainReactions() {
        Inventory inventory = inventory("scaffold-40", Interpretation.HEURISTIC);
        assertThat(inventory.summary()).isEqualTo("81 species, 80 reactions");
        assertThat(inventory.truncation())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("explicit reactions only", "40 independent sites");
    }

    @Test
    void aContingencyStandsForItsLineAndABoxForItsComplexes() {
        Inventory inventory = inventory("paper-e2f1", Interpretation.EXPLICIT);
        Filter.Matches governed = new Filter("", Set.of("off"), false).apply(inventory, Progress.NONE);
        assertThat(governed.reactions()).extracting(inventory::equation).containsExactly("DNA  →  DNA + mRNA");
        assertThat(new Filter("", Set.of("pRb"), false)
                        .apply(inventory, Progress.NONE)
                        .species())
                .hasSize(3);
    }
}
