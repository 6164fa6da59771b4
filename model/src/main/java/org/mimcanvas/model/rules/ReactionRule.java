package org.mimcanvas.model.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Patterns for some different complexes, what is done to them, and how fast. Each choice of one match for every
 * reactant is one way to react, and counts {@code symmetry} times.
 *
 * @param line what it stands for, with its rate and its contingencies
 * @param locals those of the line's contingencies that look only at the reacting molecules
 * @param symmetry below 1 where several such choices are one change, as the two orders of a homodimer's halves are
 * @param products what the result must be like, in a case; null for a drawn line, whose result always counts
 * @param countsOnce whether a reaction has one way, however many choices give it
 */
public record ReactionRule(
        CoreLine line,
        List<CoreContingency> locals,
        List<Reactant> reactants,
        Effect effect,
        double symmetry,
        @Nullable ProductCheck products,
        boolean countsOnce) {

    /**
     * What one reacting complex must hold.
     *
     * @param subjects for each local contingency, the variables whose molecules it looks at
     * @param once whether a complex has one match, however often the pattern fits
     * @param untouched whether the complex comes out as it was
     * @param mostMolecules that the complex may have
     */
    public record Reactant(
            Pattern pattern,
            List<List<Integer>> subjects,
            boolean once,
            boolean untouched,
            int mostMolecules,
            List<Requirement> requirements) {

        /** With nothing asked of the rest of its complex. */
        public static Reactant of(Pattern pattern, List<List<Integer>> subjects, boolean untouched) {
            return new Reactant(pattern, subjects, false, untouched, Integer.MAX_VALUE, List.of());
        }

        /** Whether it asks anything of the rest of its complex. */
        public boolean looksAtComplex() {
            return mostMolecules < Integer.MAX_VALUE || !requirements.isEmpty();
        }

        public Reactant withMostMolecules(int most) {
            return new Reactant(pattern, subjects, once, untouched, most, requirements);
        }
    }

    /** That a complex holds one of the patterns, or that it holds none. */
    public record Requirement(boolean present, List<Pattern> patterns) {

        public static boolean areMet(List<Requirement> requirements, Matcher matcher, int instance) {
            for (int i = 0; i < requirements.size(); i++) {
                Requirement each = requirements.get(i);
                if (each.present != each.patterns.stream().anyMatch(one -> matcher.occursWith(one, instance))) {
                    return false;
                }
            }
            return true;
        }
    }

    public int arity() {
        return reactants.size();
    }

    public Reactant reactant(int index) {
        return reactants.get(index);
    }

    /** Whether its two reactants are one and the same object, so that the matches of one serve for both. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isInterchangeable() {
        return reactants.size() == 2 && reactants.get(0) == reactants.get(1);
    }

    /** Whether two reactants become one complex with all their molecules. */
    public boolean joins() {
        return reactants.size() == 2
                && (products == null
                        ? line.makesBond()
                        : effect instanceof Edit
                                && products.complexes().size() == 1
                                && reactants.stream().noneMatch(Reactant::untouched));
    }

    /** How many variables its reactants have together. */
    public int variables() {
        return reactants.stream().mapToInt(each -> each.pattern().variables()).sum();
    }
}
