package org.mimcanvas.app.panels.values;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.WindowFixture;
import org.mimcanvas.app.ui.TypedExpressions;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Quantity;

class ValuesPanelTest extends WindowFixture {
    @Test
    void setsEverySelectedRowInOneStepAndNamesAFault() {
        openCase("paper-enzyme.mim");
        show(ValuesPanel.class);
        TableView<String> table = lookup(".values").queryTableView();
        interact(() -> table.getSelectionModel().selectIndices(0, 1));
        clickOn("#value-amount-1")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("2,5", 0)
                .type(KeyCode.ENTER);
        assertThat(lookup("#values-fault").queryLabeled().getText())
                .isEqualTo("Amount of A: It must be a whole number.");
        push(KeyCode.SHORTCUT, KeyCode.A).write("40", 0).type(KeyCode.ENTER);
        assertThat(diagram().species())
                .extracting(species -> diagram().kinetics().molecules(species.amount()))
                .containsExactly(40L, 40L, 0L);
        menu("Undo");
        assertThat(diagram().species())
                .extracting(species -> diagram().kinetics().molecules(species.amount()))
                .containsExactly(1L, 3L, 0L);
        assertThat(lookup("#value-amount-1").queryTextInputControl().getText()).isEqualTo("3");
    }

    @Test
    void aColumnIsFilledFromTheKeyboardPastTheRowsInView() {
        openCase("chain-20.mim");
        show(ValuesPanel.class);
        clickOn("#value-amount-0");
        for (int row = 0; row < 12; row++) {
            write(String.valueOf(10 + row), 0).type(KeyCode.ENTER);
        }
        type(KeyCode.UP).write("7", 0).type(KeyCode.DOWN);
        assertThat(diagram().species())
                .extracting(species -> diagram().kinetics().molecules(species.amount()))
                .startsWith(10L, 11L, 12L, 13L, 14L, 15L, 16L, 17L, 18L, 19L, 20L, 7L);
    }

    @Test
    void aContingencyHasABasalRate() {
        Contingency stop = Contingency.of("stop", ContingencyKind.INHIBITION, "A", "line");
        assertThat(Quantity.values())
                .filteredOn(quantity -> quantity.appliesTo(stop))
                .containsExactly(Quantity.BASAL_RATE, Quantity.HALF, Quantity.HILL);
        assertThat(Quantity.BASAL_RATE.with(stop, TypedExpressions.parse("0,5")))
                .isEqualTo(stop.withBasalRate(0.5));
        assertThat(Quantity.BASAL_RATE.of(stop.withBasalRate(0.5))).hasToString("0.5");
    }
}
