package org.mimcanvas.translator.formats.bngl.exporting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Caps;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.PatternCount;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.network.RateFormula;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.ConversionEffect;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Edit;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.TallyAmount;
import org.mimcanvas.translator.formats.bngl.mapping.BnglNames;
import org.mimcanvas.translator.formats.bngl.mapping.ContactMap;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftSite;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRulePrinter;
import org.mimcanvas.translator.formats.names.AsciiIds;
import org.mimcanvas.translator.interpretation.CombinatorialRules;
import org.mimcanvas.translator.interpretation.Core;
import org.mimcanvas.translator.interpretation.LoweredCase;

/** A combinatorial map as BNGL rules. It throws {@link NoRuleException} rather than write another model. */
final class RuleWriter {
    /** BioNetGen would stop after 100. */
    private static final int ROUNDS = 1000;

    private static final Map<PatternCount.Relation, String> RELATIONS = Map.of(
            PatternCount.Relation.EQUAL, "==",
            PatternCount.Relation.LESS, "<",
            PatternCount.Relation.AT_MOST, "<=",
            PatternCount.Relation.MORE, ">",
            PatternCount.Relation.AT_LEAST, ">=");

    /** The rules of one direction, with their label and comment. */
    private record Labelled(String label, String notes, Case rule) {}

    private final Core core;
    private final RuleModel model;
    private final SiteLayout layout;
    private final BnglValues values;
    private final RuleSplitter splitter;
    private final BnglFile file = new BnglFile();
    private final Map<Integer, Expression> tallies = new HashMap<>();
    private final List<Labelled> rules = new ArrayList<>();
    private final AsciiIds labels = new AsciiIds();
    private BnglNames names;
    private boolean keepsSymmetry;

    RuleWriter(Diagram diagram, boolean discrete) {
        core = Core.of(diagram);
        model = CombinatorialRules.of(core);
        layout = new SiteLayout(core, model);
        names = new BnglNames(layout.flat());
        values = new BnglValues(
                core.kinetics(),
                discrete,
                details().counts().stream().map(PatternCount::id).toList(),
                this::amount);
        splitter = new RuleSplitter(layout, model, new RateFormula(values.molecules(), discrete));
    }

    private Details details() {
        return core.diagram().details();
    }

    /** BioNetGen would let such a complex take part in nothing, where a map only keeps it from growing. */
    private void requireWithinCaps() {
        Stream<Complex> made = model.rules().stream()
                .filter(rule -> rule.products() == null)
                .flatMap(rule -> (rule.effect() instanceof ConversionEffect conversion
                                ? conversion.fresh()
                                : ((Edit) rule.effect()).made())
                        .stream());
        boolean drawnLines = model.rules().stream().anyMatch(rule -> rule.products() == null);
        if (drawnLines && !Stream.concat(model.seeds().keySet().stream(), made).allMatch(model.caps()::allow)) {
            throw new NoRuleException("what becomes of a drawn complex that is larger than the map's Complex size");
        }
    }

    String write(String title, Progress progress) {
        requireWithinCaps();
        for (ReactionRule rule : model.rules()) {
            progress.report(Progress.UNKNOWN, "Writing rules");
            if (rule.products() == null) {
                String notes = core.diagram().get(rule.line().id()).annotation().notes();
                splitter.ofLine(rule)
                        .forEach(each -> rules.add(new Labelled(
                                rule.line().id(), notes, each.sides().withRates(CaseRate.of(each.rate()), null))));
            }
        }
        details().cases().stream().filter(each -> !each.isNever()).forEach(each -> addCase(each, progress));
        rules.replaceAll(each -> new Labelled(each.label(), each.notes(), withoutSymmetry(each.rule())));
        // The rules may have added markers.
        Diagram flat = layout.flat();
        names = new BnglNames(flat);
        ContactMap sites = new ContactMap(flat);
        names.types().forEach((id, type) -> file.types.add(declaration(type, layout.node(id))));
        details().counts().forEach(count -> amount(Expression.symbol(count.id())));
        if (details().counts().isEmpty() || !details().caps().seedsOnly()) {
            model.nodes().stream()
                    .filter(node -> node.index() < core.nodes().size())
                    .forEach(node -> amount(new TallyAmount(node.index())));
        }
        values.addOwn();
        model.seeds()
                .forEach((complex, amount) -> file.seeds.add((model.fixed().contains(complex) ? "$" : "")
                        + species(complex, sites) + " " + values.amount(amount)));
        writeRules(sites);
        return file.text(title, values, caps());
    }

