package org.mimcanvas.model.simulation.states;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.edit.Naming;
import org.mimcanvas.model.network.NetworkReaction;

/**
 * Writes a state space in the {@code .aut} format of CADP and mCRL2. A label is the step's kind and its line, or for a
 * term its kind and reactants, as an identifier that those tools' formulas can name: {@code binding_a}.
 */
public final class Aldebaran {
    private final StateSpace space;
    private final Map<String, String> identifiers = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    private Aldebaran(StateSpace space) {
        this.space = space;
    }

    /** It takes two passes, since the first line counts the transitions. */
    public static void write(StateSpace space, Writer out, Progress progress) throws IOException {
        Aldebaran format = new Aldebaran(space);
        long count = 0;
        for (int state = 0; state < space.size(); state++) {
            format.report(state, progress);
            count += format.linesFrom(state).size();
        }
        out.write("des (0, " + count + ", " + space.size() + ")\n");
        for (int state = 0; state < space.size(); state++) {
            format.report((long) space.size() + state, progress);
            out.write(String.join("", format.linesFrom(state)));
        }
    }

    private void report(long done, Progress progress) {
        if (done % 1024 == 0) {
            progress.report(done / (2.0 * space.size()), "Writing .aut");
        }
    }

    private Set<String> linesFrom(int state) {
        Set<String> lines = new LinkedHashSet<>();
        for (StateSpace.Transition step : space.transitionsFrom(state)) {
            lines.add("(" + state + ", \"" + label(step.reaction()) + "\", " + step.to() + ")\n");
        }
        return lines;
    }

    private String label(NetworkReaction reaction) {
        StringBuilder action = new StringBuilder(Wording.action(reaction));
        if (reaction.line() == null) {
            reaction.reactants()
                    .forEach(each -> action.append(' ').append(space.system().name(each)));
        }
        return identifiers.computeIfAbsent(action.toString(), this::freshIdentifier);
    }

    private String freshIdentifier(String action) {
        String stem = action.replaceAll("[^A-Za-z0-9]+", "_");
        return Naming.numbered(stem, "_", identifier -> !taken.add(identifier));
    }
}
