package org.mimcanvas.app.drawing.layout;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Picks blocks to move together, and finds the wires that go with them. */
final class BlockGroups {
    private static final int MAX_GROUP = 6;

    private final Skeleton skeleton;
    private final int[][] neighbours;
    private final int[][] followers;
    private final SplittableRandom random;

    BlockGroups(Skeleton skeleton, int[][] neighbours, int[][] followers, SplittableRandom random) {
        this.skeleton = skeleton;
        this.neighbours = neighbours;
        this.followers = followers;
        this.random = random;
    }

    /** A few connected blocks, since those that are in line already can only gain by moving together. */
    int[] around(int first, int except) {
        int[] group = new int[2 + random.nextInt(MAX_GROUP - 1)];
        int size = 0;
        group[size++] = first;
        for (int tries = 0; tries < 2 * MAX_GROUP && size < group.length; tries++) {
            int[] near = neighbours[group[random.nextInt(size)]];
            int next = near.length == 0 ? first : near[random.nextInt(near.length)];
            boolean fresh = next != except && skeleton.blocks().get(next).free();
            for (int i = 0; i < size; i++) {
                fresh &= group[i] != next;
            }
            if (fresh) {
                group[size++] = next;
            }
        }
        return Arrays.copyOf(group, size);
    }

    int[] followersOf(int[] blocks) {
        int[] all = followers[blocks[0]];
        for (int i = 1; i < blocks.length; i++) {
            all = merged(all, followers[blocks[i]]);
        }
        return all;
    }

    /** Of two ascending lists, without repeats. */
    static int[] merged(int[] some, int[] more) {
        int[] merged = new int[some.length + more.length];
        int size = 0;
        for (int a = 0, b = 0; a < some.length || b < more.length; size++) {
            merged[size] = b == more.length || (a < some.length && some[a] < more[b]) ? some[a] : more[b];
            a += a < some.length && some[a] == merged[size] ? 1 : 0;
            b += b < more.length && more[b] == merged[size] ? 1 : 0;
        }
        return Arrays.copyOf(merged, size);
    }
}
