package org.mimcanvas.model.network;

import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.Weights;

/** Networks made by hand, without a diagram. */
public final class Networks {
    private Networks() {}

    /** Species i is node i and tally i, with its name for an id. */
    public static Network ofNamed(List<String> names, State initial, List<NetworkReaction> reactions) {
        List<Tally> tallies = IntStream.range(0, names.size())
                .mapToObj(i -> new Tally(i, names.get(i), names.get(i)))
                .toList();
        return new Network(
                new Network.Contents(names.size(), names::get, Weights::counting, tallies, tallies, initial),
                reactions,
                false);
    }
}
