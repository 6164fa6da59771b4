package org.mimcanvas.app.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.app.cli.Outcome;

/** The commands answer as the release did. JSON may gain fields; a long text is kept as its hash. */
class ReleasedAnswersTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    static List<Named<JsonNode>> answers() throws IOException {
        List<Named<JsonNode>> answers = new ArrayList<>();
        for (String line : Files.readAllLines(Release.file("answers.jsonl"))) {
            JsonNode answer = JSON.readTree(line);
            answers.add(Named.of(answer.get("command").asText(), answer));
        }
        return answers;
    }

    @ParameterizedTest
    @MethodSource("answers")
    void aCommandAnswersAsItDid(JsonNode answer) throws IOException, NoSuchAlgorithmException {
        Outcome outcome = Outcome.of(Stream.of(answer.get("command").asText().split(" "))
                .map(word -> word.contains(".mim") ? Release.file("examples/" + word) : word)
                .toArray());
        assertThat(outcome.status())
                .as(outcome.err())
                .isEqualTo(answer.get("status").asInt());
        if (answer.has("json")) {
            assertHolds(JSON.readTree(outcome.out()), answer.get("json"), "");
        } else if (answer.has("text")) {
            assertThat(withoutComments(outcome.out()))
                    .isEqualTo(answer.get("text").asText());
        } else {
            byte[] hash = MessageDigest.getInstance("SHA-256")
                    .digest(withoutComments(outcome.out()).getBytes(UTF_8));
            assertThat(HexFormat.of().formatHex(hash))
                    .isEqualTo(answer.get("sha256").asText());
        }
    }

    /** The release did not yet say in a comment that a term is truncated. */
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
        } else {
            assertThat(now).as(path).isEqualTo(released);
        }
    }
}
