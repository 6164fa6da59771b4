package org.mimcanvas.benchmark;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Species;

/** Large maps with positions, the same on every run. */
public final class GeneratedMaps {
    private static final int COLUMN = 180;
    private static final int ROW = 140;

    private GeneratedMaps() {}

    /** So many species on a square grid, and twice as many lines of all the common kinds between neighbours. */
    public static Diagram of(int species) {
        return generate(species, 1);
    }

    /** Likewise, but each line may join any two species, which is the router's worst case. */
    public static Diagram tangled(int species) {
        return generate(species, species);
    }

    private static Diagram generate(int count, int reach) {
        Random random = new Random(count);
        int columns = (int) Math.ceil(Math.sqrt(count));
        Set<Set<String>> pairs = new HashSet<>();
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Point position = new Point(100 + i % columns * COLUMN, 100 + i / columns * ROW);
            elements.add(Species.of("S" + i).withPosition(position));
        }
        for (int i = 0; i < count; i++) {
            String own = "S" + i;
            int beside = i % columns + 1 < columns && i + 1 < count ? i + 1 : Math.max(0, i - 1);
            int below = i + columns < count ? i + columns : Math.max(0, i - columns);
            String first = "S" + (reach > 1 ? random.nextInt(reach) : beside);
            String second = "S" + (reach > 1 ? random.nextInt(reach) : below);
            String line = "r" + i;
            String next = "q" + i;
            // At the edges there is no new neighbour to bind, and a second binding of one pair would be an error.
            int pattern =
                    beside <= i || (reach > 1 && !pairs.add(Set.copyOf(List.of(own, first)))) ? 0 : random.nextInt(5);
            elements.add(
                    pattern == 0
                            ? Reaction.modification(line, "P", own)
                            : Reaction.of(line, ReactionKind.BINDING, own, first));
            elements.add(
                    switch (pattern) {
                        case 0 -> Contingency.of(next, ContingencyKind.CATALYSIS, first, line);
                        case 1 -> Contingency.of(next, ContingencyKind.INHIBITION, second, line);
                        case 2 -> Reaction.of(next, ReactionKind.BINDING, line, second);
                        case 3 ->
                            Reaction.of(next, ReactionKind.CONVERSION, own, null)
                                    .withProducts(List.of(second));
                        default -> Reaction.of(next, ReactionKind.DEGRADATION, own, null);
                    });
        }
        return Diagram.of(Settings.DEFAULT.withTitle(count + " species"), elements);
    }
}
