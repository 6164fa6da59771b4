package org.mimcanvas.model.diagram.edit;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.check.Validation;

/** The text that an element shows on the map: a species' name, a modifier, or a label's words. */
public final class Naming {
    private static final int LETTERS = 26;

    private Naming() {}

    /** Null for an element that shows none. */
    public static @Nullable String textOf(@Nullable Element element) {
        if (element instanceof Species species) {
            return species.name();
        }
        if (element instanceof Shape shape) {
            return shape.text();
        }
        if (element instanceof Caption caption) {
            return caption.text();
        }
        return element instanceof Reaction line && line.kind() == ReactionKind.MODIFICATION ? line.modifier() : null;
    }

    public static Element withText(Element element, String typed) {
        String text = tidy(typed);
        if (element instanceof Species species) {
            return text.equals(species.name())
                    ? species
                    : species.withName(text).withAppearance(species.appearance().withLabel(null));
        }
        if (element instanceof Shape shape) {
            return shape.withText(text);
        }
        return element instanceof Caption caption ? caption.withText(text) : ((Reaction) element).withModifier(text);
    }

    /** Why the element, which may be new, cannot show this text; null if it can. */
    public static @Nullable String whyNot(Diagram diagram, Element element, String typed) {
        Element named = withText(element, typed);
        if (named instanceof Shape || named.equals(diagram.find(element.id()))) {
            return null;
        }
        if (named instanceof Line line) {
            return Validation.whyNot(diagram, line);
        }
        if (tidy(typed).isEmpty()) {
            return named instanceof Species ? "A species needs a name." : "A label needs some text.";
        }
        return named instanceof Species species && rivals(diagram, species).contains(species.name())
                ? species.name()
                        + " is already on the map. Draw lines to the one that is there, or draw that one again."
                : null;
    }

    /** A new species with an id made from its name, which is what the command line will call it. */
    public static Species withIdFromName(Diagram diagram, Species species) {
        String id = diagram.freshId(species.name().replaceAll("\\s+", "_"));
        return species.mapIds(old -> old.equals(species.id()) ? id : old);
    }

    /** A species to be added, named by the first free one of A to Z, A2 to Z2 and so on. */
    public static Species freshSpecies(Diagram diagram, SpeciesKind kind, Point position) {
        Set<String> taken = diagram.species().stream().map(Species::name).collect(Collectors.toSet());
        String name = "A";
        for (int n = 1; taken.contains(name); n++) {
            name = (char) ('A' + n % LETTERS) + (n < LETTERS ? "" : Integer.toString(n / LETTERS + 1));
        }
        return Species.of(diagram.freshId(name), kind).withName(name).withPosition(position);
    }

    static String freshModifier(Diagram diagram, String node) {
        Set<String> taken = new HashSet<>();
        for (Line line : Dependencies.lines(diagram, node)) {
            if (line instanceof Reaction reaction && node.equals(reaction.to())) {
                taken.add(reaction.modifier());
            }
        }
        return numbered("P", ":", taken::contains);
    }

    /** The stem if it is free, and otherwise the stem with the first number that makes it so. */
    public static String numbered(String stem, String separator, Predicate<String> taken) {
        String name = stem;
        for (int n = 2; taken.test(name); n++) {
            name = stem + separator + n;
        }
        return name;
    }

    /** The names that a species must differ from. Features of different molecules may share one. */
    static Set<String> rivals(Diagram diagram, Species species) {
        String scope = scope(diagram, species);
        String original = Copies.original(diagram, species.id());
        return diagram.species().stream()
                .filter(other -> !Copies.original(diagram, other.id()).equals(original)
                        && Objects.equals(scope, scope(diagram, other)))
                .map(Species::name)
                .collect(Collectors.toSet());
    }

    static @Nullable String scope(Diagram diagram, Species species) {
        return species.owner() == null ? null : Dependencies.molecule(diagram, species.owner());
    }

    /** Composed as the file's reader composes it, so that a round trip is exact. */
    private static String tidy(String typed) {
        return Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
    }
}
