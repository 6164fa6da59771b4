package org.mimcanvas.model.diagram.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rules of the form "this holds if all of those do", solved by unit propagation (Dowling and Gallier, linear). */
final class HornClauses<F> {
    private static final class Clause<F> {
        final F head;
        int open;

        Clause(F head) {
            this.head = head;
        }
    }

    private final Set<F> holding = new HashSet<>();
    private final Map<F, List<Clause<F>>> waiting = new HashMap<>();
    private final Deque<F> fresh = new ArrayDeque<>();

    void add(F head, List<F> body) {
        Clause<F> clause = new Clause<>(head);
        for (F premise : body) {
            if (!holding.contains(premise)) {
                clause.open++;
                waiting.computeIfAbsent(premise, key -> new ArrayList<>(2)).add(clause);
            }
        }
        if (clause.open == 0) {
            conclude(head);
        }
    }

    boolean holds(F fact) {
        return holding.contains(fact);
    }

    private void conclude(F first) {
        fresh.add(first);
        while (!fresh.isEmpty()) {
            F fact = fresh.remove();
            List<Clause<F>> clauses = holding.add(fact) ? waiting.remove(fact) : null;
            for (Clause<F> clause : clauses == null ? List.<Clause<F>>of() : clauses) {
                if (--clause.open == 0) {
                    fresh.add(clause.head);
                }
            }
        }
    }
}
