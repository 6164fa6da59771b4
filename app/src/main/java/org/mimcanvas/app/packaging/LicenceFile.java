package org.mimcanvas.app.packaging;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the licences of the bundled libraries in full. The libraries are the rows of the table in NOTICE.md, their own
 * notices come from their jars, and the texts from the SPDX licence list.
 */
public final class LicenceFile {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| (.+) \\| (.+) \\| (.+) \\| `(.+)` \\|$");
    private static final Pattern OWN_NOTICE =
            Pattern.compile("(?i)(META-INF/)?[^/]*(licen[cs]e|notice)[^/.]*(\\.txt|\\.md)?");
    private static final Pattern BLANK_COPYRIGHT = Pattern.compile("(?m)^Copyright \\(c\\) <year> <.*\\n+");
    private static final String RULE = "=".repeat(100);

    private record Library(String name, String copyright, String licence, List<String> jarPrefixes) {
        boolean isIn(Path jar) {
            return jarPrefixes.stream().anyMatch(String.valueOf(jar.getFileName())::startsWith);
        }
    }

    private LicenceFile() {}

    /** Takes NOTICE.md, the jar with the SPDX list, the class path that is bundled, and the file to write. */
    public static void main(String[] args) throws IOException {
        List<Path> jars = Pattern.compile(File.pathSeparator)
                .splitAsStream(args[2])
                .map(Path::of)
                .filter(entry -> Files.isRegularFile(entry)
                        && !String.valueOf(entry.getFileName()).startsWith("mimcanvas"))
                .toList();
        Files.writeString(Path.of(args[3]), text(Files.readString(Path.of(args[0])), Path.of(args[1]), jars));
    }

    static String text(String notice, Path spdx, List<Path> jars) throws IOException {
        List<Library> libraries = ROW.matcher(notice)
                .results()
                .map(row -> new Library(
                        row.group(1),
                        row.group(2),
                        row.group(3),
                        List.of(row.group(4).split("`, `"))))
                .toList();
        StringBuilder text = new StringBuilder("MIMcanvas bundles these libraries. The licences follow in full.\n");
        Map<String, Set<String>> users = new TreeMap<>();
        for (Library library : libraries) {
            text.append("\n%s\n    Copyright (c) %s\n    %s\n"
                    .formatted(library.name(), library.copyright(), library.licence()));
            Pattern.compile(" (?:or|with) ")
                    .splitAsStream(library.licence())
                    .forEach(id -> users.computeIfAbsent(id, unused -> new LinkedHashSet<>())
                            .add(library.name() + ": Copyright (c) " + library.copyright()));
        }
        for (Map.Entry<String, Set<String>> licence : users.entrySet()) {
            section(
                    licence.getKey() + "\n\n" + String.join("\n", licence.getValue()),
                    licenceText(spdx, licence.getKey()),
                    text);
        }
        Map<String, List<String>> shipped = new LinkedHashMap<>();
        for (Path jar : jars) {
            if (libraries.stream().noneMatch(library -> library.isIn(jar))) {
                throw new IllegalStateException(jar.getFileName() + " is bundled, but has no row in NOTICE.md.");
            }
            collectOwnNotices(jar, shipped);
        }
        shipped.forEach((body, places) -> section(String.join("\n", places), body, text));
        return text.toString();
    }

    private static void section(String heading, String body, StringBuilder text) {
        text.append("\n")
                .append(RULE)
                .append("\n")
                .append(heading)
                .append("\n")
                .append(RULE)
                .append("\n\n")
                .append(body.strip())
                .append("\n");
    }

    private static String licenceText(Path spdx, String id) throws IOException {
        try (ZipFile list = new ZipFile(spdx.toFile())) {
            ZipEntry entry = list.getEntry("resources/stdlicenses/" + id + ".json");
            if (entry != null) {
                try (JsonParser json = new JsonFactory().createParser(list.getInputStream(entry))) {
                    while (json.nextToken() != null) {
                        if (json.currentToken() == JsonToken.VALUE_STRING
                                && ("licenseText".equals(json.currentName())
                                        || "licenseExceptionText".equals(json.currentName()))) {
                            return BLANK_COPYRIGHT.matcher(json.getText()).replaceFirst("");
                        }
                    }
                }
            }
        }
        throw new IllegalStateException("NOTICE.md names the licence " + id + ", which is no SPDX id.");
    }

    /** Many jars ship one and the same text, which is kept once. */
    private static void collectOwnNotices(Path jar, Map<String, List<String>> places) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (OWN_NOTICE.matcher(entry.getName()).matches()) {
                    String body = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8).strip();
                    places.computeIfAbsent(body, unused -> new ArrayList<>())
                            .add(jar.getFileName() + ", " + entry.getName());
                }
            }
        }
    }
}
