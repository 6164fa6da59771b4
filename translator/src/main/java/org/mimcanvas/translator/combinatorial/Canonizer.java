package org.mimcanvas.translator.combinatorial;

import static org.mimcanvas.translator.combinatorial.Complex.NONE;
import static org.mimcanvas.translator.combinatorial.Complex.STRIDE;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.translator.core.Core;

/**
 * Splits a forest of instances into canonical complexes. This is the tree isomorphism algorithm of Aho, Hopcroft and
 * Ullman with 64-bit hashes for the ranks: leaves are peeled off layer by layer down to each tree's centre, and the tree
 * is written breadth first from there, siblings in the order of their hashes. It is linear but for sorting siblings,
 * which mostly arrive sorted. A collision of hashes could number one species twice, but never merge two.
 */
final class Canonizer {
    private final long[] nodeHashes;
    private final boolean[] symmetric;

    // Scratch, by instance.
    private int[] degree = new int[0];
    /** The XOR of the neighbours not yet peeled; of a leaf, its one neighbour. */
    private int[] neighbours = degree;

    private int[] layer = degree;
    private int[] queue = degree;
    private int[] firstChild = degree;
    private int[] nextSibling = degree;
    private int[] childCount = degree;
    private int[] position = degree;
    private int[] order = degree;
    private long[] hash = new long[0];

    Canonizer(Core core) {
        nodeHashes = core.nodes().stream().mapToLong(node -> hash(node.id())).toArray();
        symmetric = new boolean[nodeHashes.length];
        core.nodes().forEach(node -> symmetric[node.index()] = node.isSymmetric());
    }

    /** An instance whose node is {@link Complex#NONE} has been removed, and nothing is built on it. */
    List<Complex> complexes(int[] code, int size) {
        link(code, size);
        int queued = 0;
        for (int i = 0; i < size; i++) {
            if (code[STRIDE * i] != NONE && degree[i] <= 1) {
                queue[queued++] = i;
            }
        }
        for (int next = 0; next < queued; next++) {
            int leaf = queue[next];
            int parent = neighbours[leaf];
            // Of two centres, the one that is built on the other is the root.
            if (degree[leaf] == 0
                    || (degree[parent] == 1 && layer[parent] == layer[leaf] && isOn(code, leaf, parent))) {
                continue;
            }
            peel(code, leaf, parent);
            if (degree[parent] == 1) {
                layer[parent] = layer[leaf] + 1;
                queue[queued++] = parent;
            }
        }
        List<Complex> found = new ArrayList<>(2);
        for (int i = 0; i < size; i++) {
            if (code[STRIDE * i] != NONE && degree[i] == 0) {
                found.add(write(code, i));
            }
        }
        return found;
    }

    private void link(int[] code, int size) {
        if (degree.length < size) {
            allocate(2 * size);
        }
        for (int i = 0; i < size; i++) {
            int node = code[STRIDE * i];
            degree[i] = 0;
            neighbours[i] = 0;
            layer[i] = 0;
            childCount[i] = 0;
            firstChild[i] = NONE;
            hash[i] = node == NONE ? 0 : nodeHashes[node];
        }
        for (int i = 0; i < size; i++) {
            for (int end = 1; end < STRIDE && code[STRIDE * i] != NONE; end++) {
                int under = code[STRIDE * i + end];
                if (under != NONE) {
                    degree[i]++;
                    degree[under]++;
                    neighbours[i] ^= under;
                    neighbours[under] ^= i;
                }
            }
        }
    }

    private void peel(int[] code, int leaf, int parent) {
        boolean above = isOn(code, leaf, parent);
        int bond = above ? leaf : parent;
        boolean atRight = code[STRIDE * bond + 2] == (above ? parent : leaf) && !symmetric[code[STRIDE * bond]];
        long edge = mix(mix(hash[leaf]) + (above ? 1 : 3) + (atRight ? 1 : 0));
        hash[leaf] = edge;
        hash[parent] += edge;
        degree[leaf] = NONE;
        degree[parent]--;
        neighbours[parent] ^= leaf;
        childCount[parent]++;
        int before = NONE;
        int after = firstChild[parent];
        while (after != NONE && hash[after] > edge) {
            before = after;
            after = nextSibling[after];
        }
        nextSibling[leaf] = after;
        if (before == NONE) {
            firstChild[parent] = leaf;
        } else {
            nextSibling[before] = leaf;
        }
    }

    private Complex write(int[] code, int root) {
        order[0] = root;
        int size = 1;
        for (int i = 0; i < size; i++) {
            int instance = order[i];
            position[instance] = i;
            size += childCount[instance];
            int at = size;
            for (int child = firstChild[instance]; child != NONE; child = nextSibling[child]) {
                order[--at] = child;
            }
        }
        int[] written = new int[STRIDE * size];
        int molecules = 0;
        for (int i = 0; i < size; i++) {
            int node = code[STRIDE * order[i]];
            int left = moved(code[STRIDE * order[i] + 1]);
            int right = moved(code[STRIDE * order[i] + 2]);
            boolean swap = symmetric[node] && right < left;
            written[STRIDE * i] = node;
            written[STRIDE * i + 1] = swap ? right : left;
            written[STRIDE * i + 2] = swap ? left : right;
            molecules += left == NONE ? 1 : 0;
        }
        return new Complex(written, mix(hash[root]), molecules);
    }

    private int moved(int instance) {
        return instance == NONE ? NONE : position[instance];
    }

    private static boolean isOn(int[] code, int upper, int lower) {
        return code[STRIDE * upper + 1] == lower || code[STRIDE * upper + 2] == lower;
    }

    private void allocate(int capacity) {
        degree = new int[capacity];
        neighbours = new int[capacity];
        layer = new int[capacity];
        queue = new int[capacity];
        firstChild = new int[capacity];
        nextSibling = new int[capacity];
        childCount = new int[capacity];
        position = new int[capacity];
        order = new int[capacity];
        hash = new long[capacity];
    }

    private static long hash(String id) {
        long hash = id.length();
        for (int i = 0; i < id.length(); i++) {
            hash = mix(hash + id.charAt(i));
        }
        return hash;
    }

    /** The SplitMix64 step of Steele, Lea and Flood. */
    private static long mix(long value) {
        long z = value + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
