package org.mimcanvas.model.simulation.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Networks;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.RateTerm;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.model.simulation.listed.ListedSimulator;
import org.mimcanvas.model.simulation.stochastic.Simulator;

class EnsembleTest {
    @Test
    void keepsATinyDeviationBesideAHugeMean() {
        Moments moments = new Moments(2);
        for (long offset : new long[] {-1, 0, 1}) {
            moments.add(new long[] {1_000_000_000_000L + offset, Integer.MAX_VALUE - 1 + offset}, 2);
        }
        assertThat(moments.mean(0, 3)).isEqualTo(1e12);
        assertThat(moments.deviation(0, 3)).isEqualTo(1);
        assertThat(moments.deviation(1, 3)).isEqualTo(1);
    }

    @Test
    void keepsWhatAStoppedRunHas() {
        AtomicInteger rows = new AtomicInteger();
        Progress stopOnceShown = (fraction, status) -> {
            if (rows.get() > 1) {
                throw new CancellationException();
            }
        };
        Result result = Ensemble.run(
                growth(1),
                Plan.of(1000, 1000, 4, 1),
                2,
                stopOnceShown,
                soFar -> rows.set(soFar.curves().rows()));
        assertThat(result.finished()).isFalse();
        assertThat(result.limit()).isNull();
        assertThat(result.curves().rows()).isBetween(rows.get(), 100);
        assertThat(result.curves().mean(0, 0)).isEqualTo(1);
    }

    @Test
    void endsARunBeforeItsAmountsAreInexact() {
        Result result = Ensemble.run(growth(4_000_000_000_000_000L - 10), Plan.of(1, 10, 1, 1), 1, Progress.NONE);
        assertThat(result.limit()).contains("4e15");
        assertThat(result.curves().rows()).isOne();
    }

    @Test
    void refusesATableThatWouldNotFit() {
        assertThatThrownBy(() -> Ensemble.run(growth(1), Plan.of(1, Integer.MAX_VALUE, 1, 1), 1, Progress.NONE))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("--points");
    }

    @Test
    void simulatesManyChannelsAsItDoesFew() {
        int count = 100;
        long[] start = new long[count];
        Arrays.fill(start, 50);
        // Each species decays at its own rate, and only while the last, which never does, is there.
        List<NetworkReaction> decays = IntStream.range(0, count - 1)
                .mapToObj(i -> new NetworkReaction(
                        "d" + i,
                        StepKind.DEGRADATION,
                        i,
                        NetworkReaction.NONE,
                        new int[0],
                        new Law(1, new Condition.Present(count - 1), List.of(RateTerm.of(0.02 * (i + 1))))))
                .toList();
        Network network = Networks.ofNamed(
                IntStream.range(0, count).mapToObj(i -> "X" + i).toList(), State.of(start), decays);
        Curves curves = Ensemble.run(
                        new ListedSimulator(network, Progress.NONE), Plan.of(1, 1, 200, 1), 2, Progress.NONE)
                .curves();
        for (int i = 0; i < count - 1; i++) {
            double left = Math.exp(-0.02 * (i + 1));
            assertThat(curves.mean(1, i)).isCloseTo(50 * left, within(4.5 * Math.sqrt(50 * left * (1 - left) / 200)));
        }
    }

    @Test
    void keepsFormulasOutOfComments() throws IOException {
        StringWriter out = new StringWriter();
        Csv.comment("a,=1+1\n=2", out);
        assertThat(out).hasToString("# a,'=1+1 =2\n");
    }

    private static Simulator growth(long start) {
        NetworkReaction birth = new NetworkReaction(
                "birth", StepKind.PRODUCTION, 0, NetworkReaction.NONE, new int[] {0, 0}, Law.massAction(1));
        return new ListedSimulator(Networks.ofNamed(List.of("X"), State.of(start), List.of(birth)), Progress.NONE);
    }
}
