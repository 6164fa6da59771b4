package org.mimcanvas.model.file;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A JSON value that knows its place in the file. */
sealed interface Json {
    Place place();

    /** A number keeps the text in which it was written. */
    record Scalar(Place place, Type type, String text) implements Json {}

    record Array(Place place, List<Json> items) implements Json {}

    record Members(Place place, List<Member> members) implements Json {}

    record Member(Place place, String name, Json value) {}

    enum Type {
        STRING,
        NUMBER,
        BOOLEAN,
        NULL
    }

    default boolean isNull() {
        return this instanceof Scalar scalar && scalar.type() == Type.NULL;
    }

    /** As one line of JSON. */
    default String print() {
        if (this instanceof Scalar scalar) {
            return scalar.type() == Type.STRING ? JsonText.quote(scalar.text()) : scalar.text();
        }
        if (this instanceof Array array) {
            return array.items().stream().map(Json::print).collect(Collectors.joining(", ", "[", "]"));
        }
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (Member member : ((Members) this).members()) {
            text.add(JsonText.quote(member.name()) + ": " + member.value().print());
        }
        return text.toString();
    }
}
