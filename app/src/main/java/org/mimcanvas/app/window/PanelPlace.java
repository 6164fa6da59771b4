package org.mimcanvas.app.window;

import org.kordamp.ikonli.feather.Feather;

/** Where an activity's panels stand. */
enum PanelPlace {
    BELOW("Panel below the map", Feather.CREDIT_CARD),
    BESIDE("Panel beside the map", Feather.COLUMNS),
    FILLING("Panel fills the window", Feather.MAXIMIZE_2);

    final String title;
    final Feather icon;

    PanelPlace(String title, Feather icon) {
        this.title = title;
        this.icon = icon;
    }
}
