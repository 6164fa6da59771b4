/** What every layer shares: errors for the user, limits, progress, and numbers and lists in sentences. */
@NullMarked
package org.mimcanvas.model.base;

import org.jspecify.annotations.NullMarked;
