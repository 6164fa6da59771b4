package org.mimcanvas.app.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.model.simulation.states.Wording;
import org.mimcanvas.translator.analysis.experiment.Exploration;

/** The output of {@code explore}. */
final class ExploreReport {
    private static final int DEAD_STATES_SHOWN = 10;

    private final Exploration exploration;
    private final StateSpace space;
    private final ReactionSystem system;
    private final boolean asked;

    /** {@code asked} says whether there was a query. */
    ExploreReport(Exploration exploration, boolean asked) {
        this.exploration = exploration;
        this.asked = asked;
        space = exploration.space();
        system = space.system();
    }

    void writeText(Writer out) throws IOException {
        if (asked) {
            out.write(exploration.verdict() + "\n");
            writeRun(out);
            return;
        }
        out.write(Wording.summary(space) + "\n");
        for (int dead : deadStates()) {
            out.write("dead: " + state(dead) + "\n");
        }
        if (space.deadlocks() > DEAD_STATES_SHOWN) {
            out.write(String.format(Locale.ROOT, "and %,d more\n", space.deadlocks() - DEAD_STATES_SHOWN));
        }
    }

    void writeJson(Writer out) throws IOException {
        try (JsonGenerator json = JsonOutput.open(out)) {
            json.writeStartObject();
            json.writeNumberField("states", space.size());
            json.writeNumberField("transitions", space.transitions());
            json.writeNumberField("deadlocks", space.deadlocks());
            json.writeBooleanField("complete", space.complete());
            json.writeBooleanField("truncated", system.truncated());
            JsonOutput.writeTexts(
                    "deadStates", deadStates().stream().map(this::state).toList(), json);
            if (asked) {
                writeAnswer(json);
            }
            json.writeEndObject();
        }
        out.write('\n');
    }

    private void writeRun(Writer out) throws IOException {
        if (space.found().isEmpty()) {
            return;
        }
        out.write("   " + state(0) + "\n");
        int number = 0;
        for (StateSpace.Transition step : exploration.run()) {
            number++;
            out.write(number + ". " + Wording.action(step.reaction()) + ": " + Wording.reaction(system, step.reaction())
                    + "\n   " + state(step.to()) + "\n");
        }
    }

    private void writeAnswer(JsonGenerator json) throws IOException {
        boolean found = space.found().isPresent();
        if (found || space.complete()) {
            json.writeBooleanField("reachable", found);
        } else {
            json.writeNullField("reachable");
        }
        if (!found) {
            json.writeNullField("run");
            return;
        }
        json.writeArrayFieldStart("run");
        for (StateSpace.Transition step : exploration.run()) {
            NetworkReaction reaction = step.reaction();
            json.writeStartObject();
            json.writeStringField("line", reaction.line());
            json.writeStringField("kind", Keywords.of(reaction.kind()));
            JsonOutput.writeTexts(
                    "reactants", reaction.reactants().stream().map(system::name).toList(), json);
            JsonOutput.writeTexts(
                    "products", reaction.products().stream().map(system::name).toList(), json);
            json.writeStringField("state", state(step.to()));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private List<Integer> deadStates() {
        return space.deadStates().limit(DEAD_STATES_SHOWN).boxed().toList();
    }

    private String state(int number) {
        return Wording.state(system, space.state(number));
    }
}
