package org.mimcanvas.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.network.LawPrinter;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;

/** The output of {@code network --json}. */
final class NetworkJson {
    private NetworkJson() {}

    static void write(Network network, boolean countOnly, Writer out) throws IOException {
        try (JsonGenerator json = JsonOutput.open(out)) {
            json.writeStartObject();
            json.writeBooleanField("truncated", network.truncated());
            if (countOnly) {
                json.writeNumberField("species", network.speciesCount());
                json.writeNumberField("reactions", network.reactions().size());
            } else {
                writeLists(network, json);
            }
            json.writeEndObject();
        }
        out.write('\n');
    }

    private static void writeLists(Network network, JsonGenerator json) throws IOException {
        List<String> names = IntStream.range(0, network.speciesCount())
                .mapToObj(network::name)
                .toList();
        json.writeArrayFieldStart("species");
        for (int species = 0; species < names.size(); species++) {
            json.writeStartObject();
            json.writeStringField("name", names.get(species));
            json.writeFieldName("amount");
            json.writeNumber(NetworkText.amount(network, species));
            json.writeEndObject();
        }
        json.writeEndArray();
        LawPrinter laws = LawPrinter.of(network);
        json.writeArrayFieldStart("reactions");
        for (NetworkReaction reaction : network.reactions()) {
            json.writeStartObject();
            json.writeStringField("line", reaction.line());
            json.writeStringField("kind", Keywords.of(reaction.kind()));
            writeNames("reactants", reaction.reactants(), names, json);
            writeNames("products", reaction.products(), names, json);
            json.writeFieldName("ways");
            json.writeNumber(NetworkText.ways(reaction));
            json.writeBooleanField("certain", reaction.certain());
            if (reaction.line() != null) {
                json.writeStringField("law", laws.print(network, reaction));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeNames(String field, List<Integer> species, List<String> names, JsonGenerator json)
            throws IOException {
        JsonOutput.writeTexts(field, species.stream().map(names::get).toList(), json);
    }
}
