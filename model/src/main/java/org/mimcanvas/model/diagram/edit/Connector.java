package org.mimcanvas.model.diagram.edit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.check.Validation;

/** The symbols that are drawn from one thing to another. */
public enum Connector {
    BINDING,
    COVALENT_BINDING,
    CLEAVAGE,
    CONVERSION,
    PRODUCTION,
    TEMPLATE_REACTION,
    STATE_COMBINATION,
    STIMULATION,
    REQUIREMENT,
    INHIBITION,
    ABSOLUTE_INHIBITION,
    CATALYSIS;

    /** A line with a fresh id, which need not be legal. */
    public Line between(Diagram diagram, String from, String to) {
        return between(diagram.freshId(Keywords.of(this)), from, to);
    }

    Line between(String id, String from, String to) {
        return switch (this) {
            case BINDING, COVALENT_BINDING, CLEAVAGE, STATE_COMBINATION ->
                Reaction.of(id, ReactionKind.valueOf(name()), from, to);
            case CONVERSION ->
                Reaction.of(id, ReactionKind.CONVERSION, from, null).withProducts(List.of(to));
            case PRODUCTION, TEMPLATE_REACTION ->
                Reaction.of(id, ReactionKind.PRODUCTION, from, null)
                        .withProducts(List.of(to))
                        .withTemplate(this == TEMPLATE_REACTION);
            case STIMULATION, REQUIREMENT, INHIBITION, CATALYSIS ->
                Contingency.of(id, ContingencyKind.valueOf(name()), from, to);
            case ABSOLUTE_INHIBITION ->
                Contingency.of(id, ContingencyKind.INHIBITION, from, to).withAbsolute(true);
        };
    }

    public boolean hasProducts() {
        return this == CONVERSION || this == PRODUCTION || this == TEMPLATE_REACTION;
    }

    /** Whether its head rests on a species or a bullet, as opposed to a line. */
    public boolean endsOnMolecule() {
        return this == BINDING || this == COVALENT_BINDING || hasProducts();
    }

    /**
     * The line redrawn with this symbol, keeping its rates and its course. Empty if that changes nothing, or if the
     * symbol does not suit the line's ends or what is attached to it.
     */
    public Optional<Line> redraw(Diagram diagram, Line line) {
        return Optional.ofNullable(redrawn(line))
                .filter(changed -> !changed.equals(line) && Lines.whyNot(diagram, changed) == null)
                .map(changed ->
                        (Line) changed.withAppearance(changed.appearance().withHeads(null, null)))
                .filter(changed -> suitsItsUsers(diagram, changed));
    }

    private @Nullable Line redrawn(Line line) {
        String from = line.from();
        String to = line.to();
        if (line instanceof InertLine) {
            return from == null || to == null
                    ? null
                    : (Line) between(line.id(), from, to)
                            .withBranch(line.branch())
                            .withRoute(line.route())
                            .withAnnotation(line.annotation());
        }
        Line sample = between("", "", "");
        if (line instanceof Contingency old && sample instanceof Contingency wanted) {
            return old.withKind(wanted.kind()).withAbsolute(wanted.absolute());
        }
        if (line instanceof Reaction old && sample instanceof Reaction wanted && endsOnMolecule()) {
            boolean alike =
                    hasProducts() ? old.kind().hasProducts() : old.kind().makesBond() && from != null;
            return alike
                    ? old.withKind(wanted.kind())
                            .withTemplate(wanted.template())
                            .withReversible(old.reversible() && this == CONVERSION)
                    : null;
        }
        return null;
    }

    private static boolean suitsItsUsers(Diagram diagram, Line changed) {
        Diagram after = diagram.with(changed);
        return Dependencies.lines(diagram, changed.id()).stream()
                .allMatch(user -> Validation.whyNot(after, user) == null);
    }
}
