package org.mimcanvas.translator.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Owners;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.network.Tally;
import org.mimcanvas.translator.core.CoreNode.Anchor;
import org.mimcanvas.translator.core.CoreNode.Kind;

/** Turns boxes and bullets into core nodes. It recurses as deep as bullets nest, which validation limits. */
final class NodeLowering {
    private record Modifier(String label, String molecule) {}

    private final Diagram diagram;
    private final Owners owners;
    private final Sites sites;
    private final Map<Modifier, Integer> modifierUses = new HashMap<>();
    private final Map<String, CoreNode> byId = new HashMap<>();
    private final List<CoreNode> nodes = new ArrayList<>();
    private final Map<String, Set<Integer>> combinedStates = new HashMap<>();
    private final Map<String, Source> combinations = new HashMap<>();
    private final List<Source> sources = new ArrayList<>();

    NodeLowering(Diagram diagram) {
        this.diagram = diagram;
        this.owners = new Owners(diagram);
        this.sites = new Sites(diagram);
        List<Reaction> lines = diagram.reactions();
        for (Species box : diagram.species()) {
            if (owners.isMolecule(box)) {
                add(new CoreNode(
                        nodes.size(),
                        box.id(),
                        Kind.MOLECULE,
                        box.name(),
                        null,
                        null,
                        Quantity.AMOUNT.symbol(box.id()),
                        1,
                        0));
            }
        }
        for (Reaction line : lines) {
            if (line.kind() == ReactionKind.MODIFICATION && diagram.find(line.to()) instanceof Species box) {
                modifierUses.merge(modifier(line, box), 1, Integer::sum);
            }
        }
        lines.stream().filter(line -> line.kind().makesBond()).forEach(line -> node(line.id()));
        for (Reaction line : lines) {
            if (line.kind() == ReactionKind.STATE_COMBINATION) {
                combinations.put(line.id(), addSource(line.id(), List.copyOf(states(line.id()))));
            }
        }
    }

    List<CoreNode> nodes() {
        return nodes;
    }

    List<Source> sources() {
        return sources;
    }

    Map<String, Integer> indexOf() {
        Map<String, Integer> indices = new HashMap<>();
        nodes.forEach(node -> indices.put(node.id(), node.index()));
        diagram.species().forEach(box -> indices.put(box.id(), node(box.id()).index()));
        return indices;
    }

    /** The node that a line with this end acts on. For a state combination that is its first state. */
    CoreNode node(@Nullable String id) {
        CoreNode known = byId.get(id);
        if (known != null) {
            return known;
        }
        Element element = diagram.get(Objects.requireNonNull(id));
        if (element instanceof Species box) {
            return node(owners.moleculeOf(box).id());
        }
        Reaction line = (Reaction) element;
        return line.kind() == ReactionKind.STATE_COMBINATION ? node(line.from()) : add(bullet(line));
    }

    Source source(String id) {
        Source combination = combinations.get(id);
        return combination != null ? combination : sources.get(node(id).index());
    }

    boolean isCombination(String id) {
        return combinations.containsKey(id);
    }

    private CoreNode add(CoreNode node) {
        nodes.add(node);
        byId.put(node.id(), node);
        addSource(node.id(), List.of(node.index()));
        return node;
    }

    private Source addSource(String id, List<Integer> states) {
        Source source = new Source(new Tally(sources.size(), id, Names.ofNode(diagram, id)), states);
        sources.add(source);
        return source;
    }

    private Set<Integer> states(@Nullable String id) {
        if (!(diagram.find(id) instanceof Reaction line && line.kind() == ReactionKind.STATE_COMBINATION)) {
            return Set.of(node(id).index());
        }
        Set<Integer> states = combinedStates.get(line.id());
        if (states == null) {
            states = new LinkedHashSet<>(states(line.from()));
            states.addAll(states(line.to()));
            combinedStates.put(line.id(), states);
        }
        return states;
    }

    private CoreNode bullet(Reaction line) {
        CoreNode to = node(line.to());
        Anchor head = anchor(line, End.TO, to);
        if (line.kind() == ReactionKind.MODIFICATION) {
            return bullet(line, Kind.MODIFICATION, label(line), head, null, to.molecules(), to.depth());
        }
        CoreNode from = node(line.from());
        Anchor tail = anchor(line, End.FROM, from);
        int depth = Math.max(from.depth(), to.depth());
        Species one = boxUnder(line.from());
        Species other = boxUnder(line.to());
        if (one != null && other != null && !line.inTrans() && areOneMolecule(one, other)) {
            String label = one.name() + (line.kind() == ReactionKind.BINDING ? ":" : "=") + other.name();
            boolean onHead = to.depth() > from.depth();
            return bullet(line, Kind.FOLD, label, onHead ? head : tail, onHead ? tail : head, 1, depth);
        }
        Kind kind = line.kind() == ReactionKind.BINDING ? Kind.BOND : Kind.COVALENT_BOND;
        return bullet(line, kind, "", tail, head, from.molecules() + to.molecules(), depth);
    }

    private CoreNode bullet(
            Reaction line, Kind kind, String label, Anchor left, @Nullable Anchor right, int molecules, int under) {
        return new CoreNode(
                nodes.size(),
                line.id(),
                kind,
                label,
                left,
                right,
                Quantity.AMOUNT.symbolUnlessZero(line),
                molecules,
                under + 1);
    }

    private Anchor anchor(Reaction line, End end, CoreNode node) {
        Element drawn = diagram.find(end == End.FROM ? line.from() : line.to());
        String feature = drawn instanceof Species box && !owners.isMolecule(box) ? box.name() : "";
        return new Anchor(node.index(), sites.at(line, end), feature);
    }

    private boolean areOneMolecule(Species one, Species other) {
        return !one.id().equals(other.id())
                && owners.moleculeOf(one).id().equals(owners.moleculeOf(other).id());
    }

    /** The box that a line ends on, directly or through modifications. */
    private @Nullable Species boxUnder(@Nullable String id) {
        Element element = diagram.find(id);
        while (element instanceof Reaction line && line.kind() == ReactionKind.MODIFICATION) {
            element = diagram.find(line.to());
        }
        return element instanceof Species box ? box : null;
    }

    /** Where features of one molecule carry the same modifier, the feature's name tells the species apart. */
    private String label(Reaction line) {
        if (diagram.find(line.to()) instanceof Species box
                && !owners.isMolecule(box)
                && modifierUses.getOrDefault(modifier(line, box), 0) > 1) {
            return line.modifier() + ":" + box.name();
        }
        return line.modifier();
    }

    private Modifier modifier(Reaction line, Species box) {
        return new Modifier(line.modifier(), owners.moleculeOf(box).id());
    }
}
