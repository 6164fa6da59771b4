package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Route;

/** A line's courses by number: 0 is the line itself, and 1 its fork to a second product. */
public final class Routes {
    private Routes() {}

    public static Route of(Line line, int path) {
        List<Route> forks = line.route().forks();
        if (path == 0) {
            return line.route();
        }
        return path <= forks.size() ? forks.get(path - 1) : Route.AUTOMATIC;
    }

    /** Whether the user has settled the course, which the router therefore does not take round what is in its way. */
    public static boolean isHandShaped(Route route) {
        return route.straight() || !route.bends().isEmpty() || (route.start() != null && route.end() != null);
    }

    public static Line with(Line line, int path, Route route) {
        if (path == 0) {
            return line.withRoute(route);
        }
        List<Route> forks = new ArrayList<>(line.route().forks());
        while (forks.size() < path) {
            forks.add(Route.AUTOMATIC);
        }
        forks.set(path - 1, route);
        return line.withRoute(withForks(line.route(), forks));
    }

    /** Automatic forks at the end of the list are left out, so that one drawing has one value. */
    static Route withForks(Route route, List<Route> forks) {
        int count = forks.size();
        while (count > 0 && forks.get(count - 1).equals(Route.AUTOMATIC)) {
            count--;
        }
        return route.withForks(forks.subList(0, count));
    }

    /** Hands the lines among the ids back to the router. A loose end stays, since nothing else says where it is. */
    public static Diagram reset(Diagram diagram, Collection<String> ids) {
        List<Line> reset = new ArrayList<>();
        for (String id : ids) {
            if (diagram.find(id) instanceof Line line) {
                reset.add(line.withRoute(automatic(line)));
            }
        }
        return diagram.withAll(reset);
    }

    static Route automatic(Line line) {
        Route route = Route.AUTOMATIC;
        for (End end : End.values()) {
            if (line instanceof InertLine && line.route().pin(end) instanceof Pin.Free loose) {
                route = route.withPin(end, loose);
            }
        }
        return route;
    }

    static Route shifted(Route route, double dx, double dy) {
        return route.withStart(shifted(route.start(), dx, dy))
                .withEnd(shifted(route.end(), dx, dy))
                .withBends(route.bends().stream().map(bend -> bend.plus(dx, dy)).toList())
                .withForks(route.forks().stream()
                        .map(fork -> shifted(fork, dx, dy))
                        .toList());
    }

    private static @Nullable Pin shifted(@Nullable Pin pin, double dx, double dy) {
        return pin instanceof Pin.Free free ? new Pin.Free(free.point().plus(dx, dy)) : pin;
    }
}
