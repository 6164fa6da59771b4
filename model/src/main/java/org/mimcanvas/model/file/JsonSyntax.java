package org.mimcanvas.model.file;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;

/** Puts Jackson's complaints, which are written for programmers, into plain words. */
final class JsonSyntax {
    private JsonSyntax() {}

    static String explain(JsonProcessingException e, Findings findings) {
        JsonLocation location = e.getLocation();
        Place place = location == null ? new Place(1, 1) : new Place(location.getLineNr(), location.getColumnNr());
        return findings.at(place, "this is not valid JSON: " + cause(String.valueOf(e.getOriginalMessage())));
    }

    private static String cause(String message) {
        if (message.contains("end-of-input")) {
            return "the file ends too early. It was cut short, or a closing quote or bracket is missing.";
        }
        if (message.contains("expecting comma")) {
            return "a comma is missing here, or a quote or bracket before it.";
        }
        if (message.contains("colon")) {
            return "a colon must follow a field's name. Check the quotes and commas before it, and write decimals"
                    + " with a point.";
        }
        if (message.contains("close marker")) {
            return "this bracket does not match the one that is open.";
        }
        if (message.contains("escape")) {
            return "a backslash in text must be written twice.";
        }
        if (message.contains("numeric value")) {
            return "this number is malformed. Write it like 12, 0.5 or 1e-3.";
        }
        if (message.contains("field name")) {
            return "a field's name in double quotes should come here.";
        }
        return "a value should come here: a number, true, false, a list, or text in double quotes.";
    }
}
