package org.mimcanvas.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.mimcanvas.model.base.InputException;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFullDiskLeavesTheOldFileWholeAndNothingBesideIt() throws IOException {
        Path file = Files.writeString(folder.resolve("map.mim"), "old");
        AtomicFile.Content failing = out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        };
        assertThatThrownBy(() -> AtomicFile.write(file, failing))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("the disk is full", "old file is unchanged");
        assertThat(file).hasContent("old");
        assertThat(folder).isDirectoryNotContaining(other -> !other.equals(file));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsStay() throws IOException {
        Path file = Files.writeString(folder.resolve("map.mim"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.mim"), Path.of("map.mim"));
        AtomicFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aFileThatAnotherProgramHoldsIsNotBlamedOnItsFolder() {
        // What Windows throws when the new file is renamed over the old one.
        AtomicFile.Content held = out -> {
            throw new AccessDeniedException(".mimcanvas-1.tmp", "map.mim", null);
        };
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("map.mim"), held))
                .hasMessageContaining("another program has it open");
    }

    @Test
    void aRefusalIsPutPlainly() {
        AtomicFile.Content denied = out -> {
            throw new AccessDeniedException("map.mim");
        };
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("map.mim"), denied))
                .hasMessageContaining("folder is read-only");
        assertThatThrownBy(() -> AtomicFile.write(folder.resolve("no/map.mim"), ""))
                .hasMessageContaining("folder does not exist");
        assertThatThrownBy(() -> AtomicFile.write(folder, "")).hasMessageContaining("is a folder");
    }
}
