package org.mimcanvas.translator.interpretation;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.rules.Assembler;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.CoreContingency;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.CoreNode;
import org.mimcanvas.model.rules.Edit;
import org.mimcanvas.model.rules.Effect;
import org.mimcanvas.model.rules.MoleculeDeletion;
import org.mimcanvas.model.rules.Pattern;
import org.mimcanvas.model.rules.ProductCheck;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.ReactionRule.Reactant;
import org.mimcanvas.model.rules.ReactionRule.Requirement;
import org.mimcanvas.model.rules.SaturatingLaws;
import org.mimcanvas.translator.interpretation.CaseChanges.Placed;
import org.mimcanvas.translator.interpretation.CaseChanges.Spot;
import org.mimcanvas.translator.interpretation.CaseChanges.Tie;

/**
 * Turns one direction of a case into a rule, with BioNetGen's meaning: two matches are one if they agree on the reaction
 * centre, so a reactant that has none, or that vanishes whole, counts once in a complex.
 */
final class CaseLowering {

    private final Core core;
    private final CaseChanges changes;
    private final List<PatternLowering> lowered = new ArrayList<>();
    private final List<Pattern> patterns = new ArrayList<>();
    private final List<Edit.Addition> additions = new ArrayList<>();
    /** The variables of the new molecules, and of what holds each of their sites. */
    private final Map<Spot, Integer> created = new HashMap<>();

    private CaseLowering(Core core, CaseChanges changes) {
        this.core = core;
        this.changes = changes;
        changes.reactants.forEach(reactant -> lowered.add(new PatternLowering(core, reactant)));
        changes.restated.forEach(this::bindOldState);
        changes.broken.forEach(tie -> lowering(tie.one()).builder.bare(bondPart(tie)));
        for (int reactant = 0; reactant < lowered.size(); reactant++) {
            PatternLowering parts = lowered.get(reactant);
            int[] centre = isUntouched(reactant) || changes.vanishes(reactant)
                    ? new int[] {parts.molecules[0]}
                    : changes.centre(reactant).stream().mapToInt(this::part).toArray();
            patterns.add(parts.builder.build(centre[0], centre));
        }
    }

    /** Null where the products can never be placed as the case asks. */
    static @Nullable ReactionRule rule(Core core, Case drawn, boolean back) {
        Case given = back ? Objects.requireNonNull(drawn.reversed()) : drawn;
        CaseChanges changes = new CaseChanges(given.reactants(), given.products(), given.deleteMolecules());
        return new CaseLowering(core, changes)
                .rule(given, back, rate(given.rate().form(), drawn.values(back), given));
    }

    static Complex seed(Core core, ComplexPattern complex, Assembler assembler) {
        List<MoleculePattern> tagged = new ArrayList<>();
        complex.molecules()
                .forEach(each -> tagged.add(new MoleculePattern(each.species(), tagged.size(), each.sites())));
        CaseChanges changes = new CaseChanges(List.of(), List.of(new ComplexPattern(tagged, false)), false);
        return assembler.build(new CaseLowering(core, changes).edit());
    }

    private @Nullable ReactionRule rule(Case given, boolean back, Expression rate) {
        Effect effect = effect();
        ProductCheck products = products(given);
        if (products == null) {
            return null;
        }
        CaseContingencies governed = new CaseContingencies(core, given, back, changes);
        List<CoreContingency> locals =
                governed.all().stream().filter(CoreContingency::isLocal).toList();
        List<Reactant> reactants = IntStream.range(0, patterns.size())
                .mapToObj(reactant -> new Reactant(
                        patterns.get(reactant),
                        locals.stream()
                                .map(local -> ownVariables(governed.subjectsOf(local), reactant))
                                .toList(),
                        isOnce(reactant),
                        isUntouched(reactant),
                        governed.mostMolecules(reactant),
                        reactantRequirements(given, reactant)))
                .toList();
        CoreLine line = new CoreLine(
                governed.line(),
                changes.kind(bond -> core.node(core.index(bond)).kind() == CoreNode.Kind.COVALENT_BOND),
                patterns.stream().map(Pattern::anchor).toList(),
                NONE,
                List.of(),
                rate,
                governed.basalRate(),
                governed.all());
        boolean total = given.rate().form() == CaseRate.Form.TOTAL_RATE;
        return new ReactionRule(line, locals, reactants, effect, CaseSymmetry.of(changes, given.id()), products, total);
    }

