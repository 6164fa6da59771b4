/** The network-free simulator, which runs a combinatorial map from its rules. */
@NullMarked
package org.mimcanvas.translator.networkfree;

import org.jspecify.annotations.NullMarked;
