package org.mimcanvas.model.simulation.listed;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What each channel changes, where each is one reaction that changes little. The rows have one width and lie in flat
 * arrays, so that an event follows no references and takes no branch that depends on its reaction.
 */
final class ChangeTable {
    private static final int WIDTH = 4;

    private final int[] variables;
    private final double[] amounts;

    private ChangeTable(int channels, int spare) {
        variables = new int[channels * WIDTH];
        amounts = new double[channels * WIDTH];
        Arrays.fill(variables, spare);
    }

    /** Null if a channel does not fit. Short rows are padded by adding 0 to {@code spare}, which nothing reads. */
    static @Nullable ChangeTable of(Channel[] channels, Variables.Change[] changes, int spare) {
        ChangeTable table = new ChangeTable(channels.length, spare);
        for (int i = 0; i < channels.length; i++) {
            int only = channels[i].pool().only();
            if (only < 0 || changes[only].variables().length > WIDTH) {
                return null;
            }
            Variables.Change change = changes[only];
            System.arraycopy(change.variables(), 0, table.variables, i * WIDTH, change.variables().length);
            System.arraycopy(change.amounts(), 0, table.amounts, i * WIDTH, change.amounts().length);
        }
        return table;
    }

    void apply(int channel, double[] values) {
        for (int i = 0; i < WIDTH; i++) {
            values[variables[channel * WIDTH + i]] += amounts[channel * WIDTH + i];
        }
    }
}
