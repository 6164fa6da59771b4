package org.mimcanvas.model.rules;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A summand of a tally: the matches of a pattern.
 *
 * @param filter which of them count, where the pattern is the source of a contingency that others govern
 * @param perComplex from the matches in one complex to what it adds; null to add them as they are
 */
public record Counter(
        int tally,
        Pattern pattern,
        Laws.@Nullable Filter filter,
        @Nullable IntUnaryOperator perComplex) {

    public static Counter of(int tally, Pattern pattern) {
        return new Counter(tally, pattern, null, null);
    }

    /** The matches that count, of those at an instance of the pattern's anchor. */
    public int at(Matcher matcher, int anchor) {
        if (filter == null) {
            return matcher.count(pattern, anchor);
        }
        int counted = 0;
        for (int[] match : matcher.matches(pattern, anchor)) {
            counted += matcher.allowed(filter.governors(), match, true, this::assumed)
                            .isAlways()
                    ? 1
                    : 0;
        }
        return counted;
    }

    private Condition assumed(Laws.Literal literal) {
        return filter != null && filter.assumed().contains(literal) == literal.positive()
                ? Condition.always()
                : Condition.never();
    }
}
