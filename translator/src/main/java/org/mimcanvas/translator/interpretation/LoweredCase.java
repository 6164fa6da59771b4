package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.ReactionRule;

/** One direction of a case with the contingencies that govern it, for a writer of another tool's rules. */
public final class LoweredCase {
    private final Case direction;
    private final CaseRate rate;
    private final CoreLine line;
    private final CaseContingencies governed;

    private LoweredCase(Core core, Case drawn, boolean back, CoreLine lowered) {
        direction = back ? Objects.requireNonNull(drawn.reversed()) : drawn;
        governed = new CaseContingencies(core, direction, back, changes(direction));
        rate = new CaseRate(
                direction.rate().form(),
                drawn.values(back).stream()
                        .<Expression>map(value -> Expression.symbol(value.id()))
                        .toList());
        line = new CoreLine(
                lowered.id(),
                lowered.kind(),
                lowered.reactants(),
                lowered.bullet(),
                lowered.products(),
                rate.constants().get(0),
                lowered.basalRate(),
                lowered.governors());
    }

    /** Those of its directions that can ever fire. */
    public static List<LoweredCase> of(Core core, Case drawn) {
        List<LoweredCase> directions = new ArrayList<>();
        for (boolean back : drawn.reverse() == null ? List.of(false) : List.of(false, true)) {
            ReactionRule rule = CaseLowering.rule(core, drawn, back);
            if (rule != null) {
                directions.add(new LoweredCase(core, drawn, back, rule.line()));
            }
        }
        return directions;
    }

    /** The factor that BioNetGen puts on the rate of a rule with these two sides. */
    public static double symmetry(Case rule) {
        return CaseSymmetry.of(changes(rule), rule.id());
    }

    private static CaseChanges changes(Case rule) {
        return new CaseChanges(rule.reactants(), rule.products(), rule.deleteMolecules());
    }

    public Case direction() {
        return direction;
    }

    /** Over the diagram's named values. */
    public CaseRate rate() {
        return rate;
    }

    /** Its rate is the first constant of {@link #rate}, whatever the law. */
    public CoreLine line() {
        return line;
    }

    /** The tags of the molecules that a local contingency looks at. */
    public List<Integer> subjectsOf(CoreContingency local) {
        return governed.subjectsOf(local).stream()
                .map(CaseChanges.Spot::tag)
                .distinct()
                .toList();
    }
}
