package org.mimcanvas.model.calculus.text;

import java.util.IdentityHashMap;
import java.util.Optional;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Position;
import org.mimcanvas.model.calculus.Term;

/** A term with its text. It knows where each molecule and offer stands, unless the text is huge. */
public final class ParsedTerm {
    private static final int LONGEST_LOCATED = 1 << 20;

    private final String text;
    private final IdentityHashMap<Object, Range> ranges = new IdentityHashMap<>();
    private final Term term;

    public ParsedTerm(String text) {
        this.text = text;
        term = TermParser.parse(text, text.length() <= LONGEST_LOCATED ? ranges : null);
    }

    public Term term() {
        return term;
    }

    public Optional<Range> rangeOf(Offer offer) {
        return Optional.ofNullable(ranges.get(offer));
    }

    /** The molecule that has the hole, or the offer that builds it. */
    public Optional<Range> rangeOf(Position position) {
        Molecule molecule = position.molecule();
        return Optional.ofNullable(ranges.get(molecule != null ? molecule : position.offer()));
    }

    /** Whether the text has an abbreviation of the compact style. */
    public boolean isCompact() {
        Tokens tokens = new Tokens(text);
        while (!tokens.at(Token.END)
                && !tokens.at(Token.MOLECULE_NAME)
                && !tokens.at(Token.SET_NAME)
                && !tokens.atAny()) {
            tokens.advance();
        }
        return !tokens.at(Token.END);
    }

    /** Such as "line 3, column 5". */
    public String place(Range range) {
        return Tokens.place(text, range.start());
    }

    /** Another term in this text's style and notation, under its comments. */
    public String rewrittenAs(Term changed) {
        StringBuilder comments = new StringBuilder();
        Style style = isCompact() ? Style.COMPACT : Style.INLINE;
        Notation notation = Notation.ASCII;
        Lexer lexer = new Lexer(text, 0);
        while (lexer.next() != Token.END) {
            switch (lexer.token) {
                case COMMENT -> comments.append(lexer.raw()).append('\n');
                case LET -> style = style == Style.INLINE ? Style.DEFINITIONS : style;

                case BIND, COVALENT -> notation = lexer.end - lexer.start == 1 ? Notation.UNICODE : notation;
                default -> {}
            }
        }
        try {
            return comments + TermPrinter.print(changed, style, notation);
        } catch (LimitException tooLarge) {
            return comments
                    + TermPrinter.print(
                            changed, TermPrinter.styleWithin(changed, TermPrinter.READABLE_BYTES), notation);
        }
    }
}
