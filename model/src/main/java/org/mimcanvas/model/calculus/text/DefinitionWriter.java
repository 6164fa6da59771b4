package org.mimcanvas.model.calculus.text;

import java.util.List;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.DefinitionNames.Definition;

/** Refers to each capability by name, and defines them breadth first. */
final class DefinitionWriter extends TermWriter {
    private final DefinitionNames names;

    DefinitionWriter(Output out, DefinitionNames names) {
        super(out);
        this.names = names;
    }

    @Override
    void reference(Capability capability, Name owner) {
        out.identifier(names.of(capability, owner));
    }

    /** Writes the definitions that there is room for, with a call after each, and then the process. */
    void file(Term term, Runnable afterDefinition) {
        breaking = true;
        term.items().forEach(item -> nameAll(item.molecule()));
        List<Definition> definitions = names.all();
        for (int i = 0; i < definitions.size(); i++) {
            if (out.length() > room) {
                cutShort = true;
                out.add(Symbol.ELLIPSIS).add("\n");
                room = out.length() + room / 4;
                break;
            }
            if (!definitions.get(i).capability().isOnDemand()) {
                define(definitions.get(i));
                afterDefinition.run();
            }
        }
        out.add(definitions.isEmpty() ? "" : "\n").add(Symbol.PROCESS);
        process(term);
        out.add(Symbol.PROCESS_END);
    }

    private void nameAll(Molecule molecule) {
        if (molecule.capability().isOnDemand() || !molecule.capability().isEmpty()) {
            names.of(molecule.capability(), molecule.name());
        }
        molecule.parts().forEach(this::nameAll);
    }

    private void define(Definition definition) {
        out.species = definition.owner();
        out.add(Symbol.LET).identifier(definition.identifier()).add(" = ");
        sum(definition.capability().offers(), definition.owner());
        out.species = null;
        out.add(Symbol.LET_END);
    }
}
