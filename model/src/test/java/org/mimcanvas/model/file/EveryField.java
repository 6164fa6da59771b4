package org.mimcanvas.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Diagram;

/** A file of format version 1 that uses every field. */
public final class EveryField {
    private EveryField() {}

    public static String text() {
        try (InputStream in = requireNonNull(EveryField.class.getResourceAsStream("/files/every-field-v1.mim"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Diagram diagram() {
        return Cases.parse(text());
    }
}
