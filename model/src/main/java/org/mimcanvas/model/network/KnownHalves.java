package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * For the species that a listing has made but not yet let react, the two species that each bond has joined. Breaking that
 * bond gives them back, which saves about half of all canonical forms.
 */
final class KnownHalves {

    /** By species, two numbers for each instance; each is a species plus 1, or 0 where nothing is known. */
    private final List<int @Nullable []> halves = new ArrayList<>();

    private int done;

    /** The halves are in the order in which breaking the bond leaves them. */
    void note(int species, int instances, int bond, int first, int second) {
        while (halves.size() <= species) {
            halves.add(null);
        }
        if (species >= done) {
            int[] known = halves.get(species);
            if (known == null) {
                known = new int[2 * instances];
                halves.set(species, known);
            }
            known[2 * bond] = first + 1;
            known[2 * bond + 1] = second + 1;
        }
    }

    /** Null if they are not known. Species are asked about in ascending order, and earlier ones are forgotten. */
    int @Nullable [] of(int species, int bond) {
        for (; done < Math.min(species, halves.size()); done++) {
            halves.set(done, null);
        }
        int[] known = species < halves.size() ? halves.get(species) : null;
        return known == null || known[2 * bond] == 0 ? null : new int[] {known[2 * bond] - 1, known[2 * bond + 1] - 1};
    }
}
