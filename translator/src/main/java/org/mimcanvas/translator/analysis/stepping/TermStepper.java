package org.mimcanvas.translator.analysis.stepping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.OfferObstacles;
import org.mimcanvas.model.calculus.reduction.Reducer;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.model.simulation.TermSystem;

/** Runs a term that has no diagram. Every rate is 1. */
final class TermStepper implements Stepper {
    private static final int MOST_BLOCKED = 500;

    private final Term term;
    private final Reducer reducer;
    private @Nullable Printer offers;

    TermStepper(Term term) {
        this.term = term;
        reducer = new Reducer(term);
    }

    @Override
    public Term initial() {
        return reducer.initial();
    }

    @Override
    public List<Choice> enabled(Term state) {
        Map<Molecule, Long> counts = new HashMap<>();
        state.items().forEach(item -> counts.put(item.molecule(), item.count()));
        Map<List<?>, Integer> alike = new HashMap<>();
        List<Choice> choices = new ArrayList<>();
        for (Reduction reduction : reducer.enabled(state)) {
            StepKind kind = TermSystem.kind(reduction);
            List<?> names = List.of(
                    kind,
                    Term.of(reduction.reactants()).counts(),
                    reduction.products().counts());
            int variant = alike.merge(names, 1, Integer::sum) - 1;
            choices.add(new Choice.Ready(
                    new Step(null, kind, List.of(reduction), variant, ""), selections(reduction.reactants(), counts)));
        }
        return choices;
    }

    /** The step that does what another reducer found in this same term. */
    Step stepOf(Term state, Term taken, Term made) {
        Term reactants = reducer.normal(taken);
        Term products = reducer.normal(made);
        return enabled(state).stream()
                .map(Choice::step)
                .filter(step -> sameMolecules(step.reactants(), reactants) && sameMolecules(step.products(), products))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(state + " cannot turn " + taken + " into " + made));
    }

    private static boolean sameMolecules(Term one, Term other) {
        return Set.copyOf(one.items()).equals(Set.copyOf(other.items()));
    }

    private static double selections(List<Molecule> reactants, Map<Molecule, Long> counts) {
        double first = (double) counts.getOrDefault(reactants.get(0), 0L);
        if (reactants.size() == 1) {
            return first;
        }
        return reactants.get(0).equals(reactants.get(1))
                ? first * (first - 1) / 2
                : first * (double) counts.getOrDefault(reactants.get(1), 0L);
    }

    @Override
    public Term apply(Term state, Reduction reduction) {
        return reducer.apply(state, reduction);
    }

    @Override
    public Outlook outlook(Term state, List<Choice> enabled) {
        if (offers == null) {
            offers = printer(Notation.ASCII);
        }
        Map<Name, Long> counts = state.counts();
        Set<Outlook.Blocked> blocked = new LinkedHashSet<>();
        for (Term.Item item : state.items()) {
            Molecule owner = item.molecule();
            for (Offer offer : owner.capability().offers()) {
                OfferObstacles obstacles = OfferObstacles.of(counts, owner.name(), offer);
                if (!obstacles.isEmpty() && blocked.size() < MOST_BLOCKED) {
                    blocked.add(new Outlook.Blocked(
                            null, owner + " offers " + offers.offer(owner, offer), reason(obstacles, counts)));
                }
            }
        }
        return new Outlook(Map.of(), List.of(), List.copyOf(blocked));
    }

    private static String reason(OfferObstacles obstacles, Map<Name, Long> counts) {
        Map<String, Boolean> missing = new LinkedHashMap<>();
        obstacles.missingReactants().forEach(name -> missing.put(name.toString(), counts.containsKey(name)));
        List<String> reasons = new ArrayList<>(Reasons.missingReactants(missing));
        obstacles
                .missingPromoters()
                .forEach(name -> reasons.add("the promoter " + name + " is missing"
                        + (counts.containsKey(name) ? " (a reactant cannot promote its own step)" : "")));
        obstacles.missingSets().forEach(set -> reasons.add("it needs any one of " + set + " as a promoter"));
        obstacles.presentInhibitors().forEach(name -> reasons.add("the inhibitor " + name + " is present"));
        return String.join(" and ", new LinkedHashSet<>(reasons));
    }

    @Override
    public Printer printer(Notation notation) {
        return Printer.of(term, notation);
    }

    @Override
    public Set<Remark> remarks() {
        return Set.of();
    }

    @Override
    public String describe(NamedStep move) {
        return Keywords.inProse(move.kind()) + " of "
                + String.join(" and ", move.reactants().keySet());
    }

    @Override
    public @Nullable Interpretation interpretation() {
        return null;
    }
}
