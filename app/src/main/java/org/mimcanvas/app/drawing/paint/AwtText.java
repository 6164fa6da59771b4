package org.mimcanvas.app.drawing.paint;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;

/** Text as outlines, with the system's sans-serif font standing in for characters that the typeface lacks. */
final class AwtText {
    /** Outlines are taken at this size and scaled, so that hinting never moves a letter. */
    private static final float SIZE = 256;

    private static final Font OWN = load();
    private static final Font FALLBACK = new Font(Font.SANS_SERIF, Font.PLAIN, (int) SIZE);
    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

    private AwtText() {}

    static java.awt.Shape outline(TextRun text) {
        String string = text.string().isEmpty() ? " " : text.string();
        AttributedString styled = new AttributedString(string);
        styled.addAttribute(TextAttribute.FONT, OWN);
        for (int i = 0; i < string.length(); i = string.offsetByCodePoints(i, 1)) {
            if (!Typeface.has(string.codePointAt(i))) {
                styled.addAttribute(TextAttribute.FONT, FALLBACK, i, string.offsetByCodePoints(i, 1));
            }
        }
        TextLayout layout = new TextLayout(styled.getIterator(), CONTEXT);
        AffineTransform place =
                AffineTransform.getTranslateInstance(text.at().x(), text.at().y());
        place.quadrantRotate(text.upward() ? -1 : 0);
        place.shear(-text.slant(), 0);
        place.scale(text.stretch() * text.size() / SIZE, text.size() / SIZE);
        place.translate(-text.lead(layout.getAdvance()), 0);
        return layout.getOutline(place);
    }

    private static Font load() {
        try (InputStream in = Typeface.open()) {
            return Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(SIZE);
        } catch (IOException | FontFormatException e) {
            // AWT copies the font to a temporary file, which a full or read-only disk refuses.
            return new Font(Typeface.FAMILY, Font.PLAIN, (int) SIZE);
        }
    }
}
