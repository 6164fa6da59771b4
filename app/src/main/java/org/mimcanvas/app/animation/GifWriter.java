package org.mimcanvas.app.animation;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** A looping GIF of equally large pictures. After the first, each frame holds only the rectangle that has changed. */
final class GifWriter implements Closeable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream stream;
    private int @Nullable [] previous;

    GifWriter(OutputStream out) throws IOException {
        stream = new MemoryCacheImageOutputStream(out);
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
    }

    void add(BufferedImage picture, int hundredths) throws IOException {
        int width = picture.getWidth();
        int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        Rectangle area =
                previous == null ? new Rectangle(width, picture.getHeight()) : changed(previous, pixels, width);
        BufferedImage part = Palette.indexed(
                picture.getRGB(area.x, area.y, area.width, area.height, null, 0, area.width), area.width);
        writer.writeToSequence(new IIOImage(part, null, metadata(part, area, hundredths)), null);
        stream.flush();
        previous = pixels;
    }

    private static Rectangle changed(int[] before, int[] after, int width) {
        Rectangle area = new Rectangle(0, 0, -1, -1);
        for (int i = 0; i < after.length; i++) {
            if (before[i] != after[i]) {
                area.add(i % width, i / width);
            }
        }
        return new Rectangle(area.x, area.y, Math.max(0, area.width) + 1, Math.max(0, area.height) + 1);
    }

    private IIOMetadata metadata(BufferedImage part, Rectangle area, int hundredths) throws IOException {
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(node(
                "ImageDescriptor",
                Map.of(
                        "imageLeftPosition",
                        area.x,
                        "imageTopPosition",
                        area.y,
                        "imageWidth",
                        area.width,
                        "imageHeight",
                        area.height,
                        "interlaceFlag",
                        "FALSE")));
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "doNotDispose",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "delayTime",
                        hundredths,
                        "transparentColorIndex",
                        0)));
        if (previous == null) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            // The sub-block that sets the number of loops, where 0 means for ever.
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(node("ApplicationExtensions", Map.of())).appendChild(loop);
        }
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(part), null);
        metadata.mergeTree(FORMAT, root);
        return metadata;
    }

    private static IIOMetadataNode node(String name, Map<String, Object> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach((attribute, value) -> node.setAttribute(attribute, value.toString()));
        return node;
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }
}
