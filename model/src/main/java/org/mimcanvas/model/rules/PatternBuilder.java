package org.mimcanvas.model.rules;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.rules.Pattern.Move;
import org.mimcanvas.model.rules.Pattern.Step;

/** Takes the parts of a pattern in any order, and plans the search from an anchor: tests first, branches last. */
public final class PatternBuilder {

    /** A part, with the parts that it sits on and their slots. A bond may have only its left given. */
    private record Part(int node, int left, int leftSlot, int right, int rightSlot) {}

    private final Signature signature;
    private final List<Part> parts = new ArrayList<>();
    private final List<Step> tests = new ArrayList<>();

    // While it plans.
    private int[] variables = {};
    private final List<Integer> order = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    public PatternBuilder(Signature signature) {
        this.signature = signature;
    }

    /** An instance of the node, whatever it is built on. */
    public int add(int node) {
        return add(new Part(node, NONE, NONE, NONE, NONE));
    }

    /** A modification or one of several like sites, on its holder. */
    public int on(int holder, int node) {
        return in(holder, signature.leftSlot(node), node);
    }

    /** What sits in a slot: an instance of the node, or for {@link Complex#NONE} whatever is there, perhaps nothing. */
    public int in(int holder, int slot, int node) {
        return add(new Part(node, holder, slot, NONE, NONE));
    }

    public int bond(int node, int left, int right) {
        return add(new Part(node, left, signature.leftSlot(node), right, signature.rightSlot(node)));
    }

    /** Here and in {@link #filled}, the slot {@link Complex#NONE} is one that nothing can take. */
    public void empty(int holder, int slot) {
        if (slot != NONE) {
            tests.add(new Step(Move.EMPTY, holder, slot, NONE, NONE));
        }
    }

    public void filled(int holder, int slot) {
        tests.add(new Step(slot == NONE ? Move.DISTINCT : Move.FILLED, holder, slot, NONE, NONE));
    }

    public void lacks(int holder, int slot, int node) {
        tests.add(new Step(Move.LACKS, holder, slot, node, NONE));
    }

    /** Nothing is built on the part. */
    public void bare(int part) {
        for (int slot = 0; slot < signature.slotCount(parts.get(part).node()); slot++) {
            empty(part, slot);
        }
    }

    private int add(Part part) {
        parts.add(part);
        return parts.size() - 1;
    }

    /**
     * Plans the search.
     *
     * @param anchor no bond whose ends are given
     * @param centre the parts by which two matches differ; null for all
     */
    public Pattern build(int anchor, int @Nullable [] centre) {
        variables = new int[parts.size()];
        Arrays.fill(variables, NONE);
        order.clear();
        steps.clear();
        bind(anchor);
        for (int done = 0; done < parts.size(); done++) {
            if (done == order.size()) {
                branch();
            }
            follow(order.get(done));
        }
        return new Pattern(
                steps,
                order.stream().mapToInt(part -> parts.get(part).node()).toArray(),
                centre == null
                        ? null
                        : Arrays.stream(centre).map(this::variable).toArray());
    }

    /** Of a part, in the pattern that was built last. */
    public int variable(int part) {
        return variables[part];
    }

    private void follow(int at) {
        Part own = parts.get(at);
        if (own.left() != NONE && variables[own.left()] == NONE) {
            step(Move.DOWN, at, NONE, own.left());
        }
        for (int part = 0; part < parts.size(); part++) {
            Part above = parts.get(part);
            if (variables[part] == NONE && !isLikeSite(above) && (above.left() == at || above.right() == at)) {
                boolean atLeft = above.left() == at;
                step(
                        above.node() == NONE ? Move.OPTIONAL : Move.UP,
                        at,
                        atLeft ? above.leftSlot() : above.rightSlot(),
                        part);
                if (above.right() != NONE) {
                    cross(part, at, atLeft ? above.right() : above.left());
                }
            }
        }
    }

    private void cross(int bond, int from, int to) {
        if (variables[to] == NONE) {
            step(Move.ACROSS, bond, variables[from], to);
        } else {
            arrive(Move.ACROSS, bond, variables[from], to);
        }
    }

    /** Reaches a part again, round a ring. */
    private void arrive(Move move, int from, int slot, int to) {
        steps.add(new Step(move, variables[from], slot, parts.get(to).node(), parts.size()));
        steps.add(new Step(Move.SAME, parts.size(), NONE, NONE, variables[to]));
    }

    private void branch() {
        int jump = NONE;
        for (int part = 0; part < parts.size(); part++) {
            Part open = parts.get(part);
            if (variables[part] == NONE && isLikeSite(open) && variables[open.left()] != NONE) {
                step(Move.LIKE, open.left(), open.leftSlot(), part);
                return;
            }
            jump = jump == NONE && variables[part] == NONE && open.left() == NONE ? part : jump;
        }
        step(Move.ANYWHERE, order.get(0), NONE, jump);
    }

    private boolean isLikeSite(Part part) {
        return part.node() != NONE && signature.node(part.node()).kind() == CoreNode.Kind.SITE;
    }

    private void step(Move move, int from, int slot, int to) {
        Part reached = parts.get(to);
        steps.add(new Step(move, variables[from], slot, reached.node(), order.size()));
        bind(to);
        if (move == Move.ACROSS && isLikeSite(reached) && variables[reached.left()] != NONE) {
            arrive(Move.DOWN, to, NONE, reached.left());
        } else if (move == Move.ACROSS && isLikeSite(reached)) {
            step(Move.DOWN, to, NONE, reached.left());
        }
    }

    private void bind(int part) {
        variables[part] = order.size();
        Part bound = parts.get(part);
        for (Step test : tests) {
            if (test.from() == part) {
                steps.add(new Step(test.move(), variables[part], test.slot(), test.node(), variables[part]));
            }
        }
        // Parts on different holders differ by themselves.
        for (int earlier : order) {
            Part other = parts.get(earlier);
            if (other.node() == bound.node()
                    && other.left() == bound.left()
                    && (bound.left() == NONE || isLikeSite(bound))) {
                steps.add(new Step(Move.DISTINCT, variables[part], NONE, NONE, variables[earlier]));
            }
        }
        order.add(part);
    }
}
