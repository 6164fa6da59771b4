package org.mimcanvas.app.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Figure;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.route.GridAxis;
import org.mimcanvas.model.diagram.Diagram;

/** The map and its decorations. Changes are only noted, and painted once in the next pulse. */
public final class MapCanvas extends Region {
    public static final double GRID = GridAxis.PITCH;

    /** With more figures than this in view, a zoom stretches the old tiles until the wheel has come to rest. */
    private static final int CROWD = 1500;

    /** A diagram with more elements than this is first drawn in the background, so that the window stays alive. */
    private static final int LARGE = 300;

    /** In a diagram with more elements than this, the lines near an edit may make way in the background. */
    private static final int MEDIUM = 80;

    /** How long the window may wait for them. */
    private static final long PATIENCE_NANOS = 25_000_000;

    private final Viewport viewport = new Viewport();
    private final TileLayer<Rect> gridLayer = new TileLayer<>();
    private final TileLayer<Figure> mapLayer = new TileLayer<>();
    private final TileLayer<RecordingPainter.Mark> decorLayer = new TileLayer<>();
    private final BooleanProperty gridShown = new SimpleBooleanProperty();
    private final ObservableValue<Double> density = PixelCanvas.densityOf(this);
    private final PauseTransition zoomRest = new PauseTransition(Duration.millis(140));
    private final Runnable onPulse = this::paintIfStale;
    private final List<Consumer<Pen>> decorators = new ArrayList<>();
    private final ObservableValue<Inks> inks;
    private final LongSupplier clock;
    private final Job<Drawing> firstDrawing = new Job<>();

    private final Job<Drawing> settling = new Job<>();
    private Diagram diagram;
    private @Nullable Diagram previewed;
    private Drawing settled = Drawing.of(Diagram.EMPTY);
    private Drawing shown = settled;
    private @Nullable MapContent content;
    private @Nullable RecordingPainter decor;
    private @Nullable Rect decorArea;
    private double stretchedTo;
    private int figuresInView;
    private boolean stale = true;
    private boolean showing = true;

    /** Whether the view is as the last fit left it. It is then fitted again when the canvas changes its size. */
    private boolean fitted = true;

    public MapCanvas(Diagram diagram, ObservableValue<Inks> inks) {
        this(diagram, inks, System::nanoTime);
    }

    /** The clock is in nanoseconds. */
    MapCanvas(Diagram diagram, ObservableValue<Inks> inks, LongSupplier clock) {
        this.clock = clock;
        this.diagram = diagram;
        this.inks = inks;
        getChildren().addAll(gridLayer.node(), mapLayer.node(), decorLayer.node());
        setMinSize(0, 0);
        viewport.onChange(() -> {
            fitted = false;
            requestPaint();
        });
        density.subscribe(now -> redecorate());
        gridShown.subscribe(this::requestPaint);
        zoomRest.setOnFinished(event -> {
            figuresInView = 0;
            requestPaint();
        });
        sceneProperty().subscribe((before, now) -> {
            if (before != null) {
                before.removePostLayoutPulseListener(onPulse);
            }
            if (now != null) {
                now.addPostLayoutPulseListener(onPulse);
            }
        });
        inks.subscribe(now -> {
            setBackground(Background.fill(CanvasPainter.colour(now.paper())));
            gridLayer.forget();
            mapLayer.forget();
            redecorate();
        });
        mouseTransparentProperty().bind(busyProperty());
        settling.whenEnded(this::takeSettled);
        if (diagram.elements().size() > LARGE) {
            firstDrawing.whenEnded(() -> {
                Optional.ofNullable(firstDrawing.result()).ifPresent(this::startFrom);
                firstDrawing.clear();
                fit();
                requestPaint();
            });
            firstDrawing.start(progress -> Drawing.of(diagram, progress));
        }
    }

    /** Whether the first drawing is still being made. */
    public ObservableValue<Boolean> busyProperty() {
        return firstDrawing.runningProperty();
    }

    /** Takes a drawing that was made in the background, of the diagram or of one that is about to be set. */
    public void startFrom(Drawing drawing) {
        settled = drawing;
        shown = drawing;
    }

    /** A painter's colour, as JavaFX has it. */
    public static Color colour(int argb) {
        return CanvasPainter.colour(argb);
    }

    /** The font of the map's names, for a field that stands in for one. */
    public static Font font(double size) {
        return CanvasPainter.font(size);
    }

    public Viewport viewport() {
        return viewport;
    }

    public ObservableValue<Inks> inks() {
        return inks;
    }

    public BooleanProperty gridShownProperty() {
        return gridShown;
    }

    /** Ends any preview. */
    public void setDiagram(Diagram changed) {
        diagram = changed;
        fitted = false;
        preview(null);
    }

