package org.mimcanvas.app.window;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.model.diagram.Keywords;

/** The menu bar, filled from a list of commands. */
final class Menus extends MenuBar {
    private final Map<Command.Place, Menu> menus = new EnumMap<>(Command.Place.class);

    Menus() {
        for (Command.Place place : Command.Place.values()) {
            Menu menu = new Menu(Keywords.asTitle(place));
            menu.setId(Keywords.of(place) + "-menu");
            menus.put(place, menu);
            getMenus().add(menu);
        }
    }

    /** Groups stand in the order of their first commands, with a line between them. */
    void show(List<Command> commands) {
        menus.forEach((place, menu) -> {
            Map<String, List<MenuItem>> groups = new LinkedHashMap<>();
            for (Command command : commands) {
                if (command.place() == place) {
                    groups.computeIfAbsent(command.group(), group -> new ArrayList<>())
                            .add(command.menuItem());
                }
            }
            List<MenuItem> items = new ArrayList<>();
            groups.forEach((group, members) -> addGroup(items, group, members));
            menu.getItems().setAll(items);
            menu.setDisable(items.isEmpty());
        });
    }

    private static void addGroup(List<MenuItem> items, String group, List<MenuItem> members) {
        boolean submenu = group.endsWith("/");
        if (!items.isEmpty() && !(submenu && items.get(items.size() - 1) instanceof Menu)) {
            items.add(new SeparatorMenuItem());
        }
        if (submenu) {
            items.add(new Menu(group.substring(0, group.length() - 1), null, members.toArray(MenuItem[]::new)));
        } else {
            items.addAll(members);
        }
    }
}
