/** Other tools' formats, a package for each, and here the opening of any file. */
@NullMarked
package org.mimcanvas.translator.formats;

import org.jspecify.annotations.NullMarked;
