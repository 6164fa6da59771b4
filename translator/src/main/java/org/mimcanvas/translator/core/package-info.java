/** The plain core of a diagram, which both interpretations read, and the laws that its contingencies give. */
@NullMarked
package org.mimcanvas.translator.core;

import org.jspecify.annotations.NullMarked;
