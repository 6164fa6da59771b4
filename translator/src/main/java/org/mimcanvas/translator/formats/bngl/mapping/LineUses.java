package org.mimcanvas.translator.formats.bngl.mapping;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.translator.formats.bngl.mapping.DrawnContext.GivenSites;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftSite;

/** Finds the line for each thing that a rule does, and draws it if it is the first to do that. */
final class LineUses {
    /**
     * One thing that a rule does.
     *
     * @param nodes the parts of the rule at the line's ends; a cleavage's enzyme comes first
     * @param enzymes the further reactants that come out unchanged
     * @param backward whether it breaks the line's bond
     */
    record LineUse(RuleDraft rule, List<PatternNode> nodes, List<PatternNode> enzymes, boolean backward) {
        List<DraftMolecule> subjects() {
            return nodes.stream()
                    .flatMap(node -> node.molecules().stream())
                    .distinct()
                    .toList();
        }

        GivenSites given() {
            GivenSites all = new GivenSites(new HashSet<>(), new HashSet<>());
            for (PatternNode node : nodes) {
                all.states().addAll(node.given().states());
                all.bonds().addAll(node.given().bonds());
            }
            return all;
        }
    }

    private final MapUnderway map;
    private final ContactMap contacts;
    private final Map<String, List<LineUse>> uses = new LinkedHashMap<>();
    private final Map<List<Object>, String> drawn = new HashMap<>();

    /** Of the rule that is being read, the reactants that come out unchanged and have no line yet. */
    private final Deque<PatternNode> enzymes = new ArrayDeque<>();

    LineUses(MapUnderway map, ContactMap contacts) {
        this.map = map;
        this.contacts = contacts;
    }

    Map<String, List<LineUse>> byLine() {
        return uses;
    }

    void add(RuleDraft rule) {
        enzymes.clear();
        IntStream.range(0, rule.original.reactants().size())
                .mapToObj(rule::reactant)
                .filter(molecules -> molecules.stream().noneMatch(DraftMolecule::changes))
                .forEach(molecules -> enzymes.add(PatternNode.of(molecules, contacts)));
        addTurnover(rule);
        List<DraftSite> sites = rule.molecules().stream()
                .filter(DraftMolecule::isKept)
                .flatMap(molecule -> molecule.sites.stream())
                .toList();
        sites.stream().filter(DraftSite::changesState).forEach(site -> addState(rule, site));
        for (DraftSite site : sites) {
            for (boolean backward : new boolean[] {false, true}) {
                DraftSite partner = backward ? site.partnerBefore : site.partnerAfter;
                if (site.changesBond() && partner != null && sites.indexOf(partner) > sites.indexOf(site)) {
                    String bond = requireNonNull((backward ? site.before : site.after).line());
                    use(bond, rule, List.of(alone(site.molecule), alone(partner.molecule)), backward);
                }
            }
        }
    }

    private static PatternNode alone(DraftMolecule molecule) {
        return new PatternNode(molecule.species, List.of(molecule), GivenSites.NONE);
    }

    private void addTurnover(RuleDraft rule) {
        List<PatternNode> lost = nodes(rule, false);
        List<String> made = nodes(rule, true).stream().map(PatternNode::id).toList();
        if (made.isEmpty()) {
            lost.forEach(node -> use(line(ReactionKind.DEGRADATION, List.of(node.id()), null, made), rule, node));
        } else if (!lost.isEmpty()) {
            List<String> reactants = lost.stream().map(PatternNode::id).toList();
            use(line(ReactionKind.CONVERSION, reactants, null, made), rule, lost, false);
        } else if (rule.original.reactants().isEmpty()) {
            use(line(ReactionKind.PRODUCTION, List.of(), null, made), rule, List.of(), false);
        } else {
            PatternNode source = enzymes.isEmpty() ? PatternNode.of(rule.reactant(0), contacts) : enzymes.pop();
            use(line(ReactionKind.PRODUCTION, List.of(source.id()), null, made), rule, source);
        }
    }

    /** For each pattern of one side, the node of the molecules that the other side lacks. */
    List<PatternNode> nodes(RuleDraft rule, boolean products) {
        return IntStream.range(0, (products ? rule.original.products() : rule.original.reactants()).size())
                .mapToObj(i -> (products ? rule.product(i) : rule.reactant(i))
                        .stream().filter(molecule -> !molecule.isKept()).toList())
                .filter(molecules -> !molecules.isEmpty())
                .map(molecules -> PatternNode.of(molecules, contacts))
                .toList();
    }

    private void addState(RuleDraft rule, DraftSite site) {
        String from = site.before.modification();
        String to = site.after.modification();
        PatternNode subject = alone(site.molecule);
        if (from == null && to != null) {
            use(to, rule, subject);
            return;
        }
        List<Reaction> states = contacts.statesAt(site.id);
        if (states.isEmpty()) {
            return;
        }
        String left = from == null ? states.get(0).id() : from;
        DraftMolecule released = released(site.molecule);
        if (to == null && (!enzymes.isEmpty() || released != null)) {
            PatternNode enzyme = enzymes.isEmpty() ? alone(requireNonNull(released)) : enzymes.pop();
            String line = line(ReactionKind.CLEAVAGE, List.of(enzyme.id()), left, List.of());
            use(line, rule, List.of(enzyme, subject), false);
        } else {
            String product = to == null ? map.site(site.id).on() : to;
            use(line(ReactionKind.CONVERSION, List.of(left), null, List.of(product)), rule, subject);
        }
    }

    /** The partner that the molecule lets go as it changes, and that changes in no other way: its docked enzyme. */
    static @Nullable DraftMolecule released(DraftMolecule molecule) {
        for (DraftSite site : molecule.sites) {
            DraftSite partner = site.partnerBefore;
            if (partner != null
                    && site.changesBond()
                    && partner.molecule.isKept()
                    && partner.molecule.sites.stream().noneMatch(DraftSite::changesState)) {
                return partner.molecule;
            }
        }
        return null;
    }

    private String line(ReactionKind kind, List<String> from, @Nullable String to, List<String> products) {
        return drawn.computeIfAbsent(List.of(kind, from, String.valueOf(to), products), key -> {
            String stem = switch (kind) {
                case DEGRADATION -> "degrade_" + from.get(0);
                case PRODUCTION -> "make_" + products.get(0);
                case CLEAVAGE -> "remove_" + to;
                default -> from.get(0) + "_to_" + products.get(0);
            };
            String id = map.freshId(stem);
            map.put(Reaction.of(id, kind, from.isEmpty() ? null : from.get(0), to)
                    .withProducts(products));
            from.stream()
                    .skip(1)
                    .forEach(node -> map.put(Reaction.of(map.freshId(id + "_reactant"), kind, node, null)
                            .withBranch(Branch.ofReactant(id))));
            return id;
        });
    }

    private void use(String line, RuleDraft rule, PatternNode node) {
        use(line, rule, List.of(node), false);
    }

    /** A rule's first line gets its enzymes. */
    private void use(String line, RuleDraft rule, List<PatternNode> nodes, boolean backward) {
        rule.lines.add(line);
        uses.computeIfAbsent(line, id -> new ArrayList<>())
                .add(new LineUse(rule, nodes, List.copyOf(enzymes), backward));
        enzymes.clear();
    }
}
