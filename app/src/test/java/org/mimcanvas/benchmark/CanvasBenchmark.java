package org.mimcanvas.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.drawing.overlay.Overlay;
import org.mimcanvas.app.editor.DiagramEditor;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.panels.term.TermView;
import org.mimcanvas.app.window.MainWindow;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.file.MimFile;

/**
 * The whole window with software rendering, on generated maps of so many species (by default 200, 2,000 and 20,000) and
 * twice as many lines. Frames are compared with those of an empty window in the same run.
 */
public final class CanvasBenchmark {
    private static final int EDITS = 25;

    private final MainWindow window;
    private final Pulses.Frames empty;
    private MapCanvas canvas;

    private CanvasBenchmark(Path home) {
        window = Pulses.fromFx(() -> {
            Stage stage = new Stage();
            MainWindow made = new MainWindow(stage, home, settings -> null);
            stage.show();
            return made;
        });
        empty = Pulses.frames(frame -> {});
        System.out.printf(Locale.ROOT, "empty window: median frame %.1f ms%n", empty.median());
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("mimcanvas-benchmark");
        Pulses.startToolkit();
        try {
            CanvasBenchmark benchmark = new CanvasBenchmark(folder.resolve("home"));
            for (String size : arguments.length > 0 ? arguments : new String[] {"200", "2000", "20000"}) {
                Path file = folder.resolve("map-" + size + ".mim");
                Files.writeString(file, MimFile.write(withRate(GeneratedMaps.of(Integer.parseInt(size)))));
                System.out.println(size + " species");
                benchmark.measure(file);
            }
            Pulses.onFx(() -> benchmark.window.workbench().window().hide());
        } finally {
            Platform.exit();
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }

    /** A map without any opens on What if, and not on its term. */
    private static Diagram withRate(Diagram map) {
        return map.with(Quantity.RATE.with(map.get("r0"), Expression.of(2)));
    }

    private void measure(Path file) {
        String name = file.getFileName().toString();
        report(
                "open and show",
                Pulses.untilShown(
                        () -> window.open(file),
                        () -> window.document().name().equals(name)
                                && !activeCanvas().busyProperty().getValue()));
        DiagramDocument document = (DiagramDocument) Pulses.fromFx(window::document);
        canvas = Pulses.fromFx(this::activeCanvas);

        TermView term = Pulses.fromFx(this::termBesideCanvas);
        Pulses.untilShown(() -> {}, () -> !term.text().string().isEmpty());

        report("pan, whole map in view", pan(120));
        List<Species> species = document.value().species();
        Species node = species.get(species.size() / 2 + (int) Math.sqrt(species.size()) / 2);
        Pulses.onFx(() -> {
            canvas.viewport().zoomTo(1);
            canvas.viewport().centreOn(node.position());
        });
        report("pan at 100 %", pan(900));
        Pulses.onFx(() -> canvas.viewport().centreOn(node.position()));
        report("a run at 100 %", run(document, "r" + node.id().substring(1)));
        double[] delays = termDelays(document, term);
        report("term after a first edit", delays[0]);
        Arrays.sort(delays);
        report("term, median of " + EDITS, delays[EDITS / 2]);
        Point grip = Pulses.fromFx(() -> canvas.viewport().toScreen(node.position()));
        report("drag a node at 100 %", drag(MouseButton.PRIMARY, grip, 110));
        report(
                "drop it",
                Pulses.untilShown(
                        () -> fire(MouseEvent.MOUSE_RELEASED, MouseButton.PRIMARY, grip.plus(40, 40)), () -> true));
    }

    /** Every tab has one, so the search widens from the canvas. */
    private TermView termBesideCanvas() {
        return Stream.<Node>iterate(canvas, Objects::nonNull, Node::getParent)
                .map(ancestor -> (TermView) ancestor.lookup("#term-view"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    private MapCanvas activeCanvas() {
        return window.workbench().show(DiagramEditor.class).canvas();
    }

    /** A molecule travels along the line, with a count on every species and every reaction lit. */
    private static Pulses.Frames run(DiagramDocument document, String line) {
        Map<String, Double> amounts =
                document.value().species().stream().collect(Collectors.toUnmodifiableMap(Species::id, species -> 1.0));
        Set<String> lit =
                document.value().reactions().stream().map(Reaction::id).collect(Collectors.toUnmodifiableSet());
        Pulses.Frames frames = Pulses.frames(frame -> document.overlayProperty()
                .set(new Overlay(amounts, lit, new Overlay.Firing(line, false, frame % 30 / 30.0))));
        Pulses.onFx(() -> document.overlayProperty().set(Overlay.NONE));
        return frames;
    }

    private Pulses.Frames pan(double radius) {
        Point grip = new Point(300, 200);
        Pulses.Frames frames = drag(MouseButton.MIDDLE, grip, radius);
        Pulses.onFx(() -> fire(MouseEvent.MOUSE_RELEASED, MouseButton.MIDDLE, grip));
        return frames;
    }

    /** Round a circle, by a step of the grid or more in each frame. */
    private Pulses.Frames drag(MouseButton button, Point grip, double radius) {
        Pulses.onFx(() -> fire(MouseEvent.MOUSE_PRESSED, button, grip));
        return Pulses.frames(frame -> {
            double angle = frame * 15 / radius;
            fire(
                    MouseEvent.MOUSE_DRAGGED,
                    button,
                    grip.plus(radius * Math.sin(angle), radius * Math.sin(2 * angle) / 2));
        });
    }

    /** Of edits that rename the first species, which the term begins with. */
    private static double[] termDelays(DiagramDocument document, TermView term) {
        double[] delays = new double[EDITS];
        for (int i = 0; i < EDITS; i++) {
            String name = "Renamed" + i;
            delays[i] = Pulses.untilShown(
                    () -> document.edit("Rename", map -> map.with(((Species) map.get("S0")).withName(name))),
                    () -> term.text().string().contains(name));
        }
        return delays;
    }

    private void fire(EventType<MouseEvent> type, MouseButton button, Point at) {
        Point2D scene = canvas.localToScene(at.x(), at.y());
        canvas.fireEvent(new MouseEvent(
                type,
                scene.getX(),
                scene.getY(),
                0,
                0,
                button,
                1,
                false,
                false,
                false,
                false,
                button == MouseButton.PRIMARY,
                button == MouseButton.MIDDLE,
                false,
                false,
                false,
                false,
                null));
    }

    private void report(String what, Pulses.Frames frames) {
        System.out.printf(
                Locale.ROOT,
                "  %-24s %7.1f ms, %.2f times the empty window (95th percentile %.1f ms)%n",
                what,
                frames.median(),
                frames.median() / empty.median(),
                frames.ninetyFifth());
    }

    private static void report(String what, double milliseconds) {
        System.out.printf(Locale.ROOT, "  %-24s %7.1f ms%n", what, milliseconds);
    }
}
