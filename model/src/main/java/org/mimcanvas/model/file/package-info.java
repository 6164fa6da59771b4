/** The .mim format, and the reading and safe writing of any file. */
@NullMarked
package org.mimcanvas.model.file;

import org.jspecify.annotations.NullMarked;
