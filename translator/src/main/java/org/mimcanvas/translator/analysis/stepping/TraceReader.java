package org.mimcanvas.translator.analysis.stepping;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.rules.StepKind;

/** Reads a {@link TraceFile}. Fields that it does not know are skipped, so that later versions can add some. */
final class TraceReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final JsonParser json;
    private final String name;
    private final Map<NamedStep, NamedStep> known = new HashMap<>();

    private TraceReader(JsonParser json, String name) {
        this.json = json;
        this.name = name;
    }

    static Script read(String text, String name) {
        try (JsonParser json = JSON.createParser(text)) {
            return new TraceReader(json, name).script();
        } catch (JsonProcessingException e) {
            throw new InputException(
                    place(name, e.getLocation()) + "this is not well-formed JSON. The file may be damaged or cut short,"
                            + " or may not be a trace.",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Script script() throws IOException {
        boolean isTrace = false;
        Interpretation interpretation = null;
        Map<String, Long> start = Map.of();
        List<Script.Cue> cues = List.of();
        if (json.nextToken() == JsonToken.START_OBJECT) {
            while (nextField()) {
                switch (json.currentName()) {
                    case "format" -> isTrace = text().equals(TraceFile.FORMAT);
                    case "version" -> version(isTrace);
                    case "interpretation" -> interpretation = keyword(Interpretation.values());
                    case "start" -> start = counts();
                    case "steps" -> cues = cues();
                    default -> json.skipChildren();
                }
            }
        }
        if (!isTrace) {
            throw new InputException(name + " is not a trace: it lacks \"format\": \"" + TraceFile.FORMAT
                    + "\". Choose a file that Save trace wrote.");
        }
        return new Script(interpretation, start, cues);
    }

    private void version(boolean isTrace) throws IOException {
        long version = whole(1, Integer.MAX_VALUE);
        if (isTrace && version > TraceFile.VERSION) {
            throw fault("the trace has version " + version + ", and this MIMcanvas reads version " + TraceFile.VERSION
                    + ". Open it with a newer one.");
        }
    }

    private List<Script.Cue> cues() throws IOException {
        expect(JsonToken.START_ARRAY, "a list of steps");
        List<Script.Cue> cues = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            cues.add(cue(cues.isEmpty() ? 0 : cues.get(cues.size() - 1).time()));
        }
        return cues;
    }

    private Script.Cue cue(double clock) throws IOException {
        expect(JsonToken.START_OBJECT, "a step in braces");
        String line = null;
        StepKind kind = null;
        Map<String, Long> reactants = Map.of();
        Map<String, Long> products = Map.of();
        int variant = 0;
        String structure = "";
        double time = clock;
        while (nextField()) {
            switch (json.currentName()) {
                case "line" -> line = json.currentToken() == JsonToken.VALUE_NULL ? null : text();
                case "kind" -> kind = keyword(StepKind.values());
                case "reactants" -> reactants = counts();
                case "products" -> products = counts();
                case "variant" -> variant = (int) whole(0, Integer.MAX_VALUE);
                case "structure" -> structure = text();
                case "time" -> time = time(clock);
                default -> json.skipChildren();
            }
        }
        if (kind == null) {
            throw fault("the step has no \"kind\". Add one, such as \"binding\".");
        }
        return new Script.Cue(
                known.computeIfAbsent(
                        new NamedStep(line, kind, reactants, products, variant, structure), first -> first),
                time);
    }

    private Map<String, Long> counts() throws IOException {
        expect(JsonToken.START_OBJECT, "names and their counts, such as {\"A\": 2}");
        Map<String, Long> counts = new LinkedHashMap<>();
        while (nextField()) {
            counts.put(json.currentName(), whole(1, Long.MAX_VALUE));
        }
        return counts;
    }

    private double time(double clock) throws IOException {
        if (!json.currentToken().isNumeric()
                || json.getDoubleValue() < clock
                || Double.isInfinite(json.getDoubleValue())) {
            throw fault("expected a time no earlier than that of the step before.");
        }
        return json.getDoubleValue();
    }

    private long whole(long min, long max) throws IOException {
        try {
            return TypedNumbers.whole(json.getText(), min, max);
        } catch (InputException e) {
            throw fault("expected a whole number of " + min + " or more.");
        }
    }

    private <E extends Enum<E>> E keyword(E[] constants) throws IOException {
        String text = text();
        return Arrays.stream(constants)
                .filter(constant -> Keywords.of(constant).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> fault("expected one of "
                        + Arrays.stream(constants).map(Keywords::of).collect(Collectors.joining(", ")) + "."));
    }

    private String text() throws IOException {
        expect(JsonToken.VALUE_STRING, "text in quotes");
        return json.getText();
    }

    /** Moves to the value of the object's next field, if it has one. */
    private boolean nextField() throws IOException {
        return json.nextValue() != JsonToken.END_OBJECT;
    }

    private void expect(JsonToken token, String what) {
        if (json.currentToken() != token) {
            throw fault("expected " + what + ".");
        }
    }

    private InputException fault(String message) {
        return new InputException(place(name, json.currentTokenLocation()) + message);
    }

    private static String place(String name, @Nullable JsonLocation at) {
        return name + (at == null ? "" : ", line " + at.getLineNr() + ", column " + at.getColumnNr()) + ": ";
    }
}
