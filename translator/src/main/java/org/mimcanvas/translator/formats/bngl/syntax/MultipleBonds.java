package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.BnglObservable;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.DeclaredMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.DeclaredSite;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.NamedFormula;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.SeedSpecies;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.BnglMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.Component;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRule.BnglRate;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRule.PatternFilter;

/**
 * A site of a map holds one bond, and one of BNGL may hold several, as in {@code DNA(p!1!2)}. Such a site becomes as
 * many like sites, and its state stays on a site of its own. The species are then the same, one for one. Rates and
 * observables are divided by the number of ways to choose among the like sites, which the file's site did not have.
 */
final class MultipleBonds {
    private static final int MOST_VARIANTS = 100;

    private final MoleculeTypes types;

    /** Of the rule or the pattern that is being rewritten. */
    private long ways;

    private long reverseWays;

    MultipleBonds(MoleculeTypes types) {
        this.types = types;
    }

    BnglModel in(BnglModel model) {
        List<String> remarks = new ArrayList<>(model.remarks());
        List<DeclaredMolecule> molecules =
                model.molecules().stream().map(type -> in(type, remarks)).toList();
        List<BnglObservable> observables = new ArrayList<>();
        List<NamedFormula> functions = new ArrayList<>(model.functions());
        model.observables().forEach(observable -> add(observable, observables, functions));
        return new BnglModel(
                model.comment(),
                model.parameters(),
                molecules,
                model.seeds().stream()
                        .map(seed -> new SeedSpecies(in(seed.species()), seed.amount(), seed.comment()))
                        .toList(),
                observables,
                functions,
                model.rules().stream().map(this::in).toList(),
                model.caps(),
                model.experiments(),
                remarks,
                model.omissions());
    }

    private DeclaredMolecule in(DeclaredMolecule type, List<String> remarks) {
        Map<String, DeclaredSite> sites = new LinkedHashMap<>();
        for (DeclaredSite site : type.sites().values()) {
            sites.put(site.name(), site);
            int most = types.mostBonds(type.name(), site.name());
            if (most > 1) {
                String name = holder(type.name(), site.name());
                sites.put(name, new DeclaredSite(name, most, List.of()));
                remarks.add("Site " + site.name() + " of " + type.name() + " holds " + most + " bonds at once, so it is"
                        + " drawn as " + most + " like sites. Rates and observables are divided to make up for that.");
            }
        }
        return new DeclaredMolecule(type.name(), sites, type.comment());
    }

    /** The name of the like sites that hold the bonds. */
    private String holder(String molecule, String site) {
        Map<String, DeclaredSite> sites = types.get(molecule).sites();
        if (sites.values().stream()
                .anyMatch(each -> each.name().equals(site) && each.states().isEmpty())) {
            return site;
        }
        String name = site + "_bond";
        while (sites.containsKey(name)) {
            name += "_";
        }
        return name;
    }

    BnglPattern in(BnglPattern pattern) {
        return rewritten(
                pattern, (molecule, index, most) -> spread(molecule.sites().get(index), most));
    }

    private static List<String> spread(Component site, int most) {
        if (site.bond().equals(BnglPattern.ANY) || site.bond().equals(BnglPattern.BOUND)) {
            return List.of(site.bond());
        }
        return padded(site.labels(), most);
    }

    private static List<String> padded(List<String> bonds, int size) {
        List<String> all = new ArrayList<>(bonds);
        all.addAll(Collections.nCopies(size - bonds.size(), BnglPattern.FREE));
        return all;
    }

    private interface BondSpreader {
        List<String> bonds(BnglMolecule molecule, int site, int most);
    }

    private BnglPattern rewritten(BnglPattern pattern, BondSpreader spreader) {
        List<BnglMolecule> molecules = new ArrayList<>();
        for (BnglMolecule molecule : pattern.molecules()) {
            List<Component> sites = new ArrayList<>();
            for (int i = 0; i < molecule.sites().size(); i++) {
                Component site = molecule.sites().get(i);
                int most = types.mostBonds(molecule.name(), site.name());
                String holder = most == 1 ? "" : holder(molecule.name(), site.name());
                if (!holder.equals(site.name())) {
                    sites.add(most == 1 ? site : site.withBond(BnglPattern.FREE));
                }
                if (most > 1 && !site.bond().equals(BnglPattern.ANY)) {
                    spreader.bonds(molecule, i, most)
                            .forEach(bond -> sites.add(new Component(holder, null, bond, null)));
                }
            }
            molecules.add(new BnglMolecule(molecule.name(), sites, molecule.tag()));
        }
        return pattern.withMolecules(molecules);
    }

    private void add(BnglObservable observable, List<BnglObservable> observables, List<NamedFormula> functions) {
        Map<Long, List<BnglPattern>> byWays = new LinkedHashMap<>();
        for (BnglPattern pattern : observable.patterns()) {
            if (pattern.matchOnce()
                    || (observable.perComplex() && pattern.count().isEmpty())) {
                byWays.computeIfAbsent(1L, key -> new ArrayList<>()).add(in(pattern));
            } else {
                addCounted(observable, pattern, byWays);
            }
        }
        List<Expression> terms = new ArrayList<>();
        boolean plain = byWays.size() == 1 && byWays.containsKey(1L);
        byWays.forEach((divisor, patterns) -> {
            String name = observable.name() + (plain ? "" : "__times_" + divisor);
            observables.add(new BnglObservable(name, observable.perComplex(), patterns, observable.comment()));
            terms.add(Expression.symbol(name).over(Expression.of(divisor.doubleValue())));
        });
        if (!plain) {
            functions.add(new NamedFormula(observable.name(), Expression.sum(terms), observable.comment()));
        }
    }

