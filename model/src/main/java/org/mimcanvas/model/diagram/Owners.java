package org.mimcanvas.model.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which molecule a box stands for: a feature's lines act on its owner, and a member's on its implicit complex. */
public final class Owners {
    private final Diagram diagram;
    private final Map<String, Species> known = new HashMap<>();

    public Owners(Diagram diagram) {
        this.diagram = diagram;
    }

    public Species moleculeOf(Species box) {
        if (holderOf(box) == null) {
            return box;
        }
        Set<String> chain = new HashSet<>();
        Species at = box;
        while (chain.add(at.id())) {
            Species next = known.containsKey(at.id()) ? known.get(at.id()) : holderOf(at);
            if (next == null) {
                break;
            }
            at = next;
        }
        for (String id : chain) {
            known.put(id, at);
        }
        return at;
    }

    public boolean isMolecule(Species box) {
        return moleculeOf(box).id().equals(box.id());
    }

    /** A member of several complexes belongs to none of them, and stays a species. */
    private @Nullable Species holderOf(Species box) {
        if (box.kind() == SpeciesKind.FEATURE && diagram.find(box.owner()) instanceof Species owner) {
            return owner;
        }
        Species holder = null;
        for (Link link : diagram.graph().outgoingEdgesOf(box.id())) {
            if (link.role() == Link.Role.MEMBER && diagram.get(link.user()) instanceof Species) {
                if (holder != null) {
                    return null;
                }
                holder = (Species) diagram.get(link.user());
            }
        }
        return holder;
    }
}
