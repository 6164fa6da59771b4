package org.mimcanvas.app.panels.values;

import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** A number that elements of a diagram can have: one column of the table of values. */
enum Quantity {
    AMOUNT,
    RATE,
    REVERSE_RATE,
    BASAL_RATE;

    boolean appliesTo(Element element) {
        if (element instanceof Species species) {
            return this == AMOUNT && species.kind() != SpeciesKind.FEATURE;
        }
        if (element instanceof Reaction line) {
            return switch (this) {
                case AMOUNT -> line.kind().makesBond();
                case REVERSE_RATE -> line.kind() == ReactionKind.BINDING;
                case RATE, BASAL_RATE -> line.kind() != ReactionKind.STATE_COMBINATION;
            };
        }
        return element instanceof Contingency line
                && (this == BASAL_RATE || (this == RATE && line.kind().activates()));
    }

    /** Empty for a contingency that takes its line's rate. */
    String print(Element element) {
        if (element instanceof Species species) {
            return String.valueOf(species.amount());
        }
        if (element instanceof Reaction line) {
            return switch (this) {
                case AMOUNT -> String.valueOf(line.amount());
                case RATE -> TypedNumbers.print(line.rates().rate());
                case REVERSE_RATE -> TypedNumbers.print(line.rates().reverseRate());
                case BASAL_RATE -> TypedNumbers.print(line.rates().basalRate());
            };
        }
        Contingency line = (Contingency) element;
        Double rate = this == BASAL_RATE ? Double.valueOf(line.basalRate()) : line.rate();
        return rate == null ? "" : TypedNumbers.print(rate);
    }

    /** Throws {@link InputException} if the text is no such number. */
    Element with(Element element, String text) {
        if (element instanceof Species species) {
            return species.withAmount(TypedNumbers.whole(text, 0, Limits.AMOUNT));
        }
        if (element instanceof Reaction line) {
            return switch (this) {
                case AMOUNT -> line.withAmount(TypedNumbers.whole(text, 0, Limits.AMOUNT));
                case RATE -> line.withRates(line.rates().withRate(TypedNumbers.nonNegative(text)));
                case REVERSE_RATE -> line.withRates(line.rates().withReverseRate(TypedNumbers.nonNegative(text)));
                case BASAL_RATE -> line.withRates(line.rates().withBasalRate(TypedNumbers.nonNegative(text)));
            };
        }
        Contingency line = (Contingency) element;
        return this == BASAL_RATE
                ? line.withBasalRate(TypedNumbers.nonNegative(text))
                : line.withRate(text.isBlank() ? null : TypedNumbers.nonNegative(text));
    }
}
