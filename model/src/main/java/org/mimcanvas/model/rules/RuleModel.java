package org.mimcanvas.model.rules;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Kinetics;

/**
 * What a diagram means, under any interpretation: complexes to start from, and rules for them. It is immutable, and
 * threads may share it.
 *
 * @param seeds in order, with their amounts in the model's units
 * @param fixed the seeds whose amounts no reaction changes
 * @param tallies first the instances of each node, then what the counters and {@link Laws#substrates()} add up
 * @param nodes the tallies that are the amounts of the drawn nodes, in the order of the file
 * @param kinetics the values of the names in its rates and amounts
 */
public record RuleModel(
        Signature signature,
        List<ReactionRule> rules,
        Map<Complex, Expression> seeds,
        Set<Complex> fixed,
        Laws laws,
        List<Counter> counters,
        List<Tally> tallies,
        List<Tally> nodes,
        Kinetics kinetics,
        SizeCaps caps) {

    /** With further seeds, whose amount is 0. */
    public RuleModel alsoFrom(Collection<Complex> complexes) {
        Map<Complex, Expression> more = new LinkedHashMap<>(seeds);
        complexes.forEach(complex -> more.putIfAbsent(complex, Expression.Constant.ZERO));
        return new RuleModel(signature, rules, more, fixed, laws, counters, tallies, nodes, kinetics, caps);
    }
}
