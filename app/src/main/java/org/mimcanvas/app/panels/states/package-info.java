/** The state space. */
@NullMarked
package org.mimcanvas.app.panels.states;

import org.jspecify.annotations.NullMarked;
