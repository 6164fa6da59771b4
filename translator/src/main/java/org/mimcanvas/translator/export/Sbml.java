package org.mimcanvas.translator.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Weights;
import org.mimcanvas.translator.formats.names.AsciiIds;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.AssignmentRule;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Parameter;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.SBMLDocument;
import org.sbml.jsbml.SBMLWriter;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;
import org.sbml.jsbml.Unit;
import org.sbml.jsbml.text.parser.ParseException;

/** A network as SBML Level 3 Version 2. Amounts are molecules, and each kinetic law is the reaction's propensity. */
public final class Sbml {
    private final Network network;
    private final SBMLDocument document = new SBMLDocument(3, 2);
    private final AsciiIds ids = new AsciiIds();
    private final Constants constants = new Constants(ids);
    private final Model model;
    private final List<String> species = new ArrayList<>();
    private final Map<Integer, String> sums = new HashMap<>();

    private Sbml(Network network, String title) {
        this.network = network;
        model = document.createModel(ids.fresh(title + " model"));
        model.setName(printable(title));
        model.setSubstanceUnits(Unit.Kind.ITEM);
        model.setExtentUnits("item");
        model.setTimeUnits("second");
    }

    public static String write(Network network, String title, Progress progress) {
        try {
            return new Sbml(network, title).write(progress);
        } catch (XMLStreamException | ParseException e) {
            throw new IllegalStateException(e);
        }
    }

    private String write(Progress progress) throws XMLStreamException, ParseException {
        addSpecies();
        network.nodes().stream()
                .filter(node -> soleSpecies(node.index()) == null)
                .forEach(node -> sum(node.index()));
        List<NetworkReaction> reactions = network.reactions();
        for (int i = 0; i < reactions.size(); i++) {
            progress.report((double) i / reactions.size(), "Writing reactions");
            addReaction(reactions.get(i));
        }
        constants.forEach((id, value) -> {
            Parameter parameter = model.createParameter(id);
            parameter.setValue(value);
            parameter.setConstant(true);
        });
        return new SBMLWriter(' ', (short) 2).writeSBMLToString(document) + "\n";
    }

    private void addSpecies() {
        Compartment cell = model.createCompartment(ids.fresh("cell"));
        cell.setConstant(true);
        cell.setSpatialDimensions(3);
        cell.setSize(1);
        cell.setUnits(Unit.Kind.LITRE);
        for (int i = 0; i < network.speciesCount(); i++) {
            species.add(ids.fresh(network.name(i)));
            Species one = model.createSpecies(species.get(i), printable(network.name(i)), cell);
            one.setInitialAmount((double) network.initial().count(i));
            one.setHasOnlySubstanceUnits(true);
            one.setBoundaryCondition(false);
            one.setConstant(false);
        }
    }

    private void addReaction(NetworkReaction from) throws ParseException {
        String line = Objects.requireNonNullElse(from.line(), "r");
        Reaction reaction = model.createReaction(ids.fresh(line + " " + Keywords.of(from.kind())));
        reaction.setReversible(false);
        refer(from.reactants(), reaction::createReactant);
        refer(from.products(), reaction::createProduct);
        Set<Integer> modifiers = new TreeSet<>();
        IntFunction<String> whole = tally -> {
            Integer sole = soleSpecies(tally);
            if (sole == null) {
                return sum(tally);
            }
            modifiers.add(sole);
            return species.get(sole);
        };
        LawText formula = new LawText(
                network.kinetics(),
                LawText.SBML,
                value -> constants.of(from.line(), from.kind(), value),
                tally -> LawText.inRest(whole.apply(tally), network, tally, from),
                whole);
        reaction.createKineticLaw().setMath(ASTNode.parseFormula(formula.of(from.law()) + selections(from)));
        from.reactants().forEach(modifiers::remove);
        modifiers.forEach(modifier -> reaction.createModifier().setSpecies(species.get(modifier)));
    }

    private void refer(List<Integer> listed, Supplier<SpeciesReference> create) {
        listed.stream().distinct().forEach(one -> {
            SpeciesReference reference = create.get();
            reference.setSpecies(species.get(one));
            reference.setStoichiometry(Collections.frequency(listed, one));
            reference.setConstant(true);
        });
    }

    private String selections(NetworkReaction reaction) {
        if (reaction.reactantCount() == 2 && reaction.reactant(0) == reaction.reactant(1)) {
            String n = species.get(reaction.reactant(0));
            return " * " + n + " * (" + n + " - 1) / 2";
        }
        return reaction.reactants().stream()
                .map(one -> " * " + species.get(one))
                .collect(Collectors.joining());
    }

    /** The species whose count the tally is, if there is one. */
    private @Nullable Integer soleSpecies(int tally) {
        Weights weights = network.speciesIn(tally);
        return weights.size() == 1 && weights.weightAt(0) == 1 ? weights.indexAt(0) : null;
    }

    /** A parameter that an assignment rule keeps equal to the tally. */
    private String sum(int tally) {
        return sums.computeIfAbsent(tally, index -> {
            String name = network.tallies().get(index).name();
            Parameter parameter = model.createParameter(ids.fresh("total " + name));
            parameter.setName(printable("total " + name));
            parameter.setConstant(false);
            parameter.setUnits(Unit.Kind.ITEM);
            Weights weights = network.speciesIn(index);
            ASTNode[] parts = new ASTNode[weights.size()];
            Arrays.setAll(parts, i -> {
                ASTNode count = new ASTNode(species.get(weights.indexAt(i)));
                return weights.weightAt(i) == 1 ? count : ASTNode.times(new ASTNode(weights.weightAt(i)), count);
            });
            AssignmentRule rule = model.createAssignmentRule();
            rule.setVariable(parameter.getId());
            rule.setMath(parts.length == 0 ? new ASTNode(0) : ASTNode.sum(parts));
            return parameter.getId();
        });
    }

    /** XML cannot hold most control characters, even escaped. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }
}
