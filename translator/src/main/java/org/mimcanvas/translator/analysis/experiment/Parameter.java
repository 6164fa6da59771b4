package org.mimcanvas.translator.analysis.experiment;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.file.Spelling;

/**
 * An amount or a rate that a scan can vary.
 *
 * @param id of the element; for a term, the species' name
 * @param name of the element, for the user
 * @param value that the model gives it
 */
public record Parameter(String id, String name, Field field, double value) {
    /** Each is spelled as in a {@code .mim} file. */
    public enum Field {
        RATE("rate", "rate"),
        REVERSE_RATE("reverseRate", "reverse rate"),
        BASAL_RATE("basalRate", "basal rate"),
        AMOUNT("amount", "amount");

        private final String key;
        private final String prose;

        Field(String key, String prose) {
            this.key = key;
            this.prose = prose;
        }
    }

    /**
     * Finds {@code ID.field} or {@code NAME.field}. Without a field, a species means its amount and a line its rate.
     *
     * @throws InputException if there is none
     */
    public static Parameter find(String text, List<Parameter> parameters) {
        Map<String, Parameter> known = new LinkedHashMap<>();
        for (Function<Parameter, String> word : List.<Function<Parameter, String>>of(Parameter::id, Parameter::name)) {
            parameters.forEach(each -> known.putIfAbsent(word.apply(each), each));
            parameters.forEach(each -> known.putIfAbsent(word.apply(each) + "." + each.field.key, each));
        }
        Parameter found = known.get(Normalizer.normalize(text, Normalizer.Form.NFC));
        if (found == null) {
            throw new InputException(
                    "There is no amount or rate " + text + " to vary." + Spelling.suggest(text, known.keySet())
                            + (parameters.isEmpty()
                                    ? ""
                                    : " Name one as in " + parameters.get(0).key() + "."));
        }
        return found;
    }

    /** As on the command line: {@code on.reverseRate}. */
    public String key() {
        return id + "." + field.key;
    }

    /** As on an axis: "reverse rate of binding of A and B". */
    public String label() {
        return field.prose + " of " + name;
    }
}
