package org.mimcanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.SpeciesKind;

/** After changing a glyph, run this class's main from the project's root to write icons/ again. */
class IconFilesTest {
    public static void main(String[] args) throws IOException {
        for (Map.Entry<String, Picture> icon : icons().entrySet()) {
            Files.writeString(Path.of("icons", icon.getKey()), Pictures.svg(icon.getValue()));
        }
    }

    private static Map<String, Picture> icons() {
        Map<String, Picture> icons = new TreeMap<>(Map.of("mimcanvas.svg", Icon.application(256)));
        for (Icon icon : Icon.values()) {
            icons.put(Keywords.of(icon) + ".svg", icon.picture(Inks.LIGHT));
        }
        return icons;
    }

    @Test
    void theSvgFilesShowWhatThePaletteShows() {
        icons().forEach((name, picture) -> assertThat(Path.of("..", "icons", name))
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(Pictures.svg(picture)));
    }

    @Test
    void everyKindHasItsOwnIcon() {
        List<String> pictures = Stream.<Enum<?>[]>of(
                        SpeciesKind.values(), ReactionKind.values(), ContingencyKind.values())
                .flatMap(Arrays::stream)
                .map(kind -> Pictures.svg(Icon.valueOf(kind.name()).picture(Inks.LIGHT))
                        .replaceAll("<title>.*", ""))
                .toList();
        assertThat(pictures).doesNotHaveDuplicates();
    }
}
