package org.mimcanvas.app.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.Change.Action;
import org.mimcanvas.model.diagram.edit.FreedLines;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.diagram.whatif.Experiments;

/** The changes that the context menu offers for what is selected. */
final class ChangeItems {
    private ChangeItems() {}

    /** Deleting an enzyme does the opposite of losing it. Says whether the deletion that was just made was of that kind. */
    static boolean offerKnockOut(DiagramDocument document, Diagram before, Set<String> deleted, Workbench workbench) {
        FreedLines freed = FreedLines.of(before, document.value());
        if (freed.ids().isEmpty()) {
            return false;
        }
        workbench.offer(freed.message(), "Knock out instead", () -> {
            // After a further edit the deletion stands, and the lines themselves are knocked out.
            boolean undoable = document.value().equals(freed.after());
            if (undoable) {
                document.undo();
            }
            document.putInForce(knockOuts(document.value(), undoable ? deleted : freed.ids()));
        });
        return true;
    }

    private static List<Change> knockOuts(Diagram diagram, Collection<String> ids) {
        return ids.stream()
                .filter(id -> diagram.contains(id)
                        && !ChangeTargets.actionsOn(diagram.get(id)).isEmpty())
                .map(id -> Change.knockOut(Copies.original(diagram, id)))
                .distinct()
                .toList();
    }

    static List<MenuItem> of(DiagramDocument document, Window window) {
        Diagram diagram = document.value();
        List<Change> knockOuts = knockOuts(diagram, document.selection());
        List<String> ids = knockOuts.stream().map(Change::target).toList();
        List<Change> inForce = diagram.settings().changes();
        List<MenuItem> items = new ArrayList<>();
        if (inForce.stream().anyMatch(change -> ids.contains(change.target()))) {
            items.add(ElementItems.item(
                    "Restore",
                    () -> document.edit(
                            "Restore", map -> Experiments.takeBack(map, each -> ids.contains(each.target())))));
        }
        if (!inForce.containsAll(knockOuts)) {
            items.add(ElementItems.item("Knock out", () -> document.putInForce(knockOuts)));
        }
        if (ids.size() == 1) {
            Element element = diagram.get(ids.get(0));
            List<Action> actions = ChangeTargets.actionsOn(element);
            Change lock = Change.lock(element.id());
            if (actions.contains(Action.LOCK) && !inForce.contains(lock)) {
                items.add(ElementItems.item("Lock (always formed)", () -> document.putInForce(List.of(lock))));
            }
            items.addAll(ElementItems.submenu(
                    "Other changes",
                    Stream.concat(
                                    actions.stream().filter(Action::takesValue),
                                    actions.stream().filter(action -> !action.takesValue()))
                            .map(action -> ElementItems.item(
                                    ChangeDialog.title(action) + "…",
                                    () -> new ChangeDialog(document, element, action, window).show()))
                            .toList()));
        }
        return items;
    }
}
