package org.mimcanvas.app.drawing.paint;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.mimcanvas.app.drawing.geometry.Rect;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Point;

/** SVG 1.1 whose text stays text. */
public final class SvgPainter implements Painter {
    private final StringBuilder out = new StringBuilder();

    private SvgPainter() {}

    public static String write(Picture picture) {
        SvgPainter svg = new SvgPainter();
        Rect page = picture.bounds();
        svg.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
        svg.attribute("width", page.width()).attribute("height", page.height());
        svg.attribute(
                "viewBox",
                String.join(
                        " ", number(page.minX()), number(page.minY()), number(page.width()), number(page.height())));
        svg.attribute("font-family", Typeface.FAMILY + ", Arial, Helvetica, sans-serif");
        svg.out.append(" xml:space=\"preserve\">\n");
        if (!picture.title().isBlank()) {
            svg.out.append("<title>").append(escape(picture.title())).append("</title>\n");
        }
        picture.paint(svg);
        return svg.out.append("</svg>\n").toString();
    }

    @Override
    public void polyline(List<Point> points, PaintStyle style) {
        open("polyline")
                .points(points)
                .close(new PaintStyle(PaintStyle.NONE, style.stroke(), style.width(), style.dashed()));
    }

    @Override
    public void polygon(List<Point> points, PaintStyle style) {
        open("polygon").points(points).close(style);
    }

    @Override
    public void box(Rect box, double radius, PaintStyle style) {
        open("rect").attribute("x", box.minX()).attribute("y", box.minY());
        attribute("width", box.width()).attribute("height", box.height());
        if (radius > 0) {
            attribute("rx", radius);
        }
        close(style);
    }

    @Override
    public void circle(Point centre, double radius, PaintStyle style) {
        open("circle").attribute("cx", centre.x()).attribute("cy", centre.y());
        attribute("r", radius).close(style);
    }

    @Override
    public void text(TextRun text, int colour) {
        Point at = text.at();
        open("text").attribute("x", at.x()).attribute("y", at.y()).attribute("font-size", text.size());
        attribute("text-anchor", Keywords.of(text.align())).colour("fill", colour);
        if (text.bold()) {
            attribute("font-weight", "bold");
        }
        if (text.italic()) {
            attribute("font-style", "italic");
        }
        if (text.upward()) {
            attribute("transform", "rotate(-90 " + number(at.x()) + " " + number(at.y()) + ")");
        }
        out.append('>').append(escape(text.string())).append("</text>\n");
    }

    private SvgPainter open(String element) {
        out.append('<').append(element);
        return this;
    }

    private void close(PaintStyle style) {
        colour("fill", style.fill());
        if (style.stroke() != PaintStyle.NONE) {
            colour("stroke", style.stroke());
            attribute("stroke-width", style.width());
            if (style.dashed()) {
                attribute("stroke-dasharray", number(PaintStyle.DASH) + " " + number(PaintStyle.GAP));
            }
        }
        out.append("/>\n");
    }

    private SvgPainter points(List<Point> points) {
        return attribute(
                "points",
                points.stream().map(p -> number(p.x()) + "," + number(p.y())).collect(Collectors.joining(" ")));
    }

    private void colour(String property, int colour) {
        int alpha = colour >>> 24;
        String rgb = Integer.toHexString(colour | 0xff000000).substring(2);
        attribute(property, alpha == 0 ? "none" : "#" + rgb);
        if (alpha > 0 && alpha < 255) {
            attribute(property + "-opacity", alpha / 255.0);
        }
    }

    private SvgPainter attribute(String name, double value) {
        return attribute(name, number(value));
    }

    private SvgPainter attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** What XML cannot hold at all, even as a reference, becomes the replacement character. */
    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '\t', '\n', '\r' -> escaped.append(' ');
                default -> {
                    boolean legal = c >= ' ' && (c < 0xd800 || (c > 0xdfff && c < 0xfffe) || c > 0xffff);
                    escaped.appendCodePoint(legal ? c : 0xfffd);
                }
            }
        });
        return escaped.toString();
    }
}
