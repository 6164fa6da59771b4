/** Other tools' formats. */
@NullMarked
package org.mimcanvas.translator.formats;

import org.jspecify.annotations.NullMarked;
