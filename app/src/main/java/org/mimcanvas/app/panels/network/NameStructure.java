package org.mimcanvas.app.panels.network;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.text.TermParser;
import org.mimcanvas.translator.interpretation.Structure;

/** Reads a complex's molecules and bonds off its name, for a term, which has no diagram to ask. */
final class NameStructure {
    private final List<Structure.Unit> molecules = new ArrayList<>();
    private final List<Structure.Bond> bonds = new ArrayList<>();

    private NameStructure() {}

    static Structure of(String name) {
        NameStructure reader = new NameStructure();
        try {
            reader.add(TermParser.parse(name).items().get(0).molecule().name());
        } catch (LimitException tooDeep) {
            reader.add(Name.of("…"));
        }
        return new Structure(reader.molecules, reader.bonds);
    }

    /** Gives the name's last molecule, to which a bond on the whole of it is drawn. */
    private int add(Name name) {
        if (name.kind() == Name.Kind.ELEMENTARY) {
            molecules.add(new Structure.Unit(name.text(), name.text(), new ArrayList<>()));
            return molecules.size() - 1;
        }
        int left = add(name.left());
        if (name.kind() == Name.Kind.MODIFIED) {
            molecules.get(left).marks().add(new Structure.Mark("", name.text()));
            return left;
        }
        bonds.add(new Structure.Bond("", name.kind() == Name.Kind.COVALENT, left, molecules.size(), ""));
        return add(name.right());
    }
}
