/** The species and reactions that a map implies. */
@NullMarked
package org.mimcanvas.app.panels.network;

import org.jspecify.annotations.NullMarked;
