package org.mimcanvas.app.editor;

import static org.mimcanvas.app.ui.Command.Place.EDIT;
import static org.mimcanvas.app.ui.Command.Place.VIEW;

import java.util.List;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.editor.canvas.Viewport;
import org.mimcanvas.app.editor.tools.Workspace;
import org.mimcanvas.app.ui.Command;

/** The commands that change what is in view. */
final class ViewCommands {
    final Command zoomIn;
    final Command zoomOut;
    final Command fit;
    final Command find;
    final Command legend;
    private final List<Command> all;

    ViewCommands(Workspace workspace, EditorView view, MapHighlights marking) {
        MapCanvas canvas = workspace.canvas();
        Viewport viewport = canvas.viewport();
        zoomIn = Command.of(VIEW, "zoom", "Zoom in", viewport::zoomIn).key("Shortcut+Equals");
        zoomOut = Command.of(VIEW, "zoom", "Zoom out", viewport::zoomOut).key("Shortcut+Minus");
        fit = Command.of(VIEW, "zoom", "Zoom to fit", canvas::fit).key("Shortcut+0");
        find = Command.of(EDIT, "select", "Find by name…", view::openSearch).key("Shortcut+F");
        legend = Command.toggle(VIEW, "aids", "Legend", view.legendShownProperty())
                .key("Shift+F1");
        all = List.of(
                find,
                zoomIn,
                zoomOut,
                fit,
                Command.of(VIEW, "zoom", "Actual size", () -> viewport.zoomTo(1))
                        .key("Shortcut+Shift+0"),
                Command.toggle(VIEW, "aids", "Grid", canvas.gridShownProperty())
                        .key("Shift+G")
                        .when(view.keysFree()),
                Command.toggle(VIEW, "aids", "Snap to the grid", workspace.snappingProperty())
                        .key("Shift+S")
                        .when(view.keysFree()),
                Command.toggle(VIEW, "aids", "Overview", view.overviewShownProperty())
                        .key("Shift+O")
                        .when(view.keysFree()),
                Command.toggle(VIEW, "aids", "Highlight neighbours", marking.neighboursShownProperty())
                        .key("Shift+N")
                        .when(view.keysFree()),
                legend);
    }

    List<Command> all() {
        return all;
    }
}
