package org.mimcanvas.model.calculus.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.NameSet;

/**
 * Numbers the names of some guards. Names that lie in the same sets, and stand nowhere alone, are interchangeable and
 * may share a number; the guards then have few alternatives, however large their sets are.
 */
final class Atoms {
    private final Map<Name, Integer> numbers = new LinkedHashMap<>();
    private final Map<NameSet, int[]> sets = new HashMap<>();
    private int count;

    private Atoms() {}

    /** A number for each name. */
    static Atoms single(Guard guard) {
        Atoms atoms = new Atoms();
        guard.forEach(atoms::setApart, set -> set.names().forEach(atoms::setApart));
        return atoms;
    }

    /** As few numbers as will tell apart the guards' sets, and the further names. */
    static Atoms coarsest(Collection<Guard> guards, Collection<Name> apart) {
        Atoms atoms = new Atoms();
        Set<NameSet> sets = new LinkedHashSet<>();
        guards.forEach(guard -> guard.forEach(atoms::setApart, sets::add));
        sets.forEach(atoms::split);
        apart.stream().filter(atoms.numbers::containsKey).forEach(atoms::setApart);
        return atoms;
    }

    private void setApart(Name name) {
        numbers.put(name, count++);
    }

    private void split(NameSet set) {
        Map<Integer, Integer> inside = new HashMap<>();
        for (Name name : set.names()) {
            numbers.put(name, inside.computeIfAbsent(numbers.getOrDefault(name, -1), old -> count++));
        }
    }

    Map<Name, Integer> numbers() {
        return numbers;
    }

    int of(Name name) {
        return Objects.requireNonNull(numbers.get(name));
    }

    IntStream of(NameSet set) {
        return Arrays.stream(sets.computeIfAbsent(
                set, key -> set.names().stream().mapToInt(this::of).distinct().toArray()));
    }

    /** Those that the guard stands for. A guard that leaves no choice stands for one offer, even one that is never met. */
    List<Alternative> alternatives(Guard guard) {
        List<List<Alternative>> factors = new ArrayList<>();
        guard.promoters().forEach(name -> factors.add(List.of(Alternative.promotedBy(of(name)))));
        factors.add(List.of(Alternative.inhibitedBy(guard.inhibitors().stream().mapToInt(this::of))));
        guard.clauses().forEach(clause -> factors.add(alternatives(clause)));
        return guard.clauses().stream().allMatch(Guard.NoneOf.class::isInstance)
                ? List.of(Alternative.all(factors.stream().flatMap(List::stream).toList()))
                : DisjunctiveForm.all(factors);
    }

    private List<Alternative> alternatives(Guard.Clause clause) {
        if (clause instanceof Guard.Either either) {
            return DisjunctiveForm.any(
                    either.options().stream().map(this::alternatives).toList());
        }
        return clause instanceof Guard.AnyOf any
                ? of(any.set()).mapToObj(Alternative::promotedBy).toList()
                : List.of(Alternative.inhibitedBy(of(((Guard.NoneOf) clause).set())));
    }

    /** Whether one of the guard's alternatives asks for no more than these promoters and inhibitors. */
    boolean fitsIn(Guard guard, BitSet promoters, BitSet inhibitors) {
        return guard.promoters().stream().mapToInt(this::of).allMatch(promoters::get)
                && guard.inhibitors().stream().mapToInt(this::of).allMatch(inhibitors::get)
                && guard.clauses().stream().allMatch(clause -> fitsIn(clause, promoters, inhibitors));
    }

    private boolean fitsIn(Guard.Clause clause, BitSet promoters, BitSet inhibitors) {
        if (clause instanceof Guard.Either either) {
            return either.options().stream().anyMatch(option -> fitsIn(option, promoters, inhibitors));
        }
        return clause instanceof Guard.AnyOf any
                ? of(any.set()).anyMatch(promoters::get)
                : of(((Guard.NoneOf) clause).set()).allMatch(inhibitors::get);
    }
}
