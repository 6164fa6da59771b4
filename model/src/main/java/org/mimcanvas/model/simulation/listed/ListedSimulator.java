package org.mimcanvas.model.simulation.listed;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.stochastic.Chance;
import org.mimcanvas.model.simulation.stochastic.Simulator;

/**
 * Gillespie's direct method over partial propensities (after Ramaswamy, González-Segredo and Sbalzarini, 2009). The
 * reactions of one ligand with any of a hundred forms of its receptor make one {@link Channel}, so an event changes a
 * few whole-number sums and not a hundred propensities. An event first draws a channel, then a reaction of its {@link
 * Pool}.
 */
public final class ListedSimulator implements Simulator {
    /** Up to here, working out every propensity costs less than finding those that have changed. */
    private static final int FEW_CHANNELS = 24;

    final Network network;
    final Channel[] channels;
    final Variables.Change[] changes;
    final Gate[] gates;

    /** By channel; null where it has none. */
    final @Nullable Gate[] gateOf;

    private final Variables variables;
    private final double[] initialValues;
    private final boolean formulas;
    /** Only for a few channels without gates. */
    final @Nullable ChangeTable table;
    /** By variable. */
    final int[][] gatesReading;

    final int[][] channelsReading;

    public ListedSimulator(Network network, Progress progress) {
        this.network = network;
        variables = new Variables(network);
        Factoring factoring = new Factoring(network, variables, progress);
        gates = factoring.gates().toArray(Gate[]::new);
        channels = factoring.channels().toArray(Channel[]::new);
        changes = variables.changes(network.reactions()).toArray(Variables.Change[]::new);
        table = gates.length == 0 && channels.length <= FEW_CHANNELS
                ? ChangeTable.of(channels, changes, variables.add(0))
                : null;
        initialValues = variables.initialValues();
        formulas = Arrays.stream(gates).anyMatch(gate -> gate.factor.hasFormula());
        Map<Integer, Gate> byVariable = new HashMap<>();
        Arrays.stream(gates).forEach(gate -> byVariable.put(gate.variable(), gate));
        gateOf = new Gate[channels.length];
        for (int i = 0; i < channels.length; i++) {
            gateOf[i] = byVariable.get(channels[i].gate());
        }
        gatesReading = readers(variables.size(), gates, Gate::inputs);
        channelsReading = readers(variables.size(), channels, Channel::inputs);
    }

    @Override
    public List<Tally> nodes() {
        return network.nodes();
    }

    @Override
    public ListedRun start(Chance chance) {
        return start(chance, initialValues.clone(), 0);
    }

    /** A run that starts at that time from these counts, by species. Waiting times have no memory, so a run can be continued so. */
    public ListedRun start(Chance chance, long[] counts, double time) {
        return start(chance, variables.valuesFor(counts), time);
    }

    private ListedRun start(Chance chance, double[] values, double time) {
        for (Gate gate : gates) {
            gate.refresh(values);
        }
        if (formulas) {
            return new FormulaRun(this, chance, values, time);
        }
        return channels.length <= FEW_CHANNELS
                ? new FlatRun(this, chance, values, time)
                : new TreeRun(this, chance, values, time);
    }

    private static <T> int[][] readers(int variables, T[] readers, Function<T, Set<Integer>> inputs) {
        Map<Integer, IntStream.Builder> found = new HashMap<>();
        for (int i = 0; i < readers.length; i++) {
            for (int input : inputs.apply(readers[i])) {
                found.computeIfAbsent(input, key -> IntStream.builder()).add(i);
            }
        }
        int[][] byVariable = new int[variables][];
        Arrays.fill(byVariable, new int[0]);
        found.forEach((variable, list) -> byVariable[variable] = list.build().toArray());
        return byVariable;
    }
}
