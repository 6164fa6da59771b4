package org.mimcanvas.app.panels.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.WindowFixture;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;

class InspectorTest extends WindowFixture {
    private void select(String... ids) {
        DiagramDocument document = diagramDocument();
        interact(() -> document.select(List.of(ids)));
    }

    private void enter(String field, String text) {
        clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A).write(text, 0).type(KeyCode.ENTER);
    }

    private Reaction reaction(String id) {
        return (Reaction) diagram().get(id);
    }

    @Test
    void readsADecimalCommaAndShowsAFaultInPlace() {
        openCase("paper-enzyme.mim");
        select("EA");
        enter("#inspect-rate", "0,5");
        assertThat(reaction("EA").rates().rate()).hasToString("0.5");
        enter("#inspect-rate", "-2");
        assertThat(lookup("It cannot be negative.").tryQuery()).isPresent();
        assertThat(reaction("EA").rates().rate()).hasToString("0.5");
        menu("Undo");
        assertThat(lookup("#inspect-rate").queryTextInputControl().getText()).isEqualTo("1");
    }

    @Test
    void renamesButNeverToANameThatIsTaken() {
        openCase("paper-enzyme.mim");
        select("E");
        enter("#inspect-name", "A");
        assertThat(Names.of(diagram(), "E")).isEqualTo("E");
        enter("#inspect-name", "NF-κB");
        assertThat(Names.of(diagram(), "E")).isEqualTo("NF-κB");
    }

    @Test
    void tabLeavesTheNotes() {
        openCase("paper-enzyme.mim");
        select("A");
        clickOn("#inspect-notes").write("a", 0).type(KeyCode.TAB).write("b", 0);
        assertThat(diagram().get("A").annotation().notes()).isEqualTo("a");
        assertThat(diagram().get("A").annotation().references()).containsExactly("b");
    }

    @Test
    void editsProducts() {
        openCase("paper-enzyme.mim");
        select("turn");
        enter("#inspect-product-1", "3");
        assertThat(reaction("turn").products()).containsExactly("E", "C", "C", "C");
        MenuButton more = lookup("#inspect-add-product").query();
        interact(more::show);
        interact(() -> more.getItems().stream()
                .filter(item -> item.getText().equals("A"))
                .findFirst()
                .orElseThrow()
                .fire());
        assertThat(reaction("turn").products()).containsExactly("E", "C", "C", "C", "A");
    }

    @Test
    void editsRemovesAndCopiesTheCasesOfALine() {
        openFile(Path.of("../resources/examples/receptor.bngl"));
        String line = diagram().elements().stream()
                .map(Element::id)
                .filter(id -> diagram().details().casesOf(id).size() == 2)
                .findFirst()
                .orElseThrow();
        Supplier<List<Case>> cases = () -> diagram().details().casesOf(line);
        select(line);
        enter(".inner-form #inspect-rate", "7");
        assertThat(cases.get())
                .extracting(each -> each.rate().constants().get(0).toString())
                .containsExactly("7", "kon");
        interact(() -> lookup("#inspect-remove-case").queryButton().fire());
        assertThat(cases.get()).extracting(Case::name).containsExactly("Membrane");
        MenuButton more = lookup("#inspect-add-cases").query();
        interact(more::show);
        interact(() -> more.getItems().get(more.getItems().size() - 1).fire());
        assertThat(cases.get())
                .hasSize(2)
                .extracting(Case::reactants)
                .containsOnly(cases.get().get(0).reactants());
        assertThat(lookup(".case-rule").queryAll()).hasSize(2);
    }

    @Test
    void coloursAllThatIsSelectedAndTakesNotesAsOneStep() {
        openCase("paper-enzyme.mim");
        select("E", "EA");
        clickOn("#swatch-red");
        assertThat(List.of("E", "EA", "A"))
                .extracting(id -> diagram().get(id).annotation().color())
                .containsExactly("#d1242f", "#d1242f", null);
        select("A");
        clickOn("#inspect-notes").write("a note", 0);
        assertThat(diagram().get("A").annotation().notes()).isEqualTo("a note");
        menu("Undo");
        assertThat(diagram().get("A").annotation().notes()).isEmpty();
    }
}
