package org.mimcanvas.app.ui;

import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/**
 * Something the user can do, from a menu, a key or a button.
 *
 * @param group commands of one group stand together in their menu; "Align/" puts them in a submenu of that name
 * @param checked for a command that is a switch
 */
public record Command(
        Place place,
        String group,
        String text,
        @Nullable KeyCombination key,
        ObservableBooleanValue enabled,
        @Nullable BooleanProperty checked,
        Runnable action) {
    /** The menus of the menu bar. */
    public enum Place {
        FILE,
        EDIT,
        VIEW,
        DIAGRAM,
        RUN,
        EXAMPLES,
        HELP
    }

    public static Command of(Place place, String group, String text, Runnable action) {
        return new Command(place, group, text, null, new SimpleBooleanProperty(true), null, action);
    }

    public static Command toggle(Place place, String group, String text, BooleanProperty checked) {
        return new Command(
                place, group, text, null, new SimpleBooleanProperty(true), checked, () -> checked.set(!checked.get()));
    }

    /** With a key such as "Shortcut+Shift+S". */
    public Command key(String combination) {
        return new Command(place, group, text, KeyCombination.valueOf(combination), enabled, checked, action);
    }

    public Command when(ObservableBooleanValue condition) {
        return new Command(place, group, text, key, condition, checked, action);
    }

    /** An item for a menu or a context menu. */
    public MenuItem menuItem() {
        MenuItem item;
        if (checked == null) {
            item = new MenuItem(text);
            item.setOnAction(event -> action.run());
        } else {
            CheckMenuItem box = new CheckMenuItem(text);
            box.selectedProperty().bindBidirectional(checked);
            item = box;
        }
        item.setMnemonicParsing(false);
        item.setAccelerator(key);
        item.disableProperty().bind(Bindings.not(enabled));
        return item;
    }

    /** A flat button that shows only the icon, with the command's text and key as its tooltip. */
    public Button button(Ikon icon) {
        Button button =
                Controls.iconButton(icon, key == null ? text : text + " (" + key.getDisplayText() + ")", action);
        button.disableProperty().bind(Bindings.not(enabled));
        return button;
    }
}
