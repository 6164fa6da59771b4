package org.mimcanvas.model.simulation.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.network.State;

/**
 * Numbers states in the order of their arrival. Each is packed into one to three bytes for a species that is present,
 * and found again through open addressing, so that a million states take tens of megabytes and no objects.
 */
final class StateStore {
    static final int MISSING = -1;

    private static final int PAGE_BYTES = 1 << 18;
    private static final int MAX_BYTES_PER_SPECIES = 15;
    private static final int MAX_SLOTS = 1 << 30;

    private final List<byte[]> pages = new ArrayList<>();
    private int pageUsed;
    /** By state: the page in the high half and the offset in the low one. */
    private long[] addresses = new long[64];
    /** The hash in the high half and the state's number plus 1 in the low one; 0 where free. */
    private long[] slots = new long[128];

    private int size;
    private byte[] packed = new byte[64];
    private int length;
    private int hash;

    int size() {
        return size;
    }

    /** The state's number, or {@link #MISSING}. */
    int find(State state) {
        pack(state);
        int mask = slots.length - 1;
        for (int at = hash & mask; slots[at] != 0; at = (at + 1) & mask) {
            if ((int) (slots[at] >>> 32) == hash && isPacked((int) slots[at] - 1)) {
                return (int) slots[at] - 1;
            }
        }
        return MISSING;
    }

    /** Adds the state that {@link #find} has just missed, and gives its number. */
    int addMissed() {
        if (2 * size == slots.length) {
            grow();
        }
        if (pages.isEmpty() || pageUsed + length > pages.get(pages.size() - 1).length) {
            pages.add(new byte[Math.max(length, Math.min(PAGE_BYTES, 1024 + 16 * size))]);
            pageUsed = 0;
        }
        System.arraycopy(packed, 0, pages.get(pages.size() - 1), pageUsed, length);
        addresses[size] = (long) (pages.size() - 1) << 32 | pageUsed;
        pageUsed += length;
        size++;
        place((long) hash << 32 | size);
        return size - 1;
    }

    State get(int number) {
        Cursor in = new Cursor(pages.get((int) (addresses[number] >>> 32)), (int) addresses[number]);
        int[] species = new int[(int) in.next()];
        long[] counts = new long[species.length];
        int last = 0;
        for (int i = 0; i < species.length; i++) {
            long head = in.next();
            last += (int) (head >>> 1);
            species[i] = last;
            counts[i] = (head & 1) == 0 ? 1 : in.next();
        }
        return State.ofSorted(species, counts);
    }

    /** No packed state starts with another, so comparing this many bytes is enough. */
    private boolean isPacked(int number) {
        byte[] page = pages.get((int) (addresses[number] >>> 32));
        int from = (int) addresses[number];
        return from + length <= page.length && Arrays.equals(page, from, from + length, packed, 0, length);
    }

    /** The number of species; then for each the gap to the last, and its count unless that is 1. */
    private void pack(State state) {
        int room = (state.size() + 1) * MAX_BYTES_PER_SPECIES;
        if (packed.length < room) {
            packed = new byte[2 * room];
        }
        int end = put(state.size(), 0);
        long mixed = 0;
        int last = 0;
        for (int i = 0; i < state.size(); i++) {
            int species = state.speciesAt(i);
            long count = state.countAt(i);
            end = put((long) (species - last) << 1 | (count == 1 ? 0 : 1), end);
            if (count != 1) {
                end = put(count, end);
            }
            last = species;
            mixed = Long.rotateLeft((mixed + (count << 24) + species) * 0x9E3779B97F4A7C15L, 29);
        }
        length = end;
        hash = (int) ((mixed * 0xBF58476D1CE4E5B9L) >>> 32);
    }

    private int put(long value, int from) {
        int at = from;
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            packed[at++] = (byte) (rest | 0x80);
        }
        packed[at] = (byte) rest;
        return at + 1;
    }

    private void grow() {
        if (slots.length == MAX_SLOTS) {
            throw new LimitException(String.format(Locale.ROOT, "No more than %,d states can be held.", size));
        }
        long[] old = slots;
        slots = new long[2 * old.length];
        addresses = Arrays.copyOf(addresses, old.length);
        for (long slot : old) {
            if (slot != 0) {
                place(slot);
            }
        }
    }

    private void place(long slot) {
        int mask = slots.length - 1;
        int at = (int) (slot >>> 32) & mask;
        while (slots[at] != 0) {
            at = (at + 1) & mask;
        }
        slots[at] = slot;
    }

    private static final class Cursor {
        private final byte[] page;
        private int at;

        Cursor(byte[] page, int at) {
            this.page = page;
            this.at = at;
        }

        long next() {
            long value = 0;
            for (int shift = 0; ; shift += 7) {
                byte part = page[at++];
                value |= (part & 0x7FL) << shift;
                if (part >= 0) {
                    return value;
                }
            }
        }
    }
}
