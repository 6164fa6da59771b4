package org.mimcanvas.translator.combinatorial;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.mimcanvas.model.network.Condition;
import org.mimcanvas.translator.core.Governor;
import org.mimcanvas.translator.core.Laws;
import org.mimcanvas.translator.core.Laws.Literal;

/** Judges local contingencies within one complex. What is left of them is a condition over those that are not local. */
final class LocalJudge {
    private final Instances instances;
    private final Function<Literal, Condition> global;

    /** @param global whether the literal's contingency, which is not local, is in force */
    LocalJudge(Instances instances, Function<Literal, Condition> global) {
        this.instances = instances;
        this.global = global;
    }

    /** The condition under which each instance of the source counts, of those that touch the subject and can count. */
    List<Condition> counted(Literal local, BitSet touching) {
        List<Condition> conditions = new ArrayList<>(0);
        for (int[] instance : instances.of(local.governor().source())) {
            if (meets(instance, touching)) {
                Condition allowed = allowed(local.governor().governors(), instance, local.positive());
                if (!allowed.isNever()) {
                    conditions.add(allowed);
                }
            }
        }
        return conditions;
    }

    /** Whether the contingencies on a contingency allow it for one instance of its source. */
    Condition allowed(List<Governor> governors, int[] instance, boolean positive) {
        return Laws.allowed(governors, governor -> {
            Literal literal = Literal.under(positive, governor);
            return governor.isLocal()
                    ? Condition.any(counted(literal, instances.touching(instance)))
                    : global.apply(literal);
        });
    }

    private static boolean meets(int[] instance, BitSet touching) {
        for (int state : instance) {
            if (touching.get(state)) {
                return true;
            }
        }
        return false;
    }
}
