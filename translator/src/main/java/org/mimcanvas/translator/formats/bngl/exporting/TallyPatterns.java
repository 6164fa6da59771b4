package org.mimcanvas.translator.formats.bngl.exporting;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Laws;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.translator.formats.bngl.exporting.RuleSketch.Instance;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;

/** The patterns of the observables that stand for a model's tallies. */
final class TallyPatterns {
    private final SiteLayout layout;
    private final RuleModel model;
    private final RuleSplitter splitter;

    TallyPatterns(SiteLayout layout, RuleModel model, RuleSplitter splitter) {
        this.layout = layout;
        this.model = model;
        this.splitter = splitter;
    }

    /** Patterns whose matches add up to the tally, times {@link #matchesPerInstance}. */
    List<ComplexPattern> ofTally(int tally) {
        String what = "the amount of " + model.tallies().get(tally).name();
        for (Laws.Substrate substrate : model.laws().substrates()) {
            if (substrate.tally() == tally) {
                return model.rules().stream()
                        .filter(rule -> rule.arity() > 0 && substrate.lines().contains(rule.line()))
                        .flatMap(
                                rule -> DecisionTree.answers(
                                        RuleSplitter.MOST_CASES, what, choices -> substrate(rule, choices, what))
                                        .stream())
                        .toList();
            }
        }
        return DecisionTree.answers(RuleSplitter.MOST_CASES, what, choices -> {
            RuleSketch sketch = RuleSketch.empty(layout, choices);
            SketchSearch search = new SketchSearch(sketch);
            List<CoreNode> states = search.states(splitter.sourceOf(tally));
            Instance first = sketch.add(states.get(0), 0);
            long count = search.inComplex(states.subList(1, states.size()), 0).stream()
                    .filter(others -> search.passes(
                            splitter.filterOf(tally),
                            Stream.concat(Stream.of(first), others.stream()).toList()))
                    .count();
            return counting(sketch, (int) count, what);
        });
    }

    /** A homodimer's pattern fits it both ways round. */
    int matchesPerInstance(int tally) {
        boolean substrate = model.laws().substrates().stream().anyMatch(each -> each.tally() == tally);
        return !substrate
                        && layout.core()
                                .node(splitter.sourceOf(tally).states().get(0))
                                .isSymmetric()
                ? 2
                : 1;
    }

    private List<ComplexPattern> substrate(ReactionRule rule, DecisionTree choices, String what) {
        if (rule.products() != null) {
            throw new NoRuleException("a km on line \"" + rule.line().id() + "\", which has cases");
        }
        RuleSketch sketch = RuleSketch.empty(layout, choices);
        Instance first = new SketchEdits(sketch).addReactants(rule, 1).get(0);
        List<DraftMolecule> subjects = new SketchSearch(sketch).moleculesOf(List.of(first));
        if (first.node().isSymmetric()) {
            throw new NoRuleException(
                    "a km for the homodimer of line \"" + rule.line().id() + "\"");
        }
        if (rule.arity() == 1) {
            splitter.law(sketch, rule.line(), local -> subjects);
        }
        boolean barred = rule.locals().stream()
                .filter(local -> local.kind() == ContingencyKind.INHIBITION)
                .anyMatch(local ->
                        Condition.any(splitter.counted(sketch, local, subjects)).isAlways());
        return counting(sketch, barred ? 0 : 1, what);
    }

    private static List<ComplexPattern> counting(RuleSketch sketch, int times, String what) {
        if (sketch.hasAnonymousSites()) {
            throw new NoRuleException(what + ", which depends on like sites");
        }
        return Collections.nCopies(times, sketch.toCase().reactants().get(0));
    }
}
