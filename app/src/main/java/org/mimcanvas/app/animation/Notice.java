package org.mimcanvas.app.animation;

import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.ui.Command;

/** What the panel has to say about the last thing that happened, with something that the user can do about it. */
record Notice(String text, boolean warning, @Nullable Command action) {
    static final Notice NONE = of("");

    static Notice of(String text) {
        return new Notice(text, false, null);
    }

    static Notice warning(String text) {
        return new Notice(text, true, null);
    }

    Notice offering(String label, Runnable offer) {
        return new Notice(text, warning, Command.of(Command.Place.RUN, "", label, offer));
    }
}