    private static Expression rate(CaseRate.Form form, List<Definition> values, Case given) {
        List<Expression> k = values.stream()
                .<Expression>map(value -> Expression.symbol(value.id()))
                .toList();
        return switch (form) {
            case MASS_ACTION, TOTAL_RATE -> k.get(0);
            case MM -> SaturatingLaws.mm(k.get(0), k.get(1));
            case HILL -> SaturatingLaws.hill(k.get(0), k.get(1), k.get(2));
            case SAT ->
                SaturatingLaws.sat(
                        k.get(0), k.subList(1, k.size()), given.reactants().size());
        };
    }

    private boolean isOnce(int reactant) {
        return changes.reactants.get(reactant).once() || isUntouched(reactant) || changes.vanishes(reactant);
    }

    private boolean isUntouched(int reactant) {
        return changes.centre(reactant).isEmpty();
    }

    /** A state that has something built on it stays. */
    private void bindOldState(Spot spot) {
        PatternLowering parts = lowering(spot);
        int[] states = parts.states[changes.before(spot.tag()).index()];
        SitePattern was = changes.was(spot);
        int slot = core.signature().slotAt(core.site(was.site()).state());
        if (was.modification() != null) {
            parts.builder.bare(states[spot.site()]);
        } else if (was.state() == null && slot != NONE) {
            states[spot.site()] = parts.builder.in(part(spot), slot, NONE);
        }
    }

    private Effect effect() {
        Edit edit = edit();
        List<Integer> alone = new ArrayList<>();
        List<Integer> whole = new ArrayList<>();
        for (int tag : changes.deleted()) {
            Placed placed = changes.before(tag);
            if (!changes.vanishes(placed.pattern())) {
                alone.add(variable(new Spot(tag, Spot.WHOLE)));
            } else if (placed.index() == 0) {
                whole.add(variable(new Spot(tag, Spot.WHOLE)));
            }
        }
        return changes.deleted().isEmpty() ? edit : new MoleculeDeletion(edit, alone, whole);
    }

    private Edit edit() {
        IntStream.Builder removed = IntStream.builder();
        changes.broken.forEach(tie -> removed.add(variable(tie.one(), bondPart(tie))));
        for (Spot spot : changes.restated) {
            int state = lowering(spot).states[changes.before(spot.tag()).index()][spot.site()];
            if (state != NONE) {
                removed.add(variable(spot, state));
            }
            addState(spot);
        }
        changes.created().forEach(this::addMolecule);
        for (Tie tie : changes.made) {
            boolean left = core.isLeftEnd(changes.is(tie.one()));
            add(
                    core.index(tie.line()),
                    variable(left ? tie.one() : tie.other()),
                    variable(left ? tie.other() : tie.one()));
        }
        return new Edit(removed.build().toArray(), additions, List.of());
    }

    private void addMolecule(int tag) {
        MoleculePattern molecule = changes.after(tag).molecule();
        int node = core.index(molecule.species());
        int variable = add(node, NONE, NONE);
        created.put(new Spot(tag, Spot.WHOLE), variable);
        Map<Integer, List<Integer>> unused = new HashMap<>();
        for (CoreNode site : core.signature().carriedBy(node)) {
            for (int copy = 0; site.kind() == CoreNode.Kind.SITE && copy < site.copies(); copy++) {
                unused.computeIfAbsent(site.index(), key -> new ArrayList<>()).add(add(site.index(), variable, NONE));
            }
        }
        for (int s = 0; s < molecule.sites().size(); s++) {
            List<Integer> like =
                    unused.get(core.site(molecule.sites().get(s).site()).likeSite());
            created.put(new Spot(tag, s), like == null ? variable : like.remove(0));
            addState(new Spot(tag, s));
        }
    }

