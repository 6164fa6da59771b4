package org.mimcanvas.model.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.StepKind;

/**
 * A distinct line, direction, reactants and products; those four are what equality compares. A cleaver or a producer is
 * among both the reactants and the products, and comes first in each.
 */
public final class NetworkReaction {
    /** In place of a species. */
    public static final int NONE = Complex.NONE;

    private static final int[] NO_FURTHER = {};

    private final @Nullable String line;
    private final StepKind kind;
    // Fields, not an array: a network may hold millions of reactions.
    private final int first;
    private final int second;
    private final int[] further;
    private final int[] products;
    private final boolean sparesFirst;
    private final boolean certain;
    private final Law law;

    /**
     * A certain reaction of a diagram.
     *
     * @param first {@link #NONE} for a production from nothing
     * @param second {@link #NONE} unless two molecules react
     * @param products not copied, so never to be changed
     */
    public NetworkReaction(@Nullable String line, StepKind kind, int first, int second, int[] products, Law law) {
        this(line, kind, first, second, NO_FURTHER, products, law, true, kind.sparesFirst());
    }

    /** With any number of reactants, which are copied. */
    public static NetworkReaction of(String line, StepKind kind, int[] reactants, int[] products, Law law) {
        return new NetworkReaction(
                line,
                kind,
                reactants.length > 0 ? reactants[0] : NONE,
                reactants.length > 1 ? reactants[1] : NONE,
                reactants.length > 2 ? Arrays.copyOfRange(reactants, 2, reactants.length) : NO_FURTHER,
                products,
                law,
                true,
                kind.sparesFirst());
    }

    /** In how many orders like ones among these species can be put: the product of the factorials of their numbers. */
    public static double orders(int[] species) {
        double orders = 1;
        for (int i = 1; i < species.length; i++) {
            int alike = 1;
            for (int earlier = 0; earlier < i; earlier++) {
                alike += species[earlier] == species[i] ? 1 : 0;
            }
            orders *= alike;
        }
        return orders;
    }

    private NetworkReaction(
            @Nullable String line,
            StepKind kind,
            int first,
            int second,
            int[] further,
            int[] products,
            Law law,
            boolean certain,
            boolean sparesFirst) {
        this.line = line;
        this.kind = kind;
        this.first = first;
        this.second = second;
        this.further = further;
        this.products = products;
        this.law = law;
        this.certain = certain;
        this.sparesFirst = sparesFirst;
    }

    /** A reaction of a term, where no molecule that takes part is in the rest, not even a cleaver or a producer. */
    public static NetworkReaction ofTerm(StepKind kind, int first, int second, int[] products, Law law) {
        return new NetworkReaction(null, kind, first, second, NO_FURTHER, products, law, true, false);
    }

    /** Null for a term. */
    public @Nullable String line() {
        return line;
    }

    public StepKind kind() {
        return kind;
    }

    public int reactantCount() {
        return first == NONE ? 0 : second == NONE ? 1 : 2 + further.length;
    }

    public int reactant(int i) {
        return i == 0 ? first : i == 1 ? second : further[i - 2];
    }

    public List<Integer> reactants() {
        return Ints.boxed(reactantCount(), this::reactant);
    }

    private int[] reactantArray() {
        int[] reactants = new int[reactantCount()];
        Arrays.setAll(reactants, this::reactant);
        return reactants;
    }

    /** Whether its products are its reactants. */
    public boolean changesNothing() {
        return products.length == reactantCount() && Arrays.equals(sorted(products), sorted(reactantArray()));
    }

    public int productCount() {
        return products.length;
    }

    public int product(int i) {
        return products[i];
    }

    public List<Integer> products() {
        return Ints.boxed(products.length, this::product);
    }

    /** The reactants from this index on are missing from the rest: 1 after a cleaver or a producer, otherwise 0. */
    public int firstUsedUp() {
        return sparesFirst ? 1 : 0;
    }

    /** False for a reaction that the heuristic interpretation calls possible. */
    public boolean certain() {
        return certain;
    }

    public Law law() {
        return law;
    }

    public double ways() {
        return law.ways();
    }

    public Condition condition() {
        return law.condition();
    }

    /** In how many ways the reactant molecules can be picked: n, n·m, n(n − 1)/2 and so on. */
    public double selections(IntToLongFunction count) {
        if (first == NONE) {
            return 1;
        }
        double n = (double) count.applyAsLong(first);
        if (second == NONE || n == 0) {
            return n;
        }
        double ways = first == second ? n * (n - 1) / 2 : n * (double) count.applyAsLong(second);
        for (int i = 2; i < reactantCount(); i++) {
            int taken = 0;
            for (int earlier = 0; earlier < i; earlier++) {
                taken += reactant(earlier) == reactant(i) ? 1 : 0;
            }
            ways *= (double) Math.max(0, count.applyAsLong(reactant(i)) - taken) / (taken + 1);
        }
        return ways;
    }

    public NetworkReaction withLaw(Law changed) {
        return new NetworkReaction(line, kind, first, second, further, products, changed, certain, sparesFirst);
    }

    /** The reaction that leaves the held species as they are: it gives back those that it takes, and makes no others. */
    public NetworkReaction holding(IntPredicate held) {
        IntStream made = IntStream.range(0, products.length)
                .filter(i -> i < Math.min(firstUsedUp(), reactantCount()) || !held.test(products[i]))
                .map(this::product);
        IntStream returned = IntStream.range(Math.min(firstUsedUp(), reactantCount()), reactantCount())
                .map(this::reactant)
                .filter(held);
        return new NetworkReaction(
                line,
                kind,
                first,
                second,
                further,
                IntStream.concat(made, returned).toArray(),
                law,
                certain,
                sparesFirst);
    }

    public NetworkReaction withCertain(boolean changed) {
        return new NetworkReaction(line, kind, first, second, further, products, law, changed, sparesFirst);
    }

    /** With each species s replaced by {@code numbers[s]}. */
    public NetworkReaction renumbered(int[] numbers) {
        int[] made = new int[products.length];
        Arrays.setAll(made, i -> numbers[products[i]]);
        int one = first == NONE ? NONE : numbers[first];
        int other = second == NONE ? NONE : numbers[second];
        int[] more = further.length == 0
                ? further
                : Arrays.stream(further).map(species -> numbers[species]).toArray();
        return new NetworkReaction(line, kind, one, other, more, made, law, certain, sparesFirst);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NetworkReaction that
                && kind == that.kind
                && hasReactantsOf(that)
                && Objects.equals(line, that.line)
                && Arrays.equals(sorted(products), sorted(that.products));
    }

    private boolean hasReactantsOf(NetworkReaction that) {
        return further.length + that.further.length > 0
                ? Arrays.equals(sorted(reactantArray()), sorted(that.reactantArray()))
                : Math.min(first, second) == Math.min(that.first, that.second)
                        && Math.max(first, second) == Math.max(that.first, that.second);
    }

    private static int[] sorted(int[] species) {
        int[] copy = species.clone();
        Arrays.sort(copy);
        return copy;
    }

    @Override
    public int hashCode() {
        int hash = Objects.hashCode(line) + 7 * (scatter(first) + scatter(second));
        for (int reactant : further) {
            hash += 7 * scatter(reactant);
        }
        for (int product : products) {
            hash += scatter(product);
        }
        return hash;
    }

    private static int scatter(int species) {
        int mixed = species * 0x9E3779B9;
        return mixed ^ (mixed >>> 15);
    }

    @Override
    public String toString() {
        return line + " " + kind + " " + reactants() + " -> " + products();
    }
}
