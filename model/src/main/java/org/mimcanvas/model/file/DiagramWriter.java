package org.mimcanvas.model.file;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;

/** Writes one element a line, in the order in which they were added, so that an edit changes only its own lines. */
final class DiagramWriter {
    private DiagramWriter() {}

    static String write(Diagram diagram) {
        Settings settings = diagram.settings();
        JsonObject top = new JsonObject()
                .text("format", MimFile.FORMAT)
                .raw("version", "1")
                .text("title", settings.title(), Settings.DEFAULT.title())
                .keyword("interpretation", settings.interpretation(), Settings.DEFAULT.interpretation())
                .whole("maxComplexSize", settings.maxComplexSize(), Settings.DEFAULT.maxComplexSize());
        KineticsFields.write(top, settings.kinetics());
        annotate(top, settings.annotation());
        for (Section section : Section.values()) {
            top.lines(
                    section.field,
                    diagram.all(section.type).stream()
                            .map(DiagramWriter::element)
                            .toList());
        }
        DetailsWriter.write(top, settings);
        ExperimentFields.write(top, settings);
        if (!top.fitsVersionOne(VersionOne.TOP)) {
            top.whole("version", MimFile.VERSION, 1);
        }
        return top.asFile();
    }

    private static JsonObject element(Element element) {
        JsonObject out = new JsonObject().text("id", element.id());
        if (element instanceof Species species) {
            species(out, species);
        } else if (element instanceof Reaction reaction) {
            reaction(out, reaction);
        } else if (element instanceof Contingency contingency) {
            contingency(out, contingency);
        } else if (element instanceof InertLine line) {
            inertLine(out, line);
        } else if (element instanceof Caption caption) {
            size(out.text("text", caption.text()).point(caption.position()), caption.size());
        } else if (element instanceof Shape shape) {
            shape(out, shape);
        }
        if (element instanceof Line line) {
            out.object("branch", branch(line.branch())).object("route", route(line.route()));
        }
        annotate(out, element.annotation());
        return out;
    }

    private static void species(JsonObject out, Species species) {
        out.text("name", species.name(), species.id())
                .keyword("kind", species.kind(), SpeciesKind.ELEMENTARY)
                .expression("amount", species.amount(), Expression.of((double)
                        species.kind().defaultAmount()))
                .text("owner", species.owner())
                .list("members", species.members(), JsonText::quote)
                .text("copyOf", species.copyOf())
                .point(species.position());
        size(out, species.size());
    }

    private static void shape(JsonObject out, Shape shape) {
        out.text("text", shape.text(), "")
                .text("owner", shape.owner())
                .list("members", shape.members(), JsonText::quote);
        boolean bareGroup = !shape.members().isEmpty()
                && shape.owner() == null
                && shape.size().equals(new Size(0, 0))
                && shape.position().equals(new Point(0, 0));
        if (!bareGroup) {
            size(out.point(shape.position()), shape.size());
        }
    }

    private static void size(JsonObject out, @Nullable Size size) {
        if (size != null) {
            out.number("width", size.width()).number("height", size.height());
        }
    }

    private static void reaction(JsonObject out, Reaction line) {
        out.keyword("kind", line.kind(), null)
                .text("modifier", line.modifier(), "")
                .text("from", line.from())
                .text("to", line.to())
                .list("products", line.products(), JsonText::quote)
                .expression("rate", line.rates().rate(), Rates.DEFAULT.rate())
                .expression("reverseRate", line.rates().reverseRate(), Rates.DEFAULT.reverseRate())
                .expression("basalRate", line.rates().basalRate(), Rates.DEFAULT.basalRate())
                .expression("amount", line.amount(), Constant.ZERO)
                .flag("inTrans", line.inTrans())
                .flag("template", line.template())
                .flag("reversible", line.reversible())
                .flag("freeOnly", line.freeOnly());
    }

    private static void contingency(JsonObject out, Contingency line) {
        out.keyword("kind", line.kind(), null)
                .text("from", line.from())
                .text("to", line.to())
                .expression("rate", line.rate())
                .expression("basalRate", line.basalRate(), Constant.ZERO)
                .expression("half", line.saturation().half())
                .expression("hill", line.saturation().hill())
                .expression("km", line.saturation().km())
                .text("scope", line.anywhere() ? "anywhere" : null)
                .flag("absolute", line.absolute());
    }

    private static void inertLine(JsonObject out, InertLine line) {
        out.text("from", line.from())
                .text("to", line.to())
                .keyword("fromHead", line.fromHead(), Head.NONE)
                .keyword("toHead", line.toHead(), Head.NONE)
                .text("reason", line.reason(), "");
    }

    private static JsonObject branch(@Nullable Branch branch) {
        return branch == null
                ? new JsonObject()
                : new JsonObject()
                        .text("trunk", branch.trunk())
                        .keyword("shared", branch.shared(), branch.reactant() ? End.TO : End.FROM)
                        .flag("reactant", branch.reactant())
                        .list("inherits", branch.inherits(), JsonText::quote);
    }

    private static JsonObject route(Route route) {
        return new JsonObject()
                .object("start", pin(route.start()))
                .object("end", pin(route.end()))
                .list("bends", route.bends(), p -> "[" + JsonText.number(p.x()) + ", " + JsonText.number(p.y()) + "]")
                .number("bullet", route.bullet())
                .number("mark", route.mark())
                .flag("straight", route.straight())
                .flag("curved", route.curved())
                .objects(
                        "forks",
                        route.forks().stream().map(DiagramWriter::route).toList());
    }

    private static JsonObject pin(@Nullable Pin pin) {
        JsonObject out = new JsonObject();
        if (pin instanceof Pin.OnBox box) {
            out.number("relX", box.relX()).number("relY", box.relY());
        } else if (pin instanceof Pin.OnLine line) {
            out.number("at", line.at());
        } else if (pin instanceof Pin.Free free) {
            out.point(free.point());
        }
        return out;
    }

    private static void annotate(JsonObject out, Annotation annotation) {
        out.text("color", annotation.color())
                .object("appearance", AppearanceFields.write(annotation.appearance()))
                .text("notes", annotation.notes(), "")
                .list("references", annotation.references(), JsonText::quote)
                .list("databaseIds", annotation.databaseIds(), JsonText::quote);
        JsonObject properties = new JsonObject();
        annotation.properties().forEach(properties::text);
        out.object("properties", properties);
        annotation.unknownFields().forEach(out::restore);
    }
}
