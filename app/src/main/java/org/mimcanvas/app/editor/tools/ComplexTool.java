package org.mimcanvas.app.editor.tools;

import java.util.List;
import org.mimcanvas.model.diagram.edit.Complexes;

/** Draws an implicit complex around the species that a rubber band catches. */
public final class ComplexTool implements Tool {
    private final Workspace workspace;

    public ComplexTool(Workspace workspace) {
        this.workspace = workspace;
    }

    public static void groupSelection(Workspace workspace) {
        Complexes.around(workspace.diagram(), workspace.document().selection())
                .ifPresentOrElse(
                        complex -> {
                            workspace.commit(
                                    "Implicit complex", workspace.diagram().with(complex));
                            workspace.document().select(List.of(complex.id()));
                        },
                        () -> workspace.tell("An implicit complex needs two species or more that are not yet in one."));
    }

    @Override
    public String hint() {
        return "Drag a rectangle around the species that make up the complex.";
    }

    @Override
    public Tracker press(Pointer press) {
        return new BandTracker(workspace, press) {
            @Override
            public void drop(Pointer pointer) {
                super.drop(pointer);
                groupSelection(workspace);
            }
        };
    }
}
