package org.mimcanvas.model.rules;

import static org.mimcanvas.model.rules.Complex.NONE;
import static org.mimcanvas.model.rules.Complex.STRIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;

/**
 * Splits a graph of instances into canonical complexes. For a tree this is the tree isomorphism algorithm of Aho, Hopcroft and
 * Ullman with 64-bit hashes for the ranks: leaves are peeled off layer by layer down to each tree's centre, and the tree
 * is written breadth first from there, siblings in the order of their hashes. It is linear but for sorting siblings,
 * which mostly arrive sorted. Where rings are left after the peeling, a {@link RingOrder} takes the centre's place.
 * A collision of hashes could number one species twice, but never merge two.
 */
final class Canonizer {
    private static final int MOST_RECENT = 1 << 14;

    private final long[] nodeHashes;
    private final boolean[] symmetric;

    // Scratch, by instance.
    private int[] degree = new int[0];
    /** The XOR of the neighbours not yet peeled; of a leaf, its one neighbour. */
    private int[] neighbours = degree;

    /** Once an instance is written, the number of its complex. */
    private int[] layer = degree;

    private int[] queue = degree;
    private int[] firstChild = degree;
    private int[] nextSibling = degree;
    private int[] childCount = degree;
    private int[] position = degree;
    private int[] order = degree;
    private long[] hash = new long[0];
    private int[] scratch = degree;

    private @Nullable Complex[] recent = new Complex[16];
    private long misses;

    Canonizer(Signature signature) {
        nodeHashes =
                signature.nodes().stream().mapToLong(node -> hash(node.id())).toArray();
        symmetric = new boolean[nodeHashes.length];
        signature.nodes().forEach(node -> symmetric[node.index()] = node.isSymmetric());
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
                order[0] = i;
                found.add(write(code, 1, hash[i], found.size()));
            } else if (code[STRIDE * i] != NONE && degree[i] > 0) {
                found.add(writeRings(code, size, i, found.size()));
            }
        }
        return found;
    }

    /** After {@link #complexes}, the instance's place in its complex. */
    int placeOf(int instance) {
        return position[instance];
    }

    /** After {@link #complexes}, the place among them of the one that holds the instance. */
    int complexOf(int instance) {
        return layer[instance];
    }

    /** Of the complex that holds this instance, which peeling has left: it lies on a ring, or between two. */
    private Complex writeRings(int[] code, int size, int first, int number) {
        Ints members = unpeeledWith(code, size, first);
        Ints uppers = new Ints();
        Ints lowers = new Ints();
        Ints kinds = new Ints();
        long[] colours = new long[members.size()];
        for (int i = 0; i < colours.length; i++) {
            position[members.get(i)] = i;
            colours[i] = hash[members.get(i)];
        }
        for (int i = 0; i < colours.length; i++) {
            int instance = members.get(i);
            for (int end = 1; end < STRIDE; end++) {
                int under = code[STRIDE * instance + end];
                if (under != NONE && degree[under] > 0) {
                    uppers.add(i);
                    lowers.add(position[under]);
                    kinds.add(end == 2 && !symmetric[code[STRIDE * instance]] ? 1 : 0);
                }
            }
        }
        RingOrder rings = new RingOrder(colours, uppers.toArray(), lowers.toArray(), kinds.toArray());
        int roots = 0;
        for (int place : rings.order()) {
            order[roots++] = members.get(place);
            degree[members.get(place)] = NONE;
        }
        return write(code, roots, rings.shape(), number);
    }

    /** By union and find, with the queue for the parents. */
    private Ints unpeeledWith(int[] code, int size, int first) {
        for (int i = first; i < size; i++) {
            queue[i] = i;
        }
        for (int i = first; i < size; i++) {
            for (int end = 1; end < STRIDE && code[STRIDE * i] != NONE && degree[i] > 0; end++) {
                int under = code[STRIDE * i + end];
                if (under != NONE && degree[under] > 0) {
                    queue[find(under)] = find(i);
                }
            }
        }
        Ints members = new Ints();
        for (int i = first; i < size; i++) {
            if (find(i) == find(first)) {
                members.add(i);
            }
        }
        return members;
    }

    private int find(int instance) {
        int at = instance;
        for (; queue[at] != at; at = queue[at]) {
            queue[at] = queue[queue[at]];
        }
        return at;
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

    /** The order starts with so many roots. */
    private Complex write(int[] code, int roots, long shape, int number) {
        int size = roots;
        for (int i = 0; i < size; i++) {
            int instance = order[i];
            position[instance] = i;
            layer[instance] = number;
            size += childCount[instance];
            int at = size;
            for (int child = firstChild[instance]; child != NONE; child = nextSibling[child]) {
                order[--at] = child;
            }
        }
        int[] written = scratch;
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
        return known(mix(shape), STRIDE * size, molecules);
    }

    /** Most products have been made shortly before, and then need no new object. */
    private Complex known(long shape, int length, int molecules) {
        Complex complex = recent[(int) shape & (recent.length - 1)];
        if (complex == null
                || complex.shape() != shape
                || !Arrays.equals(complex.code(), 0, complex.code().length, scratch, 0, length)) {
            if (++misses > recent.length && recent.length < MOST_RECENT) {
                recent = new Complex[4 * recent.length];
            }
            complex = new Complex(Arrays.copyOf(scratch, length), shape, molecules);
            recent[(int) shape & (recent.length - 1)] = complex;
        }
        return complex;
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
        scratch = new int[STRIDE * capacity];
    }

    private static long hash(String id) {
        long hash = id.length();
        for (int i = 0; i < id.length(); i++) {
            hash = mix(hash + id.charAt(i));
        }
        return hash;
    }

    /** The SplitMix64 step of Steele, Lea and Flood. */
    static long mix(long value) {
        long z = value + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
