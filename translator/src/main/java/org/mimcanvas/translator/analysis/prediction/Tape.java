package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Records arithmetic on the nodes' levels as a straight-line program. A value is the number of its instruction. What is
 * asked for twice is recorded once, and a factor of 0 takes its whole product away, so that a knock-out leaves nothing
 * of the lines that it stops.
 */
final class Tape {
    static final int ZERO = 0;
    static final int ONE = 1;

    enum Opcode {
        NUMBER,
        /** A constant that each sample chooses anew. */
        SAMPLED,
        LEVEL,
        ADD,
        /** a − b, or 0 if that is less. */
        EXCESS,
        MULTIPLY,
        /** a / b, and at most 1. */
        SHARE,
        /** a / (a + b). */
        SATURATION,
        /** 1 / a, where a is a constant. */
        INVERSE
    }

    /** The operands of a {@code NUMBER}, a {@code SAMPLED} or a {@code LEVEL} are no values, and it has no inputs. */
    record Instruction(Opcode opcode, int a, int b, double number, String name) {}

    private final List<Instruction> instructions = new ArrayList<>();
    private final List<int[]> inputs = new ArrayList<>();
    private final Map<Instruction, Integer> known = new HashMap<>();

    Tape() {
        number(0);
        number(1);
    }

    int size() {
        return instructions.size();
    }

    Instruction get(int value) {
        return instructions.get(value);
    }

    /** The nodes whose levels the value depends on, ascending. */
    int[] inputs(int value) {
        return inputs.get(value);
    }

    int number(double number) {
        return record(new Instruction(Opcode.NUMBER, 0, 0, number, ""));
    }

    /** The typical value times the sample's factor for this name. */
    int sampled(String name, double typical) {
        return typical == 0 ? ZERO : record(new Instruction(Opcode.SAMPLED, 0, 0, typical, name));
    }

    int level(int node) {
        return record(new Instruction(Opcode.LEVEL, node, 0, 0, ""));
    }

    int plus(int a, int b) {
        return a == ZERO ? b : b == ZERO ? a : binary(Opcode.ADD, Math.min(a, b), Math.max(a, b));
    }

    int excess(int a, int b) {
        return a == b || a == ZERO ? ZERO : b == ZERO ? a : binary(Opcode.EXCESS, a, b);
    }

    int times(int a, int b) {
        if (a == ZERO || b == ZERO) {
            return ZERO;
        }
        return a == ONE ? b : b == ONE ? a : binary(Opcode.MULTIPLY, Math.min(a, b), Math.max(a, b));
    }

    int scaled(double factor, int a) {
        return times(number(factor), a);
    }

    int share(int part, int whole) {
        return part == ZERO ? ZERO : part == whole ? ONE : binary(Opcode.SHARE, part, whole);
    }

    int atMost(double ceiling, int a) {
        return scaled(ceiling, share(a, number(ceiling)));
    }

    int saturation(int a, int half) {
        return a == ZERO ? ZERO : binary(Opcode.SATURATION, a, half);
    }

    int inverse(int constant) {
        return binary(Opcode.INVERSE, constant, ONE);
    }

    int not(int chance) {
        return excess(ONE, chance);
    }

    /** The chance of either of two independent things. */
    int either(int a, int b) {
        return a == ZERO ? b : b == ZERO ? a : not(times(not(a), not(b)));
    }

    private int binary(Opcode opcode, int a, int b) {
        return record(new Instruction(opcode, a, b, 0, ""));
    }

    private int record(Instruction instruction) {
        Integer value = known.putIfAbsent(instruction, instructions.size());
        if (value != null) {
            return value;
        }
        instructions.add(instruction);
        inputs.add(
                switch (instruction.opcode) {
                    case NUMBER, SAMPLED -> new int[0];
                    case LEVEL -> new int[] {instruction.a};
                    default -> union(inputs(instruction.a), inputs(instruction.b));
                });
        return instructions.size() - 1;
    }

    private static int[] union(int[] a, int[] b) {
        int[] both = new int[a.length + b.length];
        int count = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int next = j == b.length || (i < a.length && a[i] <= b[j]) ? a[i++] : b[j++];
            if (count == 0 || both[count - 1] != next) {
                both[count++] = next;
            }
        }
        return Arrays.copyOf(both, count);
    }
}
