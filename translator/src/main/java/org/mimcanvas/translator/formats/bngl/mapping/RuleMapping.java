package org.mimcanvas.translator.formats.bngl.mapping;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Caps;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.PatternCount;
import org.mimcanvas.model.diagram.PatternCount.Relation;
import org.mimcanvas.model.diagram.PatternCount.Summand;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.kinetics.Units;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.BnglObservable;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.NamedFormula;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRule;
import org.mimcanvas.translator.interpretation.LoweredCase;

/** Draws a rule-based model as the map that means the same. */
public final class RuleMapping {
    /** BioNetGen's own default, which a model that it can list at all does not reach. */
    private static final int MANY_ROUNDS = 100;

    private static final Map<String, Relation> RELATIONS = Map.of(
            "==", Relation.EQUAL,
            "!=", Relation.UNEQUAL,
            "<", Relation.LESS,
            "<=", Relation.AT_MOST,
            ">", Relation.MORE,
            ">=", Relation.AT_LEAST);

    /**
     * A model's map.
     *
     * @param whollyDrawn how many of the rules need no case
     * @param idle the rules that change nothing, which are left out
     */
    public record MappedModel(Diagram diagram, int whollyDrawn, List<BnglRule> idle) {}

    private final BnglModel model;
    private final MapUnderway map;
    private final BnglNames names;
    private final ContactMap contacts;
    private final List<List<RuleDraft>> rules = new ArrayList<>();
    private final List<BnglRule> idle = new ArrayList<>();
    private final Set<String> wholeLines = new HashSet<>();

    private RuleMapping(BnglModel model) {
        this.model = model;
        map = new MapUnderway(Stream.concat(
                        Stream.concat(model.parameters().stream(), model.functions().stream())
                                .map(NamedFormula::name),
                        model.observables().stream().map(BnglObservable::name))
                .toList());
        MoleculeDrawer.draw(model, map);
        Diagram molecules = map.diagram();
        names = new BnglNames(molecules);
        contacts = new ContactMap(molecules);
    }

    public static MappedModel of(BnglModel model) {
        return new RuleMapping(model).draw(true);
    }

    /** With every rule as a case, and no context drawn: what {@link #of} must be the same as. */
    static MappedModel asCases(BnglModel model) {
        return new RuleMapping(model).draw(false);
    }

    private MappedModel draw(boolean withContext) {
        model.rules().forEach(this::draft);
        List<RuleDraft> all = Stream.concat(
                        model.seeds().stream().map(seed -> RuleDraft.making(names.toIds(seed.species()))),
                        rules.stream().flatMap(List::stream))
                .toList();
        ReachablePairs reachable = new ReachablePairs(contacts, map.sites(), all);
        BondEnds ends = new BondEnds(map, contacts, reachable);
        ends.draw(withinOneMolecule(all));
        LineUses lines = new LineUses(map, contacts);
        rules.forEach(directions -> directions.forEach(lines::add));
        if (withContext) {
            drawContext(lines, ends, reachable, all);
        }
        Kinetics kinetics = new Kinetics(Units.NONE, definitions(model.parameters()), definitions(model.functions()));
        List<PatternCount> counts = counts();
        lines.byLine().forEach(new FormulaArrows(map, contacts, kinetics, counts)::draw);
        SeedDrawer seeds = new SeedDrawer(model, map, names, contacts, ends);
        List<Case> cases = cases(lines);
        Diagram drawn = map.diagram();
        Settings settings = drawn.settings()
                .withMaxComplexSize(Objects.requireNonNullElse(model.caps().size(), Caps.UNLIMITED))
                .withKinetics(kinetics)
                .withDetails(new Details(map.sites(), cases, seeds.undrawn(), counts, caps()))
                .withExperiments(seeds.experiments())
                .withAnnotation(Annotation.NONE.withNotes(notes()));
        long whole = rules.stream()
                .filter(directions -> directions.stream().allMatch(this::isWhollyDrawn))
                .count();
        return new MappedModel(drawn.withSettings(settings), (int) whole, idle);
    }

    private void draft(BnglRule rule) {
        List<RuleDraft> directions = rule.directions().stream()
                .map(each -> new RuleDraft(names.toCase("", each)))
                .toList();
        directions.forEach(direction -> direction.forgetIdleBonds(contacts));
        if (directions.get(0).molecules().stream().anyMatch(this::changes)) {
            rules.add(directions);
        } else {
            idle.add(rule);
        }
    }

    /** To set the only state that a site has is no change. */
    private boolean changes(DraftMolecule molecule) {
        return !molecule.isKept()
                || molecule.sites.stream()
                        .anyMatch(site -> site.changesBond()
                                || (site.changesState()
                                        && !contacts.statesAt(site.id).isEmpty()));
    }

