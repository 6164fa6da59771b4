package org.mimcanvas.app.window;

import org.kordamp.ikonli.feather.Feather;

/** The few things that there are to do with a document. Each but drawing has its panels. */
enum Activity {
    DRAW("Draw", Feather.EDIT_2, PanelPlace.BELOW, "Give the whole window to the map or the text"),
    TERM("MIMc", Feather.CODE, PanelPlace.BELOW, "Read the term, and the species and reactions that it stands for"),
    STEP("Step", Feather.SKIP_FORWARD, PanelPlace.BELOW, "Take one step at a time, or search for a run to a state"),
    SIMULATE("Simulate", Feather.ACTIVITY, PanelPlace.BESIDE, "Plot amounts over time, and compare them with data"),
    WHAT_IF("What if", Feather.SLASH, PanelPlace.BESIDE, "Knock something out, and see what rises and what falls");

    final String title;
    final Feather icon;
    final PanelPlace firstPlace;
    final String purpose;

    Activity(String title, Feather icon, PanelPlace firstPlace, String purpose) {
        this.title = title;
        this.icon = icon;
        this.firstPlace = firstPlace;
        this.purpose = purpose;
    }

    /** The editor's share of the tab, until the user moves the divider. A list of effects needs less width than a plot. */
    double editorShare(PanelPlace place) {
        if (place == PanelPlace.BESIDE) {
            return this == WHAT_IF ? 0.65 : 0.48;
        }
        return 0.6;
    }

    String key() {
        return "Alt+" + (ordinal() + 1);
    }
}
