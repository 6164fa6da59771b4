package org.mimcanvas.model.calculus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.calculus.consistency.Verdict;
import org.mimcanvas.model.calculus.text.TermParser;

class TermCasesTest {
    static List<String> names() {
        return Cases.termNames();
    }

    static List<String> finite() {
        return names().stream()
                .filter(name -> Cases.termAnswer(name).has("states"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void hasItsVerdicts(String name) {
        Cases.Answer answer = Cases.termAnswer(name);
        Consistency consistency =
                Consistency.check(TermParser.parse(Cases.termText(name)), Limits.STATES, Progress.NONE);
        assertThat(consistency.verdicts())
                .noneMatch(Verdict::isUndecided)
                .map(Verdict::holds)
                .containsExactly(answer.flag("semantic"), answer.flag("weak"), answer.flag("strong"));
    }

    @ParameterizedTest
    @MethodSource("finite")
    void hasItsStates(String name) {
        Cases.Answer answer = Cases.termAnswer(name);
        ReachableTerms space = ReachableTerms.of(TermParser.parse(Cases.termText(name)), 1000);
        assertThat(List.of(space.states().size(), space.transitions(), space.deadlocks()))
                .containsExactly(answer.count("states"), answer.count("transitions"), answer.count("deadlocks"));
    }
}