    /** BioNetGen lets a complex that is over a cap take part in no reaction that leaves it so, and a line would. */
    private boolean isOverCap(RuleDraft rule) {
        return rule.original.products().stream().anyMatch(product -> {
            Map<String, Integer> copies = new HashMap<>();
            product.molecules().forEach(each -> copies.merge(each.species(), 1, Integer::sum));
            return product.molecules().size()
                            > Objects.requireNonNullElse(model.caps().size(), Caps.UNLIMITED)
                    || caps().maxCopies().entrySet().stream()
                            .anyMatch(cap -> copies.getOrDefault(cap.getKey(), 0) > cap.getValue());
        });
    }

    private Set<String> withinOneMolecule(List<RuleDraft> all) {
        Set<String> within = new HashSet<>();
        Set<String> between = new HashSet<>();
        all.stream()
                .flatMap(rule -> rule.molecules().stream())
                .flatMap(molecule -> molecule.sites.stream())
                .filter(site -> site.partnerAfter != null)
                .forEach(site -> (requireNonNull(site.partnerAfter).molecule == site.molecule ? within : between)
                        .add(site.after.line()));
        within.removeAll(between);
        return within;
    }

    private void drawContext(LineUses lines, BondEnds ends, ReachablePairs reachable, List<RuleDraft> all) {
        boolean hasRings = all.stream().anyMatch(RuleDraft::closesRing);
        boolean overCap = all.stream().anyMatch(this::isOverCap);
        boolean countsRounds = Objects.requireNonNullElse(model.caps().rounds(), MANY_ROUNDS) < MANY_ROUNDS;
        WholeLines whole = new WholeLines(map, contacts, ends, reachable, lines, countsRounds, hasRings);
        CaseLines withCases = new CaseLines(map, contacts, ends, reachable);
        lines.byLine().forEach((id, uses) -> {
            if (!overCap && whole.draw(map.line(id), uses)) {
                wholeLines.add(id);
            } else {
                withCases.drawSharedContext(map.line(id), uses);
            }
        });
        lines.byLine().forEach((id, uses) -> {
            if (!wholeLines.contains(id)) {
                uses.forEach(use -> withCases.drawCauses(map.line(id), use));
            }
        });
    }

    private boolean isWhollyDrawn(RuleDraft rule) {
        return wholeLines.containsAll(rule.lines);
    }

    private List<Case> cases(LineUses lines) {
        List<Case> cases = new ArrayList<>();
        for (List<RuleDraft> directions : rules) {
            List<Case> left = directions.stream()
                    .filter(rule -> !isWhollyDrawn(rule))
                    .map(RuleMapping::toCase)
                    .toList();
            boolean mirrored = left.size() == 2
                    && contacts.bonds().containsAll(left.get(0).lines())
                    && left.get(0).lines().equals(left.get(1).lines())
                    && left.get(0).reactants().equals(left.get(1).products())
                    && left.get(0).products().equals(left.get(1).reactants());
            for (Case each : mirrored
                    ? List.of(left.get(0)
                            .withRates(left.get(0).rate(), left.get(1).rate()))
                    : left) {
                String id = map.freshId(
                        each.name().matches("\\p{L}\\w*")
                                ? each.name()
                                : each.lines().get(0) + "_case");
                cases.add(each.mapIds(old -> old.isEmpty() ? id : old));
            }
        }
        for (Reaction line : map.diagram().reactions()) {
            if (line.kind().makesBond() && !lines.byLine().containsKey(line.id())) {
                cases.add(Case.never(map.freshId(line.id() + "_never"), List.of(line.id())));
            }
        }
        return cases;
    }

    private static Case toCase(RuleDraft rule) {
        Case left = rule.toCase();
        return left.withRates(rule.rateUnder(LoweredCase.symmetry(left)), null);
    }

    private List<PatternCount> counts() {
        return model.observables().stream()
                .map(each -> new PatternCount(
                        each.name(),
                        each.perComplex(),
                        each.patterns().stream().map(this::summand).toList()))
                .toList();
    }

    private Summand summand(BnglPattern pattern) {
        Relation relation = RELATIONS.get(pattern.count().replaceAll("\\d", ""));
        return relation == null
                ? Summand.of(names.toIds(pattern))
                : new Summand(
                        names.toIds(pattern),
                        relation,
                        Integer.parseInt(pattern.count().replaceAll("\\D", "")));
    }

    private Caps caps() {
        Map<String, Integer> copies = new LinkedHashMap<>();
        model.caps().copies().forEach((molecule, most) -> copies.put(names.idOf(molecule), most));
        return new Caps(copies, Objects.requireNonNullElse(model.caps().rounds(), Caps.UNLIMITED), true);
    }

    /** A count has no notes of its own, so its comment joins the map's. */
    private String notes() {
        Stream<String> ofCounts = model.observables().stream()
                .filter(each -> !each.comment().isEmpty())
                .map(each -> each.name() + ": " + each.comment());
        return String.join(
                        "\n\n",
                        Stream.concat(Stream.of(model.comment()), ofCounts).toList())
                .strip();
    }

    private static List<Definition> definitions(List<NamedFormula> formulas) {
        return formulas.stream()
                .map(each -> Definition.of(each.name(), each.value()).withNotes(each.comment()))
                .toList();
    }
}
