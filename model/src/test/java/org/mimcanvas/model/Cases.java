package org.mimcanvas.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.file.MimFile;

/** The diagrams and terms under {@code /cases}, and their right answers. */
public final class Cases {
    /** The figures of one case, under the names that the commands' JSON uses. */
    public record Answer(Map<String, String> figures) {
        /** State figures are missing where the state space is large or infinite. */
        public boolean has(String figure) {
            return figures.containsKey(figure);
        }

        public int count(String figure) {
            return Integer.parseInt(text(figure));
        }

        public double number(String figure) {
            return Double.parseDouble(text(figure));
        }

        public boolean flag(String figure) {
            return Boolean.parseBoolean(text(figure));
        }

        private String text(String figure) {
            return requireNonNull(figures.get(figure), figure);
        }
    }

    private static final Map<String, Map<String, String>> DIAGRAMS = answers("diagrams.json");
    private static final Map<String, Map<String, String>> TERMS = answers("terms.json");

    private Cases() {}

    public static List<String> diagramNames() {
        return DIAGRAMS.keySet().stream()
                .map(key -> key.substring(0, key.indexOf('/')))
                .distinct()
                .toList();
    }

    /** The diagrams that have an answer under this interpretation. */
    public static List<String> diagramNames(Interpretation interpretation) {
        return diagramNames().stream()
                .filter(name -> DIAGRAMS.containsKey(key(name, interpretation)))
                .toList();
    }

    public static List<String> termNames() {
        return List.copyOf(TERMS.keySet());
    }

    /** With the interpretation that its file gives. */
    public static Diagram diagram(String name) {
        return parse(diagramText(name));
    }

    public static String diagramText(String name) {
        return text("diagrams/" + name + ".mim");
    }

    public static String termText(String name) {
        return text("terms/" + name + ".mimc");
    }

    public static Answer answer(String diagram, Interpretation interpretation) {
        return new Answer(requireNonNull(DIAGRAMS.get(key(diagram, interpretation)), diagram));
    }

    public static Answer termAnswer(String term) {
        return new Answer(requireNonNull(TERMS.get(term), term));
    }

    /** A diagram written in a test. Single quotes will do, and the format and version may be left out. */
    public static Diagram parse(String json) {
        MimFile.Reading reading = MimFile.read(json.getBytes(UTF_8), "test.mim");
        if (reading.problems().stream().anyMatch(Problem::isError)) {
            throw new AssertionError(reading.problems());
        }
        return reading.diagram();
    }

    private static String key(String diagram, Interpretation interpretation) {
        return diagram + "/" + Keywords.of(interpretation);
    }

    private static String text(String path) {
        try (InputStream in = requireNonNull(Cases.class.getResourceAsStream("/cases/" + path), path)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each innermost object by its path, such as {@code egfr/explicit}. */
    private static Map<String, Map<String, String>> answers(String file) {
        Map<String, Map<String, String>> answers = new LinkedHashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(text(file))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    String path = parser.getParsingContext()
                            .pathAsPointer()
                            .head()
                            .toString()
                            .substring(1);
                    answers.computeIfAbsent(path, key -> new HashMap<>()).put(parser.currentName(), parser.getText());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return answers;
    }
}
