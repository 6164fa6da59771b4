package org.mimcanvas.app.editor;

import static java.util.Objects.requireNonNullElse;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.app.drawing.Pictures;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.app.editor.tools.Workspace;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.edit.Deletion;
import org.mimcanvas.model.diagram.edit.Dependencies;
import org.mimcanvas.model.diagram.edit.Fragments;
import org.mimcanvas.model.diagram.edit.Paste;
import org.mimcanvas.model.file.MimFile;

/** Cut, copy and paste. The clipboard holds the text of a .mim file, so it works between tabs and between windows. */
final class ClipboardCommands {
    private static final double GAP = 2 * MapCanvas.GRID;
    private static final int PLACES_TRIED = 40;
    private static final double IMAGE_SCALE = 2;
    private static final double MOST_PIXELS = 24e6;

    private final Workspace workspace;
    private final DiagramDocument document;
    private final Job<Image> imaging = new Job<>();

    ClipboardCommands(Workspace workspace) {
        this.workspace = workspace;
        document = workspace.document();
        imaging.whenEnded(this::takeImage);
    }

    Job<?> job() {
        return imaging;
    }

    void copy() {
        put(Fragments.copy(workspace.placed(), document.selection()));
    }

    void cut() {
        put(Fragments.cut(workspace.placed(), document.selection()));
        document.edit(
                "Cut", diagram -> Deletion.delete(diagram, Dependencies.withBelongings(diagram, document.selection())));
    }

    void duplicate() {
        place("Duplicate", Paste.duplicate(workspace.placed(), document.selection()), Optional.empty());
    }

    void paste(BiFunction<Diagram, Diagram, Paste> manner, Optional<Point> pointer) {
        read().ifPresentOrElse(
                        fragment -> place("Paste", manner.apply(document.value(), fragment), pointer),
                        () -> workspace.tell("The clipboard holds no part of a map."));
    }

    /** Of the selection, or of the whole map if there is none. */
    void copyImage() {
        Drawing whole = workspace.drawing();
        Set<String> ids = document.selection();
        Diagram placed = workspace.placed();
        Inks inks = workspace.canvas().inks().getValue();
        imaging.start(progress -> {
            Picture picture = (ids.isEmpty() ? whole : Drawing.of(Fragments.copy(placed, ids))).picture(inks);
            double area = picture.bounds().width() * picture.bounds().height();
            return toImage(Pictures.image(picture, Math.min(IMAGE_SCALE, Math.sqrt(MOST_PIXELS / area))));
        });
    }

    private void takeImage() {
        Image image = imaging.result();
        Throwable failure = imaging.failureProperty().get();
        if (image != null) {
            ClipboardContent content = new ClipboardContent();
            content.putImage(image);
            Clipboard.getSystemClipboard().setContent(content);
            workspace.tell("Copied the picture.");
        } else if (failure != null) {
            workspace.tell("The picture was not copied. " + Failures.message(failure));
        }
    }

    private static Image toImage(BufferedImage pixels) {
        int width = pixels.getWidth();
        int height = pixels.getHeight();
        WritableImage image = new WritableImage(width, height);
        int[] argb = pixels.getRGB(0, 0, width, height, null, 0, width);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        return image;
    }

    private static void put(Diagram fragment) {
        ClipboardContent content = new ClipboardContent();
        content.putString(MimFile.write(fragment));
        Clipboard.getSystemClipboard().setContent(content);
    }

    private static Optional<Diagram> read() {
        String text = requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        try {
            Diagram fragment = MimFile.read(text.getBytes(StandardCharsets.UTF_8), "The clipboard")
                    .diagram();
            return fragment.elements().isEmpty() ? Optional.empty() : Optional.of(Layout.complete(fragment));
        } catch (InputException | LimitException notAMap) {
            return Optional.empty();
        }
    }

    /** At the pointer if it is on the canvas, or else where the original stood; in either case clear of other boxes. */
    private void place(String label, Paste paste, Optional<Point> pointer) {
        List<Rect> boxes = boxes(paste);
        Point shift = new Point(0, 0);
        if (!boxes.isEmpty()) {
            Rect all = boxes.stream().reduce(Rect::union).orElseThrow();
            Rect view = workspace.canvas().viewport().visible();
            Point goal = pointer.orElse(view.intersects(all) ? all.centre() : view.centre());
            shift = clear(
                    boxes,
                    new Point(
                            onGrid(goal.x() - all.centre().x()),
                            onGrid(goal.y() - all.centre().y())));
        }
        workspace.commit(label, paste.shifted(shift.x(), shift.y()));
        document.reveal(paste.added());
        if (!paste.report().isEmpty()) {
            workspace.tell(paste.report());
        }
    }

    private Point clear(List<Rect> boxes, Point wanted) {
        return IntStream.range(0, PLACES_TRIED)
                .mapToObj(step -> wanted.plus(0, step * GAP))
                .filter(shift -> boxes.stream()
                        .noneMatch(box -> isTaken(
                                Rect.around(box.centre().plus(shift.x(), shift.y()), box.width(), box.height()))))
                .findFirst()
                .orElse(wanted.plus(GAP, GAP));
    }

    private boolean isTaken(Rect box) {
        Rect room = box.grown(GAP - 1);
        return workspace.drawing().figuresIn(room).stream()
                .anyMatch(figure -> figure.box() != null && figure.box().intersects(room));
    }

    private static List<Rect> boxes(Paste paste) {
        List<Rect> boxes = new ArrayList<>();
        for (String id : paste.added()) {
            Element element = paste.diagram().get(id);
            if (element instanceof Species species && species.position() != null) {
                Size size = BoxFigures.sizeOf(species);
                boxes.add(Rect.around(species.position(), size.width(), size.height()));
            } else if (element instanceof Caption caption) {
                boxes.add(Rect.around(caption.position(), GAP, GAP));
            }
        }
        return boxes;
    }

    private static double onGrid(double distance) {
        return Math.round(distance / MapCanvas.GRID) * MapCanvas.GRID;
    }
}
