package org.mimcanvas.app.drawing.paint;

import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.mimcanvas.app.drawing.geometry.Rect;

/** One page of PDF, cut to the picture, with the typeface embedded so that its text can be selected. */
public final class PdfPainter extends OutlinePainter {
    private static final double POINTS_PER_PIXEL = 0.75;

    /** Readers refuse a longer page, so a larger picture is scaled down. */
    private static final double MAX_POINTS = 14_400;

    private final PDPageContentStream page;
    private final PDFont font;
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

    private PdfPainter(PDPageContentStream page, PDFont font) {
        this.page = page;
        this.font = font;
    }

    public static byte[] write(Picture picture) {
        Rect area = picture.bounds();
        float scale = (float) Math.min(POINTS_PER_PIXEL, MAX_POINTS / Math.max(area.width(), area.height()));
        try (PDDocument document = new PDDocument();
                InputStream typeface = Typeface.open()) {
            PDPage page = new PDPage(new PDRectangle((float) area.width() * scale, (float) area.height() * scale));
            document.addPage(page);
            document.getDocumentInformation().setTitle(picture.title());
            document.getDocumentInformation().setCreator("MIMcanvas");
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(
                        new Matrix(scale, 0, 0, -scale, (float) -area.minX() * scale, (float) area.maxY() * scale));
                content.setMiterLimit((float) MITRE_LIMIT);
                picture.paint(new PdfPainter(content, PDType0Font.load(document, typeface)));
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    void paint(java.awt.Shape outline, PaintStyle style) {
        if (style.fill() == PaintStyle.NONE && style.stroke() == PaintStyle.NONE) {
            return;
        }
        try {
            begin(style);
            trace(outline.getPathIterator(null));
            if (style.stroke() == PaintStyle.NONE) {
                page.fill();
            } else if (style.fill() == PaintStyle.NONE) {
                page.stroke();
            } else {
                page.fillAndStroke();
            }
            page.restoreGraphicsState();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Text in a script that the typeface lacks is outlines, over an invisible stand-in that copies as the text. */
    @Override
    public void text(TextRun text, int colour) {
        try {
            if (text.string().codePoints().allMatch(Typeface::has)) {
                show(text, text.string(), colour, text.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
                return;
            }
            super.text(text, colour);
            beginActualText(text.string());
            StringBuilder standIn = new StringBuilder();
            text.string().codePoints().forEach(c -> standIn.appendCodePoint(Typeface.has(c) ? c : 'M'));
            show(text, standIn.toString(), colour, RenderingMode.NEITHER);
            page.endMarkedContent();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** PDFBox would put the text among the page's resources, where Poppler's viewers do not look for it. */
    @SuppressWarnings("deprecation")
    private void beginActualText(String text) throws IOException {
        String hex = HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16));
        page.appendRawCommands("/Span <</ActualText <" + hex + ">>> BDC\n");
    }

    private void show(TextRun text, String string, int colour, RenderingMode mode) throws IOException {
        float lead = (float) text.lead(Typeface.width(string, text.size()) * text.stretch());
        float wide = (float) text.stretch();
        float slant = (float) text.slant();
        float x = (float) text.at().x();
        float y = (float) text.at().y();
        begin(new PaintStyle(colour, text.bold() ? colour : PaintStyle.NONE, text.weight(), false));
        page.beginText();
        page.setFont(font, (float) text.size());
        page.setRenderingMode(mode);
        page.setTextMatrix(
                text.upward()
                        ? new Matrix(0, -wide, -1, -slant, x, y + lead)
                        : new Matrix(wide, 0, slant, -1, x - lead, y));
        page.showText(string);
        page.endText();
        page.restoreGraphicsState();
    }

    private void begin(PaintStyle style) throws IOException {
        page.saveGraphicsState();
        int fill = style.fill();
        int stroke = style.stroke();
        if (fill != PaintStyle.NONE) {
            page.setNonStrokingColor(channel(fill, 16), channel(fill, 8), channel(fill, 0));
        }
        if (stroke != PaintStyle.NONE) {
            page.setStrokingColor(channel(stroke, 16), channel(stroke, 8), channel(stroke, 0));
            page.setLineWidth((float) style.width());
        }
        if (style.dashed()) {
            page.setLineDashPattern(new float[] {(float) PaintStyle.DASH, (float) PaintStyle.GAP}, 0);
        }
        if (isTranslucent(fill) || isTranslucent(stroke)) {
            page.setGraphicsStateParameters(opacities.computeIfAbsent((fill >>> 24) << 8 | stroke >>> 24, key -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setNonStrokingAlphaConstant(channel(fill, 24));
                state.setStrokingAlphaConstant(channel(stroke, 24));
                return state;
            }));
        }
    }

    private void trace(PathIterator path) throws IOException {
        float[] at = new float[6];
        float x = 0;
        float y = 0;
        for (; !path.isDone(); path.next()) {
            int kind = path.currentSegment(at);
            switch (kind) {
                case PathIterator.SEG_MOVETO -> page.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(at[0], at[1]);
                case PathIterator.SEG_QUADTO ->
                    page.curveTo(
                            (x + 2 * at[0]) / 3,
                            (y + 2 * at[1]) / 3,
                            (at[2] + 2 * at[0]) / 3,
                            (at[3] + 2 * at[1]) / 3,
                            at[2],
                            at[3]);
                case PathIterator.SEG_CUBICTO -> page.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                default -> page.closePath();
            }
            int last = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
            x = at[last];
            y = at[last + 1];
        }
    }

    private static boolean isTranslucent(int colour) {
        return colour != PaintStyle.NONE && colour >>> 24 != 255;
    }

    private static float channel(int colour, int shift) {
        return (colour >> shift & 255) / 255f;
    }
}