    private void addCase(Case given, Progress progress) {
        progress.report(Progress.UNKNOWN, "Writing rules");
        for (LoweredCase direction : LoweredCase.of(core, given)) {
            List<RuleSplitter.SplitRule> split = splitter.ofCase(direction);
            CaseRate own = direction.rate();
            if (own.form() == CaseRate.Form.TOTAL_RATE && split.size() > 1) {
                throw new NoRuleException("TotalRate under the contingencies of case \"" + given.id() + "\"");
            }
            for (RuleSplitter.SplitRule each : split) {
                List<Expression> constants = new ArrayList<>(own.constants());
                constants.set(0, each.rate());
                rules.add(new Labelled(
                        AsciiIds.isPlain(given.name()) ? given.name() : given.id(),
                        AsciiIds.isPlain(given.name()) ? given.notes() : (given.name() + " " + given.notes()),
                        each.sides().withRates(new CaseRate(own.form(), constants), null)));
            }
        }
    }

    /**
     * NFsim does not halve the rate of a symmetric rule if that is a function. So one of the like molecules is asked for
     * its marker, which every molecule has, and the rate is halved here.
     */
    private Case withoutSymmetry(Case rule) {
        Expression rate = rule.rate().constants().get(0);
        double symmetry = LoweredCase.symmetry(rule);
        if (symmetry == 1 || rule.rate().form() != CaseRate.Form.MASS_ACTION || !values.changes(rate)) {
            return rule;
        }
        RuleDraft draft = new RuleDraft(rule);
        DraftMolecule first = draft.molecules().stream()
                .filter(DraftMolecule::changes)
                .findFirst()
                .orElseThrow();
        String marker = layout.marker(first.species);
        if (first.reactant != RuleDraft.ABSENT && first.sites.stream().noneMatch(site -> site.id.equals(marker))) {
            DraftSite site = first.addSite(marker);
            site.before = site.before.withState(SitePattern.RESTING);
            site.after = site.before;
        }
        double left = LoweredCase.symmetry(draft.toCase());
        keepsSymmetry |= left < 1;
        return draft.toCase().withRates(CaseRate.of(rate.times(symmetry / left)), null);
    }

    private void writeRules(ContactMap sites) {
        for (int i = 0; i < rules.size(); i++) {
            Labelled next = rules.get(i);
            Case rule = CompletedCases.of(next.rule(), sites, values);
            if (i + 1 < rules.size() && rules.get(i + 1).label().equals(next.label())) {
                Case back = CompletedCases.of(rules.get(i + 1).rule(), sites, values);
                Case both = rule.withRates(rule.rate(), back.rate());
                Case mirror = requireNonNull(both.reversed());
                if (mirror.rate().form() == rule.rate().form()
                        && text(mirror.withRates(back.rate(), null), next.label())
                                .equals(text(back, next.label()))) {
                    rule = both;
                    i++;
                }
            }
            String label = AsciiIds.isPlain(next.label()) && labels.claim(next.label())
                    ? next.label()
                    : labels.fresh(next.label());
            file.rules.add(label + ": " + text(rule, next.label()) + BnglFile.beside(next.notes()));
        }
    }

    private String text(Case rule, String label) {
        boolean law = rule.rate().constants().size() > 1
                || (rule.reverse() != null && rule.reverse().constants().size() > 1);
        return BnglRulePrinter.print(
                names.toRule(rule), value -> law ? values.constant(value, label) : values.rate(value, label));
    }

    private String species(Complex complex, ContactMap sites) {
        ComplexPattern pattern = DecisionTree.answers(1, "a seed", choices -> {
                    RuleSketch sketch = RuleSketch.empty(layout, choices);
                    new SketchEdits(sketch).addComplex(complex);
                    return sketch.draft.toCase().products();
                })
                .get(0);
        return names.toNames(CompletedCases.whole(pattern, Set.of(), sites)).toString();
    }

