package org.mimcanvas.model.calculus.text;

import java.util.List;
import java.util.function.Function;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.NameSet;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.DefinitionNames.Definition;

/** Refers to each capability by name, and defines them breadth first. */
class DefinitionWriter extends TermWriter {
    final DefinitionNames names;

    private final Function<Capability, List<Offer>> offers;

    /** Writes compact guards as they are. */
    DefinitionWriter(TextBuffer out, DefinitionNames names) {
        this(out, names, Capability::offers);
    }

    DefinitionWriter(TextBuffer out, DefinitionNames names, Function<Capability, List<Offer>> offers) {
        super(out);
        this.names = names;
        this.offers = offers;
    }

    @Override
    final void reference(Capability capability, Name owner) {
        out.identifier(names.of(capability, owner));
    }

    @Override
    final void reference(NameSet set, Span.Kind kind) {
        out.abbreviation(kind, names.of(set));
    }

    /** Writes the definitions that there is room for, with a call after each, and then the process. */
    void file(Term term, Runnable afterDefinition) {
        breaking = true;
        names.nameAll(term);
        List<Definition> definitions = names.all();
        for (int i = 0; i < definitions.size(); i++) {
            if (out.length() > room) {
                cutShort = true;
                out.add(Symbol.ELLIPSIS).add("\n");
                room = out.length() + room / 4;
                break;
            }
            Definition definition = definitions.get(i);
            if (!definition.capability().isOnDemand()) {
                define(definition.identifier(), offers.apply(definition.capability()), definition.owner());
                afterDefinition.run();
            }
        }
        beforeProcess(term);
        out.add(definitions.isEmpty() ? "" : "\n").add(Symbol.PROCESS);
        process(term);
        out.add(Symbol.PROCESS_END);
    }

    void beforeProcess(Term term) {}

    void define(String identifier, List<Offer> offers, Name owner) {
        out.species = owner;
        out.add(Symbol.LET).identifier(identifier).add(" = ");
        sum(offers, owner);
        out.species = null;
        out.add(Symbol.LET_END);
    }
}
