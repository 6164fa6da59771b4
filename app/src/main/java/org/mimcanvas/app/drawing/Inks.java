package org.mimcanvas.app.drawing;

import org.mimcanvas.app.drawing.paint.PaintStyle;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Reaction;

/**
 * The colours of a drawing, as 0xAARRGGBB. An element's own colour comes before that of its kind.
 *
 * @param byKind whether lines are coloured by their kind, as on the NCI's maps
 */
public record Inks(boolean dark, boolean byKind, Tints tints) {
    public static final Inks LIGHT = new Inks(false, false);
    public static final Inks DARK = new Inks(true, false);

    private static final int OPAQUE = 0xff000000;

    public Inks(boolean dark, boolean byKind) {
        this(dark, byKind, Tints.NONE);
    }

    public Inks with(Tints changed) {
        return new Inks(dark, byKind, changed);
    }

    public int paper() {
        return pick(0xffffff, 0x0d1117);
    }

    /** The colour of whatever has no other. */
    public int ink() {
        return pick(0x16191d, 0xdde4ec);
    }

    public int of(Element element) {
        String own = element.annotation().color();
        int rgb = own == null ? -1 : parse(own);
        if (rgb >= 0) {
            return legible(OPAQUE | rgb);
        }
        if (element instanceof InertLine && element.appearance().lineStyle() == null) {
            return wash(ink(), 0.55);
        }
        if (byKind && element instanceof Contingency line) {
            return line.kind() == ContingencyKind.INHIBITION ? red() : pick(0x12862f, 0x4cc764);
        }
        if (byKind && element instanceof Reaction line) {
            return switch (line.kind()) {
                case MODIFICATION, COVALENT_BINDING -> pick(0x1443c8, 0x6cb0ff);
                case CLEAVAGE, DEGRADATION -> red();
                case PRODUCTION -> pick(0xa020b8, 0xd59bff);
                case BINDING, CONVERSION, STATE_COMBINATION -> ink();
            };
        }
        return ink();
    }

    /** For a fill as an {@link Appearance} gives it. On dark paper it keeps its hue but is dark, so that text shows on it. */
    public int fill(String fill) {
        int rgb = parse(fill);
        if (rgb < 0 || !dark) {
            return rgb < 0 ? PaintStyle.NONE : OPAQUE | rgb;
        }
        int most = Math.max(rgb >> 16, Math.max(rgb >> 8 & 255, rgb & 255));
        int least = Math.min(rgb >> 16, Math.min(rgb >> 8 & 255, rgb & 255));
        int mirrored = rgb - 0x010101 * Math.max(0, most + least - 255);
        return mix(paper(), mix(mirrored, -1, 0.07), 0.6);
    }

    /** The paper with a share of the colour mixed in. */
    public int wash(int colour, double share) {
        return mix(paper(), colour, share);
    }

    private int red() {
        return pick(0xcc1f24, 0xff7b72);
    }

    private int pick(int onLight, int onDark) {
        return OPAQUE | (dark ? onDark : onLight);
    }

    /** Colours are chosen for white paper, so on dark paper the darker ones are lifted towards the ink, and a pale grey stays quiet. */
    private int legible(int colour) {
        double luma = (0.299 * (colour >> 16 & 255) + 0.587 * (colour >> 8 & 255) + 0.114 * (colour & 255)) / 255;
        boolean grey =
                Math.abs((colour >> 16 & 255) - (colour & 255)) + Math.abs((colour >> 8 & 255) - (colour & 255)) < 30;
        if (dark && grey && luma >= 0.55 && luma < 0.95) {
            return wash(ink(), 0.5);
        }
        if (!dark || luma >= 0.55) {
            return colour;
        }
        return colour == OPAQUE ? ink() : mix(colour, -1, (0.55 - luma) / (1 - luma));
    }

    private static int mix(int base, int other, double share) {
        int mixed = OPAQUE;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((base >> shift & 255) * (1 - share) + (other >> shift & 255) * share) << shift;
        }
        return mixed;
    }

    /** Negative unless the text is {@code #rrggbb}. */
    private static int parse(String colour) {
        if (colour.length() != 7) {
            return -1;
        }
        int rgb = 0;
        for (int i = 1; i < 7; i++) {
            rgb = rgb << 4 | Character.digit(colour.charAt(i), 16);
        }
        return rgb;
    }
}
