package org.mimcanvas.translator.formats.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Decimals;
import org.mimcanvas.model.diagram.Point;

/**
 * Writes indented XML. The JDK's writer is of no use here: it leaves line breaks in attributes unescaped, which turns
 * them into spaces, and writes characters that XML forbids.
 */
public final class XmlText {
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inTag;
    private boolean replacedCharacters;

    public XmlText open(String name) {
        out.append(inTag ? ">" : "")
                .append('\n')
                .append("  ".repeat(open.size()))
                .append('<')
                .append(name);
        open.push(name);
        inTag = true;
        return this;
    }

    /** A null value leaves the attribute out. */
    public XmlText attribute(String name, @Nullable String value) {
        if (value != null) {
            out.append(' ').append(name).append("=\"");
            escape(value, true);
            out.append('"');
        }
        return this;
    }

    public XmlText attribute(String name, double value) {
        return attribute(name, Decimals.format(value));
    }

    public XmlText point(String x, String y, @Nullable Point point) {
        return point == null ? this : attribute(x, point.x()).attribute(y, point.y());
    }

    public XmlText close() {
        String name = open.pop();
        out.append(inTag ? "/>" : "\n" + "  ".repeat(open.size()) + "</" + name + ">");
        inTag = false;
        return this;
    }

    /** Closes the open element, with this as its content. */
    public XmlText closeWith(String text) {
        out.append('>');
        escape(text, false);
        out.append("</").append(open.pop()).append('>');
        inTag = false;
        return this;
    }

    /** An element that holds only text. Empty text leaves it out. */
    public XmlText leaf(String name, String text) {
        return text.isEmpty() ? this : open(name).closeWith(text);
    }

    /** The document, after adding to the list whatever it could not hold. */
    public String finish(List<String> leftOut) {
        if (replacedCharacters) {
            leftOut.add("Control characters, which XML cannot hold, were replaced by \uFFFD.");
        }
        return out + "\n";
    }

    private void escape(String text, boolean inAttribute) {
        text.codePoints().forEach(c -> {
            boolean space = c == '\n' || c == '\t' || c == '\r';
            if (c == '&' || c == '<' || c == '>') {
                out.append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;");
            } else if (c == '\r' || (inAttribute && (space || c == '"'))) {
                out.append("&#").append(c).append(';');
            } else if ((c < ' ' && !space)
                    || Character.getType(c) == Character.SURROGATE
                    || c == 0xFFFE
                    || c == 0xFFFF) {
                replacedCharacters = true;
                out.append('\uFFFD');
            } else {
                out.appendCodePoint(c);
            }
        });
    }
}
