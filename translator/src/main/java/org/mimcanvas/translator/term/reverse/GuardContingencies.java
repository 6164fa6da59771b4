package org.mimcanvas.translator.term.reverse;

import static org.mimcanvas.model.diagram.ContingencyKind.INHIBITION;
import static org.mimcanvas.model.diagram.ContingencyKind.REQUIREMENT;
import static org.mimcanvas.model.diagram.ContingencyKind.STIMULATION;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.diagram.ContingencyKind;

/**
 * Draws contingencies whose disjunctive form is a given set of alternatives. The formula is monotone in the literals
 * "present" and "absent", so any equivalent one has the same minimal alternatives.
 */
final class GuardContingencies {
    private final DiagramDraft sketch;

    GuardContingencies(DiagramDraft sketch) {
        this.sketch = sketch;
    }

    /** One line drops an alternative that asks for more than another, so such a one goes to a later group. */
    static List<List<Guard>> independentGroups(Collection<Guard> alternatives) {
        List<List<Guard>> groups = new ArrayList<>();
        for (Guard guard : alternatives.stream()
                .sorted(Comparator.comparing(GuardContingencies::size))
                .toList()) {
            int place = 0;
            while (place < groups.size() && groups.get(place).stream().anyMatch(other -> asksForMore(guard, other))) {
                place++;
            }
            if (place == groups.size()) {
                groups.add(new ArrayList<>());
            }
            groups.get(place).add(guard);
        }
        return groups;
    }

    private static int size(Guard guard) {
        return guard.promoters().size() + guard.inhibitors().size();
    }

    private static boolean asksForMore(Guard one, Guard other) {
        return size(one) > size(other)
                && one.promoters().containsAll(other.promoters())
                && one.inhibitors().containsAll(other.inhibitors());
    }

    /** Makes the line allowed exactly when one of the alternatives holds. */
    void allowUnder(List<Guard> alternatives, String line) {
        Guard shared = Guard.of(common(alternatives, Guard::promoters), common(alternatives, Guard::inhibitors));
        if (alternatives.size() == 1 && shared.promoters().size() == 1) {
            sketch.contingency(STIMULATION, shared.promoters().get(0), line); // As in the paper's case study.
            require(Guard.of(List.of(), shared.inhibitors()), line);
            return;
        }
        require(shared, line);
        if (alternatives.size() == 1) {
            return;
        }
        List<Guard> rest = new ArrayList<>(
                alternatives.stream().map(each -> without(each, shared)).toList());
        Guard negative = firstWithoutPromoter(rest);
        if (negative.isEmpty()) {
            rest.forEach(alternative -> guarded(STIMULATION, alternative, line));
            return;
        }
        // Either all of these inhibitors are absent, or another alternative holds and lifts their inhibitions.
        rest.remove(negative);
        negative.inhibitors().forEach(inhibitor -> forbidUnder(rest, sketch.contingency(INHIBITION, inhibitor, line)));
    }

    /** Makes the line allowed exactly when none of the alternatives holds. */
    private void forbidUnder(List<Guard> alternatives, String line) {
        List<Guard> choices = new ArrayList<>();
        for (Guard alternative : alternatives) {
            if (!alternative.promoters().isEmpty()) {
                guarded(INHIBITION, alternative, line);
            } else if (alternative.inhibitors().size() == 1) {
                sketch.contingency(REQUIREMENT, alternative.inhibitors().get(0), line);
            } else {
                choices.add(alternative);
            }
        }
        // Each of these fails when any one of its inhibitors is present, but a line has only one set of stimulations.
        for (Name present : firstWithoutPromoter(choices).inhibitors()) {
            forbidUnder(
                    choices.stream()
                            .filter(each -> !each.inhibitors().contains(present))
                            .toList(),
                    sketch.contingency(STIMULATION, present, line));
        }
    }

    /** A contingency that is in force exactly when the alternative holds. It has a promoter. */
    private void guarded(ContingencyKind kind, Guard alternative, String line) {
        List<Name> promoters = alternative.promoters();
        String contingency = sketch.contingency(kind, promoters.get(0), line);
        require(Guard.of(promoters.subList(1, promoters.size()), alternative.inhibitors()), contingency);
    }

    private void require(Guard guard, String line) {
        guard.promoters().forEach(promoter -> sketch.contingency(REQUIREMENT, promoter, line));
        guard.inhibitors().forEach(inhibitor -> sketch.contingency(INHIBITION, inhibitor, line));
    }

    private static Guard firstWithoutPromoter(List<Guard> alternatives) {
        return alternatives.stream()
                .filter(each -> each.promoters().isEmpty())
                .findFirst()
                .orElse(Guard.NONE);
    }

    private static Set<Name> common(List<Guard> alternatives, Function<Guard, List<Name>> side) {
        Set<Name> common = new HashSet<>(side.apply(alternatives.get(0)));
        alternatives.forEach(each -> common.retainAll(side.apply(each)));
        return common;
    }

    private static Guard without(Guard guard, Guard shared) {
        return Guard.of(
                guard.promoters().stream()
                        .filter(name -> !shared.promoters().contains(name))
                        .toList(),
                guard.inhibitors().stream()
                        .filter(name -> !shared.inhibitors().contains(name))
                        .toList());
    }
}
