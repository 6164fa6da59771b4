package org.mimcanvas.app.panels.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.network.NetworkReaction;

/**
 * Which species and reactions to list.
 *
 * @param text words that must all occur, in any letter case
 * @param selection the ids that are selected on the map
 * @param onlyAdded whether to leave out what the explicit network has too
 */
record Filter(String text, Set<String> selection, boolean onlyAdded) {
    private static final int REPORT_EVERY = 4096;

    /** What a filter lets through. */
    record Matches(Inventory inventory, List<Integer> species, List<NetworkReaction> reactions) {}

    Matches apply(Inventory inventory, Progress progress) {
        List<String> words = Arrays.stream(folded(text).split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
        Set<String> lines = selectedLines(inventory.diagram());
        Set<String> boxes = selectedBoxes(inventory.diagram());
        boolean unselected = lines.isEmpty() && boxes.isEmpty();
        BitSet holdsBox = new BitSet();
        BitSet chosen = new BitSet();
        for (int species = 0; species < inventory.names().size(); species++) {
            progress.report(Progress.UNKNOWN, "Filtering");
            Set<String> nodes = unselected ? Set.of() : inventory.nodes(species);
            holdsBox.set(species, !Collections.disjoint(boxes, nodes));
            chosen.set(species, unselected || holdsBox.get(species) || !Collections.disjoint(lines, nodes));
        }
        List<NetworkReaction> reactions = new ArrayList<>();
        List<NetworkReaction> all = inventory.network().reactions();
        for (int i = 0; i < all.size(); i++) {
            if (i % REPORT_EVERY == 0) {
                progress.report((double) i / all.size(), "Filtering");
            }
            NetworkReaction reaction = all.get(i);
            boolean ofLine = lines.contains(reaction.line());
            if (ofLine && !inventory.diagram().isNode(reaction.line())) {
                participants(reaction).forEach(chosen::set);
            }
            if ((unselected || ofLine || participants(reaction).anyMatch(holdsBox::get))
                    && !(onlyAdded && inventory.compared() && reaction.certain())
                    && (words.isEmpty()
                            || hasAll(words, inventory.equation(reaction) + " " + Keywords.inProse(reaction.kind())))) {
                reactions.add(reaction);
            }
        }
        List<Integer> species = chosen.stream()
                .filter(each -> !(onlyAdded && inventory.compared()) || inventory.isAdded(each))
                .filter(each ->
                        words.isEmpty() || hasAll(words, inventory.names().get(each)))
                .boxed()
                .toList();
        return new Matches(inventory, species, reactions);
    }

    static Stream<Integer> participants(NetworkReaction reaction) {
        return Stream.concat(reaction.reactants().stream(), reaction.products().stream());
    }

    /** A contingency stands for the line that it governs in the end, or for itself where it makes something. */
    private Set<String> selectedLines(Diagram diagram) {
        Set<String> lines = new HashSet<>();
        for (String id : selection) {
            Element element = diagram.find(id);
            while (element instanceof Contingency contingency && lines.add(contingency.id())) {
                element = diagram.find(contingency.to());
            }
            if (element instanceof Reaction) {
                lines.add(element.id());
            }
        }
        return lines;
    }

    /** A feature stands for its molecule. */
    private Set<String> selectedBoxes(Diagram diagram) {
        Set<String> boxes = new HashSet<>();
        for (String id : selection) {
            Element element = diagram.find(id);
            while (element instanceof Species species && boxes.add(species.id())) {
                element = diagram.find(species.owner());
            }
        }
        return boxes;
    }

    private static boolean hasAll(List<String> words, String text) {
        return words.stream().allMatch(folded(text)::contains);
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
