package org.mimcanvas.app.ui;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.Observable;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small controls that every panel makes, so that they all look alike. */
public final class Controls {
    private static final double NARROW = 760;

    private Controls() {}

    public static Button iconButton(Ikon icon, String description, Runnable action) {
        Button button = new Button(null, new FontIcon(icon));
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.setOnAction(event -> action.run());
        return describe(button, description);
    }

    public static Button button(String text, String description, Runnable action) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        explain(button, description);
        button.setAccessibleHelp(description);
        return button;
    }

    /** Gives a control its tooltip and its accessible name. */
    public static <C extends Control> C describe(C control, String description) {
        explain(control, description);
        control.setAccessibleText(description);
        return control;
    }

    /** Gives a control its tooltip, or none for an empty text. Each is a window, so it is made only when the pointer comes. */
    public static void explain(Control control, String text) {
        if (control.getProperties().put(Tooltip.class, text) == null) {
            control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> updateTooltip(control));
        }
        if (control.isHover() || control.getTooltip() != null) {
            updateTooltip(control);
        }
    }

    private static void updateTooltip(Control control) {
        String text = (String) control.getProperties().get(Tooltip.class);
        if (text == null || text.isEmpty()) {
            control.setTooltip(null);
        } else if (control.getTooltip() == null) {
            control.setTooltip(tooltip(text));
        } else {
            control.getTooltip().setText(text);
        }
    }

    /** A row of controls along a panel's edge. */
    public static HBox bar(Node... children) {
        HBox bar = new HBox(children);
        bar.getStyleClass().add("panel-bar");
        return bar;
    }

    /** Whether a panel is too narrow for things side by side, as it is beside the map on a small screen. */
    public static ObservableValue<Boolean> isNarrow(Region panel) {
        return panel.widthProperty().map(width -> width.doubleValue() > 0 && width.doubleValue() < NARROW);
    }

    /** Columns, which become rows in a narrow panel. */
    public static SplitPane columns(Node... parts) {
        SplitPane pane = new SplitPane(parts);
        pane.orientationProperty()
                .bind(isNarrow(pane).map(narrow -> narrow ? Orientation.VERTICAL : Orientation.HORIZONTAL));
        return pane;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** A small title over a list or a group of fields. */
    public static Label heading(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("heading");
        return label;
    }

    /** Muted text that wraps: a placeholder, or an explanation. */
    public static Label note(String text) {
        Label label = new Label(text);
        label.getStyleClass().add(Styles.TEXT_MUTED);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** Lets a node take up room only while the condition holds. */
    public static <N extends Node> N showWhen(N node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(condition);
        return node;
    }

    /** A tab pane takes the focus as it changes tabs, and a new view joins the scene only at the next pulse. */
    public static void focusWhenShown(Node node) {
        if (node.getScene() != null) {
            Platform.runLater(node::requestFocus);
            return;
        }
        node.sceneProperty().addListener(new InvalidationListener() {
            @Override
            public void invalidated(Observable scene) {
                scene.removeListener(this);
                Platform.runLater(node::requestFocus);
            }
        });
    }

    /** A stylesheet that lies beside a class, for {@code getStylesheets().add}. */
    public static String stylesheet(Class<?> beside, String file) {
        return requireNonNull(beside.getResource(file), file).toExternalForm();
    }

    private static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setShowDelay(Duration.millis(450));
        tooltip.setShowDuration(Duration.INDEFINITE);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(380);
        return tooltip;
    }
}
