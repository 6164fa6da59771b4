/** All amounts and rates in one table. */
@NullMarked
package org.mimcanvas.app.panels.values;

import org.jspecify.annotations.NullMarked;
