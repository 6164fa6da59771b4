package org.mimcanvas.translator.formats.bngl.exporting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.network.RateFormula;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.ContingencySource;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.Laws;
import org.mimcanvas.model.rules.RateTerm;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.translator.formats.bngl.exporting.RuleSketch.Instance;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftSite;
import org.mimcanvas.translator.interpretation.LoweredCase;

/**
 * Splits a line, or one direction of a case, into BNGL rules. Local contingencies become context in the patterns, an
 * enzyme becomes a reactant where NFsim allows one more, and the other contingencies become factors of the rate.
 */
final class RuleSplitter {
    static final int MOST_CASES = 20_000;

    /** How far a rule is split to count what its own complexes hold of a contingency's source. */
    private static final int MOST_COUNTED = 500;

    /** A BNGL rule, with its rate in the model's units; for Sat, MM and Hill that is the first constant. */
    record SplitRule(Case sides, Expression rate) {}

    private final SiteLayout layout;
    private final RuleModel model;
    private final RateFormula formula;
    private final Set<String> overcounted = new LinkedHashSet<>();
    /** The line or case that is being split. */
    private String splitting = "";

    private boolean countsOwn;

    RuleSplitter(SiteLayout layout, RuleModel model, RateFormula formula) {
        this.layout = layout;
        this.model = model;
        this.formula = formula;
    }

    /** The lines whose promoters are also counted in the reacting complexes, since no set of patterns can tell. */
    Set<String> overcounted() {
        return overcounted;
    }

    List<SplitRule> ofLine(ReactionRule rule) {
        return split(rule.line().id(), choices -> {
            RuleSketch sketch = RuleSketch.empty(layout, choices);
            SketchEdits edits = new SketchEdits(sketch);
            List<Instance> reactants = edits.addReactants(rule, rule.arity());
            List<DraftMolecule> subjects = new SketchSearch(sketch).moleculesOf(reactants);
            Law law = law(sketch, rule.line(), local -> subjects);
            boolean spares = rule.line().sparesFirst();
            RateTerm enzyme = rule.arity() < 2 && !spares ? chooseEnzyme(law, choices) : null;
            Expression rate =
                    coefficient(sketch, part(law, enzyme, rule.arity() < 2 && !spares), spares ? 1 : 0, rule.arity());
            List<Instance> all = new ArrayList<>(reactants);
            double share = edits.apply(rule) * rule.symmetry();
            if (enzyme != null) {
                all.add(addEnzyme(sketch, enzyme.catalyst(), rule.arity()));
            }
            if (rate.is(0) || sketch.draft.molecules().stream().noneMatch(DraftMolecule::changes)) {
                return List.of();
            }
            for (int i = 0; i < all.size(); i++) {
                share /= all.get(i).node().isSymmetric() ? 2 : 1;
                markIfUntouched(sketch, all.get(i), i);
            }
            edits.placeProducts();
            boolean deletes = sketch.draft.molecules().stream().anyMatch(each -> each.product == RuleDraft.ABSENT);
            Case sides = sketch.toCase().withOptions(deletes, List.of());
            return List.of(new SplitRule(sides, rate.times(share / LoweredCase.symmetry(sides))));
        });
    }

    List<SplitRule> ofCase(LoweredCase given) {
        Case direction = given.direction();
        return split(direction.id(), choices -> {
            RuleSketch sketch = new RuleSketch(layout, direction, choices);
            int known = sketch.draft.molecules().size();
            Law law = law(
                    sketch,
                    given.line(),
                    local -> given.subjectsOf(local).stream()
                            .map(tag -> single(sketch, sketch.draft.molecule(tag), direction))
                            .toList());
            Expression factor = coefficient(
                    sketch,
                    law,
                    given.line().sparesFirst() ? 1 : 0,
                    direction.reactants().size());
            freePartners(sketch, direction, known);
            Case sides = sketch.toCase();
            return factor.is(0) || sketch.draft.molecules().stream().noneMatch(DraftMolecule::changes)
                    ? List.of()
                    : List.of(new SplitRule(
                            sides, factor.times(LoweredCase.symmetry(direction) / LoweredCase.symmetry(sides))));
        });
    }

