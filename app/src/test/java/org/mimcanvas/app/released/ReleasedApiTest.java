package org.mimcanvas.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mimcanvas.api.Amounts;
import org.mimcanvas.api.FittedModel;
import org.mimcanvas.api.MimException;
import org.mimcanvas.api.MimModel;
import org.mimcanvas.api.PredictedEffects;

class ReleasedApiTest {
    @ParameterizedTest
    @EnumSource
    void everyReleasedSignatureIsStillThere(Release release) throws IOException {
        assertThat(Stream.of(
                                MimModel.class,
                                Amounts.class,
                                MimException.class,
                                FittedModel.class,
                                PredictedEffects.class)
                        .flatMap(ReleasedApiTest::signatures))
                .containsAll(Files.readAllLines(release.file("api.txt")));
    }

    /** With modifiers, generic types and checked exceptions, so that old source compiles and old classes link. */
    private static Stream<String> signatures(Class<?> type) {
        return Stream.concat(
                Stream.of(type.toGenericString() + " extends "
                        + type.getSuperclass().getName()),
                Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
                        .map(Executable::toGenericString));
    }
}
