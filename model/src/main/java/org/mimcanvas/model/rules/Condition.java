package org.mimcanvas.model.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.expression.Expression;

/**
 * A reaction's contingencies, as a formula over {@link Tally tallies} with its negations pushed inward. Presence looks
 * at the rest (the state without the molecules that the reaction uses up) and absence at the whole state, so the two are
 * not each other's negation.
 */
public sealed interface Condition {
    /** The tally is above 0 in the rest. */
    record Present(int tally) implements Condition {}

    /** The tally is 0 in the whole state. */
    record Absent(int tally) implements Condition {}

    /**
     * A contingency with {@code half}. Rising, it holds to the degree x^hill / (half^hill + x^hill) of the tally in the
     * rest; falling, to 1 less that of the tally in the whole state. It never occurs in a {@link Law#condition}.
     *
     * @param id of the contingency, since two that are alike still count twice
     */
    record Graded(String id, int tally, Expression half, Expression hill, boolean rising) implements Condition {}

    record All(List<Condition> parts) implements Condition {
        private static final All EMPTY = new All(List.of());
    }

    record Any(List<Condition> parts) implements Condition {
        private static final Any EMPTY = new Any(List.of());
    }

    /** Plain negation. It occurs only in a {@link RateTerm}, never in what allows a reaction. */
    record Not(Condition part) implements Condition {}

    static Condition always() {
        return All.EMPTY;
    }

    static Condition never() {
        return Any.EMPTY;
    }

    /** A flattened conjunction, which is {@link #always} or {@link #never} itself where it is constant. */
    static Condition all(List<Condition> parts) {
        if (parts.size() == 1 && parts.get(0).isLeaf()) {
            return parts.get(0);
        }
        Set<Condition> kept = new LinkedHashSet<>();
        for (Condition part : parts) {
            if (part.isNever()) {
                return never();
            }
            kept.addAll(part instanceof All inner ? inner.parts() : List.of(part));
        }
        return kept.isEmpty() ? always() : kept.size() == 1 ? kept.iterator().next() : new All(List.copyOf(kept));
    }

    /** A flattened disjunction, likewise. */
    static Condition any(List<Condition> parts) {
        if (parts.size() == 1 && parts.get(0).isLeaf()) {
            return parts.get(0);
        }
        Set<Condition> kept = new LinkedHashSet<>();
        for (Condition part : parts) {
            if (part.isAlways()) {
                return always();
            }
            kept.addAll(part instanceof Any inner ? inner.parts() : List.of(part));
        }
        return kept.isEmpty() ? never() : kept.size() == 1 ? kept.iterator().next() : new Any(List.copyOf(kept));
    }

    /**
     * When contingencies allow their target: with every requirement in force, no inhibition, and one stimulation or
     * catalysis if it has any and no basal rate.
     */
    static <C> Condition allowing(
            List<C> contingencies, Function<C, ContingencyKind> kinds, boolean basal, Function<C, Condition> inForce) {
        if (contingencies.isEmpty()) {
            return always();
        }
        List<Condition> needed = new ArrayList<>();
        List<Condition> activators = new ArrayList<>();
        for (C contingency : contingencies) {
            ContingencyKind kind = kinds.apply(contingency);
            if (!kind.activates()) {
                Condition force = inForce.apply(contingency);
                needed.add(kind == ContingencyKind.INHIBITION ? force.opposite() : force);
            } else if (!basal) {
                activators.add(inForce.apply(contingency));
            }
        }
        if (!activators.isEmpty()) {
            needed.add(any(activators));
        }
        return all(needed);
    }

    default Condition and(Condition other) {
        return isAlways() ? other : other.isAlways() ? this : all(List.of(this, other));
    }

    default Condition or(Condition other) {
        return isNever() ? other : other.isNever() ? this : any(List.of(this, other));
    }

    default boolean isAlways() {
        return this instanceof All all && all.parts().isEmpty();
    }

    default boolean isNever() {
        return this instanceof Any any && any.parts().isEmpty();
    }

    /** Of a conjunction, a disjunction or a negation. */
    default List<Condition> parts() {
        return this instanceof Not not ? List.of(not.part()) : List.of();
    }

    default boolean isLeaf() {
        return this instanceof Present || this instanceof Absent || this instanceof Graded;
    }

    /** The tally that a leaf looks at. */
    default int leafTally() {
        if (this instanceof Present present) {
            return present.tally();
        }
        return this instanceof Absent absent ? absent.tally() : ((Graded) this).tally();
    }

    default Set<Condition> leaves() {
        Set<Condition> leaves = new LinkedHashSet<>(isLeaf() ? List.of(this) : List.of());
        parts().forEach(part -> leaves.addAll(part.leaves()));
        return leaves;
    }

    /** With each leaf replaced, and what is then constant worked out. */
    default Condition mapLeaves(UnaryOperator<Condition> change) {
        if (isLeaf()) {
            return change.apply(this);
        }
        List<Condition> parts =
                parts().stream().map(part -> part.mapLeaves(change)).toList();
        if (this instanceof Not) {
            Condition part = parts.get(0);
            return part.isAlways() ? never() : part.isNever() ? always() : new Not(part);
        }
        return this instanceof All ? all(parts) : any(parts);
    }

    default boolean isGraded() {
        for (Condition part : parts()) {
            if (part.isGraded()) {
                return true;
            }
        }
        return this instanceof Graded;
    }

    /** When it can hold to a degree above 0: a graded requirement needs its source, and a graded inhibition never stops. */
    default Condition possible() {
        if (!isGraded()) {
            return this;
        }
        if (this instanceof Graded graded) {
            return graded.rising() ? new Present(graded.tally()) : always();
        }
        List<Condition> parts = parts().stream().map(Condition::possible).toList();
        return this instanceof Not ? always() : this instanceof All ? all(parts) : any(parts);
    }

    /** The negation, pushed inward: presence in the rest becomes absence from the state, and the other way round. */
    default Condition opposite() {
        if (this instanceof Present present) {
            return new Absent(present.tally());
        }
        if (this instanceof Absent absent) {
            return new Present(absent.tally());
        }
        if (this instanceof Graded graded) {
            return new Graded(graded.id(), graded.tally(), graded.half(), graded.hill(), !graded.rising());
        }
        if (this instanceof All all) {
            return any(all.parts().stream().map(Condition::opposite).toList());
        }
        if (this instanceof Any any) {
            return all(any.parts().stream().map(Condition::opposite).toList());
        }
        return ((Not) this).part();
    }

    /** Takes each tally's value in the rest and in the whole state. Nothing in it may be graded. */
    default boolean holds(IntToLongFunction rest, IntToLongFunction whole) {
        if (this instanceof Present present) {
            return rest.applyAsLong(present.tally()) > 0;
        }
        if (this instanceof Absent absent) {
            return whole.applyAsLong(absent.tally()) == 0;
        }
        if (this instanceof All all) {
            return all.parts().stream().allMatch(part -> part.holds(rest, whole));
        }
        if (this instanceof Any any) {
            return any.parts().stream().anyMatch(part -> part.holds(rest, whole));
        }
        return !((Not) this).part().holds(rest, whole);
    }
}
