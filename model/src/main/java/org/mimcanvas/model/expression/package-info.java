/** Arithmetic over named values: its text, its value and its derivatives. */
@NullMarked
package org.mimcanvas.model.expression;

import org.jspecify.annotations.NullMarked;
