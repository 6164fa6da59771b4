package org.mimcanvas.model.diagram.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.calculus.text.TypedNames;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.Change.Action;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.ExpressionException;
import org.mimcanvas.model.file.Spelling;
import org.mimcanvas.model.kinetics.Definition;

/** Looks up what a change names, checks that it can be done there, and words it for the user. */
public final class ChangeTargets {
    /** An element, or with none a parameter or a seed. */
    private record Target(String id, String name, @Nullable Element element) {}

    private final Diagram diagram;
    private @Nullable List<Target> targets;

    public ChangeTargets(Diagram diagram) {
        this.diagram = diagram;
    }

    /** Reads changes as they are typed. */
    public static List<Change> parse(Diagram diagram, List<String> typed) {
        return new ChangeTargets(diagram)
                .resolve(typed.stream().map(Change::parse).toList());
    }

    /**
     * The same changes, each naming its target by id. A knock-out of a name that several boxes have becomes one for each.
     *
     * @throws InputException if there is no such target, or the change does not suit it
     */
    public List<Change> resolve(List<Change> changes) {
        List<Change> resolved = new ArrayList<>();
        for (Change change : changes) {
            try {
                resolved.addAll(resolve(change));
            } catch (InputException e) {
                throw new InputException("\"" + change + "\" cannot be done. " + e.getMessage(), e);
            }
        }
        return resolved;
    }

    private List<Change> resolve(Change typed) {
        Change change = typed;
        List<Target> found = find(change.target());
        int dot = change.target().lastIndexOf('.');
        if (found.isEmpty() && change.action() == Action.SET && change.field().isEmpty() && dot > 0) {
            change = change.withTarget(change.target().substring(0, dot))
                    .withField(change.target().substring(dot + 1));
            found = find(change.target());
        }
        if (found.isEmpty()) {
            throw unknown(change.target(), change.action());
        }
        if (found.size() > 1 && change.action() != Action.KNOCK_OUT) {
            throw new InputException(change.target() + " is the name of several elements. Use one of their ids: "
                    + found.stream().map(Target::id).collect(Collectors.joining(", ")) + ".");
        }
        List<Change> resolved = new ArrayList<>();
        for (Target target : found) {
            resolved.add(checked(change.withTarget(target.id), target));
        }
        return resolved;
    }

    private List<Target> find(String text) {
        Element element = diagram.find(text);
        if (element instanceof Species || element instanceof Line) {
            String id = Copies.original(diagram, text);
            return List.of(new Target(id, name(diagram, id), diagram.get(id)));
        }
        return TypedNames.find(text, targets(), Target::id, Target::name);
    }

    private List<Target> targets() {
        if (targets == null) {
            targets = new ArrayList<>();
            for (Element element : diagram.elements()) {
                if ((element instanceof Species box && box.copyOf() == null) || element instanceof Line) {
                    targets.add(new Target(element.id(), name(diagram, element.id()), element));
                }
                if (element instanceof Reaction line && line.kind().hasBullet()) {
                    targets.add(new Target(line.id(), Names.of(diagram, line.id()), line));
                }
            }
            for (Definition parameter : diagram.kinetics().parameters()) {
                targets.add(new Target(parameter.id(), parameter.id(), null));
            }
            for (Seed seed : diagram.details().seeds()) {
                targets.add(new Target(seed.id(), seed.id(), null));
            }
        }
        return targets;
    }

    private InputException unknown(String text, Action action) {
        List<Target> fitting = targets().stream()
                .filter(each -> action == Action.SET || each.element != null)
                .toList();
        String hint = Spelling.suggestSeveral(
                text,
                fitting.stream()
                        .filter(each -> !each.name.contains(" of "))
                        .map(Target::name)
                        .toList());
        if (hint.isEmpty()) {
            hint = Spelling.suggestSeveral(
                    text,
                    fitting.stream()
                            .flatMap(each -> Stream.of(each.id, each.name))
                            .toList());
        }
        return new InputException("The map has no " + text + "." + hint);
    }

