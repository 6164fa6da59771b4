package org.mimcanvas.translator.formats.exporting;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Saturation;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.LineArrowheads;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** What a line's glyph does not show. */
final class LineProperties {
    private LineProperties() {}

    static OwnPropertyWriter of(Line line, Diagram diagram, GlyphIds ids) {
        OwnPropertyWriter properties = new OwnPropertyWriter().id(line.id(), ids);
        if (line instanceof Reaction reaction) {
            Rates rates = reaction.rates();
            List<String> products = reaction.products();
            properties
                    .number(OwnProperty.RATE, rates.rate(), Rates.DEFAULT.rate())
                    .number(OwnProperty.REVERSE_RATE, rates.reverseRate(), Rates.DEFAULT.reverseRate())
                    .number(OwnProperty.BASAL_RATE, rates.basalRate(), Rates.DEFAULT.basalRate())
                    .number(OwnProperty.AMOUNT, reaction.amount(), Constant.ZERO)
                    .putIf(reaction.freeOnly(), OwnProperty.FREE_ONLY, "true")
                    .putIf(reaction.reversible() && line.branch() != null, OwnProperty.REVERSIBLE, "true")
                    .putIf(
                            reaction.kind() == ReactionKind.CONVERSION
                                    && products.isEmpty()
                                    && !Conversions.bringsReactant(line),
                            OwnProperty.KIND,
                            Keywords.of(reaction.kind()));
            if (products.size() > 1) {
                properties.put(OwnProperty.PRODUCTS, places(reaction, products.get(0)));
            }
        } else if (line instanceof Contingency contingency) {
            Saturation saturation = contingency.saturation();
            properties
                    .optional(OwnProperty.RATE, contingency.rate())
                    .optional(OwnProperty.HALF, saturation.half())
                    .optional(OwnProperty.HILL, saturation.hill())
                    .optional(OwnProperty.KM, saturation.km());
            properties.number(OwnProperty.BASAL_RATE, contingency.basalRate(), Constant.ZERO);
        } else if (line instanceof InertLine inert) {
            properties.put(OwnProperty.REASON, inert.reason());
        }
        Branch branch = line.branch();
        if (branch != null && branch.reactant()) {
            properties
                    .put(OwnProperty.REACTANT, "true")
                    .putIf(!branch.inherits().isEmpty(), OwnProperty.INHERITS, ids.of(branch.inherits()));
        } else if (branch != null) {
            addBranch(properties, line, branch, (Line) diagram.get(branch.trunk()), ids);
        }
        return properties;
    }

    static OwnPropertyWriter ofFork(Reaction line, String product) {
        return new OwnPropertyWriter().put(OwnProperty.FORK, "true").put(OwnProperty.PRODUCTS, places(line, product));
    }

    /** The picture would tell most of this, but a new layout could change what it tells. */
    private static void addBranch(OwnPropertyWriter properties, Line line, Branch branch, Line trunk, GlyphIds ids) {
        Arrowhead tip = LineArrowheads.of(line, End.TO);
        String shared = line.hostAt(branch.shared());
        properties
                .put(OwnProperty.INHERITS, ids.of(branch.inherits()))
                .putIf(
                        branch.shared() == End.TO && tip != LineArrowheads.of(trunk, End.TO),
                        OwnProperty.HEAD,
                        tip.mimml());
        if (shared != null
                && LineArrowheads.of(trunk, End.TO).isSymmetric()
                && (shared.equals(trunk.from()) || shared.equals(trunk.to()))) {
            properties.put(GlyphInfo.INTERACTION_START, ids.of(shared));
        } else if (!Objects.equals(shared, trunk.hostAt(branch.shared()))
                || trunk instanceof InertLine
                || LineArrowheads.of(trunk, End.TO).isSymmetric()) {
            properties.put(OwnProperty.SHARED, shared == null ? "" : ids.of(shared));
        }
        if (line instanceof Reaction reaction && reaction.kind() == ReactionKind.MODIFICATION) {
            properties.put(OwnProperty.NAME, reaction.modifier());
        }
    }

    private static String places(Reaction line, String product) {
        return IntStream.range(0, line.products().size())
                .filter(i -> line.products().get(i).equals(product))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
    }
}