    /** A site with {@code !+} may hold any number of bonds, and each number gets a pattern of its own. */
    private void addCounted(BnglObservable observable, BnglPattern pattern, Map<Long, List<BnglPattern>> byWays) {
        for (int variant = 0; ; variant++) {
            int[] digits = {variant};
            ways = 1;
            BnglPattern changed = rewritten(pattern, (molecule, index, most) -> {
                Component site = molecule.sites().get(index);
                List<String> bonds = site.labels();
                if (site.bond().equals(BnglPattern.BOUND)) {
                    bonds = Collections.nCopies(digits[0] % most + 1, BnglPattern.BOUND);
                    digits[0] /= most;
                    ways *= CombinatoricsUtils.factorial(bonds.size());
                }
                ways *= CombinatoricsUtils.factorial(most - bonds.size());
                return padded(bonds, most);
            });
            if (digits[0] > 0) {
                return;
            }
            if (variant > MOST_VARIANTS || (observable.perComplex() && (ways > 1 || variant > 0))) {
                throw new InputException("MIMcanvas cannot count " + pattern + " in observable " + observable.name()
                        + ", because a site of it can hold several bonds. Name their partners.");
            }
            byWays.computeIfAbsent(ways, key -> new ArrayList<>()).add(changed);
        }
    }

    private BnglRule in(BnglRule rule) {
        ways = 1;
        reverseWays = 1;
        Map<String, List<String>> after = new HashMap<>();
        List<BnglPattern> reactants = rule.reactants().stream()
                .map(pattern -> rewritten(pattern, (molecule, site, most) -> align(rule, molecule, site, most, after)))
                .toList();
        List<BnglPattern> products = rule.products().stream()
                .map(pattern -> rewritten(
                        pattern,
                        (molecule, site, most) -> after.getOrDefault(
                                molecule.tag() + "." + site,
                                spread(molecule.sites().get(site), most))))
                .toList();
        BnglRate reverse = rule.reverseRate();
        return new BnglRule(
                rule.name(),
                rule.line(),
                reactants,
                products,
                divided(rule.rate(), rule.totalRate() ? 1 : ways),
                reverse == null ? null : divided(reverse, rule.totalRate() ? 1 : reverseWays),
                rule.filters().stream()
                        .map(each -> new PatternFilter(
                                each.include(),
                                each.ofProduct(),
                                each.index(),
                                each.patterns().stream().map(this::in).toList()))
                        .toList(),
                rule.deleteMolecules(),
                rule.totalRate(),
                rule.comment());
    }

    /** The bonds that stay come first on both sides; those that break follow them, and those that form come last. */
    private List<String> align(
            BnglRule rule, BnglMolecule molecule, int site, int most, Map<String, List<String>> after) {
        String place = molecule.tag() + "." + site;
        Map<String, String> broken = partners(rule.reactants(), place);
        Map<String, String> made = partners(rule.products(), place);
        if (broken == null || made == null || (broken.isEmpty() && made.isEmpty())) {
            return spread(molecule.sites().get(site), most);
        }
        List<String> left = new ArrayList<>();
        List<String> right = new ArrayList<>();
        for (String partner : List.copyOf(broken.keySet())) {
            if (made.containsKey(partner)) {
                left.add(broken.remove(partner));
                right.add(made.remove(partner));
            }
        }
        ways *= arrangements(most - left.size() - broken.size(), made.size());
        reverseWays *= arrangements(most - left.size() - made.size(), broken.size());
        left.addAll(broken.values());
        right = padded(right, most - made.size());
        right.addAll(made.values());
        after.put(place, right);
        return padded(left, most);
    }

    /** From the place of each partner to the label of its bond; null if the side lacks the molecule. */
    private static @Nullable Map<String, String> partners(List<BnglPattern> side, String place) {
        for (BnglPattern pattern : side) {
            Map<String, List<String>> labels = new LinkedHashMap<>();
            for (BnglMolecule molecule : pattern.molecules()) {
                for (int i = 0; i < molecule.sites().size(); i++) {
                    labels.put(molecule.tag() + "." + i, molecule.sites().get(i).labels());
                }
            }
            List<String> own = labels.remove(place);
            if (own != null) {
                Map<String, String> partners = new LinkedHashMap<>();
                labels.forEach((other, theirs) ->
                        theirs.stream().filter(own::contains).forEach(label -> partners.put(other, label)));
                return partners;
            }
        }
        return null;
    }

    /** The ways to put the new bonds on the free sites, as far as those go. */
    private static long arrangements(int free, int bonds) {
        return CombinatoricsUtils.factorial(free) / CombinatoricsUtils.factorial(Math.max(0, free - bonds));
    }

    private static BnglRate divided(BnglRate rate, long divisor) {
        List<Expression> values = new ArrayList<>(rate.values());
        if (divisor > 1) {
            values.set(0, values.get(0).over(Expression.of((double) divisor)));
        }
        return new BnglRate(rate.law(), values);
    }
}
