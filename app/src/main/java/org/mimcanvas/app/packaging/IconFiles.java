package org.mimcanvas.app.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mimcanvas.app.drawing.Icon;
import org.mimcanvas.app.drawing.Pictures;

/** Writes the application's icon into a folder, in the three forms that installers take. Each holds one PNG. */
public final class IconFiles {
    private static final int ICO_HEADER = 22;

    private IconFiles() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        Files.write(folder.resolve("mimcanvas.png"), png(256));
        Files.write(folder.resolve("mimcanvas.ico"), ico(png(256)));
        Files.write(folder.resolve("mimcanvas.icns"), icns(png(512)));
    }

    private static byte[] png(int size) {
        return Pictures.png(Icon.application(size), Pictures.SCREEN_DPI);
    }

    private static byte[] ico(byte[] png) {
        ByteBuffer file = ByteBuffer.allocate(ICO_HEADER + png.length).order(ByteOrder.LITTLE_ENDIAN);
        file.putShort((short) 0).putShort((short) 1).putShort((short) 1); // An icon, with one image.
        file.putInt(0).putShort((short) 1).putShort((short) 32); // Sides of 0 mean 256; one plane of 32 bits.
        return file.putInt(png.length).putInt(ICO_HEADER).put(png).array();
    }

    private static byte[] icns(byte[] png) {
        ByteBuffer file = ByteBuffer.allocate(16 + png.length);
        file.put("icns".getBytes(UTF_8)).putInt(file.capacity());
        return file.put("ic09".getBytes(UTF_8)).putInt(8 + png.length).put(png).array();
    }
}
