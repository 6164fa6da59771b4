package org.mimcanvas.model.calculus.congruence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.guard.Alternatives;
import org.mimcanvas.model.calculus.guard.DisjunctiveForm;

/**
 * Numbers the sets of guards under which a capability makes one offer. Two sets have one number when they stand for the
 * same plain guards, however they abbreviate them. Only sets on offers with one head are ever compared.
 */
final class GuardFamilies {
    private record Family(int number, Set<Guard> guards, boolean plain) {}

    /** One family of each class met so far on a head, and the class of every family met there. */
    private record Classes(List<Family> plain, List<Family> compact, Map<Integer, Integer> byNumber) {}

    private final List<Guard> guards = new ArrayList<>(List.of(Guard.NONE));
    private final Map<Guard, Integer> numbers = new HashMap<>(Map.of(Guard.NONE, 0));
    private final Map<Set<Integer>, Family> families = new HashMap<>();
    private final Map<Integer, Classes> byHead = new HashMap<>();
    private final Map<List<Integer>, Boolean> compared = new HashMap<>();
    private boolean anyCompact;
    private boolean doubtful;

    /** {@link Guard#NONE} is 0. */
    int number(Guard guard) {
        return guard.isEmpty()
                ? 0
                : numbers.computeIfAbsent(guard, key -> {
                    anyCompact |= !guard.isPlain();
                    guards.add(guard);
                    return guards.size() - 1;
                });
    }

    /** Whether some guards were taken to differ only because they have too many choices to compare. */
    boolean isDoubtful() {
        return doubtful;
    }

    /** Every guard has its number by now. */
    int classOf(int head, Set<Integer> members) {
        if (members.size() == 1 && members.contains(0) && !anyCompact) {
            return 0;
        }
        Family family = families.computeIfAbsent(members, key -> {
            Set<Guard> set = members.stream().map(guards::get).collect(Collectors.toSet());
            return new Family(families.size() + 1, set, set.stream().allMatch(Guard::isPlain));
        });
        if (!anyCompact) {
            return family.number;
        }
        Classes classes = byHead.computeIfAbsent(
                head, key -> new Classes(new ArrayList<>(1), new ArrayList<>(1), new HashMap<>(2)));
        return classes.byNumber.computeIfAbsent(family.number, key -> place(family, classes));
    }

    private int place(Family family, Classes classes) {
        for (List<Family> rivals : family.plain ? List.of(classes.compact) : List.of(classes.compact, classes.plain)) {
            for (Family rival : rivals) {
                if (compared.computeIfAbsent(
                        List.of(rival.number, family.number),
                        key -> unlessTooLarge(() -> Alternatives.areSame(rival.guards, family.guards)))) {
                    return rival.number;
                }
            }
        }
        (family.plain ? classes.plain : classes.compact).add(family);
        return family.number;
    }

    boolean include(Set<Guard> whole, Set<Guard> parts) {
        return unlessTooLarge(() -> Alternatives.include(whole, parts));
    }

    private boolean unlessTooLarge(BooleanSupplier comparison) {
        try {
            return comparison.getAsBoolean();
        } catch (DisjunctiveForm.TooLarge e) {
            doubtful = true;
            return false;
        }
    }
}