    /** Shows what a gesture would lead to, or with null the diagram itself again. */
    public void preview(@Nullable Diagram result) {
        previewed = result;
        redecorate();
    }

    /** The drawing of the diagram itself, whatever is previewed. */
    @SuppressWarnings("ReferenceEquality") // Comparing two diagrams costs as much as redrawing one.
    public Drawing drawing() {
        if (settled.diagram() != diagram) {
            settled = updated();
        }
        return settled;
    }

    /** Where rerouting takes long, only the lines at the edit follow at once, and the others a moment later. */
    private Drawing updated() {
        Diagram wanted = diagram;
        if (wanted.elements().size() <= MEDIUM || settled.figures().isEmpty()) {
            return settled.update(wanted);
        }
        long deadline = clock.getAsLong() + PATIENCE_NANOS;
        try {
            return settled.update(wanted, (done, status) -> {
                if (clock.getAsLong() > deadline) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException slow) {
            Drawing quick = shown.preview(wanted);
            settling.start(progress -> quick.update(wanted, progress));
            return quick;
        }
    }

    @SuppressWarnings("ReferenceEquality") // As above.
    private void takeSettled() {
        Drawing done = settling.result();
        if (done != null && done.diagram() == diagram) {
            startFrom(done);
            redecorate();
        }
    }

    /** The drawing on the screen. */
    @SuppressWarnings("ReferenceEquality") // As above.
    public Drawing shown() {
        if (previewed == null) {
            shown = drawing();
        } else if (shown.diagram() != previewed) {
            shown = drawing().preview(previewed);
        }
        return shown;
    }

    /** Later decorators paint over earlier ones. */
    public void addDecorator(Consumer<Pen> decorator) {
        decorators.add(decorator);
    }

    public void redecorate() {
        decor = null;
        requestPaint();
    }

    public void fit() {
        if (!diagram.elements().isEmpty() && !busyProperty().getValue()) {
            viewport.fit(drawing().bounds());
        }
        fitted = true;
    }

    /** A hidden canvas paints nothing and holds no pixels. */
    public void setShowing(boolean now) {
        showing = now;
        if (!now) {
            List.of(gridLayer, mapLayer, decorLayer).forEach(TileLayer::release);
        }
        requestPaint();
    }

    /** A map that was wholly in view stays so, as when a panel opens beside it. */
    @Override
    public void resize(double width, double height) {
        if (width != getWidth() || height != getHeight()) {
            boolean refit = fitted;
            boolean wasWhole = !refit && isWhollyInView();
            viewport.resize(width, height);
            if (refit || (wasWhole && !isWhollyInView())) {
                fit();
            }
        }
        super.resize(width, height);
    }

    private boolean isWhollyInView() {
        return !diagram.elements().isEmpty()
                && !busyProperty().getValue()
                && viewport.visible().contains(drawing().bounds());
    }

    private void requestPaint() {
        stale = true;
        Platform.requestNextPulse();
    }

    private void paintIfStale() {
        if (!stale || !showing || busyProperty().getValue() || getWidth() <= 0 || getHeight() <= 0) {
            return;
        }
        stale = false;

        if (content != null && content.zoom() != viewport.zoom() && figuresInView > CROWD) {
            stretch();
        } else {
            paintMap();
            paintDecor();
        }
    }

    private void stretch() {
        List.of(gridLayer, mapLayer, decorLayer).forEach(layer -> layer.place(viewport, density.getValue()));
        if (stretchedTo != viewport.zoom()) {
            stretchedTo = viewport.zoom();
            zoomRest.playFromStart();
        }
    }

    private void paintMap() {
        MapContent wanted = new MapContent(shown(), inks.getValue(), viewport.zoom());
        if (content == null || !content.equals(wanted)) {
            content = wanted;
        }
        stretchedTo = viewport.zoom();
        figuresInView = mapLayer.show(content, viewport, density.getValue());
        if (gridShown.get()) {
            gridLayer.show(new GridContent(inks.getValue(), viewport.zoom()), viewport, density.getValue());
        } else {
            gridLayer.release();
        }
    }

    private void paintDecor() {
        Rect area = TileLayer.covered(viewport, density.getValue());
        RecordingPainter recording = decor;
        if (recording == null || !area.equals(decorArea)) {
            recording = new RecordingPainter(viewport.zoom());
            Pen pen = new Pen(recording, shown(), inks.getValue(), area.grown(40), viewport.zoom());
            decorators.forEach(decorator -> decorator.accept(pen));
            decor = recording;
            decorArea = area;
        }
        decorLayer.show(recording, viewport, density.getValue());
    }
}
