package org.mimcanvas.app.panels.term;

import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.calculus.text.Text;
import org.mimcanvas.translator.formats.TermFile;

/** As much of a term as the panel shows, and the style that it is in. */
record Excerpt(Text text, Style style) {
    /** Past so many characters a term is no longer shown whole, and definitions give way to the compact style. */
    static final int CHARACTERS = 2_000_000;

    static Excerpt of(TermFile file, Style style, Notation notation) {
        return new Excerpt(TermPrinter.excerpt(file.term(), file.comments(), style, notation, CHARACTERS), style);
    }

    static Style fittingStyle(Term term) {
        return TermPrinter.styleWithin(term, CHARACTERS);
    }

    /** In the {@link #fittingStyle}. An edit seldom changes that, so with the last one a term is mostly printed once. */
    static Excerpt fitting(TermFile file, Style last, Notation notation) {
        if (notation != Notation.ASCII) {
            return of(file, fittingStyle(file.term()), notation);
        }
        if (last == Style.COMPACT) {
            Excerpt compact = of(file, Style.COMPACT, notation);
            boolean fits = compact.text.complete() && fittingStyle(file.term()) == Style.DEFINITIONS;
            return fits ? of(file, Style.DEFINITIONS, notation) : compact;
        }
        try {
            Excerpt definitions = of(file, Style.DEFINITIONS, notation);
            return definitions.text.complete() ? definitions : of(file, Style.COMPACT, notation);
        } catch (LimitException tooManyOffers) {
            return of(file, Style.COMPACT, notation);
        }
    }
}
