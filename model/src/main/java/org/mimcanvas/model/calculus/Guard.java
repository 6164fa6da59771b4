package org.mimcanvas.model.calculus;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An offer's contingencies. A plain guard is the paper's (ν, ι): two sets, held sorted. A compact one has clauses too,
 * and its offer stands for one offer for each way to meet them, less those that contradict themselves or ask for more
 * than another does.
 */
public final class Guard {
    public static final Guard NONE = new Guard(List.of(), List.of(), Set.of(), null);

    /** It stands for no offer at all, so no term holds it. */
    public static final Guard NEVER = only(new Either(Set.of()));

    /** A set of up to so many names is not worth a name of its own. */
    private static final int FEW = 3;

    public sealed interface Clause {}

    /** One of the names is a promoter. */
    public record AnyOf(NameSet set) implements Clause {}

    /** All of the names are inhibitors. */
    public record NoneOf(NameSet set) implements Clause {}

    /** One of the guards is met. */
    public record Either(Set<Guard> options) implements Clause {}

    private final List<Name> promoters;
    private final List<Name> inhibitors;
    private final Set<Clause> clauses;
    private final @Nullable Supplier<List<Guard>> spelling;
    private final int hash;

    private Guard(
            List<Name> promoters,
            List<Name> inhibitors,
            Set<Clause> clauses,
            @Nullable Supplier<List<Guard>> spelling) {
        this.promoters = promoters;
        this.inhibitors = inhibitors;
        this.clauses = clauses;
        this.spelling = spelling;
        hash = Integer.rotateLeft(Objects.hash(promoters, inhibitors, clauses) * 0x9E3779B9, 15);
    }

    public static Guard of(Collection<Name> promoters, Collection<Name> inhibitors) {
        return of(promoters, inhibitors, Set.of());
    }

    private static Guard of(Collection<Name> promoters, Collection<Name> inhibitors, Set<Clause> clauses) {
        return promoters.isEmpty() && inhibitors.isEmpty() && clauses.isEmpty()
                ? NONE
                : new Guard(sorted(promoters), sorted(inhibitors), clauses.isEmpty() ? Set.of() : clauses, null);
    }

    public static Guard promotedBy(Name promoter) {
        return of(List.of(promoter), List.of());
    }

    public static Guard anyOf(NameSet set) {
        return set.size() > FEW
                ? only(new AnyOf(set))
                : either(set.names().stream().map(Guard::promotedBy).toList());
    }

    public static Guard noneOf(NameSet set) {
        return set.size() > FEW ? only(new NoneOf(set)) : of(List.of(), set.names());
    }

    public static Guard either(List<Guard> guards) {
        Set<Guard> options = new LinkedHashSet<>();
        for (Guard guard : guards) {
            options.addAll(guard.soleClause() instanceof Either inner ? inner.options() : List.of(guard));
        }
        if (options.contains(NONE)) {
            return NONE;
        }
        return options.size() == 1 ? options.iterator().next() : only(new Either(Collections.unmodifiableSet(options)));
    }

    public static Guard all(List<Guard> guards) {
        List<Name> promoters = new ArrayList<>();
        List<Name> inhibitors = new ArrayList<>();
        Set<Clause> clauses = new LinkedHashSet<>();
        for (Guard guard : guards) {
            promoters.addAll(guard.promoters);
            inhibitors.addAll(guard.inhibitors);
            clauses.addAll(guard.clauses);
        }
        return clauses.containsAll(NEVER.clauses)
                ? NEVER
                : of(promoters, inhibitors, Collections.unmodifiableSet(clauses));
    }

    public Guard withoutPromoters() {
        return of(List.of(), inhibitors, clauses);
    }

    public Guard without(Clause clause) {
        Set<Clause> others = new LinkedHashSet<>(clauses);
        others.remove(clause);
        return of(promoters, inhibitors, Collections.unmodifiableSet(others));
    }

    /** The same guard, whose maker has its own order for the plain guards that it stands for. */
    public Guard spelledAs(Supplier<List<Guard>> alternatives) {
        return isPlain() ? this : new Guard(promoters, inhibitors, clauses, alternatives);
    }

    public @Nullable Supplier<List<Guard>> spelling() {
        return spelling;
    }

    /** Those that it names itself, apart from its clauses. */
    public List<Name> promoters() {
        return promoters;
    }

    /** Those that it names itself, apart from its clauses. */
    public List<Name> inhibitors() {
        return inhibitors;
    }

    public Set<Clause> clauses() {
        return clauses;
    }

    /** Null unless one clause is all that it has. */
    public @Nullable Clause soleClause() {
        return promoters.isEmpty() && inhibitors.isEmpty() && clauses.size() == 1
                ? clauses.iterator().next()
                : null;
    }

    public boolean isEmpty() {
        return promoters.isEmpty() && inhibitors.isEmpty() && clauses.isEmpty();
    }

    public boolean isPlain() {
        return clauses.isEmpty();
    }

    /** Visits each name that it has outside a set, and each set, at any depth. */
    public void forEach(Consumer<Name> name, Consumer<NameSet> set) {
        promoters.forEach(name);
        inhibitors.forEach(name);
        for (Clause clause : clauses) {
            if (clause instanceof Either either) {
                either.options().forEach(option -> option.forEach(name, set));
            } else {
                set.accept(clause instanceof AnyOf any ? any.set() : ((NoneOf) clause).set());
            }
        }
    }

    /** Whether some offer that it stands for has all its promoters among the first names, and no inhibitor among the others. */
    public boolean isMet(Set<Name> available, Set<Name> present) {
        if (!available.containsAll(promoters)) {
            return false;
        }
        for (Name inhibitor : inhibitors) {
            if (present.contains(inhibitor)) {
                return false;
            }
        }
        for (Clause clause : clauses) {
            if (!isMet(clause, available, present)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isMet(Clause clause, Set<Name> available, Set<Name> present) {
        if (clause instanceof Either either) {
            return either.options().stream().anyMatch(option -> option.isMet(available, present));
        }
        return clause instanceof AnyOf any
                ? any.set().among(available).findAny().isPresent()
                : ((NoneOf) clause).set().among(present).findAny().isEmpty();
    }

    private static Guard only(Clause clause) {
        return new Guard(List.of(), List.of(), Set.of(clause), null);
    }

    private static List<Name> sorted(Collection<Name> names) {
        Name last = null;
        for (Name name : names) {
            if (last != null && last.compareTo(name) >= 0) {
                return List.copyOf(new TreeSet<>(names));
            }
            last = name;
        }
        return List.copyOf(names);
    }

    /** As written, up to order. Guards that are not equal may still stand for the same offers. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Guard that
                        && hash == that.hash
                        && promoters.equals(that.promoters)
                        && inhibitors.equals(that.inhibitors)
                        && clauses.equals(that.clauses));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "(" + promoters + "; " + inhibitors + ")" + (isPlain() ? "" : clauses);
    }
}
