/** Reaction systems: species as numbers, their reactions with conditions and rate laws, and states. */
@NullMarked
package org.mimcanvas.model.network;

import org.jspecify.annotations.NullMarked;
