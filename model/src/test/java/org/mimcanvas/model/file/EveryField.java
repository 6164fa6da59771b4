package org.mimcanvas.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Diagram;

/** For each version of the format, a file that uses every field that it adds. */
public final class EveryField {
    private EveryField() {}

    public static String text() {
        return read("/files/every-field-v1.mim");
    }

    public static String versionTwo() {
        return read("/files/every-field-v2.mim");
    }

    private static String read(String name) {
        try (InputStream in = requireNonNull(EveryField.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Diagram diagram() {
        return Cases.parse(text());
    }
}
