package org.mimcanvas.translator.formats.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.rules.ReactantAmount;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.TallyAmount;
import org.mimcanvas.model.rules.Weights;

/** One network's expressions over the ids of an SBML model. Each amount comes out in the map's units. */
final class SbmlAmounts {
    /** Gives the id of a parameter that a rule keeps equal to a sum of species. */
    @FunctionalInterface
    interface Totals {
        String of(Tally tally, Expression sum);
    }

    final Network network;

    /** The id of each species. */
    final List<String> species;

    private final SbmlUnits units;
    private final SbmlValues values;

    /** The nodes whose amount is a parameter even where it is that of one species. */
    private final Set<String> summed;

    private final Totals totals;
    private final Map<String, Integer> talliesByNode = new HashMap<>();
    private final Map<Integer, Expression> tallies = new HashMap<>();

    SbmlAmounts(
            Network network,
            List<String> species,
            SbmlUnits units,
            SbmlValues values,
            Set<String> summed,
            Totals totals) {
        this.summed = summed;
        this.network = network;
        this.species = species;
        this.units = units;
        this.values = values;
        this.totals = totals;
        network.tallies().forEach(tally -> talliesByNode.putIfAbsent(tally.node(), tally.index()));
    }

    Expression of(Expression expression) {
        return of(expression, position -> Constant.ZERO);
    }

    /** What is not a symbol of the model stands for itself, as the units' own parameter does. */
    Expression of(Expression expression, IntFunction<Expression> reactants) {
        return values.written(expression, network.kinetics()).substitute(variable -> {
            if (variable instanceof ReactantAmount reactant) {
                return reactants.apply(reactant.position());
            }
            if (variable instanceof TallyAmount amount) {
                return tally(amount.tally());
            }
            String name = ((Symbol) variable).name();
            if (variable.equals(Symbol.TIME) || variable.equals(units.molecules)) {
                return variable;
            }
            return network.kinetics().find(name) != null
                    ? new Symbol(values.id(name))
                    : tally(Objects.requireNonNull(talliesByNode.get(name), name));
        });
    }

    Expression species(int index) {
        return new Symbol(species.get(index)).over(units.perAmount);
    }

    Expression tally(int index) {
        return tallies.computeIfAbsent(index, unused -> {
            Weights weights = network.speciesIn(index);
            Tally tally = network.tallies().get(index);
            if (isOneSpecies(weights) && !summed.contains(tally.node())) {
                return species(weights.indexAt(0));
            }
            List<Expression> parts = new ArrayList<>();
            for (int i = 0; i < weights.size(); i++) {
                parts.add(new Symbol(species.get(weights.indexAt(i))).times(weights.weightAt(i)));
            }
            return new Symbol(totals.of(tally, Expression.sum(parts).over(units.perAmount)));
        });
    }

    static boolean isOneSpecies(Weights weights) {
        return weights.size() == 1 && weights.weightAt(0) == 1;
    }
}
