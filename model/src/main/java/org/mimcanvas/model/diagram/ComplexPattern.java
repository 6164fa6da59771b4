package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some molecules of one complex, with what is asked of their {@link Site sites}: BNGL's {@code A(x!1).B(y~P!1)}, with
 * ids for its names. The molecules need not be joined by the bonds that it lists.
 *
 * @param once whether a complex that it fits in several ways counts once: BNGL's {@code MatchOnce}
 */
public record ComplexPattern(List<MoleculePattern> molecules, boolean once) {

    /**
     * One molecule.
     *
     * @param species the id of its box
     * @param tag in a {@link Case}, a molecule with the same tag on the other side is this one, and lists the same
     *     sites in the same order. One without such a twin is deleted or made new.
     * @param sites one of several like sites is listed as often as it is meant
     */
    public record MoleculePattern(String species, int tag, List<SitePattern> sites) {

        public MoleculePattern {
            sites = List.copyOf(sites);
        }
    }

    /** What a site is asked to hold. */
    public enum Occupancy {
        FREE,
        BOUND,
        ANY
    }

    /**
     * One site. In a seed and in a molecule that is made new, whatever is left open is resting and free.
     *
     * @param state the id of a modification, {@link #RESTING}, or null for any state
     * @param line of the bond that it holds; null if any bond will do, or there is none
     * @param label the two sites of one bond have the same, above 0; 0 where the partner is not in the pattern
     */
    public record SitePattern(
            String site,
            @Nullable String state,
            Occupancy occupancy,
            @Nullable String line,
            int label) {

        /** The state without a modification. */
        public static final String RESTING = "";

        /** In any state. */
        public static SitePattern of(String site, Occupancy occupancy) {
            return new SitePattern(site, null, occupancy, null, 0);
        }

        public SitePattern withState(@Nullable String state) {
            return new SitePattern(site, state, occupancy, line, label);
        }

        public SitePattern withBond(String line, int label) {
            return new SitePattern(site, state, Occupancy.BOUND, line, label);
        }

        /** The id of the modification that it asks for, if any. */
        public @Nullable String modification() {
            return RESTING.equals(state) ? null : state;
        }

        SitePattern mapIds(UnaryOperator<String> ids) {
            String mapped = modification() == null ? state : Links.map(state, ids);
            return new SitePattern(ids.apply(site), mapped, occupancy, Links.map(line, ids), label);
        }
    }

    public ComplexPattern {
        molecules = List.copyOf(molecules);
    }

    public static ComplexPattern of(MoleculePattern... molecules) {
        return new ComplexPattern(List.of(molecules), false);
    }

    /** The tags of the molecules on one side of a {@link Case}. */
    public static Set<Integer> tagsOf(List<ComplexPattern> side) {
        return side.stream()
                .flatMap(pattern -> pattern.molecules().stream())
                .map(MoleculePattern::tag)
                .collect(Collectors.toSet());
    }

    /** The ids of the species, sites and lines that it names, some of them more than once. */
    public Stream<String> ids() {
        Stream.Builder<String> named = Stream.builder();
        mapIds(id -> {
            named.add(id);
            return id;
        });
        return named.build();
    }

    public ComplexPattern mapIds(UnaryOperator<String> ids) {
        return new ComplexPattern(
                molecules.stream()
                        .map(molecule -> new MoleculePattern(
                                ids.apply(molecule.species()),
                                molecule.tag(),
                                molecule.sites().stream()
                                        .map(site -> site.mapIds(ids))
                                        .toList()))
                        .toList(),
                once);
    }

    static List<ComplexPattern> mapIds(List<ComplexPattern> patterns, UnaryOperator<String> ids) {
        return patterns.stream().map(pattern -> pattern.mapIds(ids)).toList();
    }
}
