package org.mimcanvas.model.calculus.text;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.NameSet;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/** Writes the grammar. A subclass says how a capability is referred to. A list too wide for a line is broken up. */
abstract class TermWriter {
    static final int WIDTH = 100;
    private static final int LONGEST_BOX_SOURCE = 1_000;
    private static final int DEEPEST_INDENT = 40;

    final TextBuffer out;
    final GuardWriter guards = new GuardWriter(this);

    /** The length past which lists are cut short. */
    int room = Integer.MAX_VALUE;

    boolean cutShort;

    /** Whether lists may be broken into lines. */
    boolean breaking;

    /** How many compounds the writer is inside. */
    int bondsAround;

    private int indent;

    TermWriter(TextBuffer out) {
        this.out = out;
    }

    /** Writes a capability that has offers. */
    abstract void reference(Capability capability, Name owner);

    /** Writes a set that a compact guard has. */
    void reference(NameSet set, Span.Kind kind) {
        set(set.names(), kind);
    }

    /** Writes an abbreviation in the molecule's place, if it has one. */
    boolean abbreviated(Molecule molecule) {
        return false;
    }

    boolean abbreviated(Name name, Span.Kind kind) {
        return false;
    }

    /** Returns what undoes the subclass's own progress, should the layout that is about to be tried not fit. */
    Runnable checkpoint() {
        return () -> {};
    }

    final void process(Term term) {
        List<Term.Item> items = term.items();
        if (items.isEmpty()) {
            out.add(Symbol.NIL);
        }
        oneLineIfItFits(() -> each(items.size(), i -> {
            if (i > 0) {
                (breaking ? out.newLine(Math.min(indent + 2, DEEPEST_INDENT)) : out.add(" ")).add(Symbol.PARALLEL);
            }
            item(items.get(i));
        }));
    }

    private void item(Term.Item item) {
        out.parts++;
        if (item.count() != 1) {
            Name around = out.species;
            out.species = item.molecule().name();
            out.add(Span.Kind.COUNT, Long.toString(item.count())).add(Symbol.TIMES);
            out.species = around;
        }
        molecule(item.molecule(), false);
    }

    final void molecule(Molecule molecule, boolean insideComplex) {
        Name around = out.species;
        out.species = molecule.name();
        if (!abbreviated(molecule)) {
            inFull(molecule, insideComplex);
        }
        out.species = around;
    }

    final void inFull(Molecule molecule, boolean insideComplex) {
        Name name = molecule.name();
        boolean capable = DefinitionNames.isNamed(molecule.capability());
        if (capable) {
            reference(molecule.capability(), name);
            out.add(Symbol.DOT);
        }
        bondsAround++;
        structure(
                name,
                insideComplex || capable,
                Span.Kind.SPECIES,
                side -> molecule(molecule.parts().get(side), name.kind() == Name.Kind.COMPLEX));
        bondsAround--;
    }

    final void name(Name name, Span.Kind kind) {
        Name around = out.species;
        out.species = name;
        name(name, false, kind);
        out.species = around;
    }

    private void name(Name name, boolean insideComplex, Span.Kind kind) {
        if (!abbreviated(name, kind)) {
            inFull(name, insideComplex, kind);
        }
    }

    final void inFull(Name name, boolean insideComplex, Span.Kind kind) {
        structure(
                name,
                insideComplex,
                kind,
                side -> name(side == 0 ? name.left() : name.right(), name.kind() == Name.Kind.COMPLEX, kind));
    }

    final void structure(Name name, boolean bracketed, Span.Kind kind, IntConsumer side) {
        switch (name.kind()) {
            case ELEMENTARY -> out.word(kind, name.text());
            case MODIFIED ->
                boxed(symbols -> {
                    symbols.accept(Symbol.BOND);
                    out.word(Span.Kind.MODIFIER, name.text());
                    symbols.accept(Symbol.BOND_MODIFIED);
                    side.accept(0);
                    symbols.accept(Symbol.BOND_END);
                });
            case COVALENT ->
                boxed(symbols -> {
                    symbols.accept(Symbol.BOND);
                    side.accept(0);
                    symbols.accept(Symbol.BOND_COVALENT);
                    side.accept(1);
                    symbols.accept(Symbol.BOND_END);
                });
            case COMPLEX -> {
                out.add(bracketed ? "(" : "");
                side.accept(0);
                out.add(Symbol.COLON);
                side.accept(1);
                out.add(bracketed ? ")" : "");
            }
        }
    }

    final void capability(Capability capability, Name owner) {
        Name around = out.species;
        out.species = owner;
        if (DefinitionNames.isNamed(capability)) {
            reference(capability, owner);
        } else {
            out.add(Symbol.NO_CAPABILITY);
        }
        out.species = around;
    }

