package org.mimcanvas.model.rules;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.rules.Laws.Literal;
import org.mimcanvas.model.rules.Pattern.Step;

/**
 * Finds where patterns fit a site graph, and what local contingencies see there. A slot holds one instance, so a search
 * costs the size of the pattern, and goes back only over like sites and over parts that no bond leads to (Danos, Feret,
 * Fontana and Krivine, 2007). It serves one thread.
 */
@SuppressWarnings("EnumOrdinal")
public final class Matcher {

    private static final int MAX_MATCHES = 100_000;
    private static final int[][] NO_MATCH = {};
    private static final int EMPTY = Pattern.Move.EMPTY.ordinal();
    private static final int UP = Pattern.Move.UP.ordinal();
    private static final int ACROSS = Pattern.Move.ACROSS.ordinal();
    private static final int DOWN = Pattern.Move.DOWN.ordinal();
    private static final int LIKE = Pattern.Move.LIKE.ordinal();
    private static final int ANYWHERE = Pattern.Move.ANYWHERE.ordinal();

    private final SiteGraph graph;
    private final Signature signature;
    private int[] bound = new int[16];
    private final Ints found = new Ints();
    private int width;
    private int matches;
    private boolean keeping;
    private final Ints ownMembers = new Ints();
    private @Nullable Ints givenMembers;
    private final Ints climbed = new Ints();

    public Matcher(SiteGraph graph) {
        this.graph = graph;
        this.signature = graph.signature();
    }

    public SiteGraph graph() {
        return graph;
    }

    /** Saves a wide pattern the search for its complex, while all anchors are among these; null ends that. */
    public void within(@Nullable Ints members) {
        givenMembers = members;
    }

    /** In how many ways the pattern fits at the anchor, which is an instance of its node. */
    public int count(Pattern pattern, int anchor) {
        return search(pattern, anchor, pattern.centre != null && pattern.branches());
    }

    /** Whether a pattern that does not {@linkplain Pattern#branches branch} fits. */
    public boolean fits(Pattern pattern, int anchor) {
        if (bound.length <= pattern.nodes.length) {
            bound = new int[2 * pattern.nodes.length];
        }
        bound[0] = anchor;
        return walk(pattern, 0) == pattern.steps.length;
    }

    /** Copies the instances of the variables, just after the pattern {@link #fits}. */
    public void copyBound(Pattern pattern, int[] into, int at) {
        System.arraycopy(bound, 0, into, at, pattern.nodes.length);
    }

    /** The instances of the variables, for each way. */
    public int[][] matches(Pattern pattern, int anchor) {
        int ways = match(pattern, anchor);
        if (ways == 0) {
            return NO_MATCH;
        }
        int[][] all = new int[ways][width];
        for (int way = 0; way < ways; way++) {
            for (int variable = 0; variable < width; variable++) {
                all[way][variable] = bound(way, variable);
            }
        }
        return all;
    }

    /** As {@link #count}, and keeps each way for {@link #bound} until the next search. */
    public int match(Pattern pattern, int anchor) {
        return search(pattern, anchor, true);
    }

    public int bound(int match, int variable) {
        return found.get(match * width + variable);
    }

    /** Whether the pattern fits anywhere in the complex of this instance. */
    public boolean occursWith(Pattern pattern, int instance) {
        Ints members = new Ints();
        graph.members(instance, members);
        for (int i = 0; i < members.size(); i++) {
            if (graph.node(members.get(i)) == pattern.anchor() && count(pattern, members.get(i)) > 0) {
                return true;
            }
        }
        return false;
    }

    private int search(Pattern pattern, int anchor, boolean keep) {
        width = pattern.nodes.length;
        if (bound.length <= width) {
            bound = new int[2 * width];
        }
        if (pattern.isWide() && givenMembers == null) {
            graph.members(anchor, ownMembers);
        }
        bound[0] = anchor;
        keeping = keep;
        matches = 0;
        found.clear();
        extend(pattern, 0);
        return matches;
    }

    /** Whether the steps from this one on can be taken. */
    private boolean extend(Pattern pattern, int first) {
        int reached = walk(pattern, first);
        if (reached == pattern.steps.length) {
            record(pattern);
            return true;
        }
        return reached != NONE && branch(pattern, reached, bound[pattern.steps[reached].from()]);
    }

    /** Goes up to the next step that branches, or to the end; {@link Complex#NONE} where a test fails. */
    private int walk(Pattern pattern, int first) {
        int[] program = pattern.program;
        int[] at = bound;
        for (int word = Pattern.WORDS * first; word < program.length; word += Pattern.WORDS) {
            int move = program[word];
            int from = at[program[word + 1]];
            if (move == EMPTY) {
                if (graph.slot(from, program[word + 2]) != NONE) {
                    return NONE;
                }
            } else if (move == UP) {
                int held = graph.slot(from, program[word + 2]);
                if (held == NONE || graph.node(held) != program[word + 3]) {
                    return NONE;
                }
                at[program[word + 4]] = held;
            } else if (move == ACROSS) {
                at[program[word + 4]] = graph.across(from, at[program[word + 2]]);
            } else if (move == DOWN) {
                at[program[word + 4]] = graph.left(from);
            } else if (move == LIKE || move == ANYWHERE) {
                return word / Pattern.WORDS;
            } else if (!passes(pattern.steps[word / Pattern.WORDS], from)) {
                return NONE;
            }
        }
        return pattern.steps.length;
    }

