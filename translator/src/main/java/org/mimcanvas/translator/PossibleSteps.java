package org.mimcanvas.translator;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.translator.interpretation.CombinatorialRules;
import org.mimcanvas.translator.interpretation.Core;

/** The steps that the combinatorial reading would add to an explicit state, without listing it. It serves one thread. */
public final class PossibleSteps {
    private final Catalogue combinatorial;
    private final int[] drawn;
    private final Set<NetworkReaction> certain = new HashSet<>();

    PossibleSteps(Core core) {
        combinatorial = Catalogues.onDemand(core, CombinatorialRules.of(core));
        drawn = core.nodes().stream()
                .mapToInt(node -> combinatorial.speciesOfNode(node.id()))
                .toArray();
        Catalogues.explicit(core, Integer.MAX_VALUE)
                .network()
                .reactions()
                .forEach(each -> certain.add(each.renumbered(drawn)));
    }

    /** What numbers and names the species of the steps. */
    public Catalogue catalogue() {
        return combinatorial;
    }

    public List<NetworkReaction> in(State explicit) {
        Map<Integer, Long> counts = new HashMap<>();
        for (int i = 0; i < explicit.size(); i++) {
            counts.put(drawn[explicit.speciesAt(i)], explicit.countAt(i));
        }
        return new Situation(combinatorial.system(), State.of(counts))
                .allowed().stream()
                        .filter(reaction -> !certain.contains(reaction))
                        .map(reaction -> reaction.withCertain(false))
                        .toList();
    }
}
