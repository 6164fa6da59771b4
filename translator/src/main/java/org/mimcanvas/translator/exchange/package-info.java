/** Other tools' formats. */
@NullMarked
package org.mimcanvas.translator.exchange;

import org.jspecify.annotations.NullMarked;
