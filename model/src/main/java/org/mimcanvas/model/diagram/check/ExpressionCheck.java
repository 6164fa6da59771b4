package org.mimcanvas.model.diagram.check;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Owners;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.file.Spelling;
import org.mimcanvas.model.kinetics.Kinetics;

/** What is wrong with one expression of a diagram, for its list of problems and for the field in which it is typed. */
public final class ExpressionCheck {
    /** What an expression is for, which decides what it may use and which values it may have. */
    public enum Use {
        OBSERVABLE,
        RATE,
        PARAMETER,
        AMOUNT,
        /** A half, a Hill coefficient or a Michaelis constant. */
        POSITIVE;

        public static Use of(Quantity quantity) {
            return quantity.isRate() ? RATE : quantity == Quantity.AMOUNT ? AMOUNT : POSITIVE;
        }
    }

    /** Each goes through all the names, and a file may be wrong throughout. */
    private static final int MAX_SUGGESTIONS = 50;

    private final Diagram diagram;
    private final Kinetics kinetics;
    private final Owners owners;
    private final Set<String> parameters = new HashSet<>();
    private final Set<String> counts = new HashSet<>();
    private int suggestions;

    public ExpressionCheck(Diagram diagram) {
        this.diagram = diagram;
        kinetics = diagram.kinetics();
        owners = new Owners(diagram);
        kinetics.parameters().forEach(parameter -> parameters.add(parameter.id()));
        diagram.details().counts().forEach(count -> counts.add(count.id()));
    }

    /** The rest of a sentence whose subject is the expression's place, or null if it is sound. */
    public @Nullable String fault(Expression expression, Use use) {
        if (expression instanceof Expression.Unreadable unreadable) {
            return "cannot be read: \"" + Spelling.shortened(unreadable.text()) + "\". " + unreadable.mistake();
        }
        for (String name : expression instanceof Constant ? Set.<String>of() : expression.names()) {
            String fault = faultOfName(name, use);
            if (fault != null) {
                return fault;
            }
        }
        if (!(kinetics.resolve(expression) instanceof Constant constant)) {
            return null;
        }
        double value = constant.value();
        String shown = expression instanceof Constant ? "" : " It is " + expression + ", which gives " + constant + ".";
        return switch (use) {
            case OBSERVABLE -> null;
            case PARAMETER -> Double.isFinite(value) ? null : "must be a finite number." + shown;
            case POSITIVE -> value > 0 && Double.isFinite(value) ? null : "must be a number above 0." + shown;
            case AMOUNT ->
                value >= 0 ? null : "must be 0 or more." + (shown.isEmpty() ? " It is " + constant + "." : shown);
            case RATE -> value >= 0 && Double.isFinite(value) ? null : "must be a number, 0 or more." + shown;
        };
    }

    private @Nullable String faultOfName(String name, Use use) {
        Symbol symbol = new Symbol(name);
        if (parameters.contains(name)) {
            return null;
        }
        boolean known = symbol.equals(Symbol.TIME)
                || kinetics.find(name) != null
                || counts.contains(name)
                || diagram.isNode(name);
        if (!known) {
            return "uses " + symbol + ", which is no parameter, observable or node." + suggestion(name);
        }
        if (use != Use.RATE && use != Use.OBSERVABLE) {
            return "uses " + symbol + ", which changes during a run. Only a rate or an observable can do that.";
        }
        if (diagram.find(name) instanceof Species box && !owners.isMolecule(box)) {
            return "uses " + symbol + ", which is part of "
                    + new Symbol(owners.moleculeOf(box).id()) + " and has no amount of its own.";
        }
        return null;
    }

    private String suggestion(String name) {
        if (++suggestions > MAX_SUGGESTIONS) {
            return "";
        }
        for (Species box : diagram.species()) {
            if (box.name().equals(name)) {
                return " The species of that name has the id " + new Symbol(box.id()) + ".";
            }
        }
        Set<String> known = new LinkedHashSet<>();
        kinetics.parameters().forEach(each -> known.add(each.id()));
        kinetics.observables().forEach(each -> known.add(each.id()));
        diagram.details().counts().forEach(each -> known.add(each.id()));
        diagram.elements().stream().filter(each -> diagram.isNode(each.id())).forEach(each -> known.add(each.id()));
        known.add(Symbol.TIME.name());
        return Spelling.suggest(name, known);
    }
}
