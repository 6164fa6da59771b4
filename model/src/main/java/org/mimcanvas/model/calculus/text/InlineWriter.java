package org.mimcanvas.model.calculus.text;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.guard.PlainOffers;

/**
 * Unfolds each capability until it meets itself. Whether an occurrence needs its {@code rec} is known only once it has
 * been written, so a first pass finds that out.
 */
final class InlineWriter extends TermWriter {
    private static final String WAY_OUT = " Use the definitions style (--style definitions), which stays short.";

    /** A capability that is being written, and how many {@code rec}s there are around it. */
    private record Open(int occurrence, int variable) {}

    private final BitSet recursive;
    private final PlainOffers plain;
    private final Map<Capability, Open> open = new HashMap<>();
    private int occurrences;
    private int variables;

    private InlineWriter(TextBuffer out, BitSet recursive, PlainOffers plain) {
        super(out);
        this.plain = plain;
        this.recursive = recursive;
    }

    /** Returns whether there was room for all of it. */
    static boolean file(Term term, TextBuffer out, int room) {
        BitSet recursive = new BitSet();
        PlainOffers plain = new PlainOffers();
        new InlineWriter(new TextBuffer(Notation.ASCII, false), recursive, plain).process(term);
        InlineWriter writer = new InlineWriter(out, recursive, plain);
        writer.breaking = true;
        writer.room = room;
        out.add(Symbol.PROCESS);
        writer.process(term);
        out.add(Symbol.PROCESS_END);
        writer.checkLength();
        return !writer.cutShort;
    }

    @Override
    void reference(Capability capability, Name owner) {
        Open around = open.get(capability);
        if (around != null) {
            recursive.set(around.occurrence);
            out.identifier(variable(around.variable));
            return;
        }
        checkLength();
        if (open.size() >= Limits.NESTING || bondsAround > Limits.NESTING) {
            throw new LimitException(
                    "Inline, the term would nest deeper than the limit of " + Limits.NESTING + " levels." + WAY_OUT);
        }
        int variablesAround = variables;
        open.put(capability, new Open(occurrences, variables));
        if (recursive.get(occurrences++)) {
            out.add(Symbol.REC).identifier(variable(variables++)).add(Symbol.DOT);
        }
        sum(plain.of(capability), owner);
        open.remove(capability);
        variables = variablesAround;
    }

    @Override
    Runnable checkpoint() {
        int before = occurrences;
        return () -> occurrences = before;
    }

    private void checkLength() {
        if (out.length() > Limits.INLINE_TERM_CHARS) {
            throw new LimitException("Inline, the term would be longer than the limit of "
                    + (Limits.INLINE_TERM_CHARS >> 20) + " MB." + WAY_OUT);
        }
    }

    private static String variable(int index) {
        return index < 3 ? "xyz".substring(index, index + 1) : "x" + (index + 1);
    }
}
