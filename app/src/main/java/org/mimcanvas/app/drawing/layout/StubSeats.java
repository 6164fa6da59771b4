package org.mimcanvas.app.drawing.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.mimcanvas.app.drawing.geometry.Direction;

/**
 * Where each stub of a long box stands out from it. The router would give each the best place that is left, and so
 * crowd them together before the lines that end on them have had a say.
 */
public final class StubSeats {
    private static final int CROWDED = 110;

    /** The offset is from the middle of the box, in cells. */
    public record Seat(int offset, Direction out) {}

    private final Skeleton skeleton;
    private final Map<Integer, Seat> seats = new HashMap<>();
    private final Map<Skeleton.Anchor, List<Integer>> byBox = new HashMap<>();

    /** At first they are spread evenly above and below. */
    StubSeats(Skeleton skeleton) {
        this.skeleton = skeleton;
        for (int stub : skeleton.seatedStubs()) {
            byBox.computeIfAbsent(boxOf(stub), box -> new ArrayList<>()).add(stub);
        }
        for (List<Integer> stubs : byBox.values()) {
            int span = boxOf(stubs.get(0)).halfSpan();
            int pairs = (stubs.size() + 1) / 2;
            for (int i = 0; i < stubs.size(); i++) {
                seats.put(
                        stubs.get(i),
                        new Seat(
                                span * (i / 2 * 2 + 1) / pairs - span, i % 2 == 0 ? Direction.NORTH : Direction.SOUTH));
            }
        }
    }

    public Seat of(int stub) {
        return Objects.requireNonNull(seats.get(stub));
    }

    /** Returns by how much that changes the cost of crowding. */
    int move(int stub, Seat seat) {
        int before = crowding(stub);
        seats.put(stub, seat);
        return crowding(stub) - before;
    }

    /** Any stub of the same box, perhaps the same one. */
    int sibling(int stub, SplittableRandom random) {
        List<Integer> siblings = siblings(stub);
        return siblings.get(random.nextInt(siblings.size()));
    }

    /** Mostly one near the stub's own. */
    Seat another(int stub, SplittableRandom random) {
        int span = boxOf(stub).halfSpan();
        Seat seat = of(stub);
        int kind = random.nextInt(10);
        if (kind == 0) {
            return new Seat(0, random.nextBoolean() ? Direction.EAST : Direction.WEST);
        }
        if (kind < 6 && !seat.out().isHorizontal()) {
            int step = (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(2));
            return new Seat(Math.max(-span, Math.min(span, seat.offset() + step)), seat.out());
        }
        return new Seat(random.nextInt(2 * span + 1) - span, random.nextBoolean() ? Direction.NORTH : Direction.SOUTH);
    }

    private int crowding(int stub) {
        Seat seat = of(stub);
        int cost = 0;
        for (int other : siblings(stub)) {
            if (other != stub && of(other).out() == seat.out()) {
                int needed = (skeleton.wires().get(stub).room()
                                + skeleton.wires().get(other).room()
                                + 1)
                        / 2;
                int lacking = Math.max(0, needed - Math.abs(of(other).offset() - seat.offset()));
                cost += CROWDED * lacking * lacking;
            }
        }
        return cost;
    }

    private List<Integer> siblings(int stub) {
        return Objects.requireNonNull(byBox.get(boxOf(stub)));
    }

    private Skeleton.OnBox boxOf(int stub) {
        return (Skeleton.OnBox) skeleton.wires().get(stub).from();
    }
}
