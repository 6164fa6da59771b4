package org.mimcanvas.app.editor.tools;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.Hit;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.edit.Dependencies;
import org.mimcanvas.model.diagram.edit.Naming;

/** Chains a domain or site to a species. */
public final class FeatureTool extends AimedTool {
    private static final double LINK = 20;

    public FeatureTool(Workspace workspace) {
        super(workspace);
    }

    @Override
    public String hint() {
        return "Click a species to chain a domain or site to it, or drag from it to where that should stand.";
    }

    @Override
    Optional<String> whyNot(Element start) {
        return start instanceof Species species
                        && species.kind() != SpeciesKind.CONCEPTUAL
                        && species.members().isEmpty()
                ? Optional.empty()
                : Optional.of("A feature is chained to a molecule's box, or to another feature.");
    }

    @Override
    Tracker start(Hit hit, Pointer press) {
        return new Tracker() {
            @Override
            public void drag(Pointer pointer) {
                workspace.canvas().preview(workspace.diagram().with(feature(hit.id(), workspace.snap(pointer))));
            }

            @Override
            public void drop(Pointer pointer) {
                if (boxOf(hit.id()).grown(LINK).contains(pointer.at())) {
                    click(pointer);
                } else {
                    workspace.nameField().add("Add feature", feature(hit.id(), workspace.snap(pointer)));
                }
            }

            @Override
            public void click(Pointer pointer) {
                String last = endOfChain(hit.id());
                Rect box = boxOf(last);
                double width = BoxFigures.sizeOf(Species.of("")).width();
                workspace
                        .nameField()
                        .add(
                                "Add feature",
                                feature(
                                        last,
                                        new Point(
                                                box.maxX() + LINK + width / 2,
                                                box.centre().y())));
            }
        };
    }

    private Species feature(String owner, Point position) {
        return Naming.freshSpecies(workspace.diagram(), SpeciesKind.FEATURE, position)
                .withOwner(owner);
    }

    private String endOfChain(String id) {
        return Dependencies.withBelongings(workspace.diagram(), List.of(id)).stream()
                .filter(part -> workspace.diagram().get(part) instanceof Species species && species.owner() != null)
                .filter(part -> Dependencies.molecule(workspace.diagram(), part)
                        .equals(Dependencies.molecule(workspace.diagram(), id)))
                .reduce(id, (before, later) -> later);
    }

    private Rect boxOf(String species) {
        return requireNonNull(workspace.drawing().figure(species).box());
    }
}
