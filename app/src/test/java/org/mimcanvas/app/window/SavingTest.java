package org.mimcanvas.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.WindowFixture;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.file.AtomicFile;
import org.mimcanvas.model.file.MimFile;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Sources;

class SavingTest extends WindowFixture {
    private static final Species A = Species.of("A").withPosition(new Point(100, 100));
    private static final Species B = Species.of("B").withPosition(new Point(300, 100));

    private void add(Species species) {
        DiagramDocument document = diagramDocument();
        interact(() -> document.edit("Add", diagram -> diagram.with(species)));
    }

    private Path saved() {
        add(A);
        Path file = willChoose("map.mim");
        menu("Save");
        return file;
    }

    private static Diagram onDisk(Path file) {
        return ((Source.OfDiagram) Sources.read(file).source()).diagram();
    }

    @Test
    void savesAndFollowsTheModifiedStateThroughUndo() {
        Path file = saved();
        assertThat(onDisk(file)).isEqualTo(Diagram.of(A));
        assertThat(stage.getTitle()).isEqualTo("map.mim - MIMcanvas");
        add(B);
        assertThat(stage.getTitle()).startsWith("•");
        menu("Undo");
        assertThat(stage.getTitle()).isEqualTo("map.mim - MIMcanvas");
    }

    @Test
    void asksBeforeUnsavedWorkIsClosed() {
        add(A);
        menu("Close tab");
        assertThat(answer("Cancel")).contains("Save the changes to untitled?");
        menu("Quit");
        answer("Save"); // The file dialog is then cancelled.
        assertThat(stage.isShowing()).isTrue();
        assertThat(diagram()).isEqualTo(Diagram.of(A));
        menu("Close tab");
        answer("Don't save");
        assertThat(diagram()).isEqualTo(Diagram.EMPTY);
    }

    @Test
    void aFailedSaveLeavesTheDocumentOpenAndModified() {
        add(A);
        willChoose("no such folder/map.mim");
        menu("Save");
        assertThat(answer("OK")).contains("Could not save map.mim", "still open");
        assertThat(stage.getTitle()).isEqualTo("• untitled - MIMcanvas");
    }

    @Test
    void reloadsAFileThatChangedOnDisk() {
        Path file = saved();
        AtomicFile.write(file, MimFile.write(Diagram.of(A, B)));
        await(() -> main.document().value().equals(Diagram.of(A, B)));
        assertThat(stage.getTitle()).isEqualTo("map.mim - MIMcanvas");
    }

    @Test
    void asksBeforeEitherVersionOfAChangedFileIsLost() {
        Path file = saved();
        add(B);
        Diagram theirs = Diagram.of(A.withName("Theirs"));
        AtomicFile.write(file, MimFile.write(theirs));
        assertThat(answer("Keep mine")).contains("has changed on disk");
        menu("Save");
        assertThat(answer("Cancel")).contains("Another program has changed it");
        assertThat(onDisk(file)).isEqualTo(theirs);
        assertThat(diagram()).isEqualTo(Diagram.of(A, B));
    }

    @Test
    void opensWhatIsSoundAndDoesNotOverwriteTheRestUnasked() throws IOException {
        String text = """
                {"format": "mim-diagram", "version": 1, "species": [{"id": "A"}],
                 "reactions": [{"id": "r", "kind": "binding", "from": "A", "to": "Ghost"}]}
                """;
        Path file = Files.writeString(folder.resolve("dangling.mim"), text);
        openFile(file);
        assertThat(answer("OK")).contains("Ghost");
        assertThat(diagram().contains("A")).isTrue();
        menu("Save");
        assertThat(answer("Cancel")).contains("could not be opened");
        assertThat(file).hasContent(text);
    }

    @Test
    void aBadFileCostsNoOpenWork() throws IOException {
        add(A);
        Files.writeString(willChoose("bad.mim"), "{\"format\": ");
        menu("Open…");
        assertThat(answer("OK")).contains("Could not open bad.mim");
        assertThat(diagram()).isEqualTo(Diagram.of(A));
    }
}
