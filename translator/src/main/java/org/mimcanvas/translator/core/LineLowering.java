package org.mimcanvas.translator.core;

import static org.mimcanvas.translator.core.CoreLine.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.network.SaturatingLaws;
import org.mimcanvas.model.network.StepKind;
import org.mimcanvas.model.network.TallyAmount;

/** Turns reaction lines, and the contingencies that point at conceptual entities, into core lines. */
final class LineLowering {
    private final Diagram diagram;
    private final NodeLowering nodes;
    private final GovernorLowering governors;
    private final List<CoreLine> lines = new ArrayList<>();

    LineLowering(Diagram diagram, NodeLowering nodes) {
        this.diagram = diagram;
        this.nodes = nodes;
        this.governors = new GovernorLowering(diagram, nodes);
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
            case CLEAVAGE -> add(line, StepKind.CLEAVAGE, index(line.from()), index(line.to()), index(line.to()));
            case PRODUCTION -> add(line, StepKind.PRODUCTION, index(line.from()), NONE, NONE);
            case DEGRADATION -> add(line, StepKind.DEGRADATION, index(line.from()), NONE, NONE);
            case CONVERSION -> {
                if (!isFurtherProduct(line)) {
                    add(line, StepKind.CONVERSION, index(line.from()), NONE, NONE);
                }
            }
            default -> lowerBond(line);
        }
    }

    private void lowerBond(Reaction line) {
        CoreNode node = nodes.node(line.id());
        int bullet = node.index();
        StepKind kind = StepKind.valueOf(line.kind().name());
        add(line, kind, node.first().node(), node.joins() ? node.second().node() : NONE, bullet);
        if (kind == StepKind.BINDING) {
            Expression rate = Quantity.REVERSE_RATE.symbol(line.id());
            lines.add(new CoreLine(
                    line.id(), StepKind.DISSOCIATION, bullet, NONE, bullet, List.of(), rate, Constant.ZERO, List.of()));
        }
    }

    private void add(Reaction line, StepKind kind, int first, int second, int bullet) {
        List<Governor> all = new ArrayList<>(governors.of(line));
        List<Integer> products = new ArrayList<>(0);
        if (line.kind().hasProducts()) {
            line.products().forEach(id -> products.add(index(id)));
        }
        for (Reaction fork : furtherProductsOf(line)) {
            fork.products().forEach(id -> products.add(index(id)));
            governors.pointingAt(fork.id()).forEach(drawn -> all.addAll(governors.on(fork, drawn)));
        }

        lines.add(new CoreLine(
                line.id(),
                kind,
                first,
                second,
                bullet,
                products,
                Quantity.RATE.symbol(line.id()),
                Quantity.BASAL_RATE.symbolUnlessZero(line),
                all));
    }

    private boolean isFurtherProduct(Reaction line) {
        Branch branch = line.branch();
        return line.kind() == ReactionKind.CONVERSION
                && branch != null
                && branch.shared() == End.FROM
                && diagram.find(branch.trunk()) instanceof Reaction trunk
                && trunk.kind() == ReactionKind.CONVERSION
                && Objects.equals(trunk.from(), line.from());
    }

    /** In the order of their ids, since the order of the products decides what each keeps. */
    private List<Reaction> furtherProductsOf(Reaction line) {
        if (line.kind() != ReactionKind.CONVERSION) {
            return List.of();
        }
        List<Reaction> family = new ArrayList<>(List.of(line));
        for (int i = 0; i < family.size(); i++) {
            for (Link link : diagram.graph().outgoingEdgesOf(family.get(i).id())) {
                if (link.role() == Link.Role.TRUNK
                        && diagram.get(link.user()) instanceof Reaction fork
                        && isFurtherProduct(fork)) {
                    family.add(fork);
                }
            }
        }
        return family.stream()
                .skip(1)
                .sorted(Comparator.comparing(Reaction::id))
                .toList();
    }

    /** Its stimulations produce it, or failing those its requirements; whatever else points at it governs them. */
    private void lower(Species entity) {
        List<Contingency> drawn = governors.pointingAt(entity.id());
        boolean stimulated = drawn.stream().anyMatch(each -> each.kind().activates());
        for (Contingency cause : drawn) {
            if (stimulated ? !cause.kind().activates() : cause.kind() != ContingencyKind.REQUIREMENT) {
                continue;
            }
            List<Governor> all = new ArrayList<>(governors.of(cause));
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
                    index(cause.from()),
                    NONE,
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
