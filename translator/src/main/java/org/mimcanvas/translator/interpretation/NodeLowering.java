package org.mimcanvas.translator.interpretation;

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
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Owners;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.rules.ContingencySource;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.CoreNode.Anchor;
import org.mimcanvas.model.rules.CoreNode.Kind;
import org.mimcanvas.model.rules.Tally;

/** Turns boxes and bullets into core nodes. It recurses as deep as bullets nest, which validation limits. */
final class NodeLowering {
    private record Modifier(String label, String molecule) {}

    private final Diagram diagram;
    private final Owners owners;
    private final SiteIndex declared;
    private final Sites sites;
    private final boolean combinatorial;
    private final Map<String, Core.SitePlace> places = new HashMap<>();
    private final Map<Modifier, Integer> modifierUses = new HashMap<>();
    private final Map<String, CoreNode> byId;
    private final List<CoreNode> nodes = new ArrayList<>();
    private final Map<String, Set<Integer>> combinedStates = new HashMap<>();
    private final Map<String, ContingencySource> combinations = new HashMap<>();
    private final List<ContingencySource> sources = new ArrayList<>();

    NodeLowering(Diagram diagram) {
        this.diagram = diagram;
        this.owners = new Owners(diagram);
        this.declared = new SiteIndex(diagram);
        this.sites = new Sites(diagram, declared);
        this.combinatorial = diagram.settings().interpretation() == Interpretation.COMBINATORIAL;
        byId = new HashMap<>(2 * diagram.elements().size());
        List<Reaction> lines = diagram.reactions();
        for (Species box : diagram.species()) {
            if (owners.isMolecule(box)) {
                add(CoreNode.molecule(nodes.size(), box.id(), box.name(), Quantity.AMOUNT.symbol(box.id())));
            }
        }
        diagram.details().sites().forEach(this::place);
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

    /** Where each node is one species, like sites count as one. */
    private void place(Site site) {
        int likeSite = CoreLine.NONE;
        if (site.count() > 1 && combinatorial) {
            int molecule = node(site.on()).index();
            likeSite = nodes.size();
            Anchor on = new Anchor(molecule, sites.fresh(), "", molecule);
            add(new CoreNode(
                    likeSite,
                    site.id(),
                    Kind.SITE,
                    site.name(),
                    on,
                    null,
                    Expression.Constant.ZERO,
                    1,
                    0,
                    site.count()));
        }
        places.put(site.id(), new Core.SitePlace(likeSite, sites.of(site, false), sites.of(site, true)));
    }

    Core.SitePlace place(String site) {
        return Objects.requireNonNull(places.get(site));
    }

    List<CoreNode> nodes() {
        return nodes;
    }

    List<ContingencySource> sources() {
        return sources;
    }

    /** Null unless the id is that of a node or a state combination itself. */
    @Nullable
    Tally tallyOf(String id) {
        CoreNode node = byId.get(id);
        ContingencySource source = node != null ? sources.get(node.index()) : combinations.get(id);
        return source == null ? null : source.tally();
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

    ContingencySource source(String id) {
        ContingencySource combination = combinations.get(id);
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

    private ContingencySource addSource(String id, List<Integer> states) {
        ContingencySource source = new ContingencySource(
                new Tally(sources.size(), id, diagram.contains(id) ? Names.ofNode(diagram, id) : id), states);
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
        Kind kind = line.kind() == ReactionKind.BINDING ? Kind.BOND : Kind.COVALENT_BOND;
        if (one != null && other != null && !line.inTrans() && areOneMolecule(one, other)) {
            if (combinatorial && (declared.at(line, End.FROM) != null || declared.at(line, End.TO) != null)) {
                return bullet(line, kind, "", tail, head, 1, depth);
            }
            String label = one.name() + (line.kind() == ReactionKind.BINDING ? ":" : "=") + other.name();
            boolean onHead = to.depth() > from.depth();
            return bullet(line, Kind.FOLD, label, onHead ? head : tail, onHead ? tail : head, 1, depth);
        }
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
                under + 1,
                1);
    }

    private Anchor anchor(Reaction line, End end, CoreNode node) {
        Element drawn = diagram.find(end == End.FROM ? line.from() : line.to());
        String feature = drawn instanceof Species box && !owners.isMolecule(box) ? box.name() : "";
        Site site = declared.at(line, end);
        if (site == null) {
            return new Anchor(node.index(), sites.at(line, end), feature, node.index());
        }
        int likeSite = place(site.id()).likeSite();
        int holder = likeSite != CoreLine.NONE ? likeSite : node(site.on()).index();
        return new Anchor(node.index(), sites.at(line, end), drawn instanceof Species ? site.name() : "", holder);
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
        Site site = declared.at(line, End.TO);
        if (diagram.find(line.to()) instanceof Species box
                && (site != null || !owners.isMolecule(box))
                && modifierUses.getOrDefault(modifier(line, box), 0) > 1) {
            return line.modifier() + ":" + (site != null && owners.isMolecule(box) ? site.name() : box.name());
        }
        return line.modifier();
    }

    private Modifier modifier(Reaction line, Species box) {
        return new Modifier(line.modifier(), owners.moleculeOf(box).id());
    }
}
