package org.mimcanvas.app.ui;

import java.util.List;

/** A choice in a file dialog. Extensions are in lower case, without their dot; the first is given to new files. */
public record FileType(String description, List<String> extensions) {
    public static FileType of(String description, String... extensions) {
        return new FileType(description, List.of(extensions));
    }
}