    private void addState(Spot spot) {
        String state = changes.is(spot).modification();
        if (state != null) {
            add(core.index(state), variable(spot), NONE);
        }
    }

    private int add(int node, int left, int right) {
        additions.add(new Edit.Addition(node, left, right));
        return Edit.added(additions.size() - 1);
    }

    private @Nullable ProductCheck products(Case given) {
        List<ProductCheck.Product> complexes = new ArrayList<>();
        for (int product = 0; product < changes.products.size(); product++) {
            List<Integer> tags = tags(changes.products.get(product));
            int source =
                    changes.stays(tags.get(0)) ? changes.before(tags.get(0)).pattern() : NONE;
            if (tags.stream()
                    .noneMatch(tag -> changes.stays(tag)
                            && isUntouched(changes.before(tag).pattern()))) {
                List<Integer> molecules = tags.stream()
                        .map(tag -> variable(new Spot(tag, Spot.WHOLE)))
                        .toList();
                complexes.add(new ProductCheck.Product(molecules, requirements(given, true, product)));
            } else if (source == NONE
                    || !tags.stream()
                            .sorted()
                            .toList()
                            .equals(tags(changes.reactants.get(source)).stream()
                                    .sorted()
                                    .toList())) {
                return null;
            }
        }
        return new ProductCheck(complexes, given.deleteMolecules());
    }

    private static List<Integer> tags(ComplexPattern pattern) {
        return pattern.molecules().stream().map(MoleculePattern::tag).toList();
    }

    /** An untouched reactant is its own product. */
    private List<Requirement> reactantRequirements(Case given, int reactant) {
        List<Requirement> all = new ArrayList<>(requirements(given, false, reactant));
        if (isUntouched(reactant)) {
            all.addAll(requirements(
                    given,
                    true,
                    changes.after(tags(changes.reactants.get(reactant)).get(0)).pattern()));
        }
        return all;
    }

    /** The patterns of all that include are alternatives. */
    private List<Requirement> requirements(Case given, boolean onProduct, int index) {
        List<Requirement> found = new ArrayList<>(0);
        for (boolean include : new boolean[] {true, false}) {
            List<Pattern> listed = given.restrictions().stream()
                    .filter(each -> each.onProduct() == onProduct && each.index() == index && each.include() == include)
                    .flatMap(each -> each.patterns().stream())
                    .map(pattern -> PatternLowering.of(core, pattern))
                    .toList();
            if (!listed.isEmpty()) {
                found.add(new Requirement(include, listed));
            }
        }
        return found;
    }

    private List<Integer> ownVariables(List<Spot> spots, int reactant) {
        return spots.stream()
                .filter(spot -> changes.before(spot.tag()).pattern() == reactant)
                .map(spot -> lowered.get(reactant).builder.variable(part(spot)))
                .toList();
    }

    private PatternLowering lowering(Spot spot) {
        return lowered.get(changes.before(spot.tag()).pattern());
    }

    /** The molecule, or what holds the site. */
    private int part(Spot spot) {
        int molecule = changes.before(spot.tag()).index();
        PatternLowering parts = lowering(spot);
        return spot.site() == Spot.WHOLE ? parts.molecules[molecule] : parts.holders[molecule][spot.site()];
    }

    private int bondPart(Tie tie) {
        return lowering(tie.one())
                .bonds[changes.before(tie.one().tag()).index()][tie.one().site()];
    }

    private int variable(Spot spot) {
        Integer added = created.get(spot);
        return added != null ? added : variable(spot, part(spot));
    }

    /** Of a part in the spot's reactant, among the variables of all the reactants. */
    private int variable(Spot spot, int part) {
        int reactant = changes.before(spot.tag()).pattern();
        return patterns.subList(0, reactant).stream()
                        .mapToInt(Pattern::variables)
                        .sum()
                + lowered.get(reactant).builder.variable(part);
    }
}
