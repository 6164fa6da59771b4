package org.mimcanvas.app.panels.term;

import java.util.List;
import java.util.Map;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.model.PlainTextChange;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.app.ui.Command;

/** Keeps a text area and its document the same, with the document's undo in place of the area's. */
final class Typing {
    private static final int LONGEST_LINE = 100_000;
    private static final int SHOWN_OF_HUGE_TEXT = 20_000;

    private final TermArea area;
    private final TextDocument document;
    private boolean syncing;
    private Object gesture = new Object();
    private int gestureEnd;

    private Typing(TermArea area, TextDocument document) {
        this.area = area;
        this.document = document;
    }

    static void connect(TermArea area, TextDocument document) {
        Typing typing = new Typing(area, document);
        typing.load(document.value());
        area.reveal(0);
        document.valueProperty().subscribe((before, now) -> typing.load(now));
        area.plainTextChanges().subscribe(typing::typed);
        Map<KeyCombination, Runnable> keys = Map.of(
                KeyCombination.valueOf("Shortcut+Z"), document::undo,
                KeyCombination.valueOf("Shortcut+Shift+Z"), document::redo,
                KeyCombination.valueOf("Shortcut+Y"), document::redo,
                KeyCombination.valueOf("Enter"), typing::newLine);
        area.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> keys.forEach((key, action) -> {
                    if (key.match(event)) {
                        event.consume();
                        action.run();
                    }
                }));
        ContextMenu menu = new ContextMenu();
        clipboard(area).forEach(command -> menu.getItems().add(command.menuItem()));
        area.setContextMenu(menu);
    }

    /** They have no keys, since the area has its own and other fields need theirs. */
    static List<Command> clipboard(TermArea area) {
        return List.of(
                Command.of(Command.Place.EDIT, "clipboard", "Cut", area::cut).when(area.editableProperty()),
                Command.of(Command.Place.EDIT, "clipboard", "Copy", area::copy),
                Command.of(Command.Place.EDIT, "clipboard", "Paste", area::paste)
                        .when(area.editableProperty()),
                Command.of(Command.Place.EDIT, "clipboard", "Select all", area::selectAll));
    }

    /** A text that would bring the area to a halt is shown in part, and cannot be edited. */
    private void load(String value) {
        if (syncing) {
            return;
        }
        String text = TextAnalysis.withLineFeeds(value);
        boolean editable = text.length() <= TextAnalysis.LONGEST_EDITED
                && text.lines().allMatch(line -> line.length() <= LONGEST_LINE);
        syncing = true;
        area.setEditable(editable);
        area.reveal(area.change(editable ? text : text.substring(0, SHOWN_OF_HUGE_TEXT)));
        syncing = false;
    }

    /** The keystrokes of one word undo together. */
    private void typed(PlainTextChange change) {
        if (syncing) {
            return;
        }
        boolean keystroke = change.getInserted().length() + change.getRemoved().length() == 1;
        boolean goesOn = change.getRemovalEnd() == gestureEnd;
        if (!keystroke
                || !goesOn
                || (!change.getInserted().isEmpty() && change.getInserted().isBlank())) {
            gesture = new Object();
        }
        gestureEnd = change.getInsertionEnd();
        syncing = true;
        document.edit("Typing", gesture, old -> area.getText());
        syncing = false;
    }

    private void newLine() {
        if (area.isEditable()) {
            String line = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
            area.replaceSelection(
                    "\n" + line.substring(0, line.length() - line.stripLeading().length()));
            area.requestFollowCaret();
        }
    }
}
