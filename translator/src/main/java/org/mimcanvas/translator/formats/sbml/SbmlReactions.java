package org.mimcanvas.translator.formats.sbml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.RateFormula;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.RateTerm;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.model.rules.Weights;
import org.mimcanvas.translator.formats.names.AsciiIds;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.ModifierSpeciesReference;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.SpeciesReference;

/** Writes each reaction that any stage has once, with its kinetic law in each stage. */
final class SbmlReactions {
    private static final int REACTANT = 10;
    private static final int PRODUCT = 11;
    private static final int CATALYST = 13;
    private static final int MODIFIER = 19;
    private static final int INHIBITOR = 20;
    private static final int STIMULATOR = 459;

    /** Two cases of one line may give the same reaction, and their laws then add up. */
    private record Equation(@Nullable String line, StepKind kind, List<String> reactants, List<String> products) {}

    private record Found(NetworkReaction reaction, SbmlAmounts stage, List<Expression> laws) {}

    private final Map<Equation, Found> found = new LinkedHashMap<>();

    SbmlReactions(List<SbmlAmounts> stages, SbmlUnits units, boolean stochastic, Progress progress) {
        RateFormula formula = new RateFormula(units.molecules, stochastic);
        for (int number = 0; number < stages.size(); number++) {
            SbmlAmounts stage = stages.get(number);
            for (NetworkReaction reaction : stage.network.reactions()) {
                progress.report(Progress.UNKNOWN, "Working out the laws");
                Equation equation = new Equation(
                        reaction.line(),
                        reaction.kind(),
                        ids(reaction.reactants(), stage),
                        ids(reaction.products(), stage));
                List<Expression> laws = found.computeIfAbsent(
                                equation,
                                unused -> new Found(
                                        reaction,
                                        stage,
                                        new ArrayList<>(Collections.nCopies(stages.size(), Constant.ZERO))))
                        .laws;
                Expression rate = stage.of(
                        formula.of(stage.network, reaction), position -> stage.species(reaction.reactant(position)));
                laws.set(number, laws.get(number).plus(units.perRate.times(rate)));
            }
        }
    }

    void write(Model model, AsciiIds ids, SbmlEvents events, SbmlAnnotations annotations, Progress progress) {
        found.forEach((equation, each) -> {
            progress.report((double) model.getReactionCount() / found.size(), "Writing reactions");
            String line = Objects.requireNonNullElse(equation.line, "r");
            Reaction reaction = model.createReaction(ids.fresh(line + " " + Keywords.of(equation.kind)));
            reaction.setReversible(false);
            annotations.describe(reaction, each.reaction);
            refer(equation.reactants, REACTANT, reaction::createReactant);
            refer(equation.products, PRODUCT, reaction::createProduct);
            Expression law = events.byStage(each.laws);
            reaction.createKineticLaw().setMath(MathMl.number(law));
            for (String id : law.names()) {
                if (model.containsSpecies(id) && !equation.reactants.contains(id)) {
                    ModifierSpeciesReference modifier = reaction.createModifier();
                    modifier.setSpecies(id);
                    modifier.setSBOTerm(role(id, each));
                }
            }
        });
    }

    private static List<String> ids(List<Integer> species, SbmlAmounts stage) {
        return species.stream().map(stage.species::get).toList();
    }

    private static void refer(List<String> listed, int role, Supplier<SpeciesReference> create) {
        listed.stream().distinct().forEach(id -> {
            SpeciesReference reference = create.get();
            reference.setSpecies(id);
            reference.setStoichiometry(Collections.frequency(listed, id));
            reference.setConstant(true);
            reference.setSBOTerm(role);
        });
    }

    private static int role(String id, Found found) {
        for (RateTerm term : found.reaction.law().rate()) {
            if (term.catalyst() != RateTerm.UNCATALYSED && counts(term.catalyst(), id, found.stage)) {
                return CATALYST;
            }
            for (Condition leaf : found.reaction.law().gate().and(term.when()).leaves()) {
                if (counts(leaf.leafTally(), id, found.stage)) {
                    boolean against = leaf instanceof Condition.Absent
                            || (leaf instanceof Condition.Graded graded && !graded.rising());
                    return against ? INHIBITOR : isCatalyst(leaf.leafTally(), found) ? CATALYST : STIMULATOR;
                }
            }
        }
        return MODIFIER;
    }

    private static boolean isCatalyst(int tally, Found found) {
        return found.reaction.law().rate().stream().anyMatch(term -> term.catalyst() == tally);
    }

    private static boolean counts(int tally, String id, SbmlAmounts stage) {
        Weights species = stage.network.speciesIn(tally);
        return species.size() == 1 && stage.species.get(species.indexAt(0)).equals(id);
    }
}
