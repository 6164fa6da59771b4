package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mimcanvas.model.rules.Complex;

/**
 * What a complex is made of, for a picture of it. Its molecules and bonds form a tree, in which further bonds may close rings.
 *
 * @param molecules each joined by a bond to one before it, except the first
 */
public record Structure(List<Unit> molecules, List<Bond> bonds, List<Bond> rings) {

    public Structure(List<Unit> molecules, List<Bond> bonds) {
        this(molecules, bonds, List.of());
    }
    /** A molecule, with the id of its drawn species. */
    public record Unit(String node, String name, List<Mark> marks) {}

    /** A modification, or a bond within the molecule. One that is drawn to a bullet is shown on one of its molecules. */
    public record Mark(String line, String label) {}

    /**
     * Joins two molecules, given by index. A line that ends on a bullet is shown on one of that bullet's molecules.
     *
     * @param parent the earlier of the two
     * @param feature of the parent that the line is drawn to, otherwise empty
     */
    public record Bond(String line, boolean covalent, int parent, int child, String feature) {}

    public static Structure of(Complex complex, Core core) {
        return new StructureReader(complex, core).read();
    }

    /** The ids of the species and the bond lines that have an instance in it. */
    public Set<String> nodes() {
        Set<String> ids = new LinkedHashSet<>();
        for (Unit molecule : molecules) {
            ids.add(molecule.node());
            molecule.marks().forEach(mark -> ids.add(mark.line()));
        }
        bonds.forEach(bond -> ids.add(bond.line()));
        rings.forEach(bond -> ids.add(bond.line()));
        return ids;
    }

    /** The first molecule, with its marks and its partners in brackets, and theirs likewise: {@code R(P, L, R(L))}. Both ends of a bond that closes a ring have its number: {@code !1}. */
    public String describe() {
        List<List<String>> partners = new ArrayList<>();
        molecules.forEach(unused -> partners.add(new ArrayList<>()));
        for (int i = 0; i < rings.size(); i++) {
            partners.get(rings.get(i).parent()).add(rings.get(i).feature() + "!" + (i + 1));
            partners.get(rings.get(i).child()).add("!" + (i + 1));
        }
        for (int i = bonds.size() - 1; i >= 0; i--) {
            Bond bond = bonds.get(i);
            String link = bond.covalent() ? "=" : bond.feature().isEmpty() ? "" : ":";
            partners.get(bond.parent()).add(bond.feature() + link + describe(bond.child(), partners.get(bond.child())));
            partners.get(bond.child()).clear();
        }
        return describe(0, partners.get(0));
    }

    private String describe(int index, List<String> partners) {
        Unit molecule = molecules.get(index);
        List<String> items = Stream.concat(
                        molecule.marks().stream().map(Mark::label).sorted(),
                        partners.stream().sorted())
                .toList();
        return items.isEmpty() ? molecule.name() : molecule.name() + "(" + String.join(", ", items) + ")";
    }
}
