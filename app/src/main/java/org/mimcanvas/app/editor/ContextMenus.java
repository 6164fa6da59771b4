package org.mimcanvas.app.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.MouseEvent;
import org.mimcanvas.app.document.WhyQuestion;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.drawing.route.GridAxis;
import org.mimcanvas.app.editor.canvas.Viewport;
import org.mimcanvas.app.editor.tools.PlaceTool;
import org.mimcanvas.app.editor.tools.Workspace;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.SpeciesKind;

/** The menu of whatever is under the pointer. It lists only what can be done there. */
final class ContextMenus {
    private final Workspace workspace;
    private final EditCommands edits;
    private final ViewCommands views;
    private final ContextMenu menu = new ContextMenu();

    ContextMenus(Workspace workspace, EditCommands edits, ViewCommands views) {
        this.workspace = workspace;
        this.edits = edits;
        this.views = views;
        workspace.canvas().addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        workspace.canvas().addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> {
            if (event.isKeyboardTrigger()) {
                showForSelection();
            }
        });
    }

    void show(Point place, Point2D screen) {
        Hit hit = workspace.hit(place);
        if (hit == null || !workspace.document().selection().contains(hit.id())) {
            workspace.document().select(hit == null ? List.of() : List.of(hit.id()));
        }
        open(place, screen);
    }

    private void showForSelection() {
        Viewport viewport = workspace.canvas().viewport();
        Point place = viewport.visible()
                .nearest(workspace.document().selection().stream()
                        .findFirst()
                        .map(workspace.drawing()::find)
                        .map(Figure::centre)
                        .orElse(viewport.visible().centre()));
        Point at = viewport.toScreen(place);
        open(place, workspace.canvas().localToScreen(at.x(), at.y()));
    }

    private void open(Point place, Point2D screen) {
        menu.getItems().clear();
        for (List<MenuItem> group : workspace.document().selection().isEmpty() ? forPaper(place) : forSelection()) {
            if (!group.isEmpty() && !menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().addAll(group);
        }
        menu.show(workspace.canvas(), screen.getX(), screen.getY());
    }

    private List<List<MenuItem>> forPaper(Point place) {
        Point onGrid = new Point(GridAxis.snap(place.x()), GridAxis.snap(place.y()));
        return List.of(
                List.of(
                        ElementItems.item(
                                "Add a species", () -> PlaceTool.addSpecies(workspace, SpeciesKind.ELEMENTARY, onGrid)),
                        ElementItems.item(
                                "Add a DNA site", () -> PlaceTool.addSpecies(workspace, SpeciesKind.DNA_SITE, onGrid)),
                        ElementItems.item("Add a text label", () -> PlaceTool.addLabel(workspace, onGrid))),
                items(edits.pastes(() -> Optional.of(place))),
                items(List.of(edits.selectAll, edits.copyImage, edits.layOutMap, views.fit)));
    }

    private List<List<MenuItem>> forSelection() {
        Set<String> selection = workspace.document().selection();
        boolean single = selection.size() == 1;
        List<MenuItem> arranging = new ArrayList<>(
                items(List.of(edits.resetRoute, edits.fitBox, edits.layOutSelection, edits.complex, edits.group)));
        arranging.addAll(ElementItems.submenu("Order", items(List.of(edits.toFront, edits.toBack))));
        arranging.addAll(ElementItems.submenu("Align", items(edits.alignments)));
        return List.of(
                single ? items(List.of(edits.rename)) : List.of(),
                single
                        ? new ElementItems(workspace)
                                .of(workspace.diagram().get(selection.iterator().next()))
                        : List.of(),
                ChangeItems.of(
                        workspace.document(), workspace.canvas().getScene().getWindow()),
                single ? why(selection.iterator().next()) : List.of(),
                arranging,
                items(List.of(edits.cut, edits.copy, edits.duplicate, edits.copyImage, edits.delete)));
    }

    private List<MenuItem> why(String id) {
        return workspace.diagram().isNode(id)
                ? List.of(ElementItems.item(
                        "Why, or why not?",
                        () -> workspace.document().askWhy(WhyQuestion.ofNode(workspace.diagram(), id))))
                : List.of();
    }

    private static List<MenuItem> items(List<Command> commands) {
        return commands.stream()
                .filter(command -> command.enabled().get())
                .map(Command::menuItem)
                .toList();
    }
}
