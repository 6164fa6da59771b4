package org.mimcanvas.model.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mimcanvas.model.network.NetworkReaction.NONE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.RateTerm;
import org.mimcanvas.model.rules.StepKind;

class SituationTest {
    private static final int A = 0;
    private static final int B = 1;

    private static Situation in(NetworkReaction reaction, long... counts) {
        State state = State.of(counts);
        return new Situation(Networks.ofNamed(List.of("A", "B"), state, List.of(reaction)), state);
    }

    private static Law under(Condition condition) {
        return new Law(1, condition, List.of(RateTerm.of(1)));
    }

    private static NetworkReaction conversion(Law law) {
        return new NetworkReaction("r", StepKind.CONVERSION, A, NONE, new int[] {B}, law);
    }

    @Test
    void aReactantThatIsItsOwnPromoterNeedsASecondCopy() {
        NetworkReaction reaction = conversion(under(new Condition.Present(A)));
        assertThat(in(reaction, 1, 0).allowed()).isEmpty();
        assertThat(in(reaction, 2, 0).allowed()).containsExactly(reaction);
    }

    @Test
    void aProducerStaysInTheRest() {
        Law law = under(new Condition.Present(A));
        NetworkReaction reaction = new NetworkReaction("r", StepKind.PRODUCTION, A, NONE, new int[] {A, B}, law);
        assertThat(in(reaction, 1, 0).allows(reaction)).isTrue();
    }

    @Test
    void aReactantInhibitsItself() {
        assertThat(in(conversion(under(new Condition.Absent(A))), 1, 0).allowed())
                .isEmpty();
    }

    @Test
    void aHomodimerFormsFromEachPair() {
        NetworkReaction reaction = new NetworkReaction("r", StepKind.BINDING, A, A, new int[] {B}, Law.massAction(2));
        assertThat(in(reaction, 5, 0).propensity(reaction)).isEqualTo(20);
        assertThat(State.of(2, 0).after(reaction)).isEqualTo(State.of(0, 1));
    }

    @Test
    void aCatalysisCountsItsSourceInTheRest() {
        List<RateTerm> rate = List.of(RateTerm.of(0.5), new RateTerm(Expression.of(2), Condition.always(), A));
        NetworkReaction reaction = conversion(new Law(1, Condition.always(), rate));
        assertThat(in(reaction, 4, 0).propensity(reaction)).isEqualTo((0.5 + 2 * 3) * 4);
    }

    @Test
    void eachWayKeepsItsOwnCondition() {
        NetworkReaction reaction = conversion(under(new Condition.Present(B)).plus(Law.massAction(10)));
        assertThat(reaction.ways()).isEqualTo(2);
        assertThat(in(reaction, 1, 0).propensity(reaction)).isEqualTo(10);
        assertThat(in(reaction, 1, 1).propensity(reaction)).isEqualTo(11);
    }
}
