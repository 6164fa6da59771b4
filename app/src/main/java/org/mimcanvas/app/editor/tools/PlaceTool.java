package org.mimcanvas.app.editor.tools;

import java.util.function.Consumer;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.edit.Naming;

/** Places a species or a label with a click, and has it named there. What is already on the map can still be dragged. */
public final class PlaceTool implements Tool {
    private final Workspace workspace;
    private final Tool select;
    private final String noun;
    private final Consumer<Point> adder;
    private @Nullable Guides guides;
    private @Nullable Point ghost;

    private PlaceTool(Workspace workspace, String noun, Consumer<Point> adder) {
        this.workspace = workspace;
        this.noun = noun;
        this.adder = adder;
        select = new SelectTool(workspace);
    }

    public static Tool ofSpecies(Workspace workspace, SpeciesKind kind) {
        return new PlaceTool(workspace, noun(kind), point -> addSpecies(workspace, kind, point));
    }

    public static Tool ofLabels(Workspace workspace) {
        return new PlaceTool(workspace, "label", point -> addLabel(workspace, point));
    }

    public static void addSpecies(Workspace workspace, SpeciesKind kind, Point point) {
        workspace.nameField().add("Add " + noun(kind), Naming.freshSpecies(workspace.diagram(), kind, point));
    }

    public static void addLabel(Workspace workspace, Point point) {
        workspace
                .nameField()
                .add("Add label", new Caption(workspace.diagram().freshId("label"), "", point, Annotation.NONE));
    }

    @Override
    public String hint() {
        return "Click an empty place to put a " + noun + " there. Esc goes back to Select.";
    }

    @Override
    public Cursor hover(Pointer pointer) {
        boolean free = workspace.hit(pointer.at()) == null;
        ghost = free ? place(pointer) : null;
        workspace.canvas().redecorate();
        return free ? Cursor.CROSSHAIR : select.hover(pointer);
    }

    @Override
    public Tracker press(Pointer press) {
        if (workspace.hit(press.at()) != null) {
            return select.press(press);
        }
        return new Tracker() {
            @Override
            public void drag(Pointer pointer) {
                ghost = place(pointer);
            }

            @Override
            public void drop(Pointer pointer) {
                click(pointer);
            }

            @Override
            public void click(Pointer pointer) {
                adder.accept(place(pointer));
            }

            @Override
            public void decorate(Pen pen) {
                PlaceTool.this.decorate(pen);
            }
        };
    }

    @Override
    public void leave() {
        ghost = null;
        guides = null;
    }

    @Override
    public void decorate(Pen pen) {
        if (ghost != null && guides != null) {
            guides.paint(pen);
            pen.ghost(ghost);
        }
    }

    private Point place(Pointer pointer) {
        if (guides == null) {
            guides = new Guides(workspace, id -> true);
        }
        Size size = BoxFigures.sizeOf(Species.of(""));
        return guides.snap(Rect.around(pointer.at(), size.width(), size.height()), pointer);
    }

    private static String noun(SpeciesKind kind) {
        return switch (kind) {
            case ELEMENTARY -> "species";
            case CONCEPTUAL -> "conceptual entity";
            default -> Keywords.inProse(kind);
        };
    }
}
