package org.mimcanvas.app.animation;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Brings a picture down to 256 colours by the popularity method (Heckbert, 1982). A map is a few flat colours and their
 * smoothed edges; this keeps the flat ones exact, so that a frame never shows as a patch on the one before.
 */
final class Palette {
    private static final int SIZE = 256;

    private Palette() {}

    static BufferedImage indexed(int[] pixels, int width) {
        Map<Integer, Integer> counts = new HashMap<>();
        int start = 0;
        while (start < pixels.length) {
            int end = endOfRun(pixels, start);
            counts.merge(pixels[start], end - start, Integer::sum);
            start = end;
        }
        int[] colours = popular(counts);
        BufferedImage image = new BufferedImage(
                width,
                pixels.length / width,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, SIZE, colours, 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        Map<Integer, Byte> nearest = new HashMap<>();
        start = 0;
        while (start < pixels.length) {
            int end = endOfRun(pixels, start);
            Arrays.fill(
                    indices, start, end, nearest.computeIfAbsent(pixels[start], colour -> nearest(colours, colour)));
            start = end;
        }
        return image;
    }

    private static int endOfRun(int[] pixels, int start) {
        int end = start + 1;
        while (end < pixels.length && pixels[end] == pixels[start]) {
            end++;
        }
        return end;
    }

    /** The commonest colours, though only one of each small cube of the colour space, so that rare hues get a place. */
    private static int[] popular(Map<Integer, Integer> counts) {
        Set<Integer> cubes = new HashSet<>();
        List<Integer> ranked = new ArrayList<>(counts.keySet());
        ranked.sort(Comparator.<Integer, Integer>comparing(colour -> counts.getOrDefault(colour, 0))
                .reversed());
        int[] colours = new int[SIZE];
        int size = 0;
        for (int i = 0; i < ranked.size() && size < SIZE; i++) {
            if (cubes.add(ranked.get(i) & 0xf8f8f8) || i < SIZE / 8) {
                colours[size++] = ranked.get(i);
            }
        }
        return colours;
    }

    private static byte nearest(int[] colours, int colour) {
        int best = 0;
        for (int i = 1; i < colours.length; i++) {
            if (distance(colours[i], colour) < distance(colours[best], colour)) {
                best = i;
            }
        }
        return (byte) best;
    }

    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = (one >> shift & 255) - (other >> shift & 255);
            sum += difference * difference;
        }
        return sum;
    }
}
