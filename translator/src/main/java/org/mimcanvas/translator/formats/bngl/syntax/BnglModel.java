package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.expression.Expression;

/**
 * What a BNGL file says. Every name in it is defined, and every pattern fits the molecule types.
 *
 * @param comment what stands before the first block
 * @param remarks for the user, on what was assumed
 * @param omissions for the user, on what was left out
 */
public record BnglModel(
        String comment,
        List<NamedFormula> parameters,
        List<DeclaredMolecule> molecules,
        List<SeedSpecies> seeds,
        List<BnglObservable> observables,
        List<NamedFormula> functions,
        List<BnglRule> rules,
        NetworkCaps caps,
        List<SavedExperiment> experiments,
        List<String> remarks,
        List<String> omissions) {

    /** Those of the rules, the seeds and the observables. */
    public Stream<BnglPattern> patterns() {
        return Stream.of(
                        rules.stream().flatMap(rule -> rule.reactants().stream()),
                        rules.stream().flatMap(rule -> rule.products().stream()),
                        rules.stream()
                                .flatMap(rule -> rule.filters().stream())
                                .flatMap(each -> each.patterns().stream()),
                        seeds.stream().map(SeedSpecies::species),
                        observables.stream().flatMap(each -> each.patterns().stream()))
                .flatMap(patterns -> patterns);
    }

    /** A parameter or a function. */
    public record NamedFormula(String name, Expression value, String comment) {}

    /** A molecule type, with its sites by name. */
    public record DeclaredMolecule(String name, Map<String, DeclaredSite> sites, String comment) {}

    /** All the like sites of one name. */
    public record DeclaredSite(String name, int count, List<String> states) {}

    /** A species that is there at the start. */
    public record SeedSpecies(BnglPattern species, Expression amount, String comment) {}

    /** With {@code perComplex}, a {@code Species} observable; otherwise a {@code Molecules} one. */
    public record BnglObservable(String name, boolean perComplex, List<BnglPattern> patterns, String comment) {}

    /** The options {@code max_agg}, {@code max_iter} and {@code max_stoich} of {@code generate_network}. */
    public record NetworkCaps(
            @Nullable Integer size, @Nullable Integer rounds, Map<String, Integer> copies) {
        static final NetworkCaps NONE = new NetworkCaps(null, null, Map.of());
    }
}
