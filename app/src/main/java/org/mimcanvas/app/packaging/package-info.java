/** What the build and the launchers run: icon files, the licence file, and the rehearsal for a class-data archive. */
@NullMarked
package org.mimcanvas.app.packaging;

import org.jspecify.annotations.NullMarked;
