package org.mimcanvas.translator.interpretation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.ContingencySource;

/** The instances of a complex, found without the matcher. */
record Instances(Complex complex) {

    /** The instance and all that it is built on. */
    BitSet atOrUnder(int instance) {
        BitSet found = new BitSet();
        if (instance != Complex.NONE) {
            found.set(instance);
            found.or(atOrUnder(complex.left(instance)));
            found.or(atOrUnder(complex.right(instance)));
        }
        return found;
    }

    /** For a state combination, each choice of one instance for every state. */
    List<int[]> of(ContingencySource source) {
        List<int[]> choices = List.of(new int[0]);
        for (int state : source.states()) {
            choices = choices.stream()
                    .flatMap(choice -> IntStream.range(0, complex.size())
                            .filter(instance -> complex.node(instance) == state)
                            .mapToObj(instance -> IntStream.concat(Arrays.stream(choice), IntStream.of(instance))
                                    .toArray()))
                    .toList();
        }
        return choices;
    }
}
