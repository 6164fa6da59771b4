package org.mimcanvas.app.panels.values;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.css.PseudoClass;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.WindowFixture;

class ValuesPanelTest extends WindowFixture {
    @Test
    void setsEverySelectedRowInOneStepAndNamesAFault() {
        openCase("paper-enzyme.mim");
        show(ValuesPanel.class);
        ListView<?> list = lookup(".values").queryListView();
        interact(() -> list.getSelectionModel().selectIndices(3, 4));
        clickOn("#value-A-amount")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("-2", 0)
                .type(KeyCode.ENTER);
        assertThat(lookup("It cannot be negative.").tryQuery()).isPresent();
        push(KeyCode.SHORTCUT, KeyCode.A).write("40", 0).type(KeyCode.ENTER);
        assertThat(diagram().species())
                .extracting(species -> diagram().kinetics().molecules(species.amount()))
                .containsExactly(40L, 40L, 0L);
        menu("Undo");
        assertThat(diagram().species())
                .extracting(species -> diagram().kinetics().molecules(species.amount()))
                .containsExactly(1L, 3L, 0L);
        assertThat(lookup("#value-A-amount").queryTextInputControl().getText()).isEqualTo("3");
    }

    @Test
    void aColumnIsFilledFromTheKeyboardPastTheRowsInView() {
        openCase("chain-20.mim");
        show(ValuesPanel.class);
        clickOn("#value-" + diagram().species().get(0).id() + "-amount");
        for (int row = 0; row < 12; row++) {
            write(String.valueOf(10 + row), 0).type(KeyCode.ENTER);
        }
        type(KeyCode.UP).write("7", 0).type(KeyCode.DOWN);
        assertThat(diagram().species())
                .extracting(species -> diagram().kinetics().molecules(species.amount()))
                .startsWith(10L, 11L, 12L, 13L, 14L, 15L, 16L, 17L, 18L, 19L, 20L, 7L);
    }

    @Test
    void aMistakeIsKeptAndMarkedAndARenamedParameterKeepsItsUses() {
        openCase("paper-enzyme.mim");
        show(ValuesPanel.class);
        clickOn("#value-A-amount").write("2 *", 0).type(KeyCode.ENTER);
        assertThat(diagram().species().get(1).amount()).hasToString("2 *");
        assertThat(lookup("#value-A-amount").query().getPseudoClassStates())
                .contains(PseudoClass.getPseudoClass("danger"));
        type(KeyCode.END).write(" n", 0).type(KeyCode.ENTER).clickOn("Add the parameter n");
        clickOn("#name-n")
                .push(KeyCode.SHORTCUT, KeyCode.A)
                .write("start", 0)
                .type(KeyCode.ENTER)
                .write("21", 0)
                .type(KeyCode.ENTER);
        assertThat(diagram().species().get(1).amount()).hasToString("2 * start");
        assertThat(lookup("= 42").tryQuery()).isPresent();
    }
}
