package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Species;

/** The rules for a species that is drawn in several places. */
final class CopyFaults {
    private CopyFaults() {}

    static List<Problem> of(Diagram diagram) {
        List<Problem> problems = new ArrayList<>();
        for (Species box : diagram.species()) {
            if (box.copyOf() == null) {
                continue;
            }
            String id = box.id();
            Species original = (Species) diagram.get(Copies.original(diagram, id));
            String fault = null;
            if (original.id().equals(id)) {
                fault = " is a copy of \"" + box.copyOf() + "\", which is not the first box of a species.";
            } else if (box.owner() != null || original.owner() != null) {
                fault = " is a feature, which cannot be drawn in several places.";
            } else if (box.members().stream()
                    .anyMatch(member -> Copies.original(diagram, member).equals(member))) {
                fault = " is a copy of a complex, so each of its members must be a copy too.";
            } else if (!box.name().equals(original.name())) {
                problems.add(Problem.error(
                                box.name() + " is a copy of " + original.name() + ", so it must have that name.",
                                id,
                                original.id())
                        .withFix("Rename it", Fixes.change(id, Species.class, copy -> copy.withName(original.name()))));
            } else if (!box.amount().is((double) box.kind().defaultAmount())
                    && !box.amount().equals(original.amount())) {
                problems.add(Problem.error(
                                "A copy of " + box.name()
                                        + " has an amount of its own. Only the first box of a species has one.",
                                id,
                                original.id())
                        .withFix(
                                "Clear it", Fixes.amount(id, (double) box.kind().defaultAmount())));
            }
            if (fault != null) {
                problems.add(Problem.error(box.name() + fault, id)
                        .withFix(
                                "Make it a species of its own",
                                Fixes.change(id, Species.class, copy -> copy.withCopyOf(null))));
            }
        }
        return problems;
    }
}
