package org.mimcanvas.translator.analysis.prediction;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.translator.analysis.prediction.NodeEffect.Trend;
import org.mimcanvas.translator.formats.SharedMaps;

class PublishedPredictionsTest {
    /** Each field of a case, and each node that it expects something of, with its strings. */
    static List<Map<String, List<String>>> cases() throws IOException {
        List<Map<String, List<String>>> cases = new ArrayList<>();
        try (JsonParser json = new JsonFactory()
                .createParser(Path.of("../resources/cases/predictions.json").toFile())) {
            List<String> field = new ArrayList<>();
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.FIELD_NAME) {
                    if (json.currentName().equals("map")) {
                        cases.add(new LinkedHashMap<>());
                    }
                    field = new ArrayList<>();
                    cases.get(cases.size() - 1).put(json.currentName(), field);
                } else if (token == JsonToken.VALUE_STRING) {
                    field.add(json.getText());
                }
            }
        }
        return cases;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesEveryKnownDirectionWhateverTheSeed(Map<String, List<String>> known) {
        Diagram map = SharedMaps.read(known.get("map").get(0)).diagram();
        for (int seed = 0; seed < 2; seed++) {
            Map<String, NodeEffect> nodes = new Predictor(
                            map, ChangeTargets.parse(map, known.get("given")), 64, seed, Progress.NONE)
                    .predict(ChangeTargets.parse(map, known.get("with")), Progress.NONE)
                    .nodes();
            known.forEach((id, expected) -> {
                if (!List.of("map", "about", "given", "with", "expect").contains(id)) {
                    assertThat(nodes.get(id).direction().word())
                            .as("%s", nodes.get(id))
                            .isEqualTo(expected.get(1));
                }
            });
        }
    }

    @Test
    void readsThePlainArrowsOfAWikiPathwaysMap() {
        Diagram map = SharedMaps.read("wikipathways/WP707.gpml").diagram();
        Predictor predictor = new Predictor(map, List.of(), 16, 0, Progress.NONE);
        Prediction prediction = predictor.predict(ChangeTargets.parse(map, List.of("knock out ATM")), Progress.NONE);
        assertThat(prediction.nodes().values())
                .filteredOn(node -> List.of("CHEK2", "CDC25C", "ATR").contains(node.name()))
                .extracting(node -> Map.entry(node.name(), node.direction()))
                .containsOnly(
                        Map.entry("CHEK2", Trend.DOWN), Map.entry("CDC25C", Trend.UP), Map.entry("ATR", Trend.SAME));
        assertThat(predictor.plainLines()).isGreaterThan(50);
    }
}
