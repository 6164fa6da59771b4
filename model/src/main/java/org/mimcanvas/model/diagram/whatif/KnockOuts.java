package org.mimcanvas.model.diagram.whatif;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;

/** What some changes knock out and lock, and what cannot exist without it. Of two that clash, the later holds. */
public final class KnockOuts {
    private final Diagram diagram;
    private final Set<String> struck = new LinkedHashSet<>();
    private final Set<String> locked = new LinkedHashSet<>();

    /** Each with the one that is struck and takes it along. */
    private final Map<String, String> gone = new LinkedHashMap<>();

    /** The changes name elements by id. Their times play no part. */
    public KnockOuts(Diagram diagram, List<Change> changes) {
        this.diagram = diagram;
        for (Change change : changes) {
            String id = change.target();
            if (change.action() == Change.Action.KNOCK_OUT && diagram.contains(id)) {
                struck.add(id);
            } else if (change.action() == Change.Action.LOCK && diagram.contains(id)) {
                struck.remove(id);
                locked.add(id);
            } else if (change.action() == Change.Action.HOLD) {
                struck.remove(id);
            }
        }
        struck.forEach(id -> gone.put(id, id));
        for (String cause : struck) {
            Deque<String> next = new ArrayDeque<>();
            takeAlong(diagram.get(cause), next);
            while (!next.isEmpty()) {
                String id = next.remove();
                if (gone.putIfAbsent(id, cause) == null) {
                    takeAlong(diagram.get(id), next);
                }
            }
        }
        locked.removeAll(gone.keySet());
    }

    private void takeAlong(Element lost, Deque<String> next) {
        for (Link link : diagram.graph().outgoingEdgesOf(lost.id())) {
            boolean follows = switch (link.role()) {
                case FROM -> true;
                // A contingency on a line that is gone may still govern that line's branches.
                case TO -> !(diagram.get(link.user()) instanceof Contingency);
                case OWNER -> isWholeMolecule(lost);
                case MEMBER -> isSoleComplex(link);
                default -> false;
            };
            if (follows) {
                next.add(link.user());
            }
        }
        for (Link link : lost.links()) {
            if (link.role() == Link.Role.MEMBER && isSoleComplex(link)) {
                next.add(link.used());
            }
        }
    }

    /** A feature that is knocked out leaves those after it in the chain; one that goes with its molecule does not. */
    private boolean isWholeMolecule(Element lost) {
        Element at = lost;
        for (int steps = 0; steps <= gone.size() && at instanceof Species box && box.owner() != null; steps++) {
            at = diagram.find(box.owner());
        }
        return at != null && gone.containsKey(at.id());
    }

    /** An implicit complex and its members are one species. A box in several complexes is a species of its own. */
    private boolean isSoleComplex(Link membership) {
        return diagram.contains(membership.used())
                && diagram.graph().outgoingEdgesOf(membership.used()).stream()
                        .filter(link -> link.role() == Link.Role.MEMBER && diagram.get(link.user()) instanceof Species)
                        .toList()
                        .equals(List.of(membership));
    }

    /** What the changes name. */
    public Set<String> struck() {
        return Collections.unmodifiableSet(struck);
    }

    /** Those, with every feature, bullet and line that needs one of them, and so on. */
    public Set<String> gone() {
        return Collections.unmodifiableSet(gone.keySet());
    }

    /** A species or bullet that is gone is absent, a line never fires, and a contingency is never in force. */
    public boolean isGone(String id) {
        return gone.containsKey(id);
    }

    /** The id that a change names, for what is gone; otherwise the id itself. */
    public String causeOf(String id) {
        return gone.getOrDefault(id, id);
    }

    public Set<String> locked() {
        return Collections.unmodifiableSet(locked);
    }

    /** Whether the line would undo a lock. */
    public boolean cleavesLocked(String id) {
        return diagram.find(id) instanceof Reaction line
                && line.kind() == ReactionKind.CLEAVAGE
                && locked.contains(line.to());
    }
}
