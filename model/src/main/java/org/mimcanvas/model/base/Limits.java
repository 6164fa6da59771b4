package org.mimcanvas.model.base;

/** The sizes past which work is refused with a {@link LimitException}. */
public final class Limits {
    public static final int FILE_BYTES = 64 * 1024 * 1024;
    public static final int ELEMENTS = 100_000;
    public static final int NESTING = 200;
    public static final int MOLECULES_IN_BULLET = 1_000;
    public static final int LIKE_SITES = 1_000;
    public static final long AMOUNT = 1_000_000_000_000L;
    public static final int OFFERS_PER_REACTION = 10_000;
    public static final int INLINE_TERM_CHARS = 10 * 1024 * 1024;

    /** The default of {@code --max-species}. */
    public static final int SPECIES = 200_000;

    /** The default of {@code --max-states}. */
    public static final int STATES = 1_000_000;

    private Limits() {}
}
