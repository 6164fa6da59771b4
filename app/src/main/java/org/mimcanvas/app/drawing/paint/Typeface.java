package org.mimcanvas.app.drawing.paint;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Liberation Sans, as PDFBox ships it. Boxes are measured by it alone, so a map has one geometry on every machine. */
public final class Typeface {
    public static final String FAMILY = "Liberation Sans";

    /** About how much wider the family's bold face is. */
    public static final double BOLD_STRETCH = 1.07;

    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final int EM = 2048;

    /** The advances from space to tilde, so that most maps open without the font being parsed. */
    private static final short[] ASCII = {
        569, 569, 727, 1139, 1139, 1821, 1366, 391, 682, 682, 797, 1196, 569, 682, 569, 569, 1139, 1139, 1139, 1139,
        1139, 1139, 1139, 1139, 1139, 1139, 569, 569, 1196, 1196, 1196, 1139, 2079, 1366, 1366, 1479, 1479, 1366, 1251,
        1593, 1479, 569, 1024, 1366, 1139, 1706, 1479, 1593, 1366, 1593, 1479, 1366, 1251, 1479, 1366, 1933, 1366, 1366,
        1251, 569, 569, 569, 961, 1139, 682, 1139, 1139, 1024, 1139, 1139, 569, 1139, 1139, 455, 455, 1024, 455, 1706,
        1139, 1139, 1139, 1139, 682, 1024, 569, 1139, 1024, 1479, 1024, 1024, 1024, 684, 532, 684, 1196
    };

    private Typeface() {}

    /** The TrueType file. */
    public static InputStream open() {
        return Objects.requireNonNull(Typeface.class.getResourceAsStream(RESOURCE), RESOURCE);
    }

    public static double width(String text, double size) {
        double units = 0;
        for (int i = 0; i < text.length(); ) {
            int character = text.codePointAt(i);
            units += isAscii(character) ? ASCII[character - ' '] : advance(character);
            i += Character.charCount(character);
        }
        return units * size / EM;
    }

    /** Whether the font has the character; any other needs one of the system's fonts. */
    public static boolean has(int character) {
        return isAscii(character) || Tables.advance(character) >= 0;
    }

    private static boolean isAscii(int character) {
        return character >= ' ' && character <= '~';
    }

    /** The width in a fallback font is an estimate, since it must not depend on the fonts installed. */
    private static int advance(int character) {
        int advance = Tables.advance(character);
        if (advance >= 0) {
            return advance;
        }
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return character >= 0x1100 ? EM : EM * 2 / 3;
    }

    /** Loaded on first use. */
    private static final class Tables {
        private static final int[] ADVANCES = read();

        /** Negative for a character that the font lacks. */
        static int advance(int character) {
            return character < ADVANCES.length ? ADVANCES[character] : -1;
        }

        private static int[] read() {
            try (InputStream in = open();
                    TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
                CmapLookup glyphs = font.getUnicodeCmapLookup();
                int[] advances = new int[Character.MAX_VALUE + 1];
                for (int character = 0; character < advances.length; character++) {
                    int glyph = glyphs.getGlyphId(character);
                    advances[character] = glyph == 0 ? -1 : font.getAdvanceWidth(glyph);
                }
                return advances;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
