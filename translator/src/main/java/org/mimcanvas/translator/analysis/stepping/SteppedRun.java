package org.mimcanvas.translator.analysis.stepping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Derivation;

/** A trace, and a position in it from which the user goes on. One thread at a time. */
public final class SteppedRun {
    private final Stepper stepper;
    private final StepPicker chance;
    /** Equal steps are one object, so that a long trace costs a few words a step. */
    private final Map<Step, Step> known = new HashMap<>();

    private Trace trace;
    private int position;
    private Term state;
    private @Nullable List<Choice> enabled;
    private @Nullable Trace abandoned;
    private int fork;

    public SteppedRun(Stepper stepper, long seed) {
        this.stepper = stepper;
        chance = new StepPicker(seed);
        state = stepper.initial();
        trace = Trace.from(state);
    }

    public Stepper stepper() {
        return stepper;
    }

    public Trace trace() {
        return trace;
    }

    public Script script() {
        return Script.of(stepper.interpretation(), trace);
    }

    /** How many of the trace's steps lie behind. */
    public int position() {
        return position;
    }

    public Term state() {
        return state;
    }

    public List<Choice> enabled() {
        if (enabled == null) {
            enabled = stepper.enabled(state);
        }
        return enabled;
    }

    /** The enabled steps of one line; those of a term have none. */
    public Stream<Step> stepsOf(@Nullable String line) {
        return enabled().stream()
                .filter(choice -> Objects.equals(choice.line(), line))
                .map(Choice::step);
    }

    public Outlook outlook() {
        return stepper.outlook(state, enabled());
    }

    /** Of the step that led here; none at the start. */
    public List<Derivation> derivations() {
        return position == 0 ? List.of() : stepper.derive(trace.state(position - 1, stepper), trace.step(position - 1));
    }

    /** Takes the step if it is enabled. Any but the trace's own next step starts a new branch. */
    public void take(Step step, boolean timed) {
        if (stepsOf(step.line()).anyMatch(step::equals)) {
            takeEnabled(step, timed);
        }
    }

    private void takeEnabled(Step step, boolean timed) {
        takeEnabled(step, () -> timed ? chance.nextTime(enabled(), time()) : time());
    }

    private void takeEnabled(Step step, DoubleSupplier when) {
        if (position < trace.size() && trace.step(position).equals(step)) {
            moveTo(position + 1);
        } else {
            record(step, when.getAsDouble());
        }
    }

    /** Picks evenly, or by propensity when timed. Returns whether there was a step to pick. */
    public boolean takeRandom(boolean timed) {
        return takeRandom(timed, choice -> true);
    }

    public boolean takeRandom(boolean timed, Predicate<Choice> wanted) {
        List<Choice> choices = enabled().stream().filter(wanted).toList();
        double when = timed ? chance.nextTime(enabled(), time()) : time();
        Optional<Step> step = timed ? chance.byPropensity(choices, when) : chance.any(choices);
        step.ifPresent(picked -> takeEnabled(picked, () -> when));
        return step.isPresent();
    }

    /** The clock's reading at the present position. */
    public double time() {
        return trace.time(position);
    }

    /** A position outside the trace gives its nearer end. */
    public void moveTo(int wanted) {
        int target = Math.max(0, Math.min(trace.size(), wanted));
        arrive(
                target,
                target == position + 1 ? stepper.after(state, trace.step(position)) : trace.state(target, stepper));
    }

    public void reset() {
        moveTo(0);
        abandonFuture();
        trace = Trace.from(state);
    }

    /** The trace that the last branch or reset gave up. */
    public Optional<Trace> abandoned() {
        return Optional.ofNullable(abandoned);
    }

    /** Exchanges the trace with the abandoned one, and goes to where they part. */
    public void switchBranch() {
        Trace other = abandoned;
        if (other != null) {
            abandoned = trace;
            trace = other;
            arrive(fork, trace.state(fork, stepper));
        }
    }

    void record(Step step, double time) {
        Term after = stepper.after(state, step);
        Trace extended = trace.then(position, known.computeIfAbsent(step, first -> first), time, after);
        abandonFuture();
        trace = extended;
        arrive(position + 1, after);
    }

    private void abandonFuture() {
        if (position < trace.size()) {
            abandoned = trace;
            fork = position;
        }
    }

    private void arrive(int at, Term reached) {
        position = at;
        state = reached;
        enabled = null;
    }
}
