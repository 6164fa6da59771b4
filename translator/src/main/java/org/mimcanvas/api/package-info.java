/** The Java API. It is the only package that later releases keep compatible. */
@NullMarked
package org.mimcanvas.api;

import org.jspecify.annotations.NullMarked;
