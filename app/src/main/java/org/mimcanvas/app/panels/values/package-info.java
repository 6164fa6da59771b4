/** All amounts, rates, parameters and observables in tables. */
@NullMarked
package org.mimcanvas.app.panels.values;

import org.jspecify.annotations.NullMarked;
