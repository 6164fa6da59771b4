package org.mimcanvas.model.calculus.text;

import java.util.List;

/**
 * Printed text, with spans that cover it from end to end.
 *
 * @param complete false where it was cut short at the length that its caller allowed
 */
public record Text(String string, List<Span> spans, boolean complete) {
    @Override
    public String toString() {
        return string;
    }
}
