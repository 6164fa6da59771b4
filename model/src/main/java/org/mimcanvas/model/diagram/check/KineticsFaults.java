package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.check.ExpressionCheck.Use;
import org.mimcanvas.model.expression.Expression.Symbol;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.kinetics.Units;

/** The errors of the units, the parameters and the observables. */
public final class KineticsFaults {
    /** In litres, about that of a human cell. */
    public static final double CELL_VOLUME = 1e-12;

    private static final int NAMED_IN_CYCLE = 6;

    private KineticsFaults() {}

    static List<Problem> of(Diagram diagram, ExpressionCheck check) {
        Kinetics kinetics = diagram.kinetics();
        List<Problem> problems = new ArrayList<>(units(kinetics.units()));
        if (kinetics.parameters().isEmpty() && kinetics.observables().isEmpty()) {
            return problems;
        }
        Set<String> taken = takenNames(diagram);
        for (Use use : List.of(Use.PARAMETER, Use.OBSERVABLE)) {
            for (Definition each : use == Use.PARAMETER ? kinetics.parameters() : kinetics.observables()) {
                String fault = each.id().isBlank()
                        ? "needs a name."
                        : taken.add(each.id())
                                ? check.fault(each.value(), use)
                                : "has a name that something else has too. Rename one of them.";
                if (fault != null) {
                    String noun = use == Use.PARAMETER ? "The parameter " : "The observable ";
                    problems.add(Problem.error(noun + new Symbol(each.id()) + " " + fault));
                }
            }
        }
        cycles(kinetics).forEach(cycle -> problems.add(Problem.error(cycleFault(cycle))));
        kinetics.inOrder().stream()
                .filter(each -> kinetics.resolve(new Symbol(each.id())).equals(new Symbol(each.id())))
                .findFirst()
                .ifPresent(each -> problems.add(Problem.error("With all that it uses written out, "
                        + new Symbol(each.id()) + " passes the limit of 10,000 terms or 400 levels. Simplify it.")));
        return problems;
    }

    /** What no parameter or observable may be called. */
    public static Set<String> takenNames(Diagram diagram) {
        Set<String> taken = new HashSet<>(List.of(Symbol.TIME.name()));
        diagram.elements().forEach(element -> {
            taken.add(element.id());
            element.values().forEach(value -> taken.add(value.id()));
        });
        diagram.details().ids().forEach(taken::add);
        diagram.details().values().forEach(value -> taken.add(value.id()));
        return taken;
    }

    /** Why that definition depends on itself; null if it does not. */
    public static @Nullable String cycleThrough(Kinetics kinetics, String id) {
        return cycles(kinetics).stream()
                .filter(cycle -> cycle.contains(id))
                .map(KineticsFaults::cycleFault)
                .findAny()
                .orElse(null);
    }

    private static List<Set<String>> cycles(Kinetics kinetics) {
        Graph<String, DefaultEdge> uses = kinetics.uses();
        return new GabowStrongConnectivityInspector<>(uses)
                .stronglyConnectedSets().stream()
                        .filter(set -> set.size() > 1 || set.stream().anyMatch(id -> uses.containsEdge(id, id)))
                        .toList();
    }

    private static String cycleFault(Set<String> cycle) {
        List<String> names = cycle.stream()
                .sorted()
                .limit(NAMED_IN_CYCLE)
                .map(id -> new Symbol(id).toString())
                .toList();
        return cycle.size() == 1
                ? names.get(0) + " is defined by itself, which is a cycle. Give it a number."
                : String.join(", ", names) + (cycle.size() > names.size() ? " and others" : "")
                        + " are defined by each other, in a cycle. Give one of them a number.";
    }

    private static List<Problem> units(Units units) {
        if (!units.countsMolecules() && units.scale() == null) {
            return List.of(Problem.error("The unit of amounts, \"" + units.amount() + "\", is not known. Use "
                    + String.join(", ", Units.AMOUNTS) + ", or one such as fmol."));
        }
        Double volume = units.volume();
        boolean sound = volume == null ? !units.isConcentration() : volume > 0 && Double.isFinite(units.molecules());
        if (sound) {
            return List.of();
        }
        String message = volume == null
                ? "Amounts in " + units.amount() + " need a volume, in litres, to tell how many molecules they are."
                : "The volume must be a number of litres above 0.";
        return List.of(Problem.error(message)
                .withFix(
                        "Use a cell's, 1e-12",
                        d -> d.withKinetics(
                                d.kinetics().withUnits(d.kinetics().units().withVolume(CELL_VOLUME)))));
    }
}
