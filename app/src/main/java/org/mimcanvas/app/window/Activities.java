package org.mimcanvas.app.window;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Panel;

/** One document's panels by activity, which activity is in hand, and where the user has put each. */
final class Activities {
    private final Map<Activity, PanelTabs> panels = new EnumMap<>(Activity.class);
    private final Map<Activity, PanelPlace> places = new EnumMap<>(Activity.class);
    private final ObjectProperty<Activity> current = new SimpleObjectProperty<>(Activity.TERM);
    private final ReadOnlyObjectWrapper<PanelPlace> place = new ReadOnlyObjectWrapper<>(Activity.TERM.firstPlace);
    private Activity lastWithPanels = Activity.TERM;
    private boolean active;

    Activities() {
        current.subscribe((before, now) -> {
            lastWithPanels = now == Activity.DRAW ? before : now;
            place.set(places.getOrDefault(now, now.firstPlace));
            setActive(active);
        });
    }

    void add(Activity activity, String title, Panel panel) {
        panels.computeIfAbsent(activity, unused -> new PanelTabs()).add(title, panel);
    }

    boolean offers(Activity activity) {
        return activity == Activity.DRAW || panels.containsKey(activity);
    }

    ObjectProperty<Activity> currentProperty() {
        return current;
    }

    /** Of the current activity's panels. */
    ReadOnlyObjectProperty<PanelPlace> placeProperty() {
        return place.getReadOnlyProperty();
    }

    void move(PanelPlace chosen) {
        places.put(current.get(), chosen);
        place.set(chosen);
    }

    /** The current activity's panels; none while drawing. */
    Optional<Node> view() {
        return Optional.ofNullable(panels.get(current.get())).map(PanelTabs::view);
    }

    <P extends Panel> P find(Class<P> type) {
        return panelsOf(holderOf(type)).find(type).orElseThrow();
    }

    <P extends Panel> P show(Class<P> type) {
        Activity holder = holderOf(type);
        P panel = panelsOf(holder).show(type);
        current.set(holder);
        return panel;
    }

    /** The panels' own commands, and those that choose and place them. */
    List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        for (Activity activity : Activity.values()) {
            if (offers(activity)) {
                commands.add(Command.of(Command.Place.VIEW, "Show/", activity.title, () -> current.set(activity))
                        .key(activity.key()));
            }
        }
        commands.add(Command.of(
                        Command.Place.VIEW,
                        "Panel/",
                        "Hide or show the panel",
                        () -> current.set(current.get() == Activity.DRAW ? lastWithPanels : Activity.DRAW))
                .key("Shortcut+J"));
        for (PanelPlace each : PanelPlace.values()) {
            commands.add(Command.of(Command.Place.VIEW, "Panel/", each.title, () -> move(each))
                    .when(current.isNotEqualTo(Activity.DRAW)));
        }
        panels.values().forEach(tabs -> commands.addAll(tabs.commands()));
        return commands;
    }

    /** Whether the document is the one in view. */
    void setActive(boolean now) {
        active = now;
        panels.forEach((activity, tabs) -> {
            if (!now || activity != current.get()) {
                tabs.setActive(false);
            }
        });
        if (now && current.get() != Activity.DRAW) {
            panelsOf(current.get()).setActive(true);
        }
    }

    void close() {
        panels.values().forEach(PanelTabs::close);
    }

    private Activity holderOf(Class<? extends Panel> type) {
        return panels.keySet().stream()
                .filter(activity -> panelsOf(activity).find(type).isPresent())
                .findFirst()
                .orElseThrow();
    }

    private PanelTabs panelsOf(Activity activity) {
        return requireNonNull(panels.get(activity));
    }
}