    private String declaration(BnglModel.DeclaredMolecule type, CoreNode node) {
        String sites = type.sites().values().stream()
                .flatMap(site -> Collections.nCopies(
                        site.count(),
                        String.join(
                                "~",
                                Stream.concat(Stream.of(site.name()), site.states().stream())
                                        .toList()))
                        .stream())
                .collect(Collectors.joining(","));
        String notes = core.diagram().get(node.id()).annotation().notes();
        return type.name() + "(" + sites + ")"
                + BnglFile.beside(type.name().equals(node.label()) ? notes : node.label());
    }

    private Expression amount(Expression.Variable variable) {
        int tally = variable instanceof TallyAmount amount
                ? amount.tally()
                : core.indexOf().getOrDefault(((Expression.Symbol) variable).name(), -1);
        return tallies.computeIfAbsent(
                tally < 0 ? BnglExport.tallyOf(variable, model.tallies()) : tally, this::observe);
    }

    private Expression observe(int tally) {
        Tally counted = model.tallies().get(tally);
        for (PatternCount count : details().counts()) {
            if (count.id().equals(counted.node())) {
                return values.count(
                        count.id(),
                        count.complexes(),
                        count.summands().stream()
                                .flatMap(each -> summands(count, each))
                                .toList());
            }
        }
        TallyPatterns patterns = new TallyPatterns(layout, model, splitter);
        int matches = patterns.matchesPerInstance(tally);
        boolean molecule = tally < core.nodes().size() && core.node(tally).left() == null;
        String name =
                values.freshName((matches == 2 ? "halves " : "n ") + (molecule ? counted.name() : counted.node()));
        return values.observable(
                        name,
                        false,
                        patterns.ofTally(tally).stream()
                                .map(each -> names.toNames(each).toString())
                                .toList())
                .over(Expression.of(matches));
    }

    private Stream<String> summands(PatternCount count, PatternCount.Summand summand) {
        String pattern = names.toNames(summand.pattern()).toString();
        if (summand.isPlain()) {
            return Stream.of(pattern);
        }
        if (!count.complexes()) {
            throw new NoRuleException(
                    "the count \"" + count.id() + "\", which counts molecules in some complexes only");
        }
        String relation = RELATIONS.get(summand.relation());
        return (relation == null ? Stream.of("<", ">") : Stream.of(relation))
                .map(sign -> pattern + sign + summand.number());
    }

    private String caps() {
        Caps caps = details().caps();
        String copies = caps.maxCopies().entrySet().stream()
                .map(cap -> names.of(cap.getKey()) + "=>" + cap.getValue())
                .collect(Collectors.joining(", "));
        return ", max_iter=>" + (caps.maxRounds() == Caps.UNLIMITED ? ROUNDS : caps.maxRounds())
                + (core.maxComplexSize() == Caps.UNLIMITED ? "" : ", max_agg=>" + core.maxComplexSize())
                + (copies.isEmpty() ? "" : ", max_stoich=>{" + copies + "}");
    }

    /** Where BioNetGen or NFsim will not do just what the map does. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        int cap = core.maxComplexSize();
        if (cap != Caps.UNLIMITED && layout.largestComplex(cap + 1L) > cap) {
            notes.add(
                    "The map's Complex size is written as max_agg, which only generate_network obeys. In NFsim, complexes may grow past "
                            + cap + " molecules.");
        }
        if (!details().caps().maxCopies().isEmpty()) {
            notes.add("The caps on copies of a molecule are written as max_stoich, which NFsim does not obey.");
        }
        if (rules.stream().anyMatch(each -> each.rule().reactants().size() > 2)) {
            notes.add("Some rules have more than two reactants, which BioNetGen accepts and NFsim does not.");
        }
        if (keepsSymmetry) {
            notes.add(
                    "A symmetric rule has a function for its rate. BioNetGen is right for it, and NFsim runs it too fast.");
        }
        return notes;
    }

    Set<String> overcounted() {
        return splitter.overcounted();
    }
}
