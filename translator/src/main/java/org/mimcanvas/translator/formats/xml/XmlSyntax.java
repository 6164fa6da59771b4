package org.mimcanvas.translator.formats.xml;

import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a file that is not XML. The JDK's own words are obscure, and follow the default locale. */
final class XmlSyntax {
    private static final Pattern STRAY_AMPERSAND = Pattern.compile("&(?!(amp|lt|gt|quot|apos|#\\d+|#x\\p{XDigit}+);)");

    private XmlSyntax() {}

    static String explain(String sourceName, String text, @Nullable Location place) {
        int line = place == null ? 1 : Math.max(1, place.getLineNumber());
        int column = place == null ? 1 : Math.max(1, place.getColumnNumber());
        List<String> rest = text.lines()
                .skip(line - 1L)
                .filter(each -> !each.isBlank())
                .limit(2)
                .toList();
        return sourceName + ":" + line + ":" + column + ": this is not well-formed XML: " + cause(rest, column);
    }

    private static String cause(List<String> rest, int column) {
        String line = rest.isEmpty() ? "" : rest.get(0);
        if (STRAY_AMPERSAND.matcher(line).find()) {
            return "write \"&\" as \"&amp;\". Entities other than XML's own five are not read.";
        }
        if (rest.size() < 2 && column > line.length()) {
            return "the file ends too early. It was cut short, or a closing tag is missing.";
        }
        if (line.contains("\u201C") || line.contains("\u201D")) {
            return "attributes need straight quotes, not curly ones.";
        }
        return "check the tags, prefixes and quotes here, and write any \"<\" in text as \"&lt;\".";
    }
}
