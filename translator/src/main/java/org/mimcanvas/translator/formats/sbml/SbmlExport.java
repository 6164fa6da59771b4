package org.mimcanvas.translator.formats.sbml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.expression.Operator;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.ensemble.Stage;
import org.mimcanvas.translator.formats.names.AsciiIds;
import org.sbml.jsbml.AssignmentRule;
import org.sbml.jsbml.InitialAssignment;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Parameter;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBMLWriter;
import org.sbml.jsbml.Species;

/** A network, and the changes that are made to it in time, as SBML Level 3 Version 2. */
public final class SbmlExport {
    /** The model's text, and what the user should know of it. */
    public record SbmlText(String text, List<String> notes) {}

    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"");
    private static final int NAMED_IN_NOTE = 3;

    private final List<Stage> run;
    private final boolean stochastic;
    private final SBMLDocument document = new SBMLDocument(3, 2);
    private final Set<String> counts = new LinkedHashSet<>();

    /** The nodes and observables that get a parameter even in a stage where they are one species. */
    private final Set<String> summed = new HashSet<>();

    private final AsciiIds ids = new AsciiIds();
    private final SbmlValues values;
    private final Model model;
    private final SbmlUnits units;
    private final SbmlAnnotations annotations;
    private final SbmlEvents events;
    private final List<SbmlAmounts> stages = new ArrayList<>();
    private final Map<String, Species> speciesByName = new HashMap<>();
    private final Map<String, List<Expression>> totals = new LinkedHashMap<>();
    private final Map<List<?>, String> totalIds = new HashMap<>();

    private SbmlExport(List<Stage> run, Diagram diagram, String title, boolean stochastic) {
        this.run = run;
        this.stochastic = stochastic;
        Kinetics kinetics = run.get(0).network().kinetics();
        values = new SbmlValues(kinetics, ids);
        diagram.details().counts().forEach(count -> counts.add(count.id()));
        counts.forEach(values::id);
        summed.addAll(counts);
        run.forEach(stage -> stage.network().nodes().stream()
                .filter(node -> !SbmlAmounts.isOneSpecies(stage.network().speciesIn(node.index())))
                .forEach(node -> summed.add(node.node())));
        model = document.createModel(ids.fresh(title + " model"));
        model.setName(printable(title));
        units = new SbmlUnits(model, kinetics.units(), stochastic, ids);
        annotations = new SbmlAnnotations(diagram);
        events =
                new SbmlEvents(model, ids, run.stream().skip(1).map(Stage::from).toList());
    }

    /**
     * Writes a run, which has one stage unless there are timed changes.
     *
     * @param diagram for its annotations; empty for a term
     * @param stochastic whether the laws are propensities over whole molecules, or else the rates of the ODE
     */
    public static SbmlText write(
            List<Stage> run, Diagram diagram, String title, boolean stochastic, Progress progress) {
        try {
            return new SbmlExport(run, diagram, title, stochastic).write(progress);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private SbmlText write(Progress progress) throws XMLStreamException {
        annotations.describe(model);
        run.forEach(stage -> stages.add(addSpecies(stage.network(), progress)));
        setInitialAmounts();
        stages.forEach(stage -> stage.network.nodes().forEach(node -> stage.tally(node.index())));
        stages.forEach(stage -> counts.forEach(id -> stage.of(Expression.symbol(id))));
        new SbmlReactions(stages, units, stochastic, progress).write(model, ids, events, annotations, progress);
        addDefinitions();
        totals.forEach((id, sums) -> addRule(id, events.byStage(sums)));
        for (int stage = 1; stage < run.size(); stage++) {
            events.enter(
                    stage, run.get(stage).entry(), stages.get(stage - 1), stages.get(stage), this::asSpecies, progress);
        }
        return new SbmlText(new SBMLWriter(' ', (short) 2).writeSBMLToString(document) + "\n", notes());
    }

    /** A species of a later stage is the one that has its name. Those of a term may share a name. */
    private SbmlAmounts addSpecies(Network network, Progress progress) {
        List<String> species = new ArrayList<>();
        Map<String, Integer> namesakes = new HashMap<>();
        for (int i = 0; i < network.speciesCount(); i++) {
            progress.report((double) i / network.speciesCount(), "Writing species");
            int index = i;
            String name = network.name(i);
            Species one = speciesByName.computeIfAbsent(namesakes.merge(name, 1, Integer::sum) + name, key -> {
                Species made = model.createSpecies(ids.fresh(plain(name)), printable(plain(name)), units.compartment);
                made.setHasOnlySubstanceUnits(!units.concentrations);
                made.setBoundaryCondition(true);
                made.setConstant(false);
                setAmount(made, 0);
                annotations.describe(made, network, index);
                return made;
            });
            one.setBoundaryCondition(one.getBoundaryCondition()
                    && network.initialAmounts().held().contains(i));
            species.add(one.getId());
        }
        int stage = stages.size();
        return new SbmlAmounts(
                network,
                species,
                units,
                values,
                summed,
                (tally, sum) -> total(
                        stage,
                        tally,
                        counts.contains(tally.node()) || network.nodes().contains(tally),
                        sum));
    }

    private void setInitialAmounts() {
        SbmlAmounts first = stages.get(0);
        Kinetics kinetics = first.network.kinetics();
        for (int i = 0; i < first.species.size(); i++) {
            Expression amount = first.network.initialAmounts().of(i);
            setAmount(
                    model.getSpecies(first.species.get(i)),
                    stochastic ? (double) first.network.initial().count(i) : kinetics.value(amount));
            Expression formula = first.of(amount);
            if (!(formula instanceof Constant)) {
                addInitialAssignment(first.species.get(i), asSpecies(formula));
            }
        }
    }

    private Expression asSpecies(Expression amount) {
        return stochastic
                ? Operator.RINT.of(amount.times(
                        amount instanceof Constant
                                ? Expression.of(run.get(0).network().kinetics().moleculesPerUnit())
                                : units.molecules))
                : amount;
    }

    private void setAmount(Species species, double amount) {
        if (units.concentrations) {
            species.setInitialConcentration(amount);
        } else {
            species.setInitialAmount(amount);
        }
    }

    /** A node's total is one parameter in all stages. Any other sum has a use only in its own. */
    private String total(int stage, Tally tally, boolean reported, Expression sum) {
        boolean observable = counts.contains(tally.node());
        String name = observable ? tally.node() : (reported ? "total " : "eligible ") + tally.name();
        String id = totalIds.computeIfAbsent(
                reported ? List.of(tally.node()) : List.of(stage, tally.index()),
                unused -> addParameter(observable ? values.id(name) : ids.fresh(name), name, false)
                        .getId());
        totals.computeIfAbsent(id, unused -> new ArrayList<>(Collections.nCopies(run.size(), Constant.ZERO)))
                .set(stage, sum);
        return id;
    }

    private void addDefinitions() {
        Set<String> names = new LinkedHashSet<>();
        stages.forEach(stage -> values.definitions(stage.network.kinetics()).forEach(each -> names.add(each.id())));
        Kinetics start = stages.get(0).network.kinetics();
        Set<String> observables =
                start.observables().stream().map(Definition::id).collect(Collectors.toSet());
        for (String name : names) {
            List<Expression> each =
                    stages.stream().map(stage -> definitionIn(stage, name)).toList();
            boolean numbers = each.stream().allMatch(Constant.class::isInstance);
            boolean ruled = observables.contains(name) || (!numbers && events.any());
            String id = values.id(name);
            Parameter parameter =
                    addParameter(id, name, !ruled && Set.copyOf(each).size() == 1);
            if (ruled) {
                addRule(id, events.byStage(each));
                continue;
            }
            parameter.setValue(each.get(0) instanceof Constant number ? number.value() : start.value(name));
            if (!numbers) {
                addInitialAssignment(id, each.get(0));
            }
            for (int stage = 1; stage < each.size(); stage++) {
                if (!each.get(stage).equals(each.get(stage - 1))) {
                    events.assign(stage, id, each.get(stage));
                }
            }
        }
    }

    /** A line's number has no use in a stage that lacks it or has a formula in its place. */
    private static Expression definitionIn(SbmlAmounts stage, String name) {
        Definition definition = stage.network.kinetics().find(name);
        return definition == null ? Constant.ZERO : stage.of(definition.value());
    }

    private Parameter addParameter(String id, String name, boolean constant) {
        Parameter parameter = model.createParameter(id);
        parameter.setConstant(constant);
        if (!name.equals(id)) {
            parameter.setName(printable(name));
        }
        return parameter;
    }

    private void addRule(String id, Expression value) {
        AssignmentRule rule = model.createAssignmentRule();
        rule.setVariable(id);
        rule.setMath(MathMl.number(value));
    }

    private void addInitialAssignment(String id, Expression value) {
        InitialAssignment assignment = model.createInitialAssignment();
        assignment.setVariable(id);
        assignment.setMath(MathMl.number(value));
    }

    private List<String> notes() {
        Set<String> lost = annotations.leftOut();
        return lost.isEmpty()
                ? List.of()
                : List.of("These name no known database, and are left out: "
                        + Prose.firstOf(
                                lost.stream().map(each -> '"' + each + '"').toList(), NAMED_IN_NOTE) + ".");
    }

    /** Without the quotes that a term puts around a name such as Acetyl-CoA. */
    private static String plain(String name) {
        return QUOTED.matcher(name)
                .replaceAll(quoted -> Matcher.quoteReplacement(quoted.group(1).replaceAll("\\\\(.)", "$1")));
    }

    /** XML cannot hold most control characters, even escaped. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