    /** A reactant that counts once for each complex cannot be split by what one of several molecules has. */
    private DraftMolecule single(RuleSketch sketch, DraftMolecule subject, Case direction) {
        List<DraftMolecule> whole = sketch.draft.reactant(subject.reactant);
        boolean once = direction.reactants().get(subject.reactant).once()
                || whole.stream().noneMatch(DraftMolecule::changes)
                || (!direction.deleteMolecules() && whole.stream().noneMatch(DraftMolecule::isKept));
        if (once && layout.mayRepeat(subject.species)) {
            throw new NoRuleException(
                    "which molecule of a complex the contingencies of case \"" + direction.id() + "\" look at");
        }
        return subject;
    }

    /** A partner that was found on a deleted molecule goes with it only if the whole complex does. */
    private static void freePartners(RuleSketch sketch, Case direction, int known) {
        List<DraftMolecule> all = List.copyOf(sketch.draft.molecules());
        int next = direction.products().size();
        for (DraftMolecule found : all.subList(known, all.size())) {
            boolean vanishes = !direction.deleteMolecules()
                    && sketch.draft.reactant(found.reactant).stream().noneMatch(DraftMolecule::isKept);
            DraftSite bond = found.sites.get(0);
            DraftSite holder = requireNonNull(bond.partnerBefore);
            if (found.product != RuleDraft.ABSENT || vanishes) {
                continue;
            }
            if (sketch.layout.hasRings()) {
                throw new NoRuleException(
                        "what stays together when case \"" + direction.id() + "\" deletes part of a ring");
            }
            if (!direction.deleteMolecules()) {
                throw new DecisionTree.DeadEnd();
            }
            found.product = holder.molecule.isKept() ? holder.molecule.product : next++;
            if (!holder.molecule.isKept()) {
                bond.after = SitePattern.of(bond.id, Occupancy.FREE).withState(bond.after.state());
                bond.partnerAfter = null;
            }
        }
    }

    private List<SplitRule> split(String id, Function<DecisionTree, List<SplitRule>> question) {
        String what = "line \"" + id + "\"";
        splitting = id;
        countsOwn = true;
        try {
            return DecisionTree.answers(MOST_COUNTED, what, question);
        } catch (NoRuleException e) {
            countsOwn = false;
            return DecisionTree.answers(MOST_CASES, what, question);
        }
    }

    /** A requirement that fails, or an inhibition that holds, ends the questions, which keeps the rules few. */
    Law law(RuleSketch sketch, CoreLine line, Function<CoreContingency, List<DraftMolecule>> subjects) {
        Map<CoreContingency, List<Condition>> seen = new HashMap<>();
        for (CoreContingency governor : line.governors()) {
            if (governor.isLocal()) {
                List<Condition> counted = counted(sketch, governor, subjects.apply(governor));
                Condition inForce = Condition.any(counted);
                if (governor.kind() == ContingencyKind.INHIBITION
                        ? inForce.isAlways()
                        : governor.kind() == ContingencyKind.REQUIREMENT && inForce.isNever()) {
                    throw new DecisionTree.DeadEnd();
                }
                seen.put(governor, counted);
            }
        }
        Law law = model.laws().of(line, governor -> seen.getOrDefault(governor, List.of()));
        if (law.condition().isNever()) {
            throw new DecisionTree.DeadEnd();
        }
        return law;
    }

    List<Condition> counted(RuleSketch sketch, CoreContingency local, List<DraftMolecule> subjects) {
        return new SketchSearch(sketch)
                .counted(
                        new Laws.Literal(local, true),
                        subjects,
                        literal -> model.laws().inForce(literal.governor()));
    }

    /** One of the terms whose enzyme can be a reactant, or null for all the others together. */
    private @Nullable RateTerm chooseEnzyme(Law law, DecisionTree choices) {
        List<Optional<RateTerm>> options = new ArrayList<>(List.of(Optional.empty()));
        law.rate().stream().filter(this::hasEnzyme).forEach(term -> options.add(Optional.of(term)));
        return choices.choose(options).orElse(null);
    }

