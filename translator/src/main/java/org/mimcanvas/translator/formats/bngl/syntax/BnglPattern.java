package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A pattern or a species as the file spells it, by names.
 *
 * @param count as in {@code R==2}; empty if there is none
 * @param fixed whether it is marked with {@code $}
 */
public record BnglPattern(List<BnglMolecule> molecules, boolean matchOnce, String count, boolean fixed) {
    public static final String FREE = "";
    public static final String BOUND = "+";
    public static final String ANY = "?";

    /** In a rule that has been read, two molecules with one tag are the same, and list their sites in one order. */
    public record BnglMolecule(
            String name, List<Component> sites, @Nullable String tag) {
        @Override
        public String toString() {
            return sites.stream().map(Component::toString).collect(Collectors.joining(",", name + "(", ")"));
        }
    }

    /**
     * A site of a molecule.
     *
     * @param state null for any
     * @param bond {@link #FREE}, {@link #BOUND}, {@link #ANY}, or the label that its partner has too. Until {@link
     *     MultipleBonds} has been applied, it may be several labels with {@code !} between them.
     */
    public record Component(
            String name,
            @Nullable String state,
            String bond,
            @Nullable String tag) {
        public boolean hasPartner() {
            return !bond.equals(FREE) && !bond.equals(BOUND) && !bond.equals(ANY);
        }

        List<String> labels() {
            return hasPartner() ? List.of(bond.split("!", -1)) : List.of();
        }

        public Component withState(@Nullable String state) {
            return new Component(name, state, bond, tag);
        }

        public Component withBond(String bond) {
            return new Component(name, state, bond, tag);
        }

        @Override
        public String toString() {
            return name + (state == null ? "" : "~" + state) + (bond.equals(FREE) ? "" : "!" + bond);
        }
    }

    public BnglPattern withMolecules(List<BnglMolecule> molecules) {
        return new BnglPattern(molecules, matchOnce, count, fixed);
    }

    @Override
    public String toString() {
        return (matchOnce ? "{MatchOnce}" : "")
                + molecules.stream().map(BnglMolecule::toString).collect(Collectors.joining("."))
                + count;
    }
}
