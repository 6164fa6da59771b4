package org.mimcanvas.translator.analysis.stepping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.simulation.TermSystem;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.CompiledTerm;

/**
 * A run written down by names, to be saved or to be taken again.
 *
 * @param interpretation under which it was made; null for a term, or where that is not known
 * @param start how many molecules of each name it starts from
 */
public record Script(@Nullable Interpretation interpretation, Map<String, Long> start, List<Cue> cues) {
    /** A move, and the clock after it. */
    public record Cue(NamedStep move, double time) {}

    public static Script of(@Nullable Interpretation interpretation, Trace trace) {
        Map<Step, NamedStep> moves = new HashMap<>();
        List<Cue> cues = new ArrayList<>();
        for (int i = 0; i < trace.size(); i++) {
            cues.add(new Cue(moves.computeIfAbsent(trace.step(i), Step::move), trace.time(i + 1)));
        }
        return new Script(interpretation, NamedStep.side(trace.initial()), cues);
    }

    /** Reductions that a reducer found, one after the other, starting from this very term. */
    public static Script of(Term term, List<Reduction> reductions) {
        return ofTerm(term, reductions, reduction -> Term.of(reduction.reactants()), Reduction::products);
    }

    /** Reactions of the model's system, one after the other from its initial state. */
    public static Script of(CompiledModel model, List<NetworkReaction> reactions) {
        return model instanceof CompiledDiagram drawn
                ? of(drawn.catalogue(Progress.NONE), reactions)
                : of(((CompiledTerm) model).system(Progress.NONE), reactions);
    }

    static Script of(TermSystem system, List<NetworkReaction> reactions) {
        Map<Molecule, Long> start = new LinkedHashMap<>();
        State initial = system.initial();
        for (int i = 0; i < initial.size(); i++) {
            start.put(system.molecule(initial.speciesAt(i)), initial.countAt(i));
        }
        Function<List<Integer>, Term> term =
                species -> Term.of(species.stream().map(system::molecule).toList());
        return ofTerm(
                Term.of(start), reactions, each -> term.apply(each.reactants()), each -> term.apply(each.products()));
    }

    private static <T> Script ofTerm(
            Term term, List<T> steps, Function<T, Term> reactants, Function<T, Term> products) {
        TermStepper stepper = new TermStepper(term);
        SteppedRun run = new SteppedRun(stepper, 0);
        steps.forEach(step -> run.record(stepper.stepOf(run.state(), reactants.apply(step), products.apply(step)), 0));
        return run.script();
    }

    public static Script of(Catalogue catalogue, List<NetworkReaction> reactions) {
        ReactionSystem system = catalogue.system();
        Map<String, Long> start = new LinkedHashMap<>();
        State initial = system.initial();
        for (int i = 0; i < initial.size(); i++) {
            start.put(system.name(initial.speciesAt(i)), initial.countAt(i));
        }
        return new Script(
                null,
                start,
                reactions.stream()
                        .map(reaction ->
                                new Cue(NamedStep.of(system, reaction, NamedStep.structure(catalogue, reaction)), 0))
                        .toList());
    }

    public boolean startsAs(Trace trace) {
        return start.equals(NamedStep.side(trace.initial()));
    }

    /** A run that has taken every step. Throws {@link InputException} at the first that cannot be taken. */
    public SteppedRun replay(Stepper stepper, long seed, Progress progress) {
        return new Replay(this, new SteppedRun(stepper, seed)).toEnd(progress);
    }
}
