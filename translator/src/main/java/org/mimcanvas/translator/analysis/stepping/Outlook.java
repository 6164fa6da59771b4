package org.mimcanvas.translator.analysis.stepping;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What there is to say about a state, beyond the steps that it enables.
 *
 * @param amounts by node id; empty for a term
 * @param possible under the heuristic interpretation, the steps that only the combinatorial one would enable
 */
public record Outlook(Map<String, Double> amounts, List<NamedStep> possible, List<Blocked> blocked) {
    /**
     * A line, or in a term an offer, that cannot fire.
     *
     * @param reason such as "the inhibitor I is present"
     */
    public record Blocked(@Nullable String line, String subject, String reason) {}
}
