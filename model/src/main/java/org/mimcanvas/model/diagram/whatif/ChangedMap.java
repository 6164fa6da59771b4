package org.mimcanvas.model.diagram.whatif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.Restraints;

/**
 * Makes changes to a diagram, and gives the diagram that is interpreted in its place. Every node keeps its id, so what
 * is knocked out is still reported, as 0.
 */
public final class ChangedMap {
    private final ChangedValues values;
    private final BulletParts bullets;
    private final StoppedLines stops;

    /** What was never there. */
    private final KnockOuts fromTheStart;

    /** That, and what is knocked out or locked by now. */
    private final KnockOuts byNow;

    private ChangedMap(Diagram drawn, List<Change> typed) {
        List<Change> changes = new ChangeTargets(drawn).resolve(typed);
        Diagram diagram = Copies.merged(drawn);
        values = new ChangedValues(diagram.withChanges(List.of()));
        bullets = new BulletParts(diagram);
        fromTheStart = new KnockOuts(
                diagram, changes.stream().filter(each -> !each.isTimed()).toList());
        byNow = new KnockOuts(diagram, changes);
        changes.forEach(change -> values.make(change, byNow));
        stops = new StoppedLines(values.diagram());
        diagram.elements().forEach(this::stopIfNeeded);
    }

    /** Under the changes that are in force from the start. A diagram that has none is returned as it is. */
    public static Diagram of(Diagram diagram) {
        return of(diagram, atTheStart(diagram));
    }

    /**
     * Under these changes, in place of those in force. One that has a time is taken to have come by now: what it does to
     * the amounts at that moment is the caller's to do.
     *
     * @throws org.mimcanvas.model.base.InputException if a change names nothing, or does not suit what it names
     */
    public static Diagram of(Diagram diagram, List<Change> changes) {
        if (changes.isEmpty()) {
            return diagram.settings().changes().isEmpty() ? diagram : diagram.withChanges(List.of());
        }
        return new ChangedMap(diagram, changes).result();
    }

    /** Each line that the changes in force from the start stop, with the id of what is knocked out or locked. */
    public static Map<String, String> stoppedLines(Diagram diagram) {
        return new ChangedMap(diagram, atTheStart(diagram)).stops.causes();
    }

    private static List<Change> atTheStart(Diagram diagram) {
        return diagram.settings().changes().stream()
                .filter(change -> !change.isTimed())
                .toList();
    }

    /** A contingency from what is absent stays, so that the map can still say what a line is waiting for. */
    private void stopIfNeeded(Element element) {
        String id = element.id();
        if (element instanceof Species box && box.kind() == SpeciesKind.CONCEPTUAL && byNow.isGone(id)) {
            values.diagram().contingencies().stream()
                    .filter(line -> line.to().equals(id))
                    .forEach(line -> stop(line.id(), id));
        } else if (element instanceof Contingency line) {
            if (byNow.struck().contains(id)) {
                stop(id, id);
            } else if (byNow.isGone(line.from()) && isNeverCounted(line.from())) {
                stop(id, line.from());
            }
        } else if (element instanceof Reaction line) {
            stopIfNeeded(line);
        }
    }

    /** A feature stands for its molecule, and a state combination for its states, which may well be there. */
    private boolean isNeverCounted(String source) {
        Element element = values.diagram().get(source);
        return (element instanceof Species box && box.kind() == SpeciesKind.FEATURE)
                || (element instanceof Reaction line && line.kind() == ReactionKind.STATE_COMBINATION);
    }

    private void stopIfNeeded(Reaction line) {
        String id = line.id();
        boolean onLostBox =
                ends(line).anyMatch(end -> byNow.isGone(end) && values.diagram().get(end) instanceof Species);
        if (fromTheStart.isGone(id) || byNow.struck().contains(id) || onLostBox) {
            stop(id, id);
        } else if (undoesLock(line)) {
            stop(id, Objects.requireNonNull(line.kind() == ReactionKind.CLEAVAGE ? line.to() : line.from()));
        } else if (isLeftIdle(line)) {
            line.products().stream().filter(byNow::isGone).findFirst().ifPresent(product -> stop(id, product));
        }
    }

    /** A conversion that loses its products still uses up its reactant. */
    private boolean isLeftIdle(Reaction line) {
        return line.kind() == ReactionKind.PRODUCTION
                ? products(line).isEmpty()
                : products(line).equals(Stream.ofNullable(line.from()).toList());
    }

    private boolean undoesLock(Reaction line) {
        return byNow.cleavesLocked(line.id())
                || (line.kind() == ReactionKind.CONVERSION
                        && byNow.locked().contains(line.from())
                        && !line.products().contains(line.from())
                        && ends((Reaction) values.diagram().get(Objects.requireNonNull(line.from())))
                                .allMatch(line.products()::contains));
    }

    /** A conversion and its side lines are one reaction. */
    private void stop(String id, String lost) {
        String line = values.diagram().get(id) instanceof Reaction side
                ? Conversions.trunk(values.diagram(), side).id()
                : id;
        stops.stop(line, byNow.causeOf(lost), byNow.locked());
    }

    static Stream<String> ends(Reaction line) {
        return Stream.of(line.from(), line.to()).filter(Objects::nonNull);
    }

    private Diagram result() {
        values.replace(stops.slowed());
        values.release(fromTheStart);
        boolean explicit = values.diagram().settings().interpretation() != Interpretation.COMBINATORIAL;
        Map<String, String> lockedForms = new LinkedHashMap<>();
        for (String id : byNow.locked()) {
            Reaction bullet = (Reaction) values.diagram().get(id);
            boolean inborn = bullet.kind() == ReactionKind.MODIFICATION
                    && values.diagram().find(bullet.to()) instanceof Species;
            if ((explicit || !inborn) && fromTheStart.locked().contains(id)) {
                values.form(bullet);
            }
            List<String> parts = bullets.of(bullet);
            if (explicit && parts.size() == 1) {
                ChangedValues.requireSoleLock(values.diagram(), lockedForms.put(parts.get(0), id), id);
            }
        }
        remake(lockedForms);
        Set<String> stopped = stops.causes().keySet();
        Diagram changed = ChangedDetails.of(values.diagram(), fromTheStart, byNow, stopped);
        return changed.withSettings(changed.settings().withRestraints(new Restraints(stopped, byNow.locked())));
    }

    /** Gives each line the products that it now makes. */
    private void remake(Map<String, String> lockedForms) {
        List<Element> remade = new ArrayList<>();
        List<String> oneWay = new ArrayList<>();
        for (Reaction line : values.diagram().reactions()) {
            List<String> products = products(line).stream()
                    .map(id -> lockedForm(id, lockedForms))
                    .toList();
            if (!products.equals(Groups.expand(values.diagram(), line.products()))
                    && !stops.causes().containsKey(line.id())) {
                remade.add(line.withProducts(products));
            }
            // The way back needs every product.
            if (line.reversible()
                    && Conversions.products(values.diagram(), line).stream().anyMatch(byNow::isGone)) {
                oneWay.add(line.id());
            }
        }
        values.replace(remade);
        values.replace(oneWay.stream()
                .<Element>map(id -> ((Reaction) values.diagram().get(id)).withReversible(false))
                .toList());
    }

    private static String lockedForm(String node, Map<String, String> forms) {
        return forms.containsKey(node) ? lockedForm(forms.get(node), forms) : node;
    }

    /** A line goes on making whatever is left of its products. */
    private List<String> products(Reaction line) {
        return Groups.expand(values.diagram(), line.products()).stream()
                .flatMap(product -> bullets.survivors(product, byNow).stream())
                .toList();
    }
}
