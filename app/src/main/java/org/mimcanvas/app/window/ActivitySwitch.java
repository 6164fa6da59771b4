package org.mimcanvas.app.window;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.util.Subscription;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Keywords;

/** The toolbar's choice of what to do with the active document. */
final class ActivitySwitch extends HBox {
    private final Map<Activity, ToggleButton> buttons = new EnumMap<>(Activity.class);
    private Subscription following = Subscription.EMPTY;

    ActivitySwitch() {
        getStyleClass().add("activities");
        for (Activity activity : Activity.values()) {
            ToggleButton button = Controls.describe(
                    new ToggleButton(activity.title, new FontIcon(activity.icon)),
                    activity.purpose + " (" + activity.key() + ")");
            button.setId("activity-" + Keywords.of(activity));
            button.getStyleClass()
                    .add(
                            activity.ordinal() == 0
                                    ? Styles.LEFT_PILL
                                    : activity.ordinal() == Activity.values().length - 1
                                            ? Styles.RIGHT_PILL
                                            : Styles.CENTER_PILL);
            button.setFocusTraversable(false);
            button.setMinWidth(USE_PREF_SIZE);
            buttons.put(activity, button);
            getChildren().add(button);
        }
    }

    /** A narrow window has room for the words alone. */
    void setNarrow(boolean narrow) {
        buttons.values()
                .forEach(button -> button.setContentDisplay(narrow ? ContentDisplay.TEXT_ONLY : ContentDisplay.LEFT));
    }

    void follow(Activities activities) {
        following.unsubscribe();
        following = activities.currentProperty().subscribe(this::mark);
        buttons.forEach((activity, button) -> {
            button.setDisable(!activities.offers(activity));
            button.setOnAction(event -> {
                activities.currentProperty().set(activity);
                mark(activity);
            });
        });
    }

    private void mark(Activity current) {
        buttons.forEach((activity, button) -> button.setSelected(activity == current));
    }
}
