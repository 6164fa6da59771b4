package org.mimcanvas.model.calculus.text;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.NameSet;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.TermContents;

/**
 * Definitions, with an abbreviation for each compound molecule, long name and set of names, so that no mention is long.
 * Each is defined just before the first definition that uses it.
 */
final class CompactWriter extends DefinitionWriter {
    /** A name of up to so many characters is as easy to read as its abbreviation. */
    private static final int LONGEST_NAME = 24;

    private static final int LONGEST_LIST = 8;

    /** What lends each name its abbreviation. */
    private final Map<Name, Molecule> named = new HashMap<>();

    private final Map<Molecule, String> ofMolecule = new HashMap<>();
    private final Map<Name, String> ofName = new HashMap<>();
    private final Set<Name> shortNames = new HashSet<>();
    private final Set<NameSet> sets = new HashSet<>();

    CompactWriter(TextBuffer out, DefinitionNames names) {
        super(
                out,
                names,
                capability ->
                        capability.offers().stream().map(CompactWriter::withSet).toList());
    }

    private static Offer withSet(Offer offer) {
        Guard guard = offer.guard();
        return guard.isPlain() && guard.inhibitors().size() > LONGEST_LIST
                ? offer.withGuard(Guard.all(List.of(
                        Guard.of(guard.promoters(), List.of()),
                        Guard.noneOf(new NameSet("inhibitors", guard.inhibitors())))))
                : offer;
    }

    @Override
    void file(Term term, Runnable afterDefinition) {
        new TermContents(term).molecules().forEach(molecule -> named.putIfAbsent(molecule.name(), molecule));
        super.file(term, afterDefinition);
    }

    @Override
    boolean abbreviated(Molecule molecule) {
        return write(ofMolecule.get(molecule), Span.Kind.SPECIES);
    }

    @Override
    boolean abbreviated(Name name, Span.Kind kind) {
        return write(ofName.get(name), kind);
    }

    private boolean write(@Nullable String abbreviation, Span.Kind kind) {
        if (abbreviation != null) {
            out.abbreviation(kind, abbreviation);
        }
        return abbreviation != null;
    }

    @Override
    void define(String identifier, List<Offer> offers, Name owner) {
        for (Offer offer : offers) {
            offer.guard().forEach(this::prepare, this::prepare);
            if (offer instanceof Offer.Binding binding) {
                prepare(binding.partner());
            } else if (offer instanceof Offer.Cleavage cleavage) {
                prepare(cleavage.target());
            } else if (offer instanceof Offer.Conversion conversion) {
                beforeProcess(conversion.products());
            }
        }
        super.define(identifier, offers, owner);
    }

    @Override
    void beforeProcess(Term term) {
        term.items().forEach(item -> prepare(item.molecule()));
    }

    private void prepare(Molecule molecule) {
        Name name = molecule.name();
        if (ofMolecule.containsKey(molecule) || (molecule.parts().isEmpty() && isShort(name))) {
            return;
        }
        molecule.parts().forEach(this::prepare);
        String abbreviation = names.abbreviation(molecule.capability(), name);
        let(abbreviation, name, () -> inFull(molecule, false));
        ofMolecule.put(molecule, abbreviation);
        if (!isShort(name)) {
            ofName.putIfAbsent(name, abbreviation);
        }
    }

    /** A compound that is no molecule of the term, as an encounter is not, is written from its parts. */
    private void prepare(Name name) {
        if (name.kind() == Name.Kind.ELEMENTARY || named.containsKey(name)) {
            abbreviate(name);
        } else {
            name.parts().forEach(this::abbreviate);
        }
    }

    private void abbreviate(Name name) {
        if (ofName.containsKey(name) || isShort(name)) {
            return;
        }
        Molecule molecule = named.get(name);
        if (molecule != null) {
            prepare(molecule);
            return;
        }
        name.parts().forEach(this::abbreviate);
        String abbreviation = names.abbreviation(Capability.NONE, name);
        let(abbreviation, name, () -> inFull(name, false, Span.Kind.SPECIES));
        ofName.put(name, abbreviation);
    }

    private boolean isShort(Name name) {
        return shortNames.contains(name)
                || (name.size() + name.depth() < LONGEST_NAME / 2
                        && name.toString().length() <= LONGEST_NAME
                        && shortNames.add(name));
    }

    private void prepare(NameSet set) {
        if (!sets.add(set)) {
            return;
        }
        set.names().forEach(this::prepare);
        let(names.of(set), null, () -> {
            out.add(Symbol.OPEN);
            each(set.size(), i -> {
                out.add(i == 0 ? "" : ",");
                member(set.names().get(i));
            });
            out.add(" ").add(Symbol.CLOSE);
        });
    }

    private void member(Name name) {
        TextBuffer.Mark mark = out.mark();
        out.add(" ");
        name(name, Span.Kind.SPECIES);
        if (out.column() > WIDTH - 3) {
            out.backTo(mark);
            out.newLine(4);
            name(name, Span.Kind.SPECIES);
        }
    }

    private void let(String abbreviation, @Nullable Name species, Runnable value) {
        out.parts += 2;
        out.species = species;
        out.add(Symbol.LET).abbreviation(Span.Kind.SPECIES, abbreviation).add(" = ");
        value.run();
        out.species = null;
        out.add(Symbol.LET_END);
    }
}
