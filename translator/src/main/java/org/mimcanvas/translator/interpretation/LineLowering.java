package org.mimcanvas.translator.interpretation;

import static org.mimcanvas.model.rules.CoreLine.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Operator;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.SaturatingLaws;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.model.rules.TallyAmount;

/** Turns reaction lines, and the contingencies that point at conceptual entities, into core lines. */
final class LineLowering {
    private final Diagram diagram;
    private final NodeLowering nodes;
    private final ContingencyLowering governors;
    private final List<CoreLine> lines = new ArrayList<>();

    LineLowering(Diagram diagram, NodeLowering nodes, ContingencyLowering governors) {
        this.diagram = diagram;
        this.nodes = nodes;
        this.governors = governors;
        for (Element element : diagram.elements()) {
            if (element instanceof Reaction line && line.kind() != ReactionKind.STATE_COMBINATION) {
                lower(line);
            } else if (element instanceof Species entity && entity.kind() == SpeciesKind.CONCEPTUAL) {
                lower(entity);
            }
        }
    }

    List<CoreLine> lines() {
        return lines;
    }

    private void lower(Reaction line) {
        switch (line.kind()) {
            case CLEAVAGE ->
                add(line, StepKind.CLEAVAGE, List.of(index(line.from()), index(line.to())), index(line.to()));
            case PRODUCTION ->
                add(
                        line,
                        StepKind.PRODUCTION,
                        indices(Stream.ofNullable(line.from()).toList()),
                        NONE);
            case DEGRADATION -> add(line, StepKind.DEGRADATION, List.of(index(line.from())), NONE);
            case CONVERSION -> {
                if (!Conversions.isSideLine(diagram, line)) {
                    add(line, StepKind.CONVERSION, indices(Conversions.reactants(diagram, line)), NONE);
                }
            }
            default -> lowerBond(line);
        }
    }

    private void lowerBond(Reaction line) {
        CoreNode node = nodes.node(line.id());
        int bullet = node.index();
        StepKind kind = StepKind.valueOf(line.kind().name());
        boolean two = node.joins() && !node.isLoop();
        add(
                line,
                kind,
                two
                        ? List.of(node.first().node(), node.second().node())
                        : List.of(node.first().node()),
                bullet);
        if (kind == StepKind.BINDING
                && !diagram.settings().restraints().locked().contains(line.id())) {
            Expression rate = Quantity.REVERSE_RATE.symbol(line.id());
            lines.add(new CoreLine(
                    line.id(),
                    StepKind.DISSOCIATION,
                    List.of(bullet),
                    bullet,
                    List.of(),
                    rate,
                    Constant.ZERO,
                    List.of()));
        }
    }

    private void add(Reaction line, StepKind kind, List<Integer> reactants, int bullet) {
        if (diagram.settings().restraints().stopped().contains(line.id())) {
            return;
        }
        List<CoreContingency> all = governorsWithSides(line);
        List<Integer> products = line.kind().hasProducts() ? indices(Conversions.products(diagram, line)) : List.of();
        CoreLine forth = new CoreLine(
                line.id(),
                kind,
                reactants,
                bullet,
                products,
                Quantity.RATE.symbol(line.id()),
                Quantity.BASAL_RATE.symbolUnlessZero(line),
                all);
        lines.add(forth);
        if (kind == StepKind.CONVERSION && line.reversible()) {
            lines.add(back(forth));
        }
    }

    private List<CoreContingency> governorsWithSides(Reaction line) {
        List<Reaction> sides = Conversions.sideLines(diagram, line);
        if (sides.isEmpty()) {
            return governors.of(line);
        }
        List<CoreContingency> all = new ArrayList<>(governors.of(line));
        for (Reaction side : sides) {
            governors.pointingAt(side.id()).forEach(drawn -> all.addAll(governors.on(side, drawn)));
        }
        return all;
    }

    /** The same contingencies govern it, and every rate stands to the one forth as the line's two rates do. */
    private static CoreLine back(CoreLine forth) {
        Expression rate = Quantity.REVERSE_RATE.symbol(forth.id());
        Expression scale = Operator.IF.of(forth.rate(), rate.over(forth.rate()), Constant.ONE);
        return new CoreLine(
                forth.id(),
                forth.products().isEmpty() ? StepKind.PRODUCTION : StepKind.CONVERSION,
                /* reactants= */ forth.products(),
                NONE,
                /* products= */ forth.reactants(),
                rate,
                forth.basalRate().times(scale),
                scale,
                forth.governors());
    }

    private List<Integer> indices(List<String> ids) {
        return Ints.boxed(ids.size(), i -> index(ids.get(i)));
    }

    /** Its stimulations produce it, or failing those its requirements; whatever else points at it governs them. */
    private void lower(Species entity) {
        List<Contingency> drawn = governors.pointingAt(entity.id());
        boolean stimulated = drawn.stream().anyMatch(each -> each.kind().activates());
        for (Contingency cause : drawn) {
            if (stimulated ? !cause.kind().activates() : cause.kind() != ContingencyKind.REQUIREMENT) {
                continue;
            }
            List<CoreContingency> all = new ArrayList<>(governors.of(cause));
            if (nodes.isCombination(cause.from())) {
                all.add(governors.wholeCombination(cause));
            }
            for (Contingency other : drawn) {
                if (!other.kind().activates() && !other.id().equals(cause.id())) {
                    all.addAll(governors.governors(other, false));
                }
            }
            Expression rate = cause.rate() == null ? Rates.DEFAULT.rate() : Quantity.RATE.symbol(cause.id());
            if (cause.saturation().half() != null && Quantity.HALF.appliesTo(cause)) {
                Expression hill = cause.saturation().hill() == null ? Constant.ONE : Quantity.HILL.symbol(cause.id());
                Expression source =
                        new TallyAmount(nodes.source(cause.from()).tally().index());
                rate = SaturatingLaws.hill(rate, Quantity.HALF.symbol(cause.id()), hill, source);
            }
            List<Integer> products = List.of(index(entity.id()));
            lines.add(new CoreLine(
                    cause.id(),
                    StepKind.PRODUCTION,
                    List.of(index(cause.from())),
                    NONE,
                    products,
                    rate,
                    Quantity.BASAL_RATE.symbolUnlessZero(cause),
                    all));
        }
    }

    private int index(@Nullable String id) {
        return id == null ? NONE : nodes.node(id).index();
    }
}
