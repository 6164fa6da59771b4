package org.mimcanvas.app.panels.values;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.WindowFixture;
import org.mimcanvas.model.diagram.Species;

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
        assertThat(diagram().species()).extracting(Species::amount).containsExactly(40L, 40L, 0L);
        menu("Undo");
        assertThat(diagram().species()).extracting(Species::amount).containsExactly(1L, 3L, 0L);
        assertThat(lookup("#value-amount-1").queryTextInputControl().getText()).isEqualTo("3");
    }
}