    private boolean passes(Step step, int from) {
        if (step.slot() == NONE) {
            return (from == bound[step.to()]) == (step.move() == Pattern.Move.SAME);
        }
        int held = graph.slot(from, step.slot());
        if (step.move() == Pattern.Move.OPTIONAL) {
            bound[step.to()] = held;
            return held == NONE || carriesNothing(held);
        }
        return step.move() == Pattern.Move.FILLED ? held != NONE : held == NONE || graph.node(held) != step.node();
    }

    private boolean carriesNothing(int instance) {
        for (int slot = signature.slotCount(graph.node(instance)) - 1; slot >= 0; slot--) {
            if (graph.slot(instance, slot) != NONE) {
                return false;
            }
        }
        return true;
    }

    private boolean branch(Pattern pattern, int index, int from) {
        Step step = pattern.steps[index];
        boolean like = step.move() == Pattern.Move.LIKE;
        Ints members = givenMembers != null ? givenMembers : ownMembers;
        int choices = like ? signature.node(step.node()).copies() : members.size();
        boolean any = false;
        for (int i = 0; i < choices && !(any && index >= pattern.settled); i++) {
            int choice = like ? graph.slot(from, step.slot() + i) : members.get(i);
            if (graph.node(choice) == step.node()) {
                bound[step.to()] = choice;
                any |= extend(pattern, index + 1);
            }
        }
        return any;
    }

    private void record(Pattern pattern) {
        if (keeping) {
            if (pattern.centre != null && isKnown(pattern.centre)) {
                return;
            }
            for (int variable = 0; variable < width; variable++) {
                found.add(bound[variable]);
            }
        }
        if (++matches > MAX_MATCHES) {
            throw new LimitException("A pattern or a state combination fits one complex in more than 100,000 ways."
                    + " Lower the map's Complex size.");
        }
    }

    private boolean isKnown(int[] centre) {
        for (int match = 0; match < matches; match++) {
            int same = 0;
            while (same < centre.length && bound(match, centre[same]) == bound[centre[same]]) {
                same++;
            }
            if (same == centre.length) {
                return true;
            }
        }
        return false;
    }

    /** Adds the instances of the node that share a molecule with the subject, where they are not listed yet. */
    public void touching(int subject, int node, Ints touched) {
        if (graph.left(subject) != NONE) {
            touching(graph.left(subject), node, touched);
            if (graph.right(subject) != NONE && !graph.isFold(subject)) {
                touching(graph.right(subject), node, touched);
            }
            return;
        }
        climb(subject, signature.node(node));
        while (climbed.size() > 0) {
            touched.addIfAbsent(climbed.pop());
        }
    }

    /** Pushes the instances of the node that are built on the molecule. It recurses as deep as bullets nest. */
    private void climb(int molecule, CoreNode node) {
        if (node.left() == null) {
            if (graph.node(molecule) == node.index()) {
                climbed.add(molecule);
            }
            return;
        }
        climb(molecule, node, node.first().holder(), signature.leftSlot(node.index()));
        if (node.joins() && !node.isSymmetric()) {
            climb(molecule, node, node.second().holder(), signature.rightSlot(node.index()));
        }
    }

    private void climb(int molecule, CoreNode node, int holder, int slot) {
        int start = climbed.size();
        climb(molecule, signature.node(holder));
        int holders = climbed.size();
        for (int i = start; i < holders; i++) {
            for (int copy = 0; copy < node.copies(); copy++) {
                int held = graph.slot(climbed.get(i), slot + copy);
                if (held != NONE && graph.node(held) == node.index()) {
                    climbed.add(held);
                }
            }
        }
        climbed.remove(start, holders);
    }

    /**
     * The condition under which each instance of a local contingency's source counts, of those that touch the subjects
     * and can count.
     *
     * @param global whether the literal's contingency, which is not local, is in force
     */
    List<Condition> counted(Literal local, int[] subjects, Function<Literal, Condition> global) {
        List<Condition> conditions = new ArrayList<>(0);
        for (int[] instance : instancesNear(local.governor().source(), subjects)) {
            Condition allowed = allowed(local.governor().governors(), instance, local.positive(), global);
            if (!allowed.isNever()) {
                conditions.add(allowed);
            }
        }
        return conditions;
    }

    /** Whether the contingencies on a contingency allow it for one instance of its source. */
    Condition allowed(
            List<CoreContingency> governors, int[] instance, boolean positive, Function<Literal, Condition> global) {
        return Laws.allowed(governors, governor -> {
            Literal literal = Literal.under(positive, governor);
            return governor.isLocal() ? Condition.any(counted(literal, instance, global)) : global.apply(literal);
        });
    }

    /** For a state combination, each choice of an instance for every state, of which one touches. */
    private List<int[]> instancesNear(ContingencySource source, int[] subjects) {
        Ints touched = new Ints();
        for (int subject : subjects) {
            source.states().forEach(state -> touching(subject, state, touched));
        }
        List<int[]> choices = new ArrayList<>();
        Ints anchors = touched;
        if (source.states().size() > 1 && touched.size() > 0) {
            anchors = new Ints();
            graph.members(touched.get(0), anchors);
        }
        anchors.sort();
        Pattern pattern = source.pattern();
        for (int i = 0; i < anchors.size(); i++) {
            int anchor = anchors.get(i);
            for (int[] choice : graph.node(anchor) == pattern.anchor() ? matches(pattern, anchor) : NO_MATCH) {
                if (Arrays.stream(choice).anyMatch(touched::contains)) {
                    choices.add(choice);
                }
            }
        }
        return choices;
    }
}
