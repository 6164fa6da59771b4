package org.mimcanvas.translator.formats.xml;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A reference as both formats hold it, and as the one line of text that a diagram keeps. */
public record Citation(String database, String id, String rest) {
    private static final Pattern TEXT = Pattern.compile("([^\\s:]+):(\\S+)(?: (\\S.*))?", Pattern.DOTALL);

    public static Citation of(
            String database, String id, List<String> authors, String year, String title, String journal) {
        String who = authors.size() > 2 ? authors.get(0) + " et al." : String.join(" and ", authors);
        String rest = Stream.of(who, year.isEmpty() ? "" : "(" + year + ")", title, journal)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        return new Citation(database, id, rest);
    }

    public static Citation parse(String text) {
        Matcher parts = TEXT.matcher(text);
        return parts.matches()
                ? new Citation(parts.group(1), parts.group(2), Objects.requireNonNullElse(parts.group(3), ""))
                : new Citation("", "", text);
    }

    public String text() {
        return (DatabaseEntry.text(database, id) + " " + rest).strip();
    }
}
