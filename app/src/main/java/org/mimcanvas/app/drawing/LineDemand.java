package org.mimcanvas.app.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.route.Pull;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;

/**
 * What the rest of the map asks of a line, known before any of that is drawn.
 *
 * @param onBullet how many lines end on its bullet
 * @param onLine how many end on the line itself
 * @param sources where the first few of those come from
 * @param sharesBox whether it is one of several modifications of one species
 */
record LineDemand(int onBullet, int onLine, List<Source> sources, boolean sharesBox) {
    static final LineDemand NONE = new LineDemand(0, 0, List.of(), false);

    /** The far end of an attaching line, which lies somewhere among these species. */
    record Source(List<String> species, Place place, boolean onBullet) {}

    enum Place {
        AMID,
        /** Anywhere on the line between two species. */
        ALONG,
        /** On a stub, which may stand out from its species in any direction. */
        BESIDE
    }

    private static final int MAX_SOURCES = 6;
    private static final int MAX_DEPTH = 2;
    /** What a box and a head take up of a line, from the box's centre. */
    private static final double END_ROOM = 70;

    private record User(Line line, End end, boolean onBullet) {}

    /** Of those lines that have any. */
    static Map<String, LineDemand> ofAll(Diagram diagram) {
        Map<String, List<User>> users = new HashMap<>();
        Map<String, List<String>> modifications = new HashMap<>();
        for (Element element : diagram.elements()) {
            if (element instanceof Line line) {
                addUser(diagram, line, End.FROM, users);
                addUser(diagram, line, End.TO, users);
            }
            if (element instanceof Reaction line && line.kind() == ReactionKind.MODIFICATION && line.to() != null) {
                modifications
                        .computeIfAbsent(line.to(), id -> new ArrayList<>())
                        .add(line.id());
            }
            if (element instanceof Reaction line && !line.products().isEmpty()) {
                line.products().stream()
                        .distinct()
                        .skip(1)
                        .filter(product -> diagram.find(product) instanceof Line)
                        .forEach(product -> add(users, product, new User(line, End.TO, true)));
            }
        }
        Map<String, LineDemand> demands = new HashMap<>();
        users.forEach((id, attached) -> demands.put(id, of(diagram, id, attached)));
        for (List<String> siblings : modifications.values()) {
            for (String id : siblings.size() > 1 ? siblings : List.<String>of()) {
                LineDemand known = demands.getOrDefault(id, NONE);
                demands.put(id, new LineDemand(known.onBullet, known.onLine, known.sources, true));
            }
        }
        return demands;
    }

    private static void addUser(Diagram diagram, Line line, End end, Map<String, List<User>> users) {
        Branch branch = line.branch();
        String host = branch != null && branch.shared() == end ? branch.trunk() : line.hostAt(end);
        boolean repeated = end == End.TO && line instanceof Reaction && Objects.equals(host, line.from());
        if (host != null && !repeated && diagram.find(host) instanceof Line) {
            add(users, host, new User(line, end, Attachment.meansBullet(line, end)));
        }
    }

    private static void add(Map<String, List<User>> users, String host, User user) {
        users.computeIfAbsent(host, id -> new ArrayList<>(2)).add(user);
    }

    private static LineDemand of(Diagram diagram, String id, List<User> users) {
        users.sort(Comparator.comparing((User user) -> user.line().id()).thenComparing(User::end));
        List<Source> sources = new ArrayList<>();
        int onBullet = 0;
        for (User user : users) {
            onBullet += user.onBullet() ? 1 : 0;
            List<String> species = new ArrayList<>();
            End farEnd = user.end() == End.FROM ? End.TO : End.FROM;
            String far = user.line().hostAt(farEnd);
            if (sources.size() < MAX_SOURCES) {
                collectSpecies(diagram, far, id, MAX_DEPTH, species);
            }
            if (!species.isEmpty()) {
                Place place = place(diagram, far, Attachment.meansBullet(user.line(), farEnd));
                sources.add(new Source(species, place, user.onBullet()));
            }
        }
        return new LineDemand(onBullet, users.size() - onBullet, sources, false);
    }

    private static Place place(Diagram diagram, @Nullable String host, boolean onBullet) {
        if (!(diagram.find(host) instanceof Line line)) {
            return Place.AMID;
        }
        if (Attachment.isStub(line)) {
            return Place.BESIDE;
        }
        boolean joinsTwoSpecies = line.branch() == null
                && diagram.find(line.from()) instanceof Species
                && diagram.find(line.hostAt(End.TO)) instanceof Species;
        return joinsTwoSpecies && !onBullet ? Place.ALONG : Place.AMID;
    }

    private static void collectSpecies(
            Diagram diagram, @Nullable String id, String except, int depth, List<String> to) {
        Element element = diagram.find(id);
        if (element instanceof Species) {
            to.add(element.id());
        } else if (element instanceof Line line && depth > 0 && !line.id().equals(except)) {
            collectSpecies(diagram, line.from(), except, depth - 1, to);
            collectSpecies(diagram, line.hostAt(End.TO), except, depth - 1, to);
        }
    }

    /** How many places the line needs along it. A dot can serve two lines, but often they come from one side. */
    int slots(Line line) {
        return (LineMarks.hasBullet(line) ? Math.max(1, (2 * onBullet + 2) / 3) : onBullet)
                + onLine
                + (line instanceof Reaction reaction && reaction.products().size() > 1
                        ? Set.copyOf(reaction.products()).size() - 1
                        : 0)
                + (LineMarks.isInTrans(line) ? 1 : 0);
    }

    boolean isBusy() {
        return onBullet + onLine > 0;
    }

    List<Pull> pulls(Function<String, Point> centres) {
        List<Pull> pulls = new ArrayList<>(sources.size());
        for (Source source : sources) {
            List<Point> points = source.species().stream().map(centres).toList();
            Point sum = new Point(0, 0);
            for (Point point : points) {
                sum = sum.plus(point.x(), point.y());
            }
            Point mean = new Point(sum.x() / points.size(), sum.y() / points.size());
            Rect ends = Rect.enclosing(source.place() == Place.ALONG ? points : List.of(mean));
            Rect span = Rect.around(
                    mean, Math.max(0, ends.width() - 2 * END_ROOM), Math.max(0, ends.height() - 2 * END_ROOM));
            pulls.add(new Pull(mean, span, source.place() == Place.BESIDE, source.onBullet()));
        }
        return pulls;
    }
}
