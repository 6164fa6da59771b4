package org.mimcanvas.translator.analysis.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.CompiledTerm;

/** The amounts and rates that a scan can vary, and the model with another value for one. */
public final class Variation {
    private Variation() {}

    public static List<Parameter> parameters(CompiledModel model) {
        return model instanceof CompiledDiagram drawn
                ? parameters(drawn.diagram())
                : parameters(model.term(Progress.NONE));
    }

    static CompiledModel with(CompiledModel model, Parameter parameter, double value) {
        if (model instanceof CompiledDiagram drawn) {
            Element element = changed(drawn.diagram().get(parameter.id()), parameter.field(), value);
            return CompiledDiagram.of(drawn.diagram().with(element), model.maxSpecies());
        }
        return new CompiledTerm(with(model.term(Progress.NONE), parameter, value), model.maxSpecies());
    }

    private static List<Parameter> parameters(Diagram diagram) {
        List<Parameter> parameters = new ArrayList<>();
        for (Element element : diagram.elements()) {
            values(diagram, element).forEach((field, value) -> {
                String name = field == Parameter.Field.AMOUNT
                        ? Names.ofNode(diagram, element.id())
                        : Names.of(diagram, element.id());
                parameters.add(new Parameter(element.id(), name, field, value));
            });
        }
        return parameters;
    }

    private static List<Parameter> parameters(Term term) {
        Map<String, Long> amounts = new LinkedHashMap<>();
        term.items().forEach(item -> amounts.putIfAbsent(item.molecule().name().toString(), item.count()));
        return amounts.entrySet().stream()
                .map(each ->
                        new Parameter(each.getKey(), each.getKey(), Parameter.Field.AMOUNT, (double) each.getValue()))
                .toList();
    }

    /** The first molecule of that name takes the whole amount. */
    private static Term with(Term term, Parameter parameter, double value) {
        List<Term.Item> items = new ArrayList<>();
        long left = Math.round(value);
        for (Term.Item item : term.items()) {
            boolean varied = item.molecule().name().toString().equals(parameter.id());
            items.add(varied ? new Term.Item(item.molecule(), left) : item);
            left = varied ? 0 : left;
        }
        return new Term(items);
    }

    private static Map<Parameter.Field, Double> values(Diagram diagram, Element element) {
        Map<Parameter.Field, Double> values = new TreeMap<>();
        if (element instanceof Species species && species.owner() == null) {
            values.put(Parameter.Field.AMOUNT, diagram.kinetics().value(species.amount()));
        } else if (element instanceof Reaction line) {
            values.put(
                    Parameter.Field.RATE, diagram.kinetics().value(line.rates().rate()));
            if (line.kind() == ReactionKind.BINDING) {
                values.put(
                        Parameter.Field.REVERSE_RATE,
                        diagram.kinetics().value(line.rates().reverseRate()));
            }
            values.put(
                    Parameter.Field.BASAL_RATE,
                    diagram.kinetics().value(line.rates().basalRate()));
            if (diagram.isNode(line.id())) {
                values.put(Parameter.Field.AMOUNT, diagram.kinetics().value(line.amount()));
            }
        } else if (element instanceof Contingency contingency
                && contingency.kind().activates()
                && diagram.find(contingency.to()) instanceof Reaction target) {
            values.put(
                    Parameter.Field.RATE,
                    diagram.kinetics()
                            .value(Objects.requireNonNullElse(
                                    contingency.rate(), target.rates().rate())));
        }
        return values;
    }

    private static Element changed(Element element, Parameter.Field field, double value) {
        if (element instanceof Species species) {
            return species.withAmount(Math.rint(value));
        }
        if (element instanceof Contingency contingency) {
            return contingency.withRate(value);
        }
        Reaction line = (Reaction) element;
        return switch (field) {
            case RATE -> line.withRates(line.rates().withRate(value));
            case REVERSE_RATE -> line.withRates(line.rates().withReverseRate(value));
            case BASAL_RATE -> line.withRates(line.rates().withBasalRate(value));
            case AMOUNT -> line.withAmount(Math.rint(value));
        };
    }
}
