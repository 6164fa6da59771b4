package org.mimcanvas.model.rules;

import org.mimcanvas.model.expression.Expression;

/** In a rate, a tally in the whole state, in the model's units. */
public record TallyAmount(int tally) implements Expression.Variable {}
