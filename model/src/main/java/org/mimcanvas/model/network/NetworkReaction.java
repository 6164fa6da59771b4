package org.mimcanvas.model.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A distinct line, direction, reactants and products; those four are what equality compares. A cleaver or a producer is
 * among both the reactants and the products, and comes first in each.
 */
public final class NetworkReaction {
    /** In place of a species. */
    public static final int NONE = -1;

    private final @Nullable String line;
    private final StepKind kind;
    // Fields, not an array: a network may hold millions of reactions.
    private final int first;
    private final int second;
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
        this(line, kind, first, second, products, law, true, kind == StepKind.CLEAVAGE || kind == StepKind.PRODUCTION);
    }

    private NetworkReaction(
            @Nullable String line,
            StepKind kind,
            int first,
            int second,
            int[] products,
            Law law,
            boolean certain,
            boolean sparesFirst) {
        this.line = line;
        this.kind = kind;
        this.first = first;
        this.second = second;
        this.products = products;
        this.law = law;
        this.certain = certain;
        this.sparesFirst = sparesFirst;
    }

    /** A reaction of a term, where no molecule that takes part is in the rest, not even a cleaver or a producer. */
    public static NetworkReaction ofTerm(StepKind kind, int first, int second, int[] products, Law law) {
        return new NetworkReaction(null, kind, first, second, products, law, true, false);
    }

    /** Null for a term. */
    public @Nullable String line() {
        return line;
    }

    public StepKind kind() {
        return kind;
    }

    /** 0, 1 or 2. */
    public int reactantCount() {
        return first == NONE ? 0 : second == NONE ? 1 : 2;
    }

    public int reactant(int i) {
        return i == 0 ? first : second;
    }

    public List<Integer> reactants() {
        return first == NONE ? List.of() : second == NONE ? List.of(first) : List.of(first, second);
    }

    public int productCount() {
        return products.length;
    }

    public int product(int i) {
        return products[i];
    }

    public List<Integer> products() {
        return Arrays.stream(products).boxed().toList();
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

    /** In how many ways the reactant molecules can be picked: n, n·m or n(n − 1)/2. */
    public double selections(IntToLongFunction count) {
        if (first == NONE) {
            return 1;
        }
        double n = (double) count.applyAsLong(first);
        if (second == NONE || n == 0) {
            return n;
        }
        return first == second ? n * (n - 1) / 2 : n * (double) count.applyAsLong(second);
    }

    public NetworkReaction withLaw(Law changed) {
        return new NetworkReaction(line, kind, first, second, products, changed, certain, sparesFirst);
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
                line, kind, first, second, IntStream.concat(made, returned).toArray(), law, certain, sparesFirst);
    }

    public NetworkReaction withCertain(boolean changed) {
        return new NetworkReaction(line, kind, first, second, products, law, changed, sparesFirst);
    }

    /** With each species s replaced by {@code numbers[s]}. */
    public NetworkReaction renumbered(int[] numbers) {
        int[] made = new int[products.length];
        Arrays.setAll(made, i -> numbers[products[i]]);
        int one = first == NONE ? NONE : numbers[first];
        int other = second == NONE ? NONE : numbers[second];
        return new NetworkReaction(line, kind, one, other, made, law, certain, sparesFirst);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NetworkReaction that
                && kind == that.kind
                && Math.min(first, second) == Math.min(that.first, that.second)
                && Math.max(first, second) == Math.max(that.first, that.second)
                && Objects.equals(line, that.line)
                && Arrays.equals(sorted(products), sorted(that.products));
    }

    private static int[] sorted(int[] species) {
        int[] copy = species.clone();
        Arrays.sort(copy);
        return copy;
    }

    @Override
    public int hashCode() {
        int hash = Objects.hashCode(line) + 7 * (scatter(first) + scatter(second));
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
