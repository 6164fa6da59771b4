package org.mimcanvas.app.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.Sources;

class RecoveryStoreTest {
    private static final Source TERM = new Source.OfTerm("untitled", "A | B # not finished: {");

    @TempDir
    Path home;

    @Test
    void offersACopyOnlyOnceItsEditorIsGoneAndUntilItIsDiscarded() throws IOException {
        FileLink origin = new FileLink(home.resolve("x.mimc"), "then", true);
        RecoveryStore crashed = new RecoveryStore(home);
        crashed.keep(0, TERM, origin);
        try (RecoveryStore beside = new RecoveryStore(home)) {
            assertThat(beside.abandoned()).isEmpty();
        }
        crashed.close();
        try (RecoveryStore undecided = new RecoveryStore(home)) {
            assertThat(undecided.abandoned()).hasSize(1);
        }
        try (RecoveryStore next = new RecoveryStore(home)) {
            RecoveryStore.Copy copy = next.abandoned().get(0);
            assertThat(Sources.read(copy.file()).source().named(copy.name())).isEqualTo(TERM);
            assertThat(copy.origin()).isEqualTo(origin);
            next.discard(copy);
        }
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }

    @Test
    void aSavedDocumentLeavesNothing() throws IOException {
        try (RecoveryStore store = new RecoveryStore(home)) {
            store.keep(3, new Source.OfDiagram("untitled", Diagram.of(Species.of("A"))), null);
            store.drop(3);
        }
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }
}
