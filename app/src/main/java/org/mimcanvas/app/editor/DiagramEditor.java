package org.mimcanvas.app.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.editor.tools.Gestures;
import org.mimcanvas.app.editor.tools.Workspace;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;

/** The canvas of one diagram, with its tools. */
public final class DiagramEditor implements Panel {
    private final DiagramDocument document;
    private final MapCanvas canvas;
    private final ObjectProperty<ToolKind> tool = new SimpleObjectProperty<>(ToolKind.SELECT);
    private final ObjectProperty<Inks> inks = new SimpleObjectProperty<>(Inks.LIGHT);
    private final EditorView view;
    private final Gestures gestures;
    private final ArrangeCommands arranging;
    private final EditCommands edits;
    private final ViewCommands views;

    public DiagramEditor(DiagramDocument document, Workbench workbench) {
        this.document = document;
        inks.bind(Bindings.createObjectBinding(
                () -> new Inks(
                        workbench.darkProperty().get(),
                        workbench.colorByKindProperty().get()),
                workbench.darkProperty(),
                workbench.colorByKindProperty()));
        ObservableValue<ChangeOverlay> changes = document.changeOverlay();
        canvas = new MapCanvas(
                document.value(),
                Bindings.createObjectBinding(() -> changes.getValue().tinted(inks.get()), inks, changes));
        document.valueProperty().subscribe((before, now) -> canvas.setDiagram(now));
        Workspace workspace = new Workspace(document, canvas, workbench::tell);
        MapHighlights marking = new MapHighlights(document, canvas, tool);
        view = new EditorView(workspace);
        gestures = new Gestures(workspace, tool.get().create(workspace));
        canvas.addDecorator(marking::paintResults);
        tool.subscribe(kind -> gestures.setTool(kind.create(workspace)));
        arranging = new ArrangeCommands(workspace);
        ClipboardCommands clipping = new ClipboardCommands(workspace);
        edits = new EditCommands(workspace, workbench, clipping, arranging, view.keysFree());
        views = new ViewCommands(workspace, view, marking);
        gestures.onMenu(new ContextMenus(workspace, edits, views)::show);
        view.addJob(arranging.job());
        view.addJob(clipping.job());
        canvas.addEventHandler(KeyEvent.KEY_PRESSED, this::onKey);
        canvas.viewport()
                .onChange(() -> document.positionProperty()
                        .set(Math.max(1, Math.round(canvas.viewport().zoom() * 100)) + " %"));
        document.onReveal(this::reveal);
    }

    @Override
    public Node createView() {
        view.addButton(views.zoomIn, Feather.ZOOM_IN);
        view.addButton(views.zoomOut, Feather.ZOOM_OUT);
        view.addButton(views.fit, Feather.MAXIMIZE);
        view.addButton(views.find, Feather.SEARCH);
        view.addButton(edits.layOutMap, Feather.LAYOUT);
        view.addButton(views.legend, Feather.HELP_CIRCLE);
        return view;
    }

    /** The column of tools, which stands at the left of the whole tab. */
    public Node createPalette() {
        return new ToolPalette(tool, inks, canvas::requestFocus);
    }

    @Override
    public List<Command> commands() {
        List<Command> commands = new ArrayList<>(edits.all(gestures::pointer));
        commands.addAll(views.all());
        for (ToolKind kind : ToolKind.values()) {
            commands.add(Command.of(Command.Place.DIAGRAM, "Tool/", kind.title, () -> choose(kind))
                    .key(kind.key)
                    .when(view.keysFree()));
        }
        return commands;
    }

    @Override
    public void setShowing(boolean showing) {
        canvas.setShowing(showing);
        if (showing) {
            Controls.focusWhenShown(canvas);
        } else {
            gestures.cancel();
        }
    }

    @Override
    public void close() {
        arranging.job().clear();
        canvas.setShowing(false);
    }

    public MapCanvas canvas() {
        return canvas;
    }

    /** Goes back to Select, with which a click on the map fires a line or knocks something out. */
    public void stopDrawing() {
        tool.set(ToolKind.SELECT);
    }

    private void choose(ToolKind kind) {
        tool.set(kind);
        canvas.requestFocus();
    }

    private void reveal(Set<String> ids) {
        ids.stream()
                .map(canvas.drawing()::find)
                .filter(Objects::nonNull)
                .map(Figure::bounds)
                .reduce(Rect::union)
                .ifPresent(canvas.viewport()::reveal);
    }

    /** Second keys for commands, and Esc, which steps back from a gesture, then a tool, then the selection. */
    private void onKey(KeyEvent event) {
        switch (event.getCode()) {
            case ESCAPE -> escape();
            case BACK_SPACE -> run(edits.delete);
            case ENTER -> run(edits.rename);
            case PLUS, ADD -> run(views.zoomIn);
            case SUBTRACT -> run(views.zoomOut);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void escape() {
        if (gestures.cancel()) {
            return;
        }
        if (tool.get() == ToolKind.SELECT) {
            document.select(List.of());
        }
        tool.set(ToolKind.SELECT);
    }

    private static void run(Command command) {
        if (command.enabled().get()) {
            command.action().run();
        }
    }
}
