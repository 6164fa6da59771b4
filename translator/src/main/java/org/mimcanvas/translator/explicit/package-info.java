/** The explicit interpretation: each node is one species. */
@NullMarked
package org.mimcanvas.translator.explicit;

import org.jspecify.annotations.NullMarked;
