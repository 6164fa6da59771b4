package org.mimcanvas.translator.combinatorial;

import java.util.List;

/**
 * What a reaction of one complex leaves. A producer is not among the products.
 *
 * @param share of the rate; below 1 only where a conversion has a choice of what to keep
 */
public record Outcome(double share, List<Complex> products) {}
