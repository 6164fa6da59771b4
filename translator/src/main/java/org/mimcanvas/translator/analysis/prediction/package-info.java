/** What a change does to a map that has no rates, from steady states under many made-up sets of them. */
@NullMarked
package org.mimcanvas.translator.analysis.prediction;

import org.jspecify.annotations.NullMarked;
