package org.mimcanvas.model.diagram.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.check.KineticsFaults;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.ExpressionException;
import org.mimcanvas.model.expression.ExpressionPrinter;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;

/** Edits of a diagram's parameters and observables. */
public final class Definitions {
    private Definitions() {}

    /** The stem, or the stem and a number. */
    public static String freshName(Diagram diagram, String stem) {
        Set<String> taken = KineticsFaults.takenNames(diagram);
        return Naming.numbered(
                stem, "", name -> taken.contains(name) || diagram.kinetics().find(name) != null);
    }

    /** With the value 1. */
    public static Diagram addParameter(Diagram diagram, String name) {
        Kinetics own = diagram.kinetics();
        return diagram.withKinetics(
                own.withParameters(concat(own.parameters(), List.of(Definition.of(name, Constant.ONE)))));
    }

    /** With the value 0. */
    public static Diagram addObservable(Diagram diagram, String name) {
        Kinetics own = diagram.kinetics();
        return diagram.withKinetics(
                own.withObservables(concat(own.observables(), List.of(Definition.of(name, Constant.ZERO)))));
    }

    /** Sets a parameter, an observable, or one of the {@link Details#values}, by its name. */
    public static Diagram withValue(Diagram diagram, String name, Expression value) {
        Details details = diagram.details();
        return diagram.withKinetics(diagram.kinetics().withValue(name, value))
                .withDetails(details.withSeeds(details.seeds().stream()
                                .map(seed -> seed.value().id().equals(name) ? seed.withAmount(value) : seed)
                                .toList())
                        .withCases(details.cases().stream()
                                .map(each -> each.withRates(
                                        withValue(each.rate(), each.values(false), name, value),
                                        each.reverse() == null
                                                ? null
                                                : withValue(each.reverse(), each.values(true), name, value)))
                                .toList()));
    }

    private static CaseRate withValue(CaseRate rate, List<Definition> constants, String name, Expression value) {
        return new CaseRate(
                rate.form(),
                constants.stream()
                        .map(each -> each.id().equals(name) ? value : each.value())
                        .toList());
    }

    /** Every use follows. Throws an {@link InputException} if the name is not to be had. */
    public static Diagram rename(Diagram diagram, String id, String name) {
        if (name.equals(id)) {
            return diagram;
        }
        if (!ExpressionPrinter.isIdentifier(name)) {
            throw new InputException("A name starts with a letter, and holds only letters, digits and _.");
        }
        if (!freshName(diagram, name).equals(name)) {
            throw new InputException("Something else is already called " + name + ".");
        }
        return renamed(diagram, Map.of(id, name));
    }

    private static Diagram renamed(Diagram diagram, Map<String, String> changed) {
        UnaryOperator<String> names = old -> changed.getOrDefault(old, old);
        Diagram used = mapExpressions(diagram, expression -> expression.rename(names));
        return used.withSettings(used.settings().mapChanges(change -> change.withTarget(names.apply(change.target()))))
                .withKinetics(used.kinetics().map(each -> each.withId(names.apply(each.id()))));
    }

    /** Its value takes its place wherever it is used, so the model means what it meant. */
    public static Diagram delete(Diagram diagram, String id) {
        Definition gone = diagram.kinetics().find(id);
        if (gone == null) {
            return diagram;
        }
        Expression symbol = Expression.symbol(id);
        boolean sound = !(gone.value() instanceof Expression.Unreadable);
        Diagram inlined = mapExpressions(
                diagram,
                expression -> sound && expression.names().contains(id)
                        ? expression.substitute(variable -> variable.equals(symbol) ? gone.value() : variable)
                        : expression);
        return inlined.withKinetics(
                keeping(inlined.kinetics(), each -> !each.id().equals(id)));
    }

    /** The names that the elements and their details use, at first hand or through other definitions. */
    static Set<String> namesUsed(Diagram part, Kinetics kinetics) {
        Deque<String> next = new ArrayDeque<>();
        part.withKinetics(Kinetics.NONE)
                .namedValues()
                .parameters()
                .forEach(each -> next.addAll(each.value().names()));
        Set<String> used = new HashSet<>();
        while (!next.isEmpty()) {
            String name = next.remove();
            Definition definition = kinetics.find(name);
            if (used.add(name) && definition != null) {
                next.addAll(definition.value().names());
            }
        }
        return used;
    }

    /** A part of a diagram with the definitions that it uses. */
    static Diagram withThoseUsed(Diagram part, Kinetics whole) {
        Set<String> used = namesUsed(part, whole);
        return part.withKinetics(keeping(whole, each -> used.contains(each.id())));
    }

    /** A fragment whose definitions can join the target's: one whose name means something else there is renamed. */
    static Diagram apartFrom(Diagram fragment, Diagram target) {
        Map<String, String> changed = new HashMap<>();
        Set<String> taken = KineticsFaults.takenNames(target);
        for (Definition coming : fragment.kinetics().inOrder()) {
            Definition there = target.kinetics().find(coming.id());
            Expression value = coming.value().rename(name -> changed.getOrDefault(name, name));
            if (there == null ? taken.contains(coming.id()) : !there.value().equals(value)) {
                changed.put(
                        coming.id(),
                        Naming.numbered(
                                coming.id(),
                                "_",
                                name -> taken.contains(name)
                                        || target.kinetics().find(name) != null
                                        || fragment.kinetics().find(name) != null));
            }
        }
        return changed.isEmpty() ? fragment : renamed(fragment, changed);
    }

    /** With those of the fragment's definitions that it lacks. {@code ids} gives each node's id in the target. */
    static Diagram joined(Diagram target, Kinetics coming, UnaryOperator<String> ids) {
        Kinetics own = target.kinetics();
        Kinetics added = keeping(coming, each -> own.find(each.id()) == null)
                .map(each -> each.withValue(each.value().rename(ids)));
        return target.withKinetics(own.withParameters(concat(own.parameters(), added.parameters()))
                .withObservables(concat(own.observables(), added.observables())));
    }

    private static Diagram mapExpressions(Diagram diagram, UnaryOperator<Expression> change) {
        return diagram.withAll(diagram.elements().stream()
                        .map(element -> element.mapExpressions(change))
                        .toList())
                .withSettings(diagram.settings()
                        .withDetails(diagram.details().mapExpressions(change))
                        .mapChanges(each -> each.withValue(mapText(each.value(), change))))
                .withKinetics(diagram.kinetics().map(each -> each.withValue(change.apply(each.value()))));
    }

    /** Text that is no expression, or that the change leaves alone, stays as it was typed. */
    private static String mapText(String text, UnaryOperator<Expression> change) {
        try {
            Expression read = Expression.parse(text);
            Expression changed = change.apply(read);
            return changed.equals(read) ? text : changed.toString();
        } catch (ExpressionException e) {
            return text;
        }
    }

    private static Kinetics keeping(Kinetics kinetics, Predicate<Definition> kept) {
        return new Kinetics(
                kinetics.units(),
                kinetics.parameters().stream().filter(kept).toList(),
                kinetics.observables().stream().filter(kept).toList());
    }

    private static List<Definition> concat(List<Definition> first, List<Definition> second) {
        List<Definition> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
