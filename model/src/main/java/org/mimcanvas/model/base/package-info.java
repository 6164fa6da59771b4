/** What every layer shares: errors for the user, limits and progress. */
@NullMarked
package org.mimcanvas.model.base;

import org.jspecify.annotations.NullMarked;
