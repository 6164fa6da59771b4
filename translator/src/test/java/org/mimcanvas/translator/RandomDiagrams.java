package org.mimcanvas.translator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.expression.Expression;

/** Small seeded diagrams without errors, for property tests, and large ones for benchmarks. */
public final class RandomDiagrams {
    private static final List<ReactionKind> KINDS = List.of(
            ReactionKind.BINDING,
            ReactionKind.BINDING,
            ReactionKind.BINDING,
            ReactionKind.COVALENT_BINDING,
            ReactionKind.MODIFICATION,
            ReactionKind.MODIFICATION,
            ReactionKind.CLEAVAGE,
            ReactionKind.CLEAVAGE,
            ReactionKind.CONVERSION,
            ReactionKind.PRODUCTION,
            ReactionKind.DEGRADATION);

    private final SplittableRandom random;
    private final boolean bounded;
    private final List<String> nodes = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private Diagram diagram;

    private RandomDiagrams(long seed, boolean bounded) {
        this.random = new SplittableRandom(seed);
        this.bounded = bounded;
        this.diagram = Diagram.EMPTY.withSettings(Settings.DEFAULT.withMaxComplexSize(2 + random.nextInt(3)));
    }

    /**
     * An explicit diagram in the paper's notation: all seven reactions, all four contingencies, also on each other,
     * bullets as ends, homodimers, and rates. Its {@code maxComplexSize} is at most 4, so most list combinatorially
     * within a few hundred species.
     */
    public static Diagram of(long seed) {
        return new RandomDiagrams(seed, false).draw(false);
    }

    /** Likewise, but no line adds to the number of molecules, so the state space is finite. */
    public static Diagram bounded(long seed) {
        return new RandomDiagrams(seed, true).draw(false);
    }

    /** With the rest of Kohn's notation too: features, branches, state combinations, conceptual entities, sources. */
    public static Diagram extended(long seed) {
        return new RandomDiagrams(seed, false).draw(true);
    }

    /** The same diagram from a file in another order. */
    public static Diagram shuffled(Diagram diagram, long seed) {
        List<Element> elements = new ArrayList<>(diagram.elements());
        Collections.shuffle(elements, new Random(seed));
        return Diagram.of(diagram.settings(), elements);
    }

