package org.mimcanvas.model.kinetics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.NotDirectedAcyclicGraphException;
import org.jgrapht.traverse.TopologicalOrderIterator;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Operation;
import org.mimcanvas.model.expression.Expression.Symbol;

/** Units, parameters and observables. It is immutable. A definition may use any other, in any order. */
public final class Kinetics {
    public static final Kinetics NONE = new Kinetics(Units.NONE, List.of(), List.of());

    /** Of a definition with all that it uses written out, which a few lines could otherwise make enormous. */
    private static final int MAX_SIZE = 10_000;

    private final Units units;
    private final double molecules;
    private final List<Definition> parameters;
    private final List<Definition> observables;
    private final Map<String, Definition> byId;
    private final @Nullable ImpliedParameters implied;
    private volatile @Nullable Kinetics listed;
    private volatile @Nullable Map<String, Expression> resolved;

    public Kinetics(Units units, List<Definition> parameters, List<Definition> observables) {
        this(units, parameters, observables, null);
    }

    private Kinetics(
            Units units,
            List<Definition> parameters,
            List<Definition> observables,
            @Nullable ImpliedParameters implied) {
        this.implied = implied;
        this.units = units;
        this.byId = new LinkedHashMap<>(2 * (parameters.size() + observables.size()));
        this.molecules = units.molecules();
        this.parameters = List.copyOf(parameters);
        this.observables = List.copyOf(observables);
        parameters.forEach(parameter -> byId.putIfAbsent(parameter.id(), parameter));
        observables.forEach(observable -> byId.putIfAbsent(observable.id(), observable));
    }

    public Units units() {
        return units;
    }

    public List<Definition> parameters() {
        return listed().parameters;
    }

    public List<Definition> observables() {
        return observables;
    }

    /** The parameter or the observable. */
    public @Nullable Definition find(String id) {
        Definition own = byId.get(id);
        Expression value = own == null && implied != null ? implied.find(id) : null;
        return value == null ? own : Definition.of(id, value);
    }

    /**
     * With the definitions put in and what is constant worked out. The symbols that are left are the time and the
     * amounts; in a model with errors, also unknown names, and those that depend on a cycle or grow too large.
     */
    public Expression resolve(Expression expression) {
        if (expression instanceof Constant) {
            return expression;
        }
        return expression.substitute(variable -> variable instanceof Symbol symbol ? resolveName(symbol) : variable);
    }

    private Expression resolveName(Symbol symbol) {
        Expression own = resolved().get(symbol.name());
        if (own != null) {
            return own;
        }
        Expression value = implied == null ? null : implied.find(symbol.name());
        return value == null ? symbol : value instanceof Constant ? value : substitute(value, resolved());
    }

    /** NaN unless it depends on parameters alone. */
    public double value(Expression expression) {
        return resolve(expression) instanceof Constant constant ? constant.value() : Double.NaN;
    }

    public double value(String id) {
        return value(new Symbol(id));
    }

    /** How many molecules an amount of 1 is. */
    public double moleculesPerUnit() {
        return molecules;
    }

    /** The amount, rounded to whole molecules. */
    public long molecules(Expression amount) {
        return Math.round(value(amount) * molecules);
    }

    /** Each after those that it uses. Those that depend on a cycle are left out. */
    public List<Definition> inOrder() {
        return listed().ownInOrder();
    }

    private List<Definition> ownInOrder() {
        List<Definition> order = new ArrayList<>();
        byId.values().stream().filter(each -> each.value() instanceof Constant).forEach(order::add);
        if (order.size() < byId.size()) {
            try {
                new TopologicalOrderIterator<>(ownUses()).forEachRemaining(id -> order.add(byId.get(id)));
            } catch (NotDirectedAcyclicGraphException ignored) {
                // Validation reports the cycle.
            }
        }
        return order;
    }

    /** The definitions that are not plain numbers, with an edge from each to those that use it. */
    public Graph<String, DefaultEdge> uses() {
        return listed().ownUses();
    }

