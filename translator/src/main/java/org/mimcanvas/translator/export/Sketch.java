package org.mimcanvas.translator.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mimcanvas.translator.export.Slots.Slot;

/**
 * Molecules of which only some slots are known: a BNGL pattern. Asking about an unknown slot settles it by the next
 * decision, so running a question once for each sequence of decisions splits it into disjoint patterns.
 */
final class Sketch {
    /** A node, and the molecule that carries this instance of it. */
    record Instance(int node, int carrier) {}

    private static final int FREE = -1;
    private static final int MODIFIED = -2;
    private static final int GONE = -1;

    private final Slots slots;
    private final BooleanSupplier decisions;
    private final List<Integer> types = new ArrayList<>();

    /** For each molecule, what its known slots hold: {@link #FREE}, {@link #MODIFIED} or a partner. */
    private final List<Map<Slot, Integer>> known = new ArrayList<>();

    Sketch(Slots slots, BooleanSupplier decisions) {
        this.slots = slots;
        this.decisions = decisions;
    }

    Sketch copy() {
        Sketch copy = new Sketch(slots, decisions);
        copy.types.addAll(types);
        known.forEach(held -> copy.known.add(new HashMap<>(held)));
        return copy;
    }

    int size() {
        return types.size();
    }

    /** Adds an instance of the node, about which nothing more is known. */
    Instance add(int node) {
        if (slots.of(node).isEmpty()) {
            types.add(node);
            known.add(new HashMap<>());
            return new Instance(node, size() - 1);
        }
        Slot slot = slots.of(node).get(0);
        int carrier = add(slot.base()).carrier();
        fill(carrier, slot);
        return new Instance(node, carrier);
    }

    /** Adds the node just as it is drawn, with every other slot free. */
    void addDrawn(int node) {
        int first = size();
        add(node);
        for (int molecule = first; molecule < size(); molecule++) {
            for (Slot slot : slots.carriedBy(types.get(molecule))) {
                known.get(molecule).putIfAbsent(slot, FREE);
            }
        }
    }

    boolean holds(int molecule, Slot slot) {
        if (!known.get(molecule).containsKey(slot)) {
            if (decisions.getAsBoolean()) {
                fill(molecule, slot);
            } else {
                known.get(molecule).put(slot, FREE);
            }
        }
        return partner(molecule, slot) != FREE;
    }

    void requireFree(int molecule, Slot slot) {
        known.get(molecule).put(slot, FREE);
    }

    /** The instance of the bullet that a slot holds. */
    Instance heldIn(int molecule, Slot slot) {
        int bullet = slot.bullet().index();
        boolean carries = slot.bullet().isSymmetric()
                ? molecule < partner(molecule, slot)
                : slot.equals(slots.of(bullet).get(0));
        return new Instance(bullet, carries ? molecule : partner(molecule, slot));
    }

    /** What an instance is built on directly. */
    List<Instance> parts(Instance instance) {
        if (slots.of(instance.node()).isEmpty()) {
            return List.of();
        }
        Slot slot = slots.of(instance.node()).get(0);
        Instance left = new Instance(slot.base(), instance.carrier());
        return slot.isBond()
                ? List.of(left, new Instance(slots.opposite(slot).base(), partner(instance.carrier(), slot)))
                : List.of(left);
    }

    List<Instance> atOrUnder(Instance instance) {
        return Stream.concat(Stream.of(instance), parts(instance).stream().flatMap(part -> atOrUnder(part).stream()))
                .toList();
    }

    /** The instances of the node that span the molecule. */
    List<Instance> spanning(int node, int molecule) {
        if (slots.of(node).isEmpty()) {
            return types.get(molecule) == node ? List.of(new Instance(node, molecule)) : List.of();
        }
        List<Instance> found = new ArrayList<>();
        for (Slot slot : slots.of(node)) {
            for (Instance base : spanning(slot.base(), molecule)) {
                if (holds(base.carrier(), slot)) {
                    found.add(heldIn(base.carrier(), slot));
                }
            }
        }
        return found;
    }

    void modify(int molecule, Slot slot) {
        known.get(molecule).put(slot, MODIFIED);
    }

    void join(int molecule, Slot slot, int partner) {
        known.get(molecule).put(slot, partner);
        known.get(partner).put(slots.opposite(slot), molecule);
    }

    /** Takes away one molecule, bond or modification. The caller takes away what is built on it. */
    void remove(Instance instance) {
        if (slots.of(instance.node()).isEmpty()) {
            types.set(instance.carrier(), GONE);
            return;
        }
        Slot slot = slots.of(instance.node()).get(0);
        if (slot.isBond()) {
            requireFree(partner(instance.carrier(), slot), slots.opposite(slot));
        }
        requireFree(instance.carrier(), slot);
    }

    /** For each molecule, the lowest one in its complex; negative for one that is gone. */
    int[] complexes() {
        int[] lowest = new int[size()];
        Arrays.fill(lowest, GONE);
        for (int molecule = 0; molecule < size(); molecule++) {
            mark(molecule, molecule, lowest);
        }
        return lowest;
    }

    /**
     * One pattern for each complex.
     *
     * @param order of the molecules, by which BioNetGen pairs those of a rule's two sides
     * @param labelled how many of the molecules also get a label to be paired by
     */
    List<String> patterns(Comparator<Integer> order, int labelled) {
        int[] complexes = complexes();
        Map<Integer, StringJoiner> patterns = new LinkedHashMap<>();
        Map<Integer, Integer> bonds = new HashMap<>();
        IntStream.range(0, size())
                .filter(molecule -> complexes[molecule] != GONE)
                .boxed()
                .sorted(order)
                .forEach(molecule -> {
                    IntUnaryOperator bond = partner -> bonds.computeIfAbsent(
                            Math.min(molecule, partner) * size() + Math.max(molecule, partner),
                            key -> bonds.size() + 1);
                    String text = print(molecule, partner -> String.valueOf(bond.applyAsInt(partner)));
                    patterns.computeIfAbsent(complexes[molecule], key -> new StringJoiner("."))
                            .add(molecule < labelled ? text + "%" + (molecule + 1) : text);
                });
        return patterns.values().stream().map(StringJoiner::toString).toList();
    }

    /** What is known of a molecule and all that hangs on it, except by way of {@code from}. Equal for like trees. */
    String branch(int molecule, int from) {
        return print(molecule, partner -> partner == from ? "" : branch(partner, molecule));
    }

    private String print(int molecule, IntFunction<String> bond) {
        StringJoiner sites = new StringJoiner(",", slots.typeName(types.get(molecule)) + "(", ")");
        for (Slot slot : slots.carriedBy(types.get(molecule))) {
            Integer held = known.get(molecule).get(slot);
            if (held != null) {
                sites.add(slot.name()
                        + (!slot.isBond() ? (held == FREE ? "~0" : "~1") : held == FREE ? "" : "!" + bond.apply(held)));
            }
        }
        return sites.toString();
    }

    private void fill(int molecule, Slot slot) {
        if (slot.isBond()) {
            join(molecule, slot, add(slots.opposite(slot).base()).carrier());
        } else {
            modify(molecule, slot);
        }
    }

    private int partner(int molecule, Slot slot) {
        return requireNonNull(known.get(molecule).get(slot));
    }

    private void mark(int molecule, int lowest, int[] marks) {
        if (marks[molecule] == GONE && types.get(molecule) != GONE) {
            marks[molecule] = lowest;
            known.get(molecule).values().stream()
                    .filter(held -> held >= 0)
                    .forEach(partner -> mark(partner, lowest, marks));
        }
    }
}
