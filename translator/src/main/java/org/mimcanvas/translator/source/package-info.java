/** What a user can open, a diagram or a term, and the formats that it is read from and written to. */
@NullMarked
package org.mimcanvas.translator.source;

import org.jspecify.annotations.NullMarked;
