package org.mimcanvas.app.window;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Panel;

/** Panels of which one is shown at a time. A panel's view is made when it is first shown. */
final class PanelTabs {
    private final TabPane pane = new TabPane();
    private final Map<Tab, Panel> panels = new LinkedHashMap<>();
    private @Nullable Panel showing;
    private boolean active;

    PanelTabs() {
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        pane.getStyleClass().addAll("panel-tabs", Styles.DENSE);
        pane.setMinHeight(34);
        pane.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> update());
    }

    TabPane view() {
        return pane;
    }

    Tab add(String title, Panel panel) {
        Tab tab = new Tab(title);
        tab.setId(title.toLowerCase(Locale.ROOT).replace(' ', '-') + "-tab");
        panels.put(tab, panel);
        pane.getTabs().add(tab);
        return tab;
    }

    <P extends Panel> Optional<P> find(Class<P> type) {
        return panels.values().stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    <P extends Panel> P show(Class<P> type) {
        P panel = find(type).orElseThrow();
        panels.forEach((tab, other) -> {
            if (other == panel) {
                fill(tab, panel);
                pane.getSelectionModel().select(tab);
            }
        });
        return panel;
    }

    List<Command> commands() {
        return panels.values().stream()
                .flatMap(panel -> panel.commands().stream())
                .toList();
    }

    /** Whether these tabs are in view. */
    void setActive(boolean now) {
        active = now;
        update();
    }

    void close() {
        setActive(false);
        panels.values().forEach(Panel::close);
    }

    private void update() {
        Tab tab = pane.getSelectionModel().getSelectedItem();
        Panel next = active ? panels.get(tab) : null;
        if (next == showing) {
            return;
        }
        if (showing != null) {
            showing.setShowing(false);
        }
        showing = next;
        if (next != null) {
            fill(tab, next);
            next.setShowing(true);
        }
    }

    private static void fill(Tab tab, Panel panel) {
        if (tab.getContent() == null) {
            tab.setContent(panel.createView());
        }
    }
}
