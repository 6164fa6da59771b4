package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Symbol;

/** A number that an element can have. Each is a parameter of the model too, named as in {@code KS.reverseRate}. */
public enum Quantity {
    AMOUNT("amount"),
    RATE("rate"),
    REVERSE_RATE("reverseRate"),
    BASAL_RATE("basalRate"),
    HALF("half"),
    HILL("hill"),
    KM("km");

    /** Unlike {@code values()}, it is not copied for each element of a map. */
    public static final List<Quantity> ALL = List.of(values());

    private static final Pattern NAMED = Pattern.compile("\\.(amount|(rate|reverseRate)\\d*|basalRate|half|hill|km)$");

    private final String field;

    Quantity(String field) {
        this.field = field;
    }

    /** Null if none has that {@link #field}. */
    static @Nullable Quantity ofField(String field) {
        for (Quantity quantity : ALL) {
            if (quantity.field.equals(field)) {
                return quantity;
            }
        }
        return null;
    }

    /** As in the file. */
    public String field() {
        return field;
    }

    /** Its name in {@link Diagram#namedValues}. */
    public Symbol symbol(String elementId) {
        return new Symbol(elementId + "." + field);
    }

    /** Whether the name is that of an element's or a case's own number, and not one that the user gave. */
    public static boolean isNamedValue(String name) {
        return NAMED.matcher(name).find();
    }

    /** Its name, or 0 where it is written as that. An amount or a basal rate of 0 changes what a map can do. */
    public Expression symbolUnlessZero(Element element) {
        Expression value = of(element);
        return value == null || value.is(0) ? Expression.Constant.ZERO : symbol(element.id());
    }

    /** A rate may use the time, amounts and observables. The others use parameters alone. */
    public boolean isRate() {
        return this == RATE || this == REVERSE_RATE || this == BASAL_RATE;
    }

    /** Whether it can have an effect on this element. */
    public boolean appliesTo(Element element) {
        if (element instanceof Species species) {
            return this == AMOUNT && species.kind() != SpeciesKind.FEATURE && species.copyOf() == null;
        }
        if (element instanceof Reaction line) {
            return !Conversions.bringsReactant(line)
                    && switch (this) {
                        case AMOUNT -> line.kind().makesBond();
                        case REVERSE_RATE -> line.kind() == ReactionKind.BINDING || line.reversible();
                        case RATE, BASAL_RATE -> line.kind() != ReactionKind.STATE_COMBINATION;
                        default -> false;
                    };
        }
        return element instanceof Contingency line
                && switch (this) {
                    case BASAL_RATE -> true;
                    case RATE -> line.kind().activates();
                    case HALF, HILL -> line.kind() != ContingencyKind.CATALYSIS;
                    case KM -> line.kind() == ContingencyKind.CATALYSIS;
                    default -> false;
                };
    }

    /** Null where the element has none. */
    public @Nullable Expression of(Element element) {
        if (element instanceof Species species) {
            return this == AMOUNT ? species.amount() : null;
        }
        if (element instanceof Reaction line) {
            return switch (this) {
                case AMOUNT -> line.amount();
                case RATE -> line.rates().rate();
                case REVERSE_RATE -> line.rates().reverseRate();
                case BASAL_RATE -> line.rates().basalRate();
                default -> null;
            };
        }
        if (element instanceof Contingency line) {
            return switch (this) {
                case RATE -> line.rate();
                case BASAL_RATE -> line.basalRate();
                case HALF -> line.saturation().half();
                case HILL -> line.saturation().hill();
                case KM -> line.saturation().km();
                default -> null;
            };
        }
        return null;
    }

    /** Only a contingency's rate, half, hill and km can be null. An element that can have none stays as it is. */
    public Element with(Element element, @Nullable Expression value) {
        if (element instanceof Contingency line) {
            return switch (this) {
                case RATE -> line.withRate(value);
                case BASAL_RATE -> line.withBasalRate(Objects.requireNonNull(value));
                case HALF -> line.withSaturation(line.saturation().withHalf(value));
                case HILL -> line.withSaturation(line.saturation().withHill(value));
                case KM -> line.withSaturation(line.saturation().withKm(value));
                default -> line;
            };
        }
        Expression given = Objects.requireNonNull(value);
        if (element instanceof Reaction line) {
            return switch (this) {
                case AMOUNT -> line.withAmount(given);
                case RATE -> line.withRates(line.rates().withRate(given));
                case REVERSE_RATE -> line.withRates(line.rates().withReverseRate(given));
                case BASAL_RATE -> line.withRates(line.rates().withBasalRate(given));
                default -> line;
            };
        }
        return this == AMOUNT && element instanceof Species species ? species.withAmount(given) : element;
    }
}
