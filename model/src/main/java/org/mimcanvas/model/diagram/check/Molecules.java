package org.mimcanvas.model.diagram.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;

/** The species that each box is part of. A feature is part of its owner, and a member of its only implicit complex. */
final class Molecules {
    private final Diagram diagram;
    private final Map<String, String> wholes = new HashMap<>();

    Molecules(Diagram diagram) {
        this.diagram = diagram;
        Map<String, List<String>> holders = new LinkedHashMap<>();
        List<Species> boxes = diagram.species();
        for (Species box : boxes) {
            box.members()
                    .forEach(member -> holders.computeIfAbsent(member, id -> new ArrayList<>(1))
                            .add(box.id()));
        }
        holders.values().removeIf(complexes -> complexes.size() > 1);
        for (Species box : boxes) {
            String owner = box.owner();
            if (owner != null) {
                holders.put(box.id(), List.of(owner));
            }
        }
        Layering layering = new Layering(holders);
        layering.levels()
                .keySet()
                .forEach(id -> wholes.put(id, of(layering.bases(id).get(0))));
    }

    /** Whether a bond joins two places of one molecule, and so has a single reactant. */
    boolean isFold(Reaction line) {
        List<String> boxes =
                Nesting.ends(line).stream().map(this::boxUnder).distinct().toList();
        return line.kind().makesBond()
                && !line.inTrans()
                && boxes.size() == 2
                && of(boxes.get(0)).equals(of(boxes.get(1)));
    }

    private String boxUnder(String id) {
        String under = id;
        while (diagram.find(under) instanceof Reaction line && line.kind() == ReactionKind.MODIFICATION) {
            under = requireNonNull(line.to());
        }
        return under;
    }

    boolean isPart(String id) {
        return wholes.containsKey(id);
    }

    /** Whatever is not a part, a bullet included, is its own molecule. */
    String of(String id) {
        return wholes.getOrDefault(id, id);
    }
}
