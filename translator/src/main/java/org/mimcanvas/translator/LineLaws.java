package org.mimcanvas.translator;

import java.util.List;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.network.LawPrinter;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.StepKind;

/** The rate laws of one line as formulas. They come from its rules, so no network is listed. */
public final class LineLaws {
    /** What goes at that rate, such as "binding" or "dissociation". */
    public record LineLaw(String direction, String formula) {}

    private LineLaws() {}

    /** For a contingency, those of the line that it governs. Local contingencies are taken to allow the reaction. */
    public static List<LineLaw> of(CompiledDiagram model, String id) {
        Diagram diagram = model.diagram();
        String line = id;
        while (diagram.find(line) instanceof Contingency governing && diagram.find(governing.to()) instanceof Line) {
            line = governing.to();
        }
        String wanted = line;
        RuleModel rules = model.rules();
        boolean totals = model.interpretation() == Interpretation.COMBINATORIAL;
        LawPrinter printer = new LawPrinter(
                rules.kinetics(),
                rules.tallies(),
                tally -> totals
                        ? LawPrinter.total(rules.tallies(), tally)
                        : LawPrinter.amount(rules.tallies().get(tally).name()));
        List<ReactionRule> own = rules.rules().stream()
                .filter(rule -> rule.line().id().equals(wanted) && rule.products() == null)
                .toList();
        return own.stream()
                .map(rule -> {
                    CoreLine core = rule.line();
                    Law law = rules.laws()
                            .of(
                                    core,
                                    local -> local.kind() == ContingencyKind.INHIBITION
                                            ? List.of()
                                            : List.of(Condition.always()));
                    List<String> reactants = core.reactants().stream()
                            .map(node ->
                                    LawPrinter.amount(rules.tallies().get(node).name()))
                            .toList();
                    boolean back = core.kind() == StepKind.CONVERSION
                            && !core.reactants().equals(own.get(0).line().reactants());
                    return new LineLaw(
                            back ? "way back" : Keywords.inProse(core.kind()),
                            printer.print(law.times(rule.symmetry()), reactants));
                })
                .distinct()
                .toList();
    }
}
