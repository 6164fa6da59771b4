package org.mimcanvas.model.calculus.text;

import java.util.List;
import org.mimcanvas.model.calculus.reduction.ReductionRule;

/**
 * One of the paper's rules, filled in. The conclusion of the rule before it is a further premise.
 *
 * @param conclusion on one line; before, label and after are its parts, for setting the label above an arrow
 */
public record Inference(
        ReductionRule rule, List<Text> premises, Text conclusion, Text before, Text label, Text after) {}
