/** Sets measurements beside a model, and finds the values with which its differential equations meet them best. */
@NullMarked
package org.mimcanvas.translator.analysis.fitting;

import org.jspecify.annotations.NullMarked;
