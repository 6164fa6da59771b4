package org.mimcanvas.model.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HistoryTest {
    private final History<String> history = new History<>("");

    @Test
    void undoesAGestureAsOneStepAndIgnoresAnEditThatChangesNothing() {
        history.push("Typing", "a", "keys");
        history.push("Typing", "ab", "keys");
        history.push("Nothing", "ab", null);
        assertThat(history.undoLabel()).contains("Typing");
        history.undo();
        assertThat(history.present()).isEmpty();
        assertThat(history.undoLabel()).isEmpty();
        history.redo();
        assertThat(history.present()).isEqualTo("ab");
    }

    @Test
    void anEditAfterUndoStartsANewStepAndDropsTheFuture() {
        history.push("Paste", "a", null);
        history.push("Typing", "ab", "keys");
        history.undo();
        history.push("Typing", "ac", "keys");
        assertThat(history.redoLabel()).isEmpty();
        history.undo();
        assertThat(history.present()).isEqualTo("a");
    }
}