    private Change checked(Change change, Target target) {
        Element element = target.element;
        if (element == null && isSeed(diagram, target.id)) {
            if (!change.action().takesValue() || !List.of("", "amount").contains(change.field())) {
                throw new InputException(target.id + " is one form of a species. Only its amount can be changed.");
            }
            return change.withField("").withValue(value(change.value(), Quantity.AMOUNT));
        }
        if (element == null && change.action() != Action.SET) {
            throw new InputException(target.id + " is a parameter, which can only be set.");
        }
        if (element == null && !List.of("", "value").contains(change.field())) {
            throw new InputException(target.id + " is a parameter, so it has no " + change.field() + ".");
        }
        if (element != null && !actionsOn(element).contains(change.action())) {
            throw new InputException(
                    switch (change.action()) {
                        case LOCK ->
                            "Only a bond or a modification can be locked."
                                    + (element instanceof Species ? " To keep a species at one amount, use hold." : "");
                        case SET -> target.name + " has no amount or rate of its own.";
                        default -> target.name + " is not a species with an amount of its own.";
                    });
        }
        if (!change.action().takesValue()) {
            return change;
        }
        Quantity quantity = element == null ? null : quantity(change, element);
        return change.withField(element == null ? "" : change.field()).withValue(value(change.value(), quantity));
    }

    /** What can be done to the element. */
    public static List<Action> actionsOn(Element element) {
        return Stream.of(Action.values())
                .filter(action -> switch (action) {
                    case KNOCK_OUT -> element instanceof Species || element instanceof Line;
                    case LOCK -> element instanceof Reaction line && line.kind().makesBond();
                    case HOLD, ADD -> element instanceof Species && Quantity.AMOUNT.appliesTo(element);
                    case SET -> Stream.of(Quantity.values()).anyMatch(quantity -> quantity.appliesTo(element));
                })
                .toList();
    }

    private static boolean isSeed(Diagram diagram, String id) {
        return diagram.details().seeds().stream().anyMatch(seed -> seed.id().equals(id));
    }

    /** Whether a change that has been looked up holds, adds to or sets the amount of a node or a seed. */
    public static boolean altersAnAmount(Diagram diagram, Change change) {
        Element element = diagram.find(change.target());
        return change.action().takesValue()
                && (element == null ? isSeed(diagram, change.target()) : quantity(change, element) == Quantity.AMOUNT);
    }

    /** What a change with a value alters on its element. */
    public static Quantity quantity(Change change, Element element) {
        List<Quantity> its =
                Stream.of(Quantity.values()).filter(q -> q.appliesTo(element)).toList();
        String field = !change.field().isEmpty() ? change.field() : element instanceof Species ? "amount" : "rate";
        return its.stream()
                .filter(q -> q.field().equalsIgnoreCase(field))
                .findAny()
                .orElseThrow(() -> {
                    String fields = its.stream().map(Quantity::field).collect(Collectors.joining(", "));
                    return new InputException(
                            "It has no " + field + "." + (its.isEmpty() ? "" : " It has: " + fields + "."));
                });
    }

    /** A parameter may be negative, and only a rate may vary with the time or the amounts. */
    private String value(String text, @Nullable Quantity quantity) {
        if (text.matches("\\d+,\\d+([eE][-+]?\\d+)?")) {
            return TypedNumbers.print(TypedNumbers.nonNegative(text));
        }
        Expression value;
        try {
            value = Expression.parse(text);
        } catch (ExpressionException e) {
            throw new InputException("Its value cannot be read. " + e.getMessage(), e);
        }
        boolean varies = quantity != null && quantity.isRate();
        List<String> parameters =
                diagram.kinetics().parameters().stream().map(Definition::id).toList();
        for (String name : value.names()) {
            if (!parameters.contains(name) && !varies) {
                throw new InputException("The map has no parameter " + name + "." + Spelling.suggest(name, parameters));
            }
        }
        if (diagram.kinetics().resolve(value) instanceof Expression.Constant number
                && (!Double.isFinite(number.value()) || (quantity != null && number.value() < 0))) {
            throw new InputException("Its value must be a number" + (quantity == null ? "." : ", 0 or more."));
        }
        return text;
    }

    /** What the user calls a target: a node by its name, another line by a phrase. */
    public static String name(Diagram diagram, String id) {
        return diagram.isNode(id) ? Names.ofNode(diagram, id) : Names.of(diagram, id);
    }

    /** The change with a name in place of its id: "knock out ATM". */
    public static String describe(Diagram diagram, Change change) {
        return change.withTarget(name(diagram, change.target())).toString();
    }

    public static String describe(Diagram diagram, List<Change> changes) {
        return changes.stream().map(each -> describe(diagram, each)).collect(Collectors.joining(", "));
    }
}
