package org.mimcanvas.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Problem;

/** The one place where a file's bytes are read and turned into text. */
public final class TextFiles {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int MAX_WESTERN_RUN = 3;

    /** The warnings say where the encoding had to be guessed. */
    public record Decoded(String text, List<Problem> warnings) {}

    private TextFiles() {}

    /** Reads pipes too, whose size is not known beforehand. */
    public static byte[] readBytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            requireSize(Files.size(file), file.toString());
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            requireSize(bytes.length, file.toString());
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such file. Check its name and folder.", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": you have no permission to read this file.", e);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + reason(e) + ".", e);
        }
    }

    public static Decoded read(Path file) {
        return decode(readBytes(file), file.toString());
    }

    /** UTF-8, -16 or -32, with or without a byte-order mark; failing those, Windows-1252 with a warning. */
    public static Decoded decode(byte[] bytes, String sourceName) {
        return decode(bytes, sourceName, null);
    }

    /**
     * For a file that names its own encoding.
     *
     * @param declared counts only where the bytes are not Unicode, because an
     *     editor that converts a file leaves its declaration as it was.
     */
    public static Decoded decode(byte[] bytes, String sourceName, @Nullable Charset declared) {
        requireSize(bytes.length, sourceName);
        Charset wide = wideEncoding(bytes);
        Charset unicode = wide == null ? UTF_8 : wide;
        int fault = firstFault(bytes, unicode);
        if (fault < 0) {
            return new Decoded(text(bytes, unicode, sourceName), List.of());
        }
        if (wide == null && declared != null && firstFault(bytes, declared) < 0) {
            return new Decoded(text(bytes, declared, sourceName), List.of());
        }
        String sound = new String(bytes, 0, fault, unicode);
        String place = sourceName + ":" + (sound.chars().filter(c -> c == '\n').count() + 1);
        String guess = text(bytes, wide == null ? WESTERN : wide, sourceName);
        if (wide != null || !looksWestern(bytes)) {
            throw new InputException(place + ": the text is not valid " + unicode.name()
                    + " here. The file is damaged or in another encoding; save it again as UTF-8.");
        }
        String warning = place + ": the file is not UTF-8, so it was read as Windows-1252 (Western European), which"
                + " gives \"" + guess.charAt(fault) + "\" here. If that is wrong, save the file as UTF-8.";
        return new Decoded(guess, List.of(Problem.warning(warning)));
    }

    /** Not where part of the file is UTF-8, nor where whole words lie outside ASCII, as in Russian or Chinese. */
    private static boolean looksWestern(byte[] bytes) {
        int run = 0;
        for (byte b : bytes) {
            run = b < 0 ? run + 1 : 0;
            if (run > MAX_WESTERN_RUN) {
                return false;
            }
        }
        return firstFault(bytes, WESTERN) < 0
                && new String(bytes, UTF_8).chars().allMatch(c -> c < 128 || c == '\uFFFD');
    }

    /** What the system said, without the path that it repeats. */
    static String reason(IOException e) {
        String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        return reason == null ? "the system gave no reason" : reason;
    }

    private static void requireSize(long size, String sourceName) {
        if (size > Limits.FILE_BYTES) {
            throw new LimitException(
                    sourceName + " is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB for a file.");
        }
    }

    private static String text(byte[] bytes, Charset charset, String sourceName) {
        String text = new String(bytes, charset);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(sourceName + " is not a text file. If it is an archive, unpack it first.");
        }
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /** Without a mark, the zero bytes of the first character tell: every format here starts in ASCII. */
    private static @Nullable Charset wideEncoding(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        int first = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (first == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (first == 0xFFFE || bytes[1] == 0) {
            boolean four = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
            return four ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return first == 0xFEFF || bytes[0] == 0 ? StandardCharsets.UTF_16BE : null;
    }

    /** The offset of the first byte that the charset cannot decode, or -1. */
    private static int firstFault(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, scratch.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? in.position() : -1;
    }
}
