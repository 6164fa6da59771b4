package org.mimcanvas.model.simulation.states;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.Set;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.network.NetworkReaction;

/** Writes a state space for Graphviz. The initial state is bold, a dead one has two borders, an unexpanded one dashes. */
public final class Dot {
    private Dot() {}

    public static void write(StateSpace space, Writer out, Progress progress) throws IOException {
        out.write("digraph states {\n  node [shape=box, style=rounded];\n");
        for (int state = 0; state < space.size(); state++) {
            if (state % 1024 == 0) {
                progress.report((double) state / space.size(), "Writing DOT");
            }
            out.write("  s" + state + " [label=" + quoted(Wording.state(space.system(), space.state(state)))
                    + (state == 0 ? ", penwidth=2" : "")
                    + (space.isDead(state) ? ", peripheries=2" : "")
                    + (space.isExpanded(state) ? "" : ", style=\"rounded,dashed\"")
                    + "];\n");
            Set<String> edges = new LinkedHashSet<>();
            for (StateSpace.Transition step : space.transitionsFrom(state)) {
                NetworkReaction reaction = step.reaction();
                String label =
                        reaction.line() == null ? Wording.reaction(space.system(), reaction) : Wording.action(reaction);
                edges.add("  s" + state + " -> s" + step.to() + " [label=" + quoted(label) + "];\n");
            }
            out.write(String.join("", edges));
        }
        out.write("}\n");
    }

    /** Graphviz reads both backslash escapes and HTML entities in a label. */
    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;")
                        .replace("\r", "")
                        .replace("\n", "\\n")
                + '"';
    }
}
