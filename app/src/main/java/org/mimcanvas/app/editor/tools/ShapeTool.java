package org.mimcanvas.app.editor.tools;

import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Lettering;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;

/** Draws a compartment or a plain shape, by a drag from corner to corner or by a click. */
public final class ShapeTool implements Tool {
    private static final Annotation MEMBRANE = Annotation.NONE
            .withColor("#8c959f")
            .withAppearance(Appearance.USUAL
                    .withOutline(Outline.ROUNDED_RECTANGLE)
                    .withLineStyle(LineStyle.DOUBLE)
                    .withLettering(Lettering.USUAL
                            .withSize(14.0)
                            .withBold(true)
                            .withAlign(Lettering.Align.LEFT)
                            .withVerticalAlign(Lettering.VerticalAlign.TOP)));

    private final Workspace workspace;
    private final boolean compartment;

    public ShapeTool(Workspace workspace, boolean compartment) {
        this.workspace = workspace;
        this.compartment = compartment;
    }

    @Override
    public String hint() {
        return "Drag from one corner to the opposite one. The inspector then offers other outlines, fills and fonts.";
    }

    @Override
    public Tracker press(Pointer press) {
        Point corner = workspace.snap(press);
        return new Tracker() {
            @Override
            public void drag(Pointer pointer) {
                workspace
                        .canvas()
                        .preview(workspace.diagram().with(shape(Rect.spanning(corner, workspace.snap(pointer)))));
            }

            @Override
            public void drop(Pointer pointer) {
                add(Rect.spanning(corner, workspace.snap(pointer)));
            }

            @Override
            public void click(Pointer pointer) {
                add(compartment ? Rect.around(corner, 300, 200) : Rect.around(corner, 80, 60));
            }
        };
    }

    private void add(Rect box) {
        if (compartment) {
            workspace.nameField().add("Add compartment", shape(box).withText("Compartment"));
        } else {
            workspace.add("Add shape", shape(box));
        }
    }

    private Shape shape(Rect box) {
        Size size = new Size(Math.max(MapCanvas.GRID, box.width()), Math.max(MapCanvas.GRID, box.height()));
        return Shape.of(workspace.diagram().freshId(compartment ? "compartment" : "shape"), box.centre(), size)
                .withAnnotation(compartment ? MEMBRANE : Annotation.NONE);
    }
}
