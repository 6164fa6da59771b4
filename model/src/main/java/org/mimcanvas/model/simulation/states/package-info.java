/** State spaces: the search, queries on node amounts, and export as DOT and Aldebaran. */
@NullMarked
package org.mimcanvas.model.simulation.states;

import org.jspecify.annotations.NullMarked;
