package org.mimcanvas.translator.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.RateTerm;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.rules.Weights;
import org.mimcanvas.translator.TermSteps;

/** Networks that no drawing gives: any kind of reaction, between species whose names do not fit it. */
class AnyReactionTest {
    private static final Name A = Name.of("A");
    private static final Name B = Name.of("B");
    private static final List<Name> NAMES =
            List.of(A, B, Name.complex(A, B), Name.modified("p", A), Name.covalent(A, B), Name.modified("meeting", A));

    @Property(tries = 300, seed = "1")
    void hasAStronglyConsistentTermWithItsSteps(@ForAll long seed) {
        Network network = network(new Random(seed));
        Namer namer = new Namer(null, network);
        IntStream.range(0, NAMES.size()).forEach(species -> namer.assign(species, NAMES.get(species)));
        WholeTerm whole = new WholeTerm(network, namer, Progress.NONE);
        assertThat(Consistency.syntactic(whole.term(), Progress.NONE).strong().holds())
                .isTrue();
        TermSteps.assertSameAs(network, whole, 12);
    }

    private static Network network(Random random) {
        Set<NetworkReaction> reactions = new LinkedHashSet<>();
        reactions.add(new NetworkReaction(
                "off", StepKind.DISSOCIATION, 2, NetworkReaction.NONE, new int[] {0, 1}, Law.massAction(1)));
        for (int i = 0; i < 6; i++) {
            int[] reactants = random.ints(random.nextInt(4), 0, NAMES.size()).toArray();
            int[] products = random.ints(random.nextInt(4), 0, NAMES.size()).toArray();
            StepKind kind = StepKind.values()[random.nextInt(StepKind.values().length)];
            int tally = random.nextInt(NAMES.size());
            Condition condition = List.of(Condition.always(), new Condition.Present(tally), new Condition.Absent(tally))
                    .get(random.nextInt(3));
            reactions.add(NetworkReaction.of(
                    "r" + i, kind, reactants, products, new Law(1, condition, List.of(RateTerm.of(1)))));
        }
        List<Tally> tallies = IntStream.range(0, NAMES.size())
                .mapToObj(i -> new Tally(i, "n" + i, "n" + i))
                .toList();
        State initial = State.of(random.longs(NAMES.size(), 0, 3).toArray());
        return new Network(
                new Network.Contents(
                        NAMES.size(),
                        String::valueOf,
                        species -> Weights.counting(species, (species + 1) % NAMES.size()),
                        tallies,
                        tallies,
                        initial),
                List.copyOf(reactions),
                false);
    }
}
