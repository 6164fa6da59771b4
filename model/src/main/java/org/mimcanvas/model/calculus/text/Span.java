package org.mimcanvas.model.calculus.text;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Name;

/**
 * A stretch of text of one kind.
 *
 * @param species the species that it names, or whose capability it names or defines
 * @param line the diagram's line behind the innermost offer around it
 */
public record Span(
        int start,
        int end,
        Kind kind,
        @Nullable Name species,
        @Nullable String line) {
    public enum Kind {
        PLAIN,
        KEYWORD,
        CAPABILITY,
        SPECIES,
        MODIFIER,
        OPERATOR,
        PROMOTER,
        INHIBITOR,
        COUNT,
        COMMENT
    }
}
