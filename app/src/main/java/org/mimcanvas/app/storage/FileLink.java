package org.mimcanvas.app.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * The file that a document came from or was last saved to.
 *
 * @param stamp the file's time and size when we last read or wrote it
 * @param lossy whether the file holds parts that could not be opened, which a save would destroy
 */
public record FileLink(Path path, String stamp, boolean lossy) {
    public static FileLink of(Path path, boolean lossy) {
        return new FileLink(path.toAbsolutePath().normalize(), stampOf(path), lossy);
    }

    /** Whether another program has written or removed the file. */
    public boolean changedOnDisk() {
        return !stamp.equals(stampOf(path));
    }

    public boolean isFile(Path other) {
        try {
            return Files.isSameFile(path, other);
        } catch (IOException e) {
            return false;
        }
    }

    private static String stampOf(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size();
        } catch (IOException e) {
            return "absent";
        }
    }
}
