/** The main window: menus, tabs, files and themes. */
@NullMarked
package org.mimcanvas.app.window;

import org.jspecify.annotations.NullMarked;
