package org.mimcanvas.model.calculus.text;

import java.util.List;
import org.mimcanvas.model.calculus.reduction.Rule;

/** One of the paper's rules, filled in. The conclusion of the rule before it is a further premise. */
public record Inference(Rule rule, List<Text> premises, Text conclusion) {}
