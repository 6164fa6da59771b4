package org.mimcanvas.app.editor.tools;

import java.util.function.Consumer;
import org.mimcanvas.model.diagram.edit.Complexes;
import org.mimcanvas.model.diagram.edit.Grouping;

/** Draws an implicit complex or a group around what a rubber band catches. */
public final class FrameTool implements Tool {
    private final Workspace workspace;
    private final Consumer<Workspace> framer;

    public FrameTool(Workspace workspace, Consumer<Workspace> framer) {
        this.workspace = workspace;
        this.framer = framer;
    }

    /** Of the selection. */
    public static void makeComplex(Workspace workspace) {
        Complexes.around(workspace.diagram(), workspace.document().selection())
                .ifPresentOrElse(
                        complex -> workspace.add("Implicit complex", complex),
                        () -> workspace.tell("An implicit complex needs two species or more that are not yet in one."));
    }

    /** Of the selection. */
    public static void makeGroup(Workspace workspace) {
        Grouping.around(workspace.diagram(), workspace.document().selection())
                .ifPresentOrElse(
                        group -> workspace.add("Group", group),
                        () -> workspace.tell("A group needs two boxes or more that are not yet in one."));
    }

    @Override
    public String hint() {
        return "Drag a rectangle around the boxes that belong together.";
    }

    @Override
    public Tracker press(Pointer press) {
        return new BandTracker(workspace, press) {
            @Override
            public void drop(Pointer pointer) {
                super.drop(pointer);
                framer.accept(workspace);
            }
        };
    }
}
