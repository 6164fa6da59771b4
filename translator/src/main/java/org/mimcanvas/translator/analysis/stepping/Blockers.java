package org.mimcanvas.translator.analysis.stepping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.interpretation.Locality;

/** Says why the lines of a diagram cannot fire, in the names of its nodes. For a binding, this is about association. */
final class Blockers {
    private final Diagram diagram;
    private final ReactionSystem system;
    private final Catalogue catalogue;
    private final Map<String, Tally> nodes = new HashMap<>();
    private final Map<String, List<Contingency>> contingenciesOn;

    Blockers(Diagram diagram, Catalogue catalogue) {
        this.diagram = diagram;
        system = catalogue.system();
        this.catalogue = catalogue;
        system.nodes().forEach(node -> nodes.put(node.node(), node));
        contingenciesOn = diagram.contingencies().stream().collect(Collectors.groupingBy(Contingency::to));
    }

    /** In the order of the file. */
    List<Outlook.Blocked> in(State state, Situation situation) {
        Map<String, NetworkReaction> refused = new HashMap<>();
        Set<String> firing = new HashSet<>();
        // An explicit line is one reaction, whose contingencies can be judged even where its reactants are missing.
        for (NetworkReaction reaction : isExplicit() ? ((Network) system).reactions() : system.reactionsAmong(state)) {
            String line = reaction.line();
            if (line != null && reaction.kind() != StepKind.DISSOCIATION) {
                if (situation.allows(reaction)) {
                    firing.add(line);
                } else {
                    refused.putIfAbsent(line, reaction);
                }
            }
        }
        List<Outlook.Blocked> blocked = new ArrayList<>();
        for (Element element : diagram.elements()) {
            NetworkReaction reaction = refused.get(element.id());
            if (firing.contains(element.id())) {
                continue;
            }
            if (reaction != null) {
                blocked.add(blocked(element, obstacles(reaction, state, situation)));
            } else if (element instanceof Reaction line && line.kind() != ReactionKind.STATE_COMBINATION) {
                blocked.add(blocked(line, lackOfReactants(line, situation)));
            }
        }
        return blocked;
    }

    private boolean isExplicit() {
        return diagram.settings().interpretation() != Interpretation.COMBINATORIAL;
    }

    private Outlook.Blocked blocked(Element line, String reason) {
        return new Outlook.Blocked(line.id(), Names.of(diagram, line.id()), reason);
    }

    private String obstacles(NetworkReaction reaction, State state, Situation situation) {
        Map<String, Boolean> missing = new LinkedHashMap<>();
        for (int species : reaction.reactants()) {
            if (state.count(species) < Collections.frequency(reaction.reactants(), species)) {
                missing.put(Names.ofNode(diagram, catalogue.nodeOf(species)), state.count(species) > 0);
            }
        }
        List<String> reasons = new ArrayList<>(Reasons.missingReactants(missing));
        if (!situation.holds(reaction.condition(), reaction)) {
            reasons.add(failure(reaction.condition(), reaction, situation));
        }
        return Reasons.all(reasons);
    }

    /** Why a condition that does not hold does not. */
    private String failure(Condition condition, NetworkReaction reaction, Situation situation) {
        if (condition instanceof Condition.Present present) {
            return Reasons.missingPromoter(name(present.tally()), situation.total(present.tally()) > 0);
        }
        if (condition instanceof Condition.Absent absent) {
            return Reasons.presentInhibitor(name(absent.tally()));
        }
        if (condition.isNever()) {
            return "its contingencies can never be met";
        }
        List<Condition> parts =
                condition instanceof Condition.All all ? all.parts() : ((Condition.Any) condition).parts();
        String failures = Reasons.all(parts.stream()
                .filter(part -> !situation.holds(part, reaction))
                .map(part -> failure(part, reaction, situation))
                .toList());
        return condition instanceof Condition.Any ? failures + " (these are alternatives)" : failures;
    }

    private String name(int tally) {
        return system.tallies().get(tally).name();
    }

    /** No complexes of the state can react along the line at all. */
    private String lackOfReactants(Reaction line, Situation situation) {
        List<Tally> ends = Stream.of(line.from(), line.to())
                .map(this::node)
                .filter(Objects::nonNull)
                .toList();
        int needed = line.from() != null && line.from().equals(line.to()) ? 2 : 1;
        Tally bullet = nodes.get(line.id());
        Set<String> taken = new LinkedHashSet<>();
        Map<String, Boolean> missing = new LinkedHashMap<>();
        for (Tally end : ends) {
            long amount = situation.total(end.index());
            if (amount < needed) {
                missing.put(end.name(), amount > 0);
            } else if (bullet != null && amount - needed * situation.total(bullet.index()) < needed) {
                taken.add(end.name());
            }
        }
        List<String> reasons = new ArrayList<>(Reasons.missingReactants(missing));
        if (!taken.isEmpty()) {
            String names = String.join(" and every ", taken);
            reasons.add(needed == 1 ? "every " + names + " already has this bond" : "no two " + names + " are free");
        }
        return reasons.isEmpty() ? unfitMolecules(line) : Reasons.all(reasons);
    }

    private String unfitMolecules(Reaction line) {
        List<String> local = contingenciesOn.getOrDefault(line.id(), List.of()).stream()
                .filter(contingency -> new Locality(diagram).isLocal(contingency))
                .map(contingency -> (contingency.kind() == ContingencyKind.INHIBITION ? "are held back by " : "lack ")
                        + Names.ofNode(diagram, contingency.from()))
                .toList();
        if (!local.isEmpty()) {
            return "the molecules that are free for it " + String.join(", or ", local);
        }
        return switch (line.kind()) {
            case CLEAVAGE -> "something is built on the bond, or the cleaver is in the same complex";
            case BINDING, COVALENT_BINDING ->
                "its sites are taken, or lie in one complex, or the product would pass the size limit";
            default -> "no molecule is free for it";
        };
    }

    /** A feature's lines act on its owner. */
    private @Nullable Tally node(@Nullable String id) {
        String at = id;
        while (at != null && !nodes.containsKey(at)) {
            at = diagram.find(at) instanceof Species species ? species.owner() : null;
        }
        return at == null ? null : nodes.get(at);
    }
}
