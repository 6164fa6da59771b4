package org.mimcanvas.model.calculus.text;

import java.util.List;
import java.util.function.Consumer;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.guard.PlainOffers;
import org.mimcanvas.model.calculus.reduction.Action;
import org.mimcanvas.model.calculus.reduction.Derivation;

/**
 * Prints the parts of a term and of its runs, and calls a capability the same each time. In LaTeX, what takes one line
 * is for math mode, and the rest is paragraphs to go between {@link Latex#BEGIN} and {@link Latex#END}. One thread at a time.
 */
public final class Printer {
    private static final int LONGEST_CAPABILITY = 400;

    private final Notation notation;
    private final DefinitionNames names;

    public Printer(Notation notation) {
        this.notation = notation;
        names = new DefinitionNames(notation, false);
    }

    /** One that calls the term's capabilities as {@link TermPrinter} does. It walks the whole term. */
    public static Printer of(Term term, Notation notation) {
        Printer printer = new Printer(notation);
        printer.names.nameAll(term);
        printer.names.nameRest();
        return printer;
    }

    /** On one line, without definitions. */
    public Text state(Term state) {
        return text(writer -> writer.process(state));
    }

    /** With definitions, and compact if they would be long, so that it can be read back, unless it has capabilities that are made on demand. */
    public Text file(Term state) {
        TextBuffer out = new TextBuffer(notation, true);
        boolean plain = TermPrinter.fits(state, Style.DEFINITIONS, Limits.INLINE_TERM_CHARS);
        (plain ? new DefinitionWriter(out, names, new PlainOffers()::of) : new CompactWriter(out, names))
                .file(state, () -> {});
        return out.toText(true);
    }

    public Text name(Name name) {
        return text(writer -> writer.name(name, Span.Kind.SPECIES));
    }

    public Text offer(Molecule owner, Offer offer) {
        return offer(owner.name(), offer);
    }

    public Text offer(Name owner, Offer offer) {
        return text(writer -> writer.offer(offer, owner));
    }

    /** Its offers on one line, cut short if they are many. */
    public Text capability(Name owner, Capability capability) {
        return text(writer -> {
            writer.room = LONGEST_CAPABILITY;
            writer.sum(capability.offers(), owner);
        });
    }

    /** The paper's context C, with dots for what does not lead to the hole. */
    public Text context(Position position) {
        return text(writer -> new ContextWriter(writer).write(position));
    }

    public Text action(Action action) {
        return text(writer -> RunWriter.action(writer, action));
    }

    /** From the axiom down. They call the rest of the state Q. */
    public List<Inference> inferences(Derivation derivation) {
        return new Inferences(this, derivation).all();
    }

    /** The whole proof tree, and what Q stands for. */
    public Text derivation(Derivation derivation) {
        return text(writer -> RunWriter.derivation(writer, inferences(derivation), derivation.rest()));
    }

    Text text(Consumer<DefinitionWriter> content) {
        DefinitionWriter writer = new DefinitionWriter(new TextBuffer(notation, true), names);
        content.accept(writer);
        return writer.out.toText(!writer.cutShort);
    }
}
