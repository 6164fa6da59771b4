package org.mimcanvas.translator.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.Laws;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.export.Sketch.Instance;
import org.mimcanvas.translator.export.Slots.Slot;

/** One line, fired in one {@link Sketch}: whatever its meaning depends on is asked, and so enters the pattern. */
final class RuleCase {
    /** A BNGL rule, with the law of one match. */
    record Rule(List<String> reactants, List<String> products, Law law) {}

    private final CoreLine line;
    private final Slots slots;
    private final Laws laws;
    private final Sketch sketch;
    private final List<Instance> reactants = new ArrayList<>();

    RuleCase(CoreLine line, Slots slots, Laws laws, BooleanSupplier decisions) {
        this.line = line;
        this.slots = slots;
        this.laws = laws;
        sketch = new Sketch(slots, decisions);
    }

    /** Empty where local contingencies forbid the line in this sketch. */
    Optional<Rule> rule() {
        IntStream.of(line.first(), line.second())
                .filter(node -> node != CoreLine.NONE)
                .forEach(node -> reactants.add(sketch.add(node)));
        freeWhatItNeeds();
        Law law = laws.of(line, governor -> counted(governor, reactants));
        if (law.condition().isNever()) {
            return Optional.empty();
        }
        List<Integer> made = new ArrayList<>();
        Set<Instance> removed = removed(made);
        Sketch after = sketch.copy();
        removed.forEach(after::remove);
        made.forEach(after::addDrawn);
        if (line.makesBond()) {
            Slot slot = slots.of(line.bullet()).get(0);
            if (slot.isBond()) {
                after.join(reactants.get(0).carrier(), slot, reactants.get(1).carrier());
            } else {
                after.modify(reactants.get(0).carrier(), slot);
            }
        }
        int[] before = sketch.complexes();
        int[] later = after.complexes();
        Comparator<Integer> order = Comparator.<Integer>comparingInt(
                        molecule -> molecule < before.length ? before[molecule] : molecule)
                .thenComparingInt(molecule -> later[molecule]);
        boolean comesAndGoes = !made.isEmpty() || Arrays.stream(later).anyMatch(complex -> complex < 0);
        int labelled = comesAndGoes && after.size() > 1 ? sketch.size() : 0;
        return Optional.of(new Rule(
                sketch.patterns(order, labelled), after.patterns(order, labelled), law.times(hasMirror() ? 0.5 : 1)));
    }

    private void freeWhatItNeeds() {
        if (line.makesBond()) {
            Slot left = slots.of(line.bullet()).get(0);
            for (int i = 0; i < reactants.size(); i++) {
                int site = (i == 0 ? left : slots.opposite(left)).site();
                int carrier = reactants.get(i).carrier();
                slots.builtOn(reactants.get(i).node()).stream()
                        .filter(slot -> slot.site() == site)
                        .forEach(slot -> sketch.requireFree(carrier, slot));
            }
        } else if (breaksBond()) {
            slots.builtOn(line.bullet()).forEach(slot -> sketch.requireFree(last().carrier(), slot));
        }
        if (!reactants.isEmpty() && !line.makesBond() && line.kind() != StepKind.DISSOCIATION) {
            slots.requireOneCarrier(line.first());
            if (line.kind() == StepKind.CLEAVAGE || line.kind() == StepKind.PRODUCTION) {
                slots.requireOnceInAComplex(line.first());
            }
        }
    }

    /** The condition under which each instance of a local contingency's source counts. */
    private List<Condition> counted(CoreContingency governor, List<Instance> subject) {
        List<Integer> molecules = subject.stream()
                .flatMap(one -> sketch.atOrUnder(one).stream())
                .map(Instance::carrier)
                .distinct()
                .toList();
        List<Instance> instances = molecules.stream()
                .flatMap(molecule -> sketch.spanning(governor.source().states().get(0), molecule).stream())
                .distinct()
                .toList();
        return instances.stream()
                .map(instance -> Laws.allowed(
                        governor.governors(),
                        on -> on.isLocal() ? Condition.any(counted(on, List.of(instance))) : laws.inForce(on)))
                .toList();
    }

    /** What the line takes away. The products that keep nothing are added to {@code made}. */
    private Set<Instance> removed(List<Integer> made) {
        if (breaksBond()) {
            return Set.of(last());
        }
        if (line.makesBond() || line.kind() == StepKind.PRODUCTION) {
            made.addAll(line.products());
            return Set.of();
        }
        List<Instance> loose = new ArrayList<>(sketch.atOrUnder(last()));
        for (int product : line.products()) {
            List<Instance> candidates = loose.stream()
                    .filter(one -> one.node() == product && loose.containsAll(sketch.atOrUnder(one)))
                    .toList();
            if (candidates.size() > 1) {
                throw new Inexpressible("which of several like parts line \"" + line.id() + "\" keeps");
            }
            candidates.forEach(kept -> loose.removeAll(sketch.atOrUnder(kept)));
            if (candidates.isEmpty()) {
                made.add(product);
            }
        }
        Set<Instance> removed = new LinkedHashSet<>();
        loose.forEach(one -> addWithAllAbove(one, removed));
        return removed;
    }

    private void addWithAllAbove(Instance instance, Set<Instance> removed) {
        Instance canonical = slots.node(instance.node()).isSymmetric()
                ? sketch.heldIn(instance.carrier(), slots.of(instance.node()).get(0))
                : instance;
        if (removed.add(canonical)) {
            for (Slot slot : slots.builtOn(instance.node())) {
                if (sketch.holds(instance.carrier(), slot)) {
                    addWithAllAbove(sketch.heldIn(instance.carrier(), slot), removed);
                }
            }
        }
    }

    /** Whether another case is this one with a homodimer's halves swapped, so that the two share the rate. */
    private boolean hasMirror() {
        if (line.bullet() == CoreLine.NONE || !slots.node(line.bullet()).isSymmetric()) {
            return false;
        }
        List<Instance> halves = line.makesBond() ? reactants : sketch.parts(last());
        int one = halves.get(0).carrier();
        int other = halves.get(1).carrier();
        return !sketch.branch(one, other).equals(sketch.branch(other, one));
    }

    private boolean breaksBond() {
        return line.kind() == StepKind.DISSOCIATION || line.kind() == StepKind.CLEAVAGE;
    }

    private Instance last() {
        return reactants.get(reactants.size() - 1);
    }
}
