package org.mimcanvas.translator.analysis.experiment;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.text.TermPrinter;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.diagram.whatif.Experiments;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.file.Spelling;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;

/**
 * A parameter, an amount or a rate that a scan, a slider or a fit can vary.
 *
 * @param id of its element, case or seed, or the parameter's own; for a term, the species' name
 * @param field as a {@code .mim} file spells it; empty for a parameter
 * @param name of the element, for the user
 * @param value that the model gives it; NaN for a rate that depends on amounts or on the time
 * @param whole whether it counts molecules
 */
public record ModelValue(String id, String field, String name, double value, boolean whole) {

    private static final String AMOUNT = Quantity.AMOUNT.field();

    /** All that the source has: its parameters, then each element's numbers, then those of its cases and seeds. */
    public static List<ModelValue> of(Source source) {
        if (source instanceof Source.OfDiagram drawn) {
            return of(withSetValues(drawn.diagram()));
        }
        Map<String, ModelValue> amounts = new LinkedHashMap<>();
        for (Term.Item item : CompiledModel.of(source).term(Progress.NONE).items()) {
            String name = item.molecule().name().toString();
            amounts.putIfAbsent(name, new ModelValue(name, AMOUNT, name, (double) item.count(), true));
        }
        return List.copyOf(amounts.values());
    }

    private static List<ModelValue> of(Diagram diagram) {
        Kinetics kinetics = diagram.kinetics();
        boolean molecules = kinetics.units().countsMolecules();
        List<ModelValue> all = new ArrayList<>();
        kinetics.parameters()
                .forEach(each -> all.add(new ModelValue(each.id(), "", each.id(), kinetics.value(each.id()), false)));
        for (Element element : diagram.elements()) {
            for (Quantity quantity : List.of(
                    Quantity.RATE,
                    Quantity.REVERSE_RATE,
                    Quantity.BASAL_RATE,
                    Quantity.AMOUNT,
                    Quantity.KM,
                    Quantity.HALF,
                    Quantity.HILL)) {
                Expression value = quantity.appliesTo(element) ? inForce(diagram, element, quantity) : null;
                if (value != null) {
                    boolean amount = quantity == Quantity.AMOUNT;
                    String name = amount ? Names.ofNode(diagram, element.id()) : Names.of(diagram, element.id());
                    all.add(new ModelValue(
                            element.id(), quantity.field(), name, kinetics.value(value), amount && molecules));
                }
            }
        }
        for (Definition each : diagram.details().values()) {
            int dot = each.id().lastIndexOf('.');
            String id = each.id().substring(0, dot);
            String field = each.id().substring(dot + 1);
            all.add(new ModelValue(id, field, id, kinetics.value(each.value()), molecules && field.equals(AMOUNT)));
        }
        return all;
    }

    /** A change in force that sets a value is what a run sees of it. */
    private static Diagram withSetValues(Diagram diagram) {
        Diagram changed = diagram;
        for (ModelValue value : diagram.settings().changes().isEmpty() ? List.<ModelValue>of() : of(diagram)) {
            for (Change change : diagram.settings().changes()) {
                changed =
                        value.isSetBy(change, diagram) ? value.set(changed, Expression.parse(change.value())) : changed;
            }
        }
        return changed;
    }

    boolean isSetBy(Change change, Diagram diagram) {
        Element element = diagram.find(id);
        return change.action() == Change.Action.SET
                && !change.isTimed()
                && change.target().equals(id)
                && (element == null
                        || ChangeTargets.quantity(change, element).field().equals(field));
    }

    /** A contingency without a rate has its line's, and one with a half has the exponent 1 unless it is given another. */
    private static @Nullable Expression inForce(Diagram diagram, Element element, Quantity quantity) {
        Expression own = quantity.of(element);
        if (element instanceof Contingency line) {
            if (own == null && quantity == Quantity.RATE && diagram.find(line.to()) instanceof Reaction target) {
                return target.rates().rate();
            }
            if (own == null && quantity == Quantity.HILL && line.saturation().half() != null) {
                return Expression.of(1);
            }
            return quantity == Quantity.BASAL_RATE && own != null && own.is(0) ? null : own;
        }
        return own;
    }

    /**
     * Finds a parameter, {@code ID.field} or {@code NAME.field}. Without a field, a species means its amount and a line
     * its rate.
     *
     * @throws InputException if there is none
     */
    public static ModelValue find(String text, List<ModelValue> values) {
        Map<String, ModelValue> known = new LinkedHashMap<>();
        for (Function<ModelValue, String> word :
                List.<Function<ModelValue, String>>of(ModelValue::id, ModelValue::name)) {
            values.forEach(each -> known.putIfAbsent(word.apply(each), each));
            values.forEach(each ->
                    known.putIfAbsent(word.apply(each) + "." + (each.field.isEmpty() ? "value" : each.field), each));
        }
        ModelValue found = known.get(Normalizer.normalize(text, Normalizer.Form.NFC));
        if (found == null) {
            throw new InputException("There is no amount or rate " + text + " to vary."
                    + Spelling.suggest(text, known.keySet())
                    + (values.isEmpty()
                            ? ""
                            : " Name one as in " + values.get(0).key() + "."));
        }
        return found;
    }

    /** As on the command line: {@code on.reverseRate}, or {@code kon}. */
    public String key() {
        return field.isEmpty() ? id : id + "." + field;
    }

    /** As on an axis: "reverse rate of binding of A and B". */
    public String label() {
        return field.isEmpty() ? name : field.replace("Rate", " rate") + " of " + name;
    }

    public ModelValue withValue(double changed) {
        return new ModelValue(id, field, name, changed, whole);
    }

    public boolean isAmount() {
        return field.equals(AMOUNT);
    }

    /** As differential equations see it, where a map's amounts need not be whole. */
    public ModelValue continuousIn(Source source) {
        return new ModelValue(id, field, name, value, whole && source instanceof Source.OfTerm);
    }

    /** The source with this number in its place. A formula that stood there is gone, as is a change that set it, and what uses a parameter follows it. */
    public Source set(Source source, double number) {
        if (source instanceof Source.OfDiagram drawn) {
            Diagram unset = Experiments.takeBack(drawn.diagram(), change -> isSetBy(change, drawn.diagram()));
            return new Source.OfDiagram(source.name(), set(unset, Expression.of(number)));
        }
        List<Term.Item> items = new ArrayList<>();
        long left = Math.round(number);
        for (Term.Item item : CompiledModel.of(source).term(Progress.NONE).items()) {
            // The first molecule of that name takes the whole amount.
            boolean varied = item.molecule().name().toString().equals(id);
            items.add(varied ? new Term.Item(item.molecule(), left) : item);
            left = varied ? 0 : left;
        }
        return new Source.OfTerm(source.name(), TermPrinter.print(new Term(items)));
    }

    private Diagram set(Diagram diagram, Expression number) {
        if (field.isEmpty()) {
            return diagram.withKinetics(diagram.kinetics().withValue(id, number));
        }
        for (Quantity quantity : Quantity.values()) {
            if (diagram.contains(id) && quantity.field().equals(field)) {
                return diagram.with(quantity.with(diagram.get(id), number));
            }
        }
        // The details map their expressions in the order in which they list them.
        Iterator<Definition> listed = diagram.details().values().iterator();
        return diagram.withDetails(
                diagram.details().mapExpressions(old -> listed.next().id().equals(key()) ? number : old));
    }
}
