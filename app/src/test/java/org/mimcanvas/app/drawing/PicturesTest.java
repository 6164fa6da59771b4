package org.mimcanvas.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Species;

class PicturesTest {
    private static Picture named(String name) {
        Species species = RoutingTest.species("A", 100, 100).withName(name);
        Diagram diagram = Diagram.of(species, Reaction.of("d", ReactionKind.DEGRADATION, "A", null));
        return Drawing.of(diagram.withSettings(Settings.DEFAULT.withTitle(name + "\0")))
                .picture(Inks.LIGHT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<b>&\"x\"", "NF-κB", "Белок", "蛋白質 A", "]]>"})
    void aNameStaysTextInSvgAndPdf(String name) throws Exception {
        byte[] svg = Pictures.svg(named(name)).getBytes(StandardCharsets.UTF_8);
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(svg))
                        .getElementsByTagName("text")
                        .item(0)
                        .getTextContent())
                .isEqualTo(name);
        try (PDDocument pdf = Loader.loadPDF(Pictures.pdf(named(name)))) {
            assertThat(new PDFTextStripper().getText(pdf).strip()).isEqualTo(name);
        }
    }

    @Test
    void anotherScriptsTextIsInThePageItself() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Pictures.pdf(named("蛋白")))) {
            assertThat(new String(pdf.getPage(0).getContents().readAllBytes(), StandardCharsets.ISO_8859_1))
                    .contains("/ActualText <feff86cb767d>");
        }
    }

    @Test
    void thePdfAndThePngShowTheSame() throws IOException {
        Picture picture = named("p53");
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(Pictures.png(picture, 384)));
        assertThat(png.getWidth()).isEqualTo(4 * (int) picture.bounds().width());

        try (PDDocument pdf = Loader.loadPDF(Pictures.pdf(picture))) {
            BufferedImage page = new PDFRenderer(pdf).renderImageWithDPI(0, 384);
            int inked = 0;
            int different = 0;
            for (int x = 0; x < Math.min(png.getWidth(), page.getWidth()); x++) {
                for (int y = 0; y < Math.min(png.getHeight(), page.getHeight()); y++) {
                    inked += (png.getRGB(x, y) & 255) < 128 ? 1 : 0;
                    different += Math.abs((png.getRGB(x, y) & 255) - (page.getRGB(x, y) & 255)) > 160 ? 1 : 0;
                }
            }
            assertThat(inked).isGreaterThan(3000);
            assertThat(different).isLessThan(inked / 20);
        }
    }

    @Test
    void anImageTooLargeForMemoryIsRefused() {
        assertThatThrownBy(() -> Pictures.png(named("A"), 1e6))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("lower resolution");
    }

    @Test
    void anEmptyMapHasAPicture() {
        Picture empty = Drawing.of(Diagram.EMPTY).picture(Inks.DARK);

        assertThat(Pictures.image(empty, 1).getRGB(5, 5)).isEqualTo(Inks.DARK.paper());
    }

    @Test
    void theTableOfWidthsIsTheFonts() throws IOException {
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(Typeface.open()))) {
            for (char c = ' '; c <= '~'; c++) {
                assertThat(Typeface.width(String.valueOf(c), font.getUnitsPerEm()))
                        .as("%c", c)
                        .isEqualTo(
                                font.getAdvanceWidth(font.getUnicodeCmapLookup().getGlyphId(c)));
            }
        }
    }
}
