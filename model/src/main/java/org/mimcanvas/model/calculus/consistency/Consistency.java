package org.mimcanvas.model.calculus.consistency;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;

/** The paper's three consistencies of a term, from the weakest. Each one is implied by the next. */
public record Consistency(Verdict semantic, Verdict weak, Verdict strong) {
    public enum Kind {
        SEMANTIC,
        WEAK,
        STRONG
    }

    /** Never runs the term, so semantic consistency is undecided unless it follows from the weak one. */
    public static Consistency syntactic(Term term, Progress progress) {
        WeakConsistency positions = new WeakConsistency(term, progress);
        Verdict weak = positions.weak();
        Verdict strong = weak.fails() ? weak : StrongConsistency.verdict(positions);
        return new Consistency(weak.holds() ? weak : Verdict.undecided("The term has not been run."), weak, strong);
    }

    public static Consistency check(Term term, int maxStates, Progress progress) {
        return syntactic(term, progress).withSearch(term, maxStates, progress);
    }

    /** With semantic consistency searched for, where it is still undecided. */
    public Consistency withSearch(Term term, int maxStates, Progress progress) {
        if (!semantic.isUndecided()) {
            return this;
        }
        // The paper's proposition needs only the positions that a run can get to.
        Verdict live = new WeakConsistency(term, capability -> false, LiveOffers.of(term)::contains, progress).weak();
        return new Consistency(live.holds() ? live : bySearch(term, maxStates, progress), weak, strong);
    }

    /** Semantic consistency by its definition, without the paper's proposition. */
    public static Verdict bySearch(Term term, int maxStates, Progress progress) {
        return new SemanticSearch(term, maxStates, progress).verdict();
    }

    public List<Verdict> verdicts() {
        return List.of(semantic, weak, strong);
    }

    public Map<Kind, Verdict> byKind() {
        return new EnumMap<>(Map.of(Kind.SEMANTIC, semantic, Kind.WEAK, weak, Kind.STRONG, strong));
    }

    public boolean isRepairable() {
        return weak.holds() && strong.fails();
    }

    /** The most that can be said, in a few words. */
    public String summary() {
        if (weak.holds()) {
            return strong.holds() ? "strongly consistent" : "weakly consistent";
        }
        if (semantic.isUndecided()) {
            return weak.fails() ? "not weakly consistent" : "consistency undecided";
        }
        return semantic.holds() ? "semantically consistent" : "inconsistent";
    }
}
