package org.mimcanvas.model.file;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Saturation;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;

/** Reads one element from its fields. Each method gives null where they do not make one, and has said why. */
final class ElementReader {
    private enum Scope {
        DEFAULT,
        ANYWHERE
    }

    private ElementReader() {}

    static @Nullable Element read(Section section, String id, Fields fields) {
        Element element = switch (section) {
            case SPECIES -> species(id, fields);
            case REACTIONS -> reaction(id, fields);
            case CONTINGENCIES -> contingency(id, fields);
            case INERT_LINES -> inertLine(id, fields);
            case LABELS -> caption(id, fields);
            case SHAPES -> shape(id, fields);
        };
        return fields.incomplete() ? null : element;
    }

    /** To be read last, when all other fields are known. */
    static Annotation annotation(Fields fields) {
        Appearance appearance = AppearanceFields.read(fields.object("appearance"));
        Map<String, String> properties = fields.get("properties", Values::texts, Map.of());
        Annotation annotation = new Annotation(
                fields.optional("color", Values::color),
                fields.get("notes", Values::text, ""),
                fields.list("references", Values::text),
                fields.list("databaseIds", Values::text),
                fields.unknown(),
                appearance,
                properties);
        return annotation.equals(Annotation.NONE) ? Annotation.NONE : annotation;
    }

    private static Species species(String id, Fields fields) {
        SpeciesKind kind = fields.get("kind", v -> Values.keyword(v, SpeciesKind.class), SpeciesKind.ELEMENTARY);
        return new Species(
                id,
                fields.get("name", Values::name, id),
                kind,
                fields.get("amount", fields.amount(), Expression.of((double) kind.defaultAmount())),
                fields.essential("owner", Values::name),
                fields.list("members", Values::name),
                fields.essential("copyOf", Values::name),
                pair(fields, "x", "y", Values::coordinate, Point::new),
                pair(fields, "width", "height", Values::extent, Size::new),
                annotation(fields));
    }

    private static @Nullable Reaction reaction(String id, Fields fields) {
        ReactionKind kind = fields.required("kind", v -> Values.keyword(v, ReactionKind.class));
        if (kind == null) {
            return null;
        }
        return new Reaction(
                id,
                kind,
                fields.essential("from", Values::name),
                fields.essential("to", Values::name),
                Objects.requireNonNullElse(fields.essential("products", Fields.listOf(Values::name)), List.of()),
                fields.get("modifier", Values::name, ""),
                new Rates(
                        fields.get("rate", fields.rate(), Rates.DEFAULT.rate()),
                        fields.get("reverseRate", fields.rate(), Rates.DEFAULT.reverseRate()),
                        fields.get("basalRate", fields.rate(), Rates.DEFAULT.basalRate())),
                fields.get("amount", fields.amount(), Constant.ZERO),
                fields.get("inTrans", Values::flag, false),
                fields.get("template", Values::flag, false),
                fields.get("reversible", Values::flag, false),
                fields.get("freeOnly", Values::flag, false),
                branch(fields.object("branch")),
                route(fields.object("route")),
                annotation(fields));
    }

    private static @Nullable Contingency contingency(String id, Fields fields) {
        ContingencyKind kind = fields.required("kind", v -> Values.keyword(v, ContingencyKind.class));
        String from = fields.required("from", Values::name);
        String to = fields.required("to", Values::name);
        if (kind == null || from == null || to == null) {
            return null;
        }
        return new Contingency(
                id,
                kind,
                from,
                to,
                fields.optional("rate", fields.rate()),
                fields.get("basalRate", fields.rate(), Constant.ZERO),
                new Saturation(
                        fields.optional("half", Values::expression),
                        fields.optional("hill", Values::expression),
                        fields.optional("km", Values::expression)),
                fields.optional("scope", v -> Values.keyword(v, Scope.class)) == Scope.ANYWHERE,
                fields.get("absolute", Values::flag, false),
                branch(fields.object("branch")),
                route(fields.object("route")),
                annotation(fields));
    }

    private static InertLine inertLine(String id, Fields fields) {
        return new InertLine(
                id,
                fields.essential("from", Values::name),
                fields.essential("to", Values::name),
                fields.get("fromHead", v -> Values.keyword(v, Head.class), Head.NONE),
                fields.get("toHead", v -> Values.keyword(v, Head.class), Head.NONE),
                fields.get("reason", Values::text, ""),
                branch(fields.object("branch")),
                route(fields.object("route")),
                annotation(fields));
    }

    private static Caption caption(String id, Fields fields) {
        Point position = pair(fields, "x", "y", Values::coordinate, Point::new);
        return new Caption(
                id,
                fields.get("text", Values::text, ""),
                position == null ? new Point(0, 0) : position,
                pair(fields, "width", "height", Values::extent, Size::new),
                annotation(fields));
    }

    private static Shape shape(String id, Fields fields) {
        String owner = fields.essential("owner", Values::name);
        List<String> members = fields.list("members", Values::name);
        Shape usual = owner != null
                ? Shape.state(id, "", owner)
                : members.isEmpty() ? Shape.of(id, new Point(0, 0), new Size(80, 60)) : Shape.group(id, members);
        return new Shape(
                id,
                fields.get("text", Values::text, ""),
                Objects.requireNonNullElse(pair(fields, "x", "y", Values::coordinate, Point::new), usual.position()),
                Objects.requireNonNullElse(pair(fields, "width", "height", Values::extent, Size::new), usual.size()),
                owner,
                members,
                annotation(fields));
    }

    private static @Nullable Branch branch(@Nullable Fields fields) {
        if (fields == null) {
            return null;
        }
        String trunk = fields.required("trunk", Values::name);
        End shared = fields.get("shared", v -> Values.keyword(v, End.class), End.FROM);
        List<String> inherits = fields.list("inherits", Values::name);
        boolean reactant = fields.get("reactant", Values::flag, false);
        return trunk == null ? null : new Branch(trunk, reactant ? End.TO : shared, inherits, reactant);
    }

    private static Route route(@Nullable Fields fields) {
        if (fields == null) {
            return Route.AUTOMATIC;
        }
        return new Route(
                pin(fields.object("start")),
                pin(fields.object("end")),
                fields.list("bends", Values::point),
                fields.optional("bullet", Values::coordinate),
                fields.optional("mark", Values::coordinate),
                fields.get("straight", Values::flag, false),
                fields.objects("forks").stream().map(ElementReader::route).toList(),
                fields.get("curved", Values::flag, false));
    }

    private static @Nullable Pin pin(@Nullable Fields fields) {
        if (fields == null) {
            return null;
        }
        if (fields.has("at")) {
            return fields.optional("at", v -> new Pin.OnLine(Values.coordinate(v)));
        }
        Pin onBox = pair(fields, "relX", "relY", Values::coordinate, Pin.OnBox::new);
        return onBox != null
                ? onBox
                : pair(fields, "x", "y", Values::coordinate, (x, y) -> new Pin.Free(new Point(x, y)));
    }

    private static <T> @Nullable T pair(
            Fields fields,
            String first,
            String second,
            Function<Json, Double> type,
            BiFunction<Double, Double, T> make) {
        Double a = fields.optional(first, type);
        Double b = fields.optional(second, type);
        fields.expectTogether(first, second);
        return a == null || b == null ? null : make.apply(a, b);
    }
}