    /** The offers in their braces. */
    final void sum(List<Offer> offers, Name owner) {
        // The capability, its name twice over, and the molecule and the name that have it.
        out.parts += 5;
        if (offers.isEmpty()) {
            out.add(Symbol.NO_CAPABILITY);
            return;
        }
        oneLineIfItFits(() -> {
            int margin = Math.min(indent, DEEPEST_INDENT);
            out.add(Symbol.OPEN);
            indent += 4;
            each(offers.size(), i -> {
                if (breaking) {
                    out.newLine(margin + 2).add(i == 0 ? "  " : "+ ");
                } else {
                    out.add(i == 0 ? " " : " + ");
                }
                offer(offers.get(i), owner);
            });
            indent -= 4;
            (breaking ? out.newLine(margin) : out.add(" ")).add(Symbol.CLOSE);
        });
    }

    final void offer(Offer offer, Name owner) {
        out.parts++;
        Name speciesAround = out.species;
        String lineAround = out.line;
        out.species = null;
        out.line = offer.line();
        head(offer);
        if (offer instanceof Offer.Building building) {
            capability(building.result(), DefinitionNames.resultName(building, owner));
        } else if (offer instanceof Offer.Conversion conversion) {
            out.add("(");
            process(conversion.products());
            out.add(")");
        }
        out.species = speciesAround;
        out.line = lineAround;
    }

    /** An offer up to its result or its products. */
    final void head(Offer offer) {
        if (!offer.guard().isEmpty()) {
            guards.guard(offer.guard());
            out.add(Symbol.GAP);
        }
        if (offer instanceof Offer.Binding binding) {
            arrow(
                    binding.covalent() ? Symbol.COVALENT : Symbol.BIND,
                    () -> name(binding.partner(), Span.Kind.SPECIES),
                    binding.covalent() ? Symbol.COVALENT_END : Symbol.BIND_END);
            out.add(Symbol.GAP);
        } else if (offer instanceof Offer.Modification modification) {
            arrow(Symbol.MODIFY, () -> out.word(Span.Kind.MODIFIER, modification.modifier()), Symbol.MODIFY_END);
            out.add(Symbol.GAP);
        } else if (offer instanceof Offer.Cleavage cleavage) {
            arrow(Symbol.CLEAVE, () -> name(cleavage.target(), Span.Kind.SPECIES), Symbol.CLEAVE_END);
        } else {
            out.add(offer.kind() == Offer.Kind.PRODUCTION ? Symbol.PRODUCE : Symbol.CONVERT)
                    .add(Symbol.GAP);
        }
    }

    private void arrow(Symbol start, Runnable subject, Symbol end) {
        boxed(symbols -> {
            symbols.accept(start);
            subject.run();
            symbols.accept(end);
        });
    }

    /** Writes what LaTeX sets under a bar or over an arrow. That cannot be broken, so if it is long it is set flat. */
    private void boxed(Consumer<Consumer<Symbol>> content) {
        if (out.notation != Notation.LATEX || out.boxed) {
            content.accept(out::add);
            return;
        }
        long widest = out.typeset + Latex.WIDEST_BOX;
        out.boxed = true;
        boolean fits =
                attempt(out.length() + LONGEST_BOX_SOURCE, () -> content.accept(out::add), () -> out.typeset <= widest);
        out.boxed = false;
        if (!fits) {
            content.accept(symbol -> Optional.ofNullable(symbol.flat()).ifPresent(out::add));
        }
    }

    final void names(List<Name> names, Span.Kind kind) {
        each(names.size(), i -> {
            out.add(i == 0 ? "" : ", ");
            name(names.get(i), kind);
        });
    }

    final void set(List<Name> names, Span.Kind kind) {
        if (names.isEmpty()) {
            out.add(Symbol.NO_CAPABILITY);
        } else {
            out.add(Symbol.OPEN);
            names(names, kind);
            out.add(Symbol.CLOSE);
        }
    }

    final void each(int count, IntConsumer element) {
        for (int i = 0; i < count; i++) {
            if (out.length() > room) {
                cutShort = true;
                out.add(" ").add(Symbol.ELLIPSIS);
                return;
            }
            element.accept(i);
        }
    }

    private void oneLineIfItFits(Runnable list) {
        int margin = out.length() - out.column() + WIDTH;
        if (!breaking || !attempt(margin, list, () -> out.length() <= margin)) {
            list.run();
        }
    }

    /** Writes on one line, and takes that back unless it fits. It gives up at the margin, so it costs a line's width. */
    private boolean attempt(int margin, Runnable content, BooleanSupplier fitting) {
        TextBuffer.Mark mark = out.mark();
        Runnable undo = checkpoint();
        int roomAround = room;
        boolean breakingAround = breaking;
        boolean cutBefore = cutShort;
        room = margin;
        breaking = false;
        cutShort = false;
        content.run();
        boolean fits = !cutShort && fitting.getAsBoolean();
        room = roomAround;
        breaking = breakingAround;
        cutShort = cutBefore;
        if (!fits) {
            out.backTo(mark);
            undo.run();
        }
        return fits;
    }
}
