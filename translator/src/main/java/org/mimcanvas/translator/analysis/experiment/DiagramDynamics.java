package org.mimcanvas.translator.analysis.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.simulation.listed.ListedSimulator;
import org.mimcanvas.model.simulation.states.Query;
import org.mimcanvas.model.simulation.states.StateSpace;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.Listing;
import org.mimcanvas.translator.Reading;
import org.mimcanvas.translator.Translator;
import org.mimcanvas.translator.analysis.stepping.Script;
import org.mimcanvas.translator.networkfree.FreeSimulator;

final class DiagramDynamics implements Dynamics {
    private final Diagram diagram;
    private final Translator translator;

    DiagramDynamics(Diagram diagram) {
        this.diagram = diagram;
        translator = Translator.of(diagram);
    }

    @Override
    public Exploration explore(@Nullable String query, StateSpace.Bounds bounds, Progress progress) {
        Listing listing = list(Method.AUTO, bounds.maxSpecies(), progress).orElse(null);
        if (listing != null) {
            StateSpace space = search(listing.network(), query, bounds, progress);
            return exploration(space, listing.catalogue(), listing.truncation());
        }
        Reading reading = translator.onDemand();
        StateSpace space = search(reading.system(), query, bounds, progress);
        return exploration(space, reading.catalogue(), reading.truncation());
    }

    @Override
    public Simulation simulation(Method method, int maxSpecies, Progress progress) {
        Listing listing = list(method, maxSpecies, progress).orElse(null);
        if (listing != null) {
            return new Simulation(
                    new ListedSimulator(listing.network(), progress),
                    Method.LISTED,
                    notes(),
                    messages(listing.truncation()));
        }
        String truncation = String.format(
                Locale.ROOT,
                "The network is truncated: a run met a bond that would have made a complex of more than %,d molecules"
                        + " (maxComplexSize).",
                diagram.settings().maxComplexSize());
        return new Simulation(new FreeSimulator(translator), Method.FREE, notes(), List.of(truncation));
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (Element element : diagram.elements()) {
            values(element).forEach((field, value) -> {
                String name = field == Parameter.Field.AMOUNT
                        ? Names.ofNode(diagram, element.id())
                        : Names.of(diagram, element.id());
                parameters.add(new Parameter(element.id(), name, field, value));
            });
        }
        return parameters;
    }

    @Override
    public Dynamics with(Parameter parameter, double value) {
        return new DiagramDynamics(diagram.with(changed(diagram.get(parameter.id()), parameter.field(), value)));
    }

    private Map<Parameter.Field, Double> values(Element element) {
        Map<Parameter.Field, Double> values = new TreeMap<>();
        if (element instanceof Species species && species.owner() == null) {
            values.put(Parameter.Field.AMOUNT, (double) species.amount());
        } else if (element instanceof Reaction line) {
            values.put(Parameter.Field.RATE, line.rates().rate());
            if (line.kind() == ReactionKind.BINDING) {
                values.put(Parameter.Field.REVERSE_RATE, line.rates().reverseRate());
            }
            values.put(Parameter.Field.BASAL_RATE, line.rates().basalRate());
            if (diagram.isNode(line.id())) {
                values.put(Parameter.Field.AMOUNT, (double) line.amount());
            }
        } else if (element instanceof Contingency contingency
                && contingency.kind().activates()
                && diagram.find(contingency.to()) instanceof Reaction target) {
            values.put(
                    Parameter.Field.RATE,
                    Objects.requireNonNullElse(
                            contingency.rate(), target.rates().rate()));
        }
        return values;
    }

    private static Element changed(Element element, Parameter.Field field, double value) {
        if (element instanceof Species species) {
            return species.withAmount(Math.round(value));
        }
        if (element instanceof Contingency contingency) {
            return contingency.withRate(value);
        }
        Reaction line = (Reaction) element;
        return switch (field) {
            case RATE -> line.withRates(line.rates().withRate(value));
            case REVERSE_RATE -> line.withRates(line.rates().withReverseRate(value));
            case BASAL_RATE -> line.withRates(line.rates().withBasalRate(value));
            case AMOUNT -> line.withAmount(Math.round(value));
        };
    }

    /** An explicit network is no larger than its map, so it is always listed. */
    private Optional<Listing> list(Method method, int maxSpecies, Progress progress) {
        return (translator.interpretation() == Interpretation.COMBINATORIAL ? method : Method.LISTED)
                .list(maxSpecies, max -> translator.list(max, progress));
    }

    private static StateSpace search(
            ReactionSystem system, @Nullable String query, StateSpace.Bounds bounds, Progress progress) {
        if (query == null) {
            return StateSpace.explore(system, bounds, progress);
        }
        Query goal = Query.parse(query, name -> NodeNames.find(name, system.nodes()));
        return StateSpace.search(system, goal.in(system), bounds, progress);
    }

    private Exploration exploration(StateSpace space, Catalogue catalogue, List<Problem> truncation) {
        return new Exploration(space, notes(), messages(truncation), run -> Script.of(space.system(), catalogue, run));
    }

    private List<String> notes() {
        return translator.interpretation() == Interpretation.HEURISTIC ? List.of(Translator.HEURISTIC_NOTE) : List.of();
    }

    private static List<String> messages(List<Problem> problems) {
        return problems.stream().map(Problem::message).toList();
    }
}
