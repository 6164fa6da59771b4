/** Names as the formats of other simulators want them. */
@NullMarked
package org.mimcanvas.translator.formats.names;

import org.jspecify.annotations.NullMarked;
