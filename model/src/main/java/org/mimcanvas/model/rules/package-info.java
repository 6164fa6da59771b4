/** The rule model that every interpretation gives: site graphs, patterns, the matcher, rules, tallies and rate laws. */
@NullMarked
package org.mimcanvas.model.rules;

import org.jspecify.annotations.NullMarked;
