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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Locality;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.PlainWords;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.whatif.ChangedMap;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.CompiledDiagram;

/** Says why the lines of a diagram cannot fire, in the names of its nodes. For a binding, this is about association. */
final class BlockedLines {
    private final Diagram diagram;
    private final ReactionSystem system;
    private final Catalogue catalogue;
    private final Map<String, Tally> nodes = new HashMap<>();

    /** Why each line that a change stops cannot fire. */
    private final Map<String, String> stopped = new HashMap<>();

    BlockedLines(CompiledDiagram model, Catalogue catalogue) {
        diagram = model.diagram();
        ChangedMap.stoppedLines(model.drawn())
                .forEach((line, cause) -> stopped.put(
                        line, cause.equals(line) ? "it is knocked out" : Reasons.change(model.drawn(), cause)));
        system = catalogue.system();
        this.catalogue = catalogue;
        system.nodes().forEach(node -> nodes.put(node.node(), node));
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
        // A case's reactions are credited to its first line, and may be what its other lines draw.
        Set<String> credited = Set.copyOf(firing);
        diagram.details().cases().stream()
                .filter(each ->
                        !each.isNever() && credited.contains(each.lines().get(0)))
                .forEach(each -> firing.addAll(each.lines()));
        List<Outlook.Blocked> blocked = new ArrayList<>();
        for (Element element : diagram.elements()) {
            NetworkReaction reaction = refused.get(element.id());
            if (firing.contains(element.id())) {
                continue;
            }
            if (reaction != null) {
                blocked.add(blocked(element, obstacles(reaction, state, situation)));
            } else if (element instanceof Reaction line
                    && line.kind() != ReactionKind.STATE_COMBINATION
                    && !Conversions.isSideLine(diagram, line)) {
                String change = stopped.get(line.id());
                blocked.add(blocked(line, change != null ? change : lackOfReactants(line, situation)));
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
        reasons.addAll(new UnmetConditions(diagram, system, nodes, reaction, situation).reasons());
        return Reasons.all(reasons);
    }

    /** No complexes of the state can react along the line at all. */
    private String lackOfReactants(Reaction line, Situation situation) {
        List<Case> cases = diagram.details().casesOf(line.id());
        if (!cases.isEmpty() && cases.stream().allMatch(Case::isNever)) {
            return "it has no case in which it fires";
        }
        boolean oneSiteEach =
                cases.isEmpty() && diagram.details().sites().stream().allMatch(site -> site.count() == 1);
        List<Tally> ends = (line.kind() == ReactionKind.CONVERSION
                        ? Conversions.reactants(diagram, line).stream()
                        : Stream.of(line.from(), line.to()))
                .map(this::node)
                .filter(Objects::nonNull)
                .toList();
        int needed = oneSiteEach && line.from() != null && line.from().equals(line.to()) ? 2 : 1;
        Tally bullet = oneSiteEach ? nodes.get(line.id()) : null;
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
        return reasons.isEmpty() ? unfitMolecules(line, situation) : Reasons.all(reasons);
    }

    private String unfitMolecules(Reaction line, Situation situation) {
        List<Contingency> local = TallyWords.contingenciesOn(diagram, line.id()).stream()
                .filter(new Locality(diagram)::isLocal)
                .toList();
        Predicate<Contingency> absent = each -> {
            Tally source = node(each.from());
            return source != null && situation.total(source.index()) == 0;
        };
        List<String> required =
                sources(local.stream().filter(each -> each.kind() == ContingencyKind.REQUIREMENT && absent.test(each)));
        if (!required.isEmpty()) {
            return "it needs " + Prose.list(required, "and") + ", and there is none";
        }
        if (!diagram.details().casesOf(line.id()).isEmpty()) {
            return "no molecules are in a state that one of its cases asks for";
        }
        List<String> blocking =
                sources(local.stream().filter(each -> each.kind() == ContingencyKind.INHIBITION && !absent.test(each)));
        List<String> helping = sources(local.stream()
                .filter(each -> each.kind() == ContingencyKind.REQUIREMENT
                        || (each.kind().activates() && !line.rates().hasBasalRate())));
        List<String> causes = new ArrayList<>();
        if (!blocking.isEmpty()) {
            causes.add("are held back as " + Prose.list(blocking, "or"));
        }
        if (!helping.isEmpty()) {
            causes.add("are not part of " + Prose.list(helping, "or"));
        }
        if (line.freeOnly()) {
            causes.add("are bound or modified, and only the free form reacts");
        }
        if (!causes.isEmpty()) {
            return "the molecules that are free for it " + String.join(", or ", causes);
        }
        return switch (line.kind()) {
            case CLEAVAGE -> "something is built on the bond, or the cleaver is in the same complex";
            case BINDING, COVALENT_BINDING ->
                "its sites are taken, or lie in one complex, or the product would pass the size limit";
            default -> "no molecule is free for it";
        };
    }

    private List<String> sources(Stream<Contingency> contingencies) {
        return contingencies
                .map(each -> new PlainWords(diagram).node(each.from()))
                .distinct()
                .toList();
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
