package org.mimcanvas.translator;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.calculus.text.TypedNames;
import org.mimcanvas.model.file.Spelling;
import org.mimcanvas.model.rules.Tally;

/** Finds a node by its id or its name, as the user types them. */
public final class NodeNames {
    private NodeNames() {}

    /**
     * Of several that {@link TypedNames#find} gives, the first.
     *
     * @throws InputException if there is no such node
     */
    public static Tally find(String typed, List<Tally> nodes) {
        return TypedNames.find(typed, nodes, Tally::node, Tally::name).stream()
                .findFirst()
                .orElseThrow(() -> unknown(
                        typed,
                        nodes.stream()
                                .flatMap(node -> Stream.of(node.name(), node.node()))
                                .toList()));
    }

    static InputException unknown(String text, Collection<String> known) {
        return new InputException("There is no species or bullet " + text + "." + Spelling.suggest(text, known));
    }
}