    /** A map with twice as many lines as species, each between near neighbours. */
    public static Diagram large(int species) {
        SplittableRandom random = new SplittableRandom(species);
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < species; i++) {
            String near = "S" + (i + 1 + random.nextInt(3)) % species;
            elements.add(Species.of("S" + i));
            elements.add(
                    switch (i % 4) {
                        case 0, 1 -> Reaction.of("r" + i, ReactionKind.BINDING, "S" + i, near);
                        case 2 -> Reaction.modification("r" + i, "P", "S" + i);
                        default -> Reaction.of("r" + i, ReactionKind.BINDING, "r" + (i - 1), near);
                    });
            elements.add(
                    switch (i % 4) {
                        case 0 ->
                            Reaction.of("c" + i, ReactionKind.CONVERSION, "r" + i, null)
                                    .withProducts(List.of(near));
                        case 1 -> Contingency.of("c" + i, ContingencyKind.INHIBITION, "r" + (i - 1), "r" + i);
                        case 2 -> Contingency.of("c" + i, ContingencyKind.CATALYSIS, near, "r" + i);
                        default -> Reaction.of("c" + i, ReactionKind.CLEAVAGE, "S" + i, "r" + (i - 1));
                    });
        }
        return Diagram.of(Settings.DEFAULT, elements);
    }

    private Diagram draw(boolean extended) {
        int species = 2 + random.nextInt(3);
        for (int i = 0; i < species; i++) {
            offer(Species.of(String.valueOf((char) ('A' + i)))
                    .withAmount(random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(2)));
        }
        for (int i = extended ? 1 + random.nextInt(3) : 0; i > 0; i--) {
            offer(Species.of("d" + i, SpeciesKind.FEATURE).withOwner(nodes.get(random.nextInt(2))));
        }
        for (int i = 2 + random.nextInt(5); i > 0; i--) {
            Reaction line = reaction("r" + i);
            offer(extended ? embellished(line) : line);
        }
        if (extended) {
            offer(Reaction.of("both", ReactionKind.STATE_COMBINATION, pick(lines), pick(lines)));
            offer(Species.of("Fate", SpeciesKind.CONCEPTUAL));
            lines.add("Fate");
        }
        for (int i = lines.isEmpty() ? 0 : random.nextInt(7); i > 0; i--) {
            offer(contingency("c" + i));
        }
        return diagram;
    }

    private Reaction reaction(String id) {
        ReactionKind kind = pickKind(KINDS);
        Rates rates = new Rates(rate(), rate(), random.nextInt(4) == 0 ? 0.25 : 0);
        Reaction line = switch (kind) {
            case BINDING, COVALENT_BINDING -> Reaction.of(id, kind, pick(nodes), pick(nodes));
            case MODIFICATION -> Reaction.modification(id, random.nextBoolean() ? "P" : "Ac", pick(nodes));
            case CLEAVAGE -> Reaction.of(id, kind, pick(nodes), pick(nodes.subList(nodes.size() / 2, nodes.size())));
            case DEGRADATION -> Reaction.of(id, kind, pick(nodes), null);
            default -> withProducts(Reaction.of(id, bounded ? ReactionKind.CONVERSION : kind, pick(nodes), null));
        };
        return line.withRates(rates).withAmount(kind.makesBond() && random.nextInt(6) == 0 ? 1 : 0);
    }

    private Reaction withProducts(Reaction line) {
        List<String> products = new ArrayList<>();
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            products.add(pick(nodes));
        }
        while (bounded && products.stream().mapToInt(this::molecules).sum() > molecules(line.from())) {
            products.remove(0);
        }
        return line.withProducts(products);
    }

    private Reaction embellished(Reaction line) {
        if (line.kind() == ReactionKind.PRODUCTION && random.nextBoolean()) {
            return line.withEnds(null, null);
        }
        if (line.kind() != ReactionKind.BINDING) {
            return line;
        }
        if (random.nextBoolean()
                && diagram.find(pick(lines)) instanceof Reaction trunk
                && trunk.kind() == line.kind()) {
            return line.withEnds(trunk.from(), line.to()).withBranch(new Branch(trunk.id(), End.FROM, List.of()));
        }
        return line.withInTrans(random.nextInt(4) == 0);
    }

    private Contingency contingency(String id) {
        // Later nodes are bullets and later lines are contingencies, which make the harder cases.
        String from = pick(nodes.subList(random.nextInt(nodes.size()), nodes.size()));
        String to = pick(lines.subList(random.nextBoolean() ? 0 : lines.size() - 1, lines.size()));
        return Contingency.of(id, pickKind(List.of(ContingencyKind.values())), from, to)
                .withAnywhere(random.nextInt(5) == 0)
                .withRate(random.nextBoolean() ? Expression.of(rate()) : null);
    }

    /** Keeps the element unless it would be an error. */
    private void offer(Element element) {
        Diagram changed = diagram.with(element);
        try {
            Validation.requireTranslatable(changed);
        } catch (InputException e) {
            return;
        }
        diagram = changed;
        if (diagram.isNode(element.id())) {
            nodes.add(element.id());
        }
        if (element instanceof Line) {
            lines.add(element.id());
        }
    }

    private int molecules(String node) {
        if (diagram.find(node) instanceof Reaction line) {
            return molecules(line.from()) + molecules(line.to());
        }
        return node == null ? 0 : 1;
    }

    private double rate() {
        return 0.5 * (1 + random.nextInt(4));
    }

    private String pick(List<String> ids) {
        return ids.isEmpty() ? "none" : ids.get(random.nextInt(ids.size()));
    }

    private <T extends Enum<T>> T pickKind(List<T> kinds) {
        return kinds.get(random.nextInt(kinds.size()));
    }
}
