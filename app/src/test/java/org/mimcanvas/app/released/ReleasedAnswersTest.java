package org.mimcanvas.app.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.app.cli.Outcome;

/**
 * The commands answer as each release did. JSON may gain fields, and a long text is kept as its hash. Of an answer that
 * depends on a seed or on wording, only the fields and their types count.
 */
class ReleasedAnswersTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<Arguments> answers() throws IOException {
        List<Arguments> answers = new ArrayList<>();
        for (Release release : Release.values()) {
            for (String line : Files.readAllLines(release.file("answers.jsonl"))) {
                JsonNode answer = JSON.readTree(line);
                answers.add(Arguments.of(release, Named.of(String.join(" ", words(answer)), answer)));
            }
        }
        return answers;
    }

    private static List<String> words(JsonNode answer) {
        JsonNode command = answer.get("command");
        return command.isArray()
                ? StreamSupport.stream(command.spliterator(), false)
                        .map(JsonNode::asText)
                        .toList()
                : List.of(command.asText().split(" "));
    }

    @ParameterizedTest
    @MethodSource("answers")
    void aCommandAnswersAsItDid(Release release, JsonNode answer) throws IOException, NoSuchAlgorithmException {
        Outcome outcome = Outcome.of(words(answer).stream()
                .map(word -> word.matches(".*\\.(mimc?|bngl|csv)") ? release.file("examples/" + word) : word)
                .toArray());
        assertThat(outcome.status())
                .as(outcome.err())
                .isEqualTo(answer.get("status").asInt());
        if (answer.has("json")) {
            assertHolds(JSON.readTree(outcome.out()), answer.get("json"), "");
        } else if (answer.has("fields")) {
            assertHasFields(JSON.readTree(outcome.out()), answer.get("fields"), "");
        } else if (answer.has("text")) {
            assertThat(withoutComments(outcome.out()))
                    .isEqualTo(withoutComments(answer.get("text").asText()));
        } else {
            byte[] hash = MessageDigest.getInstance("SHA-256")
                    .digest(withoutComments(outcome.out()).getBytes(UTF_8));
            assertThat(HexFormat.of().formatHex(hash))
                    .isEqualTo(answer.get("sha256").asText());
        }
    }

    /** Their wording may change, and the first release had none. */
    private static String withoutComments(String text) {
        return text.replaceFirst("\\A(#.*\\n)+\\n?", "");
    }

    private static void assertHolds(JsonNode now, JsonNode released, String path) {
        if (released.isObject()) {
            released.properties()
                    .forEach(field ->
                            assertHolds(now.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
        } else if (released.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(released.size());
            for (int i = 0; i < released.size(); i++) {
                assertHolds(now.get(i), released.get(i), path + "/" + i);
            }
        } else if (now.isNumber() && released.isNumber() && !(now.isIntegralNumber() && released.isIntegralNumber())) {
            assertThat(now.asDouble())
                    .as(path)
                    .isCloseTo(released.asDouble(), within(1e-6 * (1 + Math.abs(released.asDouble()))));
        } else {
            assertThat(now).as(path).isEqualTo(released);
        }
    }

    private static void assertHasFields(JsonNode now, JsonNode released, String path) {
        assertThat(now.getNodeType()).as(path).isEqualTo(released.getNodeType());
        released.properties()
                .forEach(field ->
                        assertHasFields(now.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
        if (released.isArray() && !released.isEmpty()) {
            assertHasFields(now.path(0), released.get(0), path + "/0");
        }
    }
}