    private Graph<String, DefaultEdge> ownUses() {
        Graph<String, DefaultEdge> graph = new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
        List<Definition> formulas = byId.values().stream()
                .filter(each -> !(each.value() instanceof Constant))
                .toList();
        formulas.forEach(formula -> graph.addVertex(formula.id()));
        for (Definition formula : formulas) {
            formula.value().names().stream()
                    .filter(graph::containsVertex)
                    .forEach(used -> graph.addEdge(used, formula.id()));
        }
        return graph;
    }

    /** With the implied parameters among its own. */
    private Kinetics listed() {
        if (implied == null) {
            return this;
        }
        Kinetics known = listed;
        if (known == null) {
            List<Definition> all = new ArrayList<>(parameters);
            all.addAll(implied.all());
            known = new Kinetics(units, all, observables);
            listed = known;
        }
        return known;
    }

    private Map<String, Expression> resolved() {
        Map<String, Expression> known = resolved;
        if (known == null) {
            known = new HashMap<>(2 * byId.size());
            for (Definition definition : ownInOrder()) {
                Expression value = substitute(definition.value(), known);
                if (size(value, 0, MAX_SIZE) <= MAX_SIZE) {
                    known.put(definition.id(), value);
                }
            }
            resolved = known;
        }
        return known;
    }

    /** Stops counting once it is past the budget, as what is too deep is at once. */
    private static int size(Expression expression, int depth, int budget) {
        int size = depth > 2 * Limits.NESTING ? budget + 1 : 1;
        if (expression instanceof Operation operation) {
            for (int i = 0; i < operation.operands().size() && size <= budget; i++) {
                size += size(operation.operand(i), depth + 1, budget - size);
            }
        }
        return size;
    }

    private static Expression substitute(Expression expression, Map<String, Expression> known) {
        return expression.substitute(
                variable -> variable instanceof Symbol symbol ? known.getOrDefault(symbol.name(), symbol) : variable);
    }

    /** The error for a rate that has turned negative or not finite. It names the definitions that are not constant. */
    public InputException badRate(Expression rate, double value, double time) {
        List<Definition> used =
                rate.names().stream().map(this::find).filter(Objects::nonNull).toList();
        List<Definition> varying =
                used.stream().filter(each -> Double.isNaN(value(each.value()))).toList();
        String named = (varying.isEmpty() ? used : varying)
                .stream().map(each -> each.id() + " = " + each.value()).collect(Collectors.joining(", "));
        return new InputException(String.format(
                Locale.ROOT,
                "The rate %s is %s at time %s. %s",
                named.isEmpty() ? rate : named,
                value < 0 ? "negative" : "not a finite number",
                Expression.of(Rounding.to(6, time)),
                value < 0
                        ? "Keep it at 0 or more, for example with max(0, …)."
                        : "Look for a division by an amount that is 0."));
    }

    public Kinetics withUnits(Units changed) {
        return new Kinetics(changed, parameters, observables, implied);
    }

    public Kinetics withParameters(List<Definition> changed) {
        return new Kinetics(units, changed, observables);
    }

    public Kinetics withObservables(List<Definition> changed) {
        return new Kinetics(units, parameters, changed, implied);
    }

    /** They come after the other parameters. */
    public Kinetics withImplied(ImpliedParameters further) {
        return new Kinetics(units, parameters(), observables, further);
    }

    /** Whatever is defined by that parameter or observable follows it. */
    public Kinetics withValue(String id, Expression value) {
        return map(each -> each.id().equals(id) ? each.withValue(value) : each);
    }

    public Kinetics map(UnaryOperator<Definition> change) {
        return new Kinetics(
                units,
                parameters().stream().map(change).toList(),
                observables.stream().map(change).toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Kinetics that
                        && units.equals(that.units)
                        && parameters().equals(that.parameters())
                        && observables.equals(that.observables));
    }

    @Override
    public int hashCode() {
        return Objects.hash(units, parameters(), observables);
    }

    @Override
    public String toString() {
        return units + " " + parameters() + " " + observables;
    }
}
