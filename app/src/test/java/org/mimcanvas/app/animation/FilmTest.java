package org.mimcanvas.app.animation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.Test;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.stepping.SteppedRun;
import org.mimcanvas.translator.analysis.stepping.Stepper;

class FilmTest {
    private final Source.OfDiagram source = new Source.OfDiagram("e2f1.mim", Cases.diagram("paper-e2f1"));

    private byte[] film(int steps) throws IOException {
        SteppedRun run = new SteppedRun(Stepper.of(source, Progress.NONE), 1);
        IntStream.range(0, steps).forEach(unused -> run.takeRandom(false));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Film.write(source, run.script(), Inks.LIGHT, 2, out, Progress.NONE);
        return out.toByteArray();
    }

    @Test
    void loopsAndHoldsOnlyWhatMovesAfterItsFirstFrame() throws IOException {
        byte[] gif = film(2);
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(gif)));
        BufferedImage first = reader.read(0);
        assertThat(reader.getNumImages(true)).isEqualTo(1 + 2 * (5 + 1));
        assertThat(first.getRGB(0, 0)).isEqualTo(Inks.LIGHT.paper());
        assertThat(reader.getWidth(3)).isBetween(10, first.getWidth() - 1);
        assertThat(gif).containsSequence("NETSCAPE2.0".getBytes(UTF_8));
    }

    @Test
    void refusesATraceTooLongToWatch() {
        assertThatThrownBy(() -> film(Film.MOST_STEPS + 1))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("501 steps");
    }
}
