/** What the build and the launchers run: icon files, and the rehearsal for a class-data archive. */
@NullMarked
package org.mimcanvas.app.packaging;

import org.jspecify.annotations.NullMarked;
