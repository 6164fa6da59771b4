/** Models for other simulators: SBML and BNGL. */
@NullMarked
package org.mimcanvas.translator.export;

import org.jspecify.annotations.NullMarked;
