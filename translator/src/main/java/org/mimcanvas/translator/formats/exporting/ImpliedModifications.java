package org.mimcanvas.translator.formats.exporting;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.translator.formats.glyphs.KeptProperty;

/**
 * A pathway draws a modification as an arrow from the enzyme to its substrate. That opens as a catalysis of Kohn's
 * modification, and is written as the one arrow again unless something else has been attached or set.
 */
final class ImpliedModifications {
    private static final Pattern TIP =
            Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?) (-?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?) (.+)");

    /** Where an arrow points. */
    record Arrow(String box, Point relative, String modifier) {}

    private final Set<String> modifications = new HashSet<>();
    private final Map<String, Arrow> arrows = new HashMap<>();

    ImpliedModifications(Diagram diagram) {
        boolean pathway =
                !KeptProperty.PATHWAY.of(diagram.settings().annotation()).isEmpty();
        for (Reaction line : pathway && diagram.details().equals(Settings.DEFAULT.details())
                ? diagram.reactions()
                : List.<Reaction>of()) {
            if (line.kind() != ReactionKind.MODIFICATION
                    || !line.rates().equals(Rates.DEFAULT)
                    || !line.amount().is(0)
                    || !line.annotation().equals(KeptProperty.IMPLIED.in(Annotation.NONE, "true"))) {
                continue;
            }
            Map<String, Arrow> found = new HashMap<>();
            Set<Link> users = diagram.graph().outgoingEdgesOf(line.id());
            for (Link link : users) {
                Matcher tip = TIP.matcher(
                        KeptProperty.MODIFIES.of(diagram.get(link.user()).annotation()));
                if (link.role() == Link.Role.TO
                        && diagram.get(link.user()) instanceof Contingency enzyme
                        && enzyme.kind() == ContingencyKind.CATALYSIS
                        && tip.matches()
                        && Copies.original(diagram, tip.group(3))
                                .equals(Copies.original(diagram, requireNonNull(line.to())))) {
                    found.put(
                            enzyme.id(),
                            new Arrow(
                                    tip.group(3),
                                    new Point(Double.parseDouble(tip.group(1)), Double.parseDouble(tip.group(2))),
                                    line.modifier()));
                }
            }
            if (!users.isEmpty() && found.size() == users.size()) {
                modifications.add(line.id());
                arrows.putAll(found);
            }
        }
    }

    boolean hides(Line line) {
        return modifications.contains(line.id());
    }

    @Nullable
    Arrow arrow(Line line) {
        return arrows.get(line.id());
    }
}
