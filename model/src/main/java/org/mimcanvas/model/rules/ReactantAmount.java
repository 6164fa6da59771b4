package org.mimcanvas.model.rules;

import org.mimcanvas.model.expression.Expression;

/** In a rate, the amount of the species that is the reaction's reactant at that position, in the model's units. */
public record ReactantAmount(int position) implements Expression.Variable {}
