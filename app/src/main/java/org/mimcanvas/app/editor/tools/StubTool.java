package org.mimcanvas.app.editor.tools;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.edit.Lines;
import org.mimcanvas.model.diagram.edit.Stub;

/** Draws a symbol that joins a molecule to a glyph: by a click on the molecule, or a drag between it and the glyph's place. */
public final class StubTool extends AimedTool {
    /** A glyph dropped nearer than this to its molecule is placed by the router. */
    private static final double ROOM = 20;

    private final Stub stub;

    public StubTool(Workspace workspace, Stub stub) {
        super(workspace);
        this.stub = stub;
    }

    @Override
    public String hint() {
        String glyph = switch (stub) {
            case MODIFICATION -> "label";
            case DEGRADATION -> "sink";
            case SOURCE -> "source";
            case HOMODIMER -> "second copy";
        };
        return "Click a species or a bullet, or drag from it to where the " + glyph + " should stand.";
    }

    @Override
    Optional<String> whyNot(Element start) {
        return Optional.ofNullable(Lines.whyNot(workspace.diagram(), stub.on(workspace.diagram(), start.id(), null)));
    }

    @Override
    Tracker start(Hit hit, Pointer press) {
        return new Tracker() {
            @Override
            public void drag(Pointer pointer) {
                workspace.canvas().preview(workspace.diagram().with(line(hit.id(), workspace.snap(pointer))));
            }

            @Override
            public void drop(Pointer pointer) {
                add(line(hit.id(), workspace.snap(pointer)));
            }

            @Override
            public void click(Pointer pointer) {
                add(stub.on(workspace.diagram(), hit.id(), null));
            }
        };
    }

    @Override
    Tracker startInTheOpen(Pointer press) {
        DropTargets targets = starts();
        Point glyph = workspace.snap(press);
        return new Tracker() {
            private @Nullable Point loose;

            @Override
            public void drag(Pointer pointer) {
                Optional<Line> line = aimed(pointer);
                loose = line.isPresent() ? null : pointer.at();
                workspace.canvas().preview(line.map(workspace.diagram()::with).orElse(null));
            }

            @Override
            public void drop(Pointer pointer) {
                aimed(pointer).ifPresent(StubTool.this::add);
                workspace.hush();
            }

            @Override
            public void decorate(Pen pen) {
                targets.light(pen, false, id -> false);
                if (loose != null) {
                    pen.dashedLine(List.of(glyph, loose), Pen.Tone.SELECTED);
                }
            }

            private Optional<Line> aimed(Pointer pointer) {
                Optional<String> target =
                        Optional.ofNullable(targets.at(pointer.at())).map(Hit::id);
                target.flatMap(targets::whyNot).ifPresent(reason -> workspace.refuse(reason, pointer));
                return target.filter(id -> targets.whyNot(id).isEmpty()).map(id -> line(id, glyph));
            }
        };
    }

    private Line line(String node, Point glyph) {
        Figure figure = workspace.drawing().figure(node);
        Rect molecule = requireNonNullElse(figure.box(), Rect.around(figure.centre(), 0, 0));
        return stub.on(workspace.diagram(), node, molecule.grown(ROOM).contains(glyph) ? null : glyph);
    }

    private void add(Line line) {
        add(workspace, stub, line);
    }

    /** A modification has its label typed first. */
    public static void add(Workspace workspace, Stub stub, Line line) {
        String label = "Add " + Keywords.inProse(stub);
        if (stub == Stub.MODIFICATION) {
            workspace.nameField().add(label, line);
        } else {
            workspace.put(label, line);
        }
    }
}
