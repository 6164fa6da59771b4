package org.mimcanvas.model.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;

/** Jackson's token stream, read one value at a time so that a large file is never held as a tree. */
final class JsonSource implements AutoCloseable {
    private static final int MAX_VALUES_IN_ELEMENT = 2 * Limits.ELEMENTS;
    private static final int MAX_VALUES = 50 * Limits.ELEMENTS;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.FILE_BYTES)
                    .maxNameLength(Limits.FILE_BYTES)
                    .maxNumberLength(Limits.FILE_BYTES)
                    .build())
            .build();

    private final JsonParser parser;
    private final Findings findings;
    private int values;

    JsonSource(String text, Findings findings) throws IOException {
        this.parser = FACTORY.createParser(text);
        this.findings = findings;
    }

    /** Whether the file says that it has version 2. That decides how to read it, and may stand last in it. */
    static boolean declaresVersionTwo(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean version = parser.currentName().equals("version");
                if (parser.nextToken() != null && version) {
                    return parser.getText().strip().startsWith("2");
                }
                parser.skipChildren();
            }
            return false;
        } catch (IOException e) {
            return false; // The reading proper explains what is wrong.
        }
    }

    @Nullable
    JsonToken next() throws IOException {
        return parser.nextToken();
    }

    String name() throws IOException {
        return parser.currentName();
    }

    Place place() {
        JsonLocation location = parser.currentTokenLocation();
        return new Place(location.getLineNr(), location.getColumnNr());
    }

    /** The value that starts at the current token. */
    Json value() throws IOException {
        return value(0, Math.min(MAX_VALUES, values + MAX_VALUES_IN_ELEMENT));
    }

    private Json value(int depth, int maxValues) throws IOException {
        Place place = place();
        if (depth > Limits.NESTING) {
            throw new LimitException(
                    findings.at(place, "values are nested deeper than the limit of " + Limits.NESTING + " levels."));
        }
        if (++values > maxValues) {
            String limit = maxValues == MAX_VALUES ? "5,000,000 values in a file." : "200,000 values in one element.";
            throw new LimitException(findings.at(place, "this passes the limit of " + limit));
        }
        return switch (parser.currentToken()) {
            case START_ARRAY -> {
                List<Json> items = new ArrayList<>();
                while (next() != JsonToken.END_ARRAY) {
                    items.add(value(depth + 1, maxValues));
                }
                yield new Json.Array(place, items);
            }
            case START_OBJECT -> {
                List<Json.Member> members = new ArrayList<>();
                while (next() != JsonToken.END_OBJECT) {
                    Place namePlace = place();
                    String name = name();
                    next();
                    members.add(new Json.Member(namePlace, name, value(depth + 1, maxValues)));
                }
                yield new Json.Members(place, members);
            }
            case VALUE_STRING -> new Json.Scalar(place, Json.Type.STRING, parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> new Json.Scalar(place, Json.Type.BOOLEAN, parser.getText());
            case VALUE_NULL -> new Json.Scalar(place, Json.Type.NULL, "null");
            default -> new Json.Scalar(place, Json.Type.NUMBER, parser.getText());
        };
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
