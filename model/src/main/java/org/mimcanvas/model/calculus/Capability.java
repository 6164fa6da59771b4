package org.mimcanvas.model.calculus;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The paper's μ: a set of offers. Capabilities are the vertices of a shared graph whose cycles stand for {@code rec},
 * so they are equal only by identity, and no code may recurse from one to the next.
 */
public final class Capability {
    public static final Capability NONE = of(List.of());

    private final @Nullable String label;
    private final @Nullable Supplier<? extends List<? extends Offer>> maker;
    private volatile @Nullable List<Offer> offers;

    private Capability(@Nullable String label, @Nullable Supplier<? extends List<? extends Offer>> maker) {
        this.label = label;
        this.maker = maker;
    }

    public static Capability of(List<? extends Offer> offers) {
        Capability capability = declare();
        capability.define(offers);
        return capability;
    }

    public static Capability of(Offer... offers) {
        return of(List.of(offers));
    }

    /** One that offers may refer to before it is {@linkplain #define defined}, which is how cycles are built. */
    public static Capability declare() {
        return new Capability(null, null);
    }

    /** The label is the identifier that its author gave it. */
    public static Capability declare(@Nullable String label) {
        return new Capability(label, null);
    }

    /**
     * One whose offers are worked out when first asked for, in a graph that may be too large to walk. It is congruent
     * only to itself, so its maker keeps one for each species.
     */
    public static Capability onDemand(Supplier<? extends List<? extends Offer>> maker) {
        return new Capability(null, maker);
    }

    public void define(List<? extends Offer> definition) {
        if (offers != null) {
            throw new IllegalStateException("The capability is already defined");
        }
        offers = List.copyOf(definition);
    }

    /** As they were given; congruent offers, as from two lines, may repeat. */
    public List<Offer> offers() {
        List<Offer> known = offers;
        return known != null ? known : make();
    }

    private synchronized List<Offer> make() {
        if (offers == null && maker != null) {
            define(maker.get());
        }
        return Objects.requireNonNull(offers, "The capability is declared but not yet defined");
    }

    public boolean isEmpty() {
        return offers().isEmpty();
    }

    public boolean isOnDemand() {
        return maker != null;
    }

    public @Nullable String label() {
        return label;
    }

    @Override
    public String toString() {
        List<Offer> known = offers;
        return label != null ? label : "{" + (known == null ? "?" : known.size()) + " offers}";
    }
}
