package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mimcanvas.model.simulation.ode.OdeSystem;
import org.mimcanvas.model.simulation.ode.SparsePattern;
import org.mimcanvas.translator.analysis.prediction.Tape.Instruction;
import org.mimcanvas.translator.analysis.prediction.Tape.Opcode;

/**
 * The differential equations of the nodes' levels, for any sample of rates. Their Jacobian comes from the tape by
 * forward differentiation, each value carrying its derivatives by just the levels that it depends on. Threads may share
 * it.
 */
final class LevelEquations {
    /** Keeps a share of nothing finite. */
    private static final double TINY = 1e-12;

    private final Tape tape;
    private final List<Flux> fluxes;
    private final double[] fixed;
    private final SparsePattern pattern;

    // The instructions that depend on a level, and the fluxes, unpacked for speed.
    private final int[] levels;
    private final int[] program;
    private final Opcode[] opcodes;
    private final int[] left;
    private final int[] right;
    private final int[] fluxNodes;
    private final int[] fluxRates;
    private final double[] fluxGains;

    /** Where each value's derivatives start. */
    private final int[] gradients;

    /** For each instruction in turn, the place among its own derivatives of each of its operands'. */
    private final int[] merges;

    /** For each flux in turn, the Jacobian's entry for each of its derivatives. */
    private final int[] entries;

    /** @param fixed the level at which each node is kept, or NaN for one that moves */
    LevelEquations(Tape tape, List<Flux> fluxes, double[] fixed) {
        this.tape = tape;
        this.fluxes = fluxes;
        this.fixed = fixed;
        int size = tape.size();
        opcodes = new Opcode[size];
        left = new int[size];
        right = new int[size];
        gradients = new int[size + 1];
        for (int value = 0; value < size; value++) {
            opcodes[value] = tape.get(value).opcode();
            left[value] = tape.get(value).a();
            right[value] = tape.get(value).b();
            gradients[value + 1] = gradients[value] + tape.inputs(value).length;
        }
        levels =
                IntStream.range(0, size).filter(v -> opcodes[v] == Opcode.LEVEL).toArray();
        program = needed();
        fluxNodes = fluxes.stream().mapToInt(Flux::node).toArray();
        fluxRates = fluxes.stream().mapToInt(Flux::rate).toArray();
        fluxGains = fluxes.stream().mapToDouble(Flux::gain).toArray();
        merges = merges();
        SparsePattern.Builder places = new SparsePattern.Builder(fixed.length);
        fluxes.forEach(flux -> Arrays.stream(tape.inputs(flux.rate())).forEach(in -> places.add(flux.node(), in)));
        pattern = places.build();
        IntStream.Builder indices = IntStream.builder();
        fluxes.forEach(flux ->
                Arrays.stream(tape.inputs(flux.rate())).forEach(in -> indices.add(pattern.index(flux.node(), in))));
        entries = indices.build().toArray();
    }

    private int[] needed() {
        boolean[] used = new boolean[tape.size()];
        fluxes.forEach(flux -> used[flux.rate()] = true);
        for (int value = used.length - 1; value >= 0; value--) {
            used[value] &= opcodes[value] != Opcode.LEVEL && tape.inputs(value).length > 0;
            if (used[value]) {
                used[left[value]] = true;
                used[right[value]] = true;
            }
        }
        return IntStream.range(0, used.length).filter(value -> used[value]).toArray();
    }

    private int[] merges() {
        IntStream.Builder places = IntStream.builder();
        for (int value : program) {
            for (int operand : new int[] {left[value], right[value]}) {
                for (int input : tape.inputs(operand)) {
                    places.add(gradients[value] + Arrays.binarySearch(tape.inputs(value), input));
                }
            }
        }
        return places.build().toArray();
    }

    Tape tape() {
        return tape;
    }

    List<Flux> fluxes() {
        return fluxes;
    }

    /** NaN for a node that moves. */
    double fixedLevel(int node) {
        return fixed[node];
    }

    /** For each node, those whose rate of change depends on it. */
    List<List<Integer>> dependants() {
        List<List<Integer>> dependants = new ArrayList<>();
        Arrays.stream(fixed).forEach(unused -> dependants.add(new ArrayList<>()));
        for (Flux flux : fluxes) {
            for (int input : tape.inputs(flux.rate())) {
                dependants.get(input).add(flux.node());
            }
        }
        return dependants;
    }

