package org.mimcanvas.model.diagram.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.Change.Action;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Operator;

/** A diagram's amounts, rates and parameters, as changes alter them one after another. */
final class ChangedValues {
    private final BulletParts bullets;
    private Diagram diagram;

    ChangedValues(Diagram diagram) {
        this.diagram = diagram;
        bullets = new BulletParts(diagram);
    }

    Diagram diagram() {
        return diagram;
    }

    void replace(List<Element> elements) {
        diagram = diagram.withAll(elements);
    }

    /** A change with a time leaves the amounts at the start alone. */
    void make(Change change, KnockOuts knockOuts) {
        if (!change.action().takesValue()) {
            return;
        }
        Expression value = Expression.parse(change.value());
        Element element = diagram.find(change.target());
        if (!ChangeTargets.altersAnAmount(diagram, change)) {
            diagram = element == null
                    ? diagram.withKinetics(diagram.kinetics().withValue(change.target(), value))
                    : diagram.with(ChangeTargets.quantity(change, element).with(element, value));
            return;
        }
        if (change.isTimed() && change.action() != Action.HOLD) {
            return;
        }
        UnaryOperator<Expression> amount =
                old -> change.isTimed() ? old : change.action() == Action.ADD ? old.plus(value) : value;
        if (element == null) {
            editSeeds(seed -> seed.id().equals(change.target())
                    ? seed.withAmount(amount.apply(seed.amount()))
                            .withFixed(seed.fixed() || change.action() == Action.HOLD)
                    : seed);
        } else {
            changeFree(
                    bullets.molecule(element.id()),
                    amount,
                    change.action() == Action.HOLD && !knockOuts.isGone(element.id()));
        }
    }

    /** The free form of a species may also be a seed, and is one while it is held. */
    private void changeFree(String node, UnaryOperator<Expression> amount, boolean hold) {
        List<Seed> seeds = new ArrayList<>(diagram.details().seeds());
        List<Seed> plain = seeds.stream().filter(seed -> isPlain(seed, node)).toList();
        Expression total = amount.apply(plain.stream().map(Seed::amount).reduce(amount(node), Expression::plus));
        // In a rule-based model a box with the amount 0 is no seed, and this one must stay in the network.
        boolean emptied = diagram.details().caps().seedsOnly()
                && total.is(0)
                && !amount(node).is(0);
        if (plain.isEmpty() && !hold && !emptied) {
            setAmount(node, total);
            return;
        }
        setAmount(node, Constant.ZERO);
        seeds.replaceAll(seed -> plain.contains(seed) ? seed.withAmount(Constant.ZERO) : seed);
        if (plain.isEmpty()) {
            ComplexPattern free = ComplexPattern.of(new MoleculePattern(node, 1, List.of()));
            seeds.add(new Seed(diagram.freshId("free " + node), free, total, hold));
        } else {
            Seed first = plain.get(0);
            seeds.set(
                    seeds.indexOf(first.withAmount(Constant.ZERO)),
                    first.withAmount(total).withFixed(hold || first.fixed()));
        }
        diagram = diagram.withDetails(diagram.details().withSeeds(seeds));
    }

    private static boolean isPlain(Seed seed, String node) {
        List<MoleculePattern> molecules = seed.complex().molecules();
        return molecules.size() == 1
                && molecules.get(0).species().equals(node)
                && molecules.get(0).sites().stream()
                        .allMatch(site -> site.modification() == null && site.occupancy() != Occupancy.BOUND);
    }

    private void editSeeds(UnaryOperator<Seed> edit) {
        diagram = diagram.withDetails(diagram.details()
                .withSeeds(diagram.details().seeds().stream().map(edit).toList()));
    }

    /** What is knocked out starts at 0, and the molecules of a complex that cannot form start apart. */
    void release(KnockOuts knockOuts) {
        for (String id : knockOuts.gone()) {
            Expression amount = Quantity.AMOUNT.of(diagram.get(id));
            if (amount != null && !amount.is(0) && Quantity.AMOUNT.appliesTo(diagram.get(id))) {
                setAmount(id, Constant.ZERO);
                bullets.survivors(id, knockOuts)
                        .forEach(node -> setAmount(node, amount(node).plus(amount)));
            }
        }
    }

    /** Starts with as much of the bullet as the free amounts of its parts allow. */
    void form(Reaction bullet) {
        List<String> parts = bullets.of(bullet);
        Expression most = Operator.MIN.of(amount(parts.get(0)), amount(parts.get(parts.size() - 1)));
        if (parts.size() == 2 && parts.get(0).equals(parts.get(1))) {
            boolean whole = diagram.kinetics().moleculesPerUnit() == 1;
            most = whole ? Operator.FLOOR.of(most.times(0.5)) : most.times(0.5);
        }
        for (String part : parts) {
            setAmount(part, amount(part).minus(most));
        }
        setAmount(bullet.id(), amount(bullet.id()).plus(most));
    }

    static void requireSoleLock(Diagram diagram, @Nullable String earlier, String later) {
        if (earlier != null) {
            throw new InputException(Names.ofNode(diagram, earlier) + " and " + Names.ofNode(diagram, later)
                    + " cannot both be locked: under the explicit interpretation no species has both. Use the"
                    + " combinatorial one.");
        }
    }

    private Expression amount(String node) {
        return Objects.requireNonNull(Quantity.AMOUNT.of(diagram.get(node)));
    }

    private void setAmount(String node, Expression amount) {
        diagram = diagram.with(Quantity.AMOUNT.with(diagram.get(node), amount));
    }
}