    private boolean hasEnzyme(RateTerm term) {
        if (term.catalyst() == RateTerm.UNCATALYSED) {
            return false;
        }
        List<Integer> states = sourceOf(term.catalyst()).states();
        CoreNode node = layout.core().node(states.get(0));
        return states.size() == 1 && (node.depth() == 0 || !layout.contacts().isLike(layout.carrierSite(node)));
    }

    private Law part(Law law, @Nullable RateTerm enzyme, boolean enzymesReact) {
        if (enzyme == null) {
            return new Law(
                    1,
                    law.gate(),
                    law.rate().stream()
                            .filter(term -> !enzymesReact || !hasEnzyme(term))
                            .toList());
        }
        Condition present = new Condition.Present(enzyme.catalyst());
        Condition when =
                law.gate().and(enzyme.when()).mapLeaves(leaf -> leaf.equals(present) ? Condition.always() : leaf);
        return new Law(
                1,
                when,
                List.of(new RateTerm(enzyme.multiplicity(), enzyme.rate(), Condition.always(), RateTerm.UNCATALYSED)));
    }

    private Instance addEnzyme(RuleSketch sketch, int tally, int reactant) {
        Instance enzyme = sketch.add(layout.core().node(sourceOf(tally).states().get(0)), reactant);
        if (!new SketchSearch(sketch).passes(filterOf(tally), List.of(enzyme))) {
            throw new DecisionTree.DeadEnd();
        }
        return enzyme;
    }

    private void markIfUntouched(RuleSketch sketch, Instance instance, int reactant) {
        if (sketch.draft.reactant(reactant).stream().anyMatch(DraftMolecule::changes)) {
            return;
        }
        DraftMolecule carrier = sketch.carriers(instance).get(0);
        if (instance.at() != null && layout.contacts().isLike(layout.carrierSite(instance.node()))) {
            throw new NoRuleException("that each "
                    + layout.core().describe(instance.node().index()) + " on one molecule acts on its own");
        }
        if (layout.mayRepeat(carrier.species)) {
            DraftSite marker = carrier.addSite(layout.marker(carrier.species));
            marker.after = marker.after.withState(SitePattern.RESTING);
        }
    }

    /** A promoter counts only outside the reactants that are used up, which are those from {@code first} on. */
    private Expression coefficient(RuleSketch sketch, Law law, int first, int reactants) {
        Set<Integer> promoters = new HashSet<>();
        for (RateTerm term : law.rate()) {
            promoters.add(term.catalyst());
            law.gate().and(term.when()).leaves().stream()
                    .filter(leaf -> leaf instanceof Condition.Present
                            || (leaf instanceof Condition.Graded graded && graded.rising() && formula.discrete()))
                    .forEach(leaf -> promoters.add(leaf.leafTally()));
        }
        return formula.coefficient(
                law,
                tally -> IntStream.range(first, promoters.contains(tally) ? reactants : first)
                        .map(reactant -> usedUp(sketch, tally, reactant))
                        .sum());
    }

    private int usedUp(RuleSketch sketch, int tally, int reactant) {
        SketchSearch search = new SketchSearch(sketch);
        List<CoreNode> states = search.states(sourceOf(tally));
        if (countsOwn) {
            return (int) search.inComplex(states, reactant).stream()
                    .filter(choice -> search.passes(filterOf(tally), choice))
                    .count();
        }
        String own = sketch.draft.reactant(reactant).get(0).species;
        if (states.stream()
                .map(layout::carrier)
                .allMatch(kind -> kind.equals(own) || layout.betweenMolecules().mayMeet(own, kind))) {
            overcounted.add(splitting);
        }
        return 0;
    }

    Laws.@Nullable Filter filterOf(int tally) {
        return model.laws().filters().stream()
                .filter(each -> each.tally() == tally)
                .findAny()
                .orElse(null);
    }

    ContingencySource sourceOf(int tally) {
        Laws.Filter filter = filterOf(tally);
        return filter != null ? filter.source() : layout.core().sources().get(tally);
    }
}
