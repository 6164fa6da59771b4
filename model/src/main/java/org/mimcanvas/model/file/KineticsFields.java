package org.mimcanvas.model.file;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.kinetics.Units;

/** Reads and writes the units, the parameters and the observables. */
final class KineticsFields {
    private KineticsFields() {}

    static Kinetics read(Fields top) {
        Fields units = top.object("units");
        return new Kinetics(
                units == null
                        ? Units.NONE
                        : new Units(
                                units.get("time", Values::text, Units.NONE.time())
                                        .strip(),
                                units.get("amount", Values::text, Units.NONE.amount())
                                        .strip(),
                                units.optional("volume", Values::number)),
                definitions(top, "parameters", "parameter"),
                definitions(top, "observables", "observable"));
    }

    private static List<Definition> definitions(Fields top, String list, String noun) {
        List<Definition> definitions = new ArrayList<>();
        for (Fields fields : top.entries(list, noun)) {
            String id = fields.required("id", Values::name);
            Expression value = fields.required("value", Values::expression);
            String notes = fields.get("notes", Values::text, "");
            if (id != null && value != null) {
                definitions.add(new Definition(id, value, notes, fields.unknown()));
            }
        }
        return definitions;
    }

    static void write(JsonObject top, Kinetics kinetics) {
        Units units = kinetics.units();
        top.object(
                        "units",
                        new JsonObject()
                                .text("time", units.time(), Units.NONE.time())
                                .text("amount", units.amount(), Units.NONE.amount())
                                .number("volume", units.volume()))
                .lines(
                        "parameters",
                        kinetics.parameters().stream()
                                .map(KineticsFields::object)
                                .toList())
                .lines(
                        "observables",
                        kinetics.observables().stream()
                                .map(KineticsFields::object)
                                .toList());
    }

    private static JsonObject object(Definition definition) {
        JsonObject out = new JsonObject()
                .text("id", definition.id())
                .expression("value", definition.value())
                .text("notes", definition.notes(), "");
        definition.unknownFields().forEach(out::restore);
        return out;
    }
}
