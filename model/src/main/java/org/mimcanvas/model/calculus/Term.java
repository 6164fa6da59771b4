package org.mimcanvas.model.calculus;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The paper's process P: molecules in parallel. The order of the items is kept for the reader and means nothing. */
public record Term(List<Item> items) {
    public static final Term EMPTY = new Term(List.of());

    /** {@code count*molecule}. With a count of 0 it is printed, but is congruent to nothing and has no position. */
    public record Item(Molecule molecule, long count) {
        public Item {
            if (count < 0) {
                throw new IllegalArgumentException(count + " molecules of " + molecule);
            }
        }
    }

    public Term {
        items = List.copyOf(items);
    }

    public static Term of(Molecule... molecules) {
        return of(List.of(molecules));
    }

    /** One of each; equal molecules are counted together. */
    public static Term of(List<Molecule> molecules) {
        if (molecules.size() == 1) {
            return new Term(List.of(new Item(molecules.get(0), 1)));
        }
        Map<Molecule, Long> counts = new LinkedHashMap<>();
        molecules.forEach(molecule -> counts.merge(molecule, 1L, Long::sum));
        return of(counts);
    }

    public static Term of(Map<Molecule, Long> counts) {
        Item[] items = new Item[counts.size()];
        int next = 0;
        for (Map.Entry<Molecule, Long> entry : counts.entrySet()) {
            items[next++] = new Item(entry.getKey(), entry.getValue());
        }
        return new Term(List.of(items));
    }

    /** The items whose count is not 0. */
    public List<Item> present() {
        for (Item item : items) {
            if (item.count == 0) {
                return items.stream().filter(each -> each.count > 0).toList();
            }
        }
        return items;
    }

    /** How many top-level molecules have each name. Its keys are the paper's ⌊P⌋. */
    public Map<Name, Long> counts() {
        Map<Name, Long> counts = new LinkedHashMap<>();
        present().forEach(item -> counts.merge(item.molecule.name(), item.count, Math::addExact));
        return counts;
    }

    /** Names and counts only. */
    @Override
    public String toString() {
        return items.isEmpty()
                ? "0"
                : items.stream()
                        .map(item -> (item.count == 1 ? "" : item.count + "*") + item.molecule)
                        .collect(Collectors.joining(" | "));
    }
}
