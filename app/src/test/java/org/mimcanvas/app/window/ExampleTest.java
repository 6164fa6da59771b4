package org.mimcanvas.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExampleTest {
    @Test
    void theIndexListsEveryExampleAndEachOpens() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../resources/examples"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> !name.equals("index.tsv")))
                    .containsExactlyInAnyOrderElementsOf(Example.all().stream()
                            .map(example -> example.read().name())
                            .toList());
        }
    }
}