    /** The equations with each sampled constant multiplied by the factor for its name. */
    Sample sample(ToDoubleFunction<String> factors) {
        return new Sample(factors);
    }

    /** Serves one thread. */
    final class Sample implements OdeSystem {
        private final double[] values = new double[opcodes.length];
        private final double[] slopes = new double[gradients[opcodes.length]];

        private Sample(ToDoubleFunction<String> factors) {
            for (int value = 0; value < values.length; value++) {
                Instruction step = tape.get(value);
                if (step.opcode() == Opcode.NUMBER) {
                    values[value] = step.number();
                } else if (step.opcode() == Opcode.SAMPLED) {
                    values[value] = step.number() * factors.applyAsDouble(step.name());
                } else if (step.opcode() == Opcode.LEVEL) {
                    slopes[gradients[value]] = 1;
                } else if (step.opcode() == Opcode.INVERSE) {
                    values[value] = 1 / values[step.a()];
                } else {
                    values[value] = apply(step.opcode(), values[step.a()], values[step.b()]);
                }
            }
        }

        /** A new array, with every value of the tape. */
        double[] allValuesAt(double[] y) {
            double[] all = valuesAt(y).clone();
            for (int value = 0; value < all.length; value++) {
                if (opcodes[value] != Opcode.LEVEL && tape.inputs(value).length > 0) {
                    all[value] = apply(opcodes[value], all[left[value]], all[right[value]]);
                }
            }
            return all;
        }

        /** Only those that the fluxes need are up to date. */
        private double[] valuesAt(double[] y) {
            double[] v = values;
            for (int value : levels) {
                v[value] = y[left[value]];
            }
            for (int value : program) {
                v[value] = apply(opcodes[value], v[left[value]], v[right[value]]);
            }
            return v;
        }

        private static double apply(Opcode opcode, double a, double b) {
            if (opcode == Opcode.MULTIPLY) {
                return a * b;
            }
            if (opcode == Opcode.ADD) {
                return a + b;
            }
            if (opcode == Opcode.EXCESS) {
                return a > b ? a - b : 0;
            }
            double whole = (opcode == Opcode.SHARE ? b : a + b) + TINY;
            return a <= 0 ? 0 : a >= whole ? 1 : a / whole;
        }

        @Override
        public int size() {
            return fixed.length;
        }

        @Override
        public void derivatives(double time, double[] y, double[] rates) {
            double[] v = valuesAt(y);
            Arrays.fill(rates, 0);
            for (int i = 0; i < fluxNodes.length; i++) {
                rates[fluxNodes[i]] += fluxGains[i] * v[fluxRates[i]];
            }
        }

        @Override
        public boolean isSolvedOften() {
            return true;
        }

        @Override
        public SparsePattern pattern() {
            return pattern;
        }

        @Override
        public void jacobian(double time, double[] y, double[] jacobian) {
            valuesAt(y);
            int merge = 0;
            for (int value : program) {
                merge = differentiate(value, merge);
            }
            int entry = 0;
            for (int i = 0; i < fluxRates.length; i++) {
                for (int at = gradients[fluxRates[i]]; at < gradients[fluxRates[i] + 1]; at++) {
                    jacobian[entries[entry++]] += fluxGains[i] * slopes[at];
                }
            }
        }

        private int differentiate(int value, int merge) {
            double a = values[left[value]];
            double b = values[right[value]];
            double result = values[value];
            Opcode opcode = opcodes[value];
            double byLeft = 0;
            double byRight = 0;
            if (opcode == Opcode.MULTIPLY) {
                byLeft = b;
                byRight = a;
            } else if (opcode == Opcode.ADD) {
                byLeft = 1;
                byRight = 1;
            } else if (opcode == Opcode.EXCESS) {
                byLeft = a >= b ? 1 : 0;
                byRight = -byLeft;
            } else if (result > 0 && result < 1) {
                byRight = -result * result / a;
                byLeft = opcode == Opcode.SHARE ? result / a : result / a + byRight;
            }
            for (int at = gradients[value]; at < gradients[value + 1]; at++) {
                slopes[at] = 0;
            }
            return add(right[value], byRight, add(left[value], byLeft, merge));
        }

        private int add(int operand, double factor, int firstMerge) {
            int merge = firstMerge;
            for (int at = gradients[operand], end = gradients[operand + 1]; at < end; at++) {
                slopes[merges[merge++]] += factor * slopes[at];
            }
            return merge;
        }
    }
}
