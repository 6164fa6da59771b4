package org.mimcanvas.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Problem;

class TextFilesTest {
    private static final String TEXT = "{ Café\r\nκ }";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutItsMark(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(TextFiles.decode((mark + TEXT).getBytes(Charset.forName(charset)), "t"))
                    .isEqualTo(new TextFiles.Decoded(TEXT, List.of()));
        }
    }

    @Test
    void aCodePageIsGuessedAloud() {
        TextFiles.Decoded decoded = TextFiles.decode("a\nCafé".getBytes(StandardCharsets.ISO_8859_1), "t");
        assertThat(decoded.text()).isEqualTo("a\nCafé");
        assertThat(decoded.warnings())
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("t:2", "Windows-1252", "é");
    }

    @Test
    void aDeclarationCountsOnlyWhereTheBytesAreNotUnicode() {
        Charset greek = Charset.forName("ISO-8859-7");
        assertThat(TextFiles.decode("NF-κB".getBytes(greek), "t", greek))
                .isEqualTo(new TextFiles.Decoded("NF-κB", List.of()));
        assertThat(TextFiles.decode("NF-κB".getBytes(UTF_8), "t", greek).text()).isEqualTo("NF-κB");
    }

    @Test
    void damagedAndBinaryFilesAreRefused() {
        byte[] mixed = {'a', '\n', (byte) 0xE9, 'x', (byte) 0xC3, (byte) 0xA9};
        byte[] russian = "киназа".getBytes(Charset.forName("windows-1251"));
        assertThatThrownBy(() -> TextFiles.decode(russian, "t")).hasMessageContaining("save it again as UTF-8");
        assertThatThrownBy(() -> TextFiles.decode(mixed, "t")).hasMessageContaining("t:2: the text is not valid UTF-8");
        assertThatThrownBy(() -> TextFiles.decode(new byte[] {'P', 'K', 3, 4, 0, 0}, "t"))
                .hasMessageContaining("not a text file");
    }

    @Test
    void whatIsNoReadableFileSaysWhy(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> TextFiles.readBytes(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> TextFiles.readBytes(folder.resolve("none"))).hasMessageContaining("no such file");
        Path huge = folder.resolve("huge");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(Limits.FILE_BYTES + 1L);
        }
        assertThatThrownBy(() -> TextFiles.readBytes(huge))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("64 MB");
    }
}
