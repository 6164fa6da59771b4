/** The expansion of rules, whole or on demand: species as numbers, their reactions, states and propensities. */
@NullMarked
package org.mimcanvas.model.network;

import org.jspecify.annotations.NullMarked;
