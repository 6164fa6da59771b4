/** What outlives the window: documents' files, recovery copies and the user's settings. */
@NullMarked
package org.mimcanvas.app.storage;

import org.jspecify.annotations.NullMarked;
