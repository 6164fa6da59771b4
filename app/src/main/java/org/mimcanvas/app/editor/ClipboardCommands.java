package org.mimcanvas.app.editor;

import static java.util.Objects.requireNonNullElse;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.app.drawing.Pictures;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.editor.tools.Workspace;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.edit.Deletion;
import org.mimcanvas.model.diagram.edit.Dependencies;
import org.mimcanvas.model.diagram.edit.Fragments;
import org.mimcanvas.model.diagram.edit.Paste;
import org.mimcanvas.model.file.MimFile;

/** Cut, copy and paste. The clipboard holds the text of a .mim file, so it works between tabs and between windows. */
final class ClipboardCommands {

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
        ChangeOverlay changes = document.changeOverlay().getValue();
        imaging.start(progress -> {
            Picture picture =
                    changes.picture(ids.isEmpty() ? whole : Drawing.of(Fragments.copy(placed, ids), progress), inks);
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

    /** At the pointer if it is on the canvas, or else where the original stood; in either case clear of the map. */
    private void place(String label, Paste paste, Optional<Point> pointer) {
        Point shift = PastePlacement.shift(
                workspace.drawing(),
                paste,
                pointer,
                workspace.canvas().viewport().visible());
        workspace.commit(label, paste.shifted(shift.x(), shift.y()));
        document.reveal(paste.added());
        if (!paste.report().isEmpty()) {
            workspace.tell(paste.report());
        }
    }
}
