package org.mimcanvas.app.animation;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import org.mimcanvas.app.drawing.Drawing;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.drawing.Layout;
import org.mimcanvas.app.drawing.Pictures;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.app.drawing.overlay.Overlay;
import org.mimcanvas.app.drawing.overlay.OverlayPainter;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.drawing.paint.TextRun;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.stepping.Script;
import org.mimcanvas.translator.analysis.stepping.Step;
import org.mimcanvas.translator.analysis.stepping.SteppedRun;
import org.mimcanvas.translator.analysis.stepping.Stepper;
import org.mimcanvas.translator.analysis.stepping.Trace;

/** A trace as an animated GIF: the map with its counts, molecules that travel, and each step's action beneath. */
final class Film {
    static final int MOST_STEPS = 500;

    private static final double MARGIN = 22;
    private static final double CAPTION_HEIGHT = 30;
    private static final double CAPTION_SIZE = 13;
    private static final double LEAST_WIDTH = 360;
    private static final double WIDEST_PIXELS = 1600;
    private static final double TALLEST_PIXELS = 1100;
    /** Times are in hundredths of a second, as in the format. */
    private static final int FRAME_TIME = 6;

    private static final int END_TIME = 200;

    private final Drawing drawing;
    private final Inks inks;
    private final OverlayPainter overlays = new OverlayPainter();
    private final Rect page;

    private Film(Drawing drawing, Inks inks) {
        this.drawing = drawing;
        this.inks = inks;
        Rect map = drawing.picture(inks).bounds();
        Rect wide = map.grown(Math.max(MARGIN, Math.ceil((LEAST_WIDTH - map.width()) / 2)), MARGIN / 2);
        page = new Rect(wide.minX(), wide.minY(), wide.maxX(), wide.maxY() + CAPTION_HEIGHT);
    }

    /** The speed is in steps a second; viewers show at most about eight. */
    static void write(
            Source.OfDiagram source, Script script, Inks inks, double speed, OutputStream out, Progress progress)
            throws IOException {
        if (script.cues().size() > MOST_STEPS) {
            throw new LimitException("An animated GIF holds at most " + MOST_STEPS + " steps, and the trace has "
                    + Prose.count(script.cues().size(), "step")
                    + ". Go back to an earlier step and branch from there, or reset the run.");
        }
        SteppedRun run = script.replay(Stepper.of(source, progress), 0, progress);
        Film film = new Film(Drawing.of(Layout.complete(source.diagram(), progress), progress), inks);
        try (GifWriter gif = new GifWriter(out)) {
            film.shoot(run, (int) Math.max(2 * FRAME_TIME, 100 / speed), gif, progress);
        }
    }

    private void shoot(SteppedRun run, int stepTime, GifWriter gif, Progress progress) throws IOException {
        Trace trace = run.trace();
        int frames = Math.max(1, Math.min(10, stepTime * 3 / 5 / FRAME_TIME));
        run.moveTo(0);
        Overlay still = Snapshot.overlay(run.enabled(), run.outlook());
        gif.add(frame(still, "Start"), Math.max(100, stepTime));
        for (int i = 0; i < trace.size(); i++) {
            Step step = trace.step(i);
            String caption = caption(run, i + 1);
            for (int frame = 0; frame < frames; frame++) {
                progress.report(
                        (i + (double) frame / frames) / trace.size(), "Step " + (i + 1) + " of " + trace.size());
                Overlay moving =
                        new Overlay(still.amounts(), still.lit(), MapLink.firing(step, (frame + 0.5) / frames));
                gif.add(frame(moving, caption), FRAME_TIME);
            }
            run.moveTo(i + 1);
            still = Snapshot.overlay(run.enabled(), run.outlook());
            gif.add(frame(still, caption), i + 1 == trace.size() ? END_TIME : stepTime - frames * FRAME_TIME);
        }
    }

    /** In words, since the map's typeface lacks the calculus's arrows. */
    private static String caption(SteppedRun run, int position) {
        double time = run.trace().time(position);
        return position + ". "
                + run.stepper().describe(run.trace().step(position - 1).move())
                + (time > 0 ? "   (t = " + RunLabels.number(time) + ")" : "");
    }

    private BufferedImage frame(Overlay overlay, String caption) {
        double scale = Math.min(2, Math.min(WIDEST_PIXELS / page.width(), TALLEST_PIXELS / page.height()));
        double size = Math.min(
                CAPTION_SIZE / Math.min(1, scale),
                CAPTION_SIZE * (page.width() - MARGIN) / Typeface.width(caption, CAPTION_SIZE));
        Point at = new Point(page.centre().x(), page.maxY() - CAPTION_HEIGHT * 0.6);
        return Pictures.image(
                new Picture(caption, page, inks.paper(), painter -> {
                    drawing.paint(painter, inks);
                    overlays.paint(overlay, drawing, page, painter, inks);
                    painter.text(TextRun.centred(caption, at, size), inks.ink());
                }),
                scale);
    }
}
