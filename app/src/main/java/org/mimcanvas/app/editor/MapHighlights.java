package org.mimcanvas.app.editor;

import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay;
import org.mimcanvas.app.drawing.overlay.Overlay;
import org.mimcanvas.app.drawing.overlay.OverlayPainter;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.editor.canvas.Pen;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.edit.Dependencies;

/** Shows the document's state on the map: the selection and its neighbours, what a panel points at, and a run. */
final class MapHighlights {
    private final DiagramDocument document;
    private final ObservableValue<ToolKind> tool;
    private final OverlayPainter overlayPainter = new OverlayPainter();
    private final BooleanProperty neighboursShown = new SimpleBooleanProperty(true);

    MapHighlights(DiagramDocument document, MapCanvas canvas, ObservableValue<ToolKind> tool) {
        this.document = document;
        this.tool = tool;
        canvas.addDecorator(this::paintHalos);
        Stream.of(
                        document.selectionProperty(),
                        document.highlightProperty(),
                        document.overlayProperty(),
                        document.forecastProperty(),
                        neighboursShown)
                .forEach(state -> state.subscribe((before, now) -> canvas.redecorate()));
    }

    BooleanProperty neighboursShownProperty() {
        return neighboursShown;
    }

    private void paintHalos(Pen pen) {
        boolean running = !document.overlayProperty().get().equals(Overlay.NONE);
        boolean predicting = !document.forecastProperty().get().equals(ChangeOverlay.Forecast.NONE);
        Set<String> selection = document.selection();
        // Beside the lines that a run lights, or the targets that a tool does, lit neighbours would mislead.
        if (neighboursShown.get()
                && selection.size() == 1
                && !running
                && !predicting
                && tool.getValue() == ToolKind.SELECT) {
            String id = selection.iterator().next();
            if (document.value().isNode(id)) {
                pen.halos(Dependencies.neighbours(document.value(), id), Pen.Tone.NEIGHBOUR);
                if (document.value().get(id) instanceof Species box) {
                    Copies.boxes(document.value(), box).stream()
                            .filter(other -> !other.equals(box))
                            .forEach(other -> pen.halo(other.id(), Pen.Tone.POINTED_AT));
                }
            }
        }
        pen.halos(document.highlightProperty().get(), Pen.Tone.POINTED_AT);
        pen.halos(selection, Pen.Tone.SELECTED);
    }

    /** What a change or a run shows. It goes over the tool's handles, since a box's badge shares a corner with one. */
    void paintResults(Pen pen) {
        Overlay overlay = document.overlayProperty().get();
        document.changeOverlay().getValue().paint(pen.drawing(), pen.area(), pen.zoom(), pen.painter(), pen.inks());
        overlayPainter.paint(overlay, pen.drawing(), pen.area(), pen.zoom(), pen.painter(), pen.inks());
    }
}
