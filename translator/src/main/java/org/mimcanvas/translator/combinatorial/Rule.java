package org.mimcanvas.translator.combinatorial;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.network.Condition;
import org.mimcanvas.model.network.Law;
import org.mimcanvas.translator.core.Core;
import org.mimcanvas.translator.core.CoreLine;
import org.mimcanvas.translator.core.Governor;
import org.mimcanvas.translator.core.Laws;

/** A core line with the ports met so far at its ends, and their laws. */
final class Rule {
    private final CoreLine line;
    private final boolean symmetric;
    private final Laws laws;
    private final List<Governor> locals;
    private final List<Port> firstPorts = new ArrayList<>(1);
    private final List<Port> secondPorts = new ArrayList<>(1);
    private final Map<List<List<Condition>>, Port> firstByContext = new HashMap<>();
    private final Map<List<List<Condition>>, Port> secondByContext = new HashMap<>();
    private final Map<List<Port>, Law> known = new HashMap<>();
    private final @Nullable Law uniform;

    Rule(Core core, CoreLine line, Laws laws) {
        this.line = line;
        this.symmetric = line.makesBond() && core.node(line.bullet()).isSymmetric();
        this.laws = laws;
        this.locals = line.governors().stream().filter(Governor::isLocal).toList();
        this.uniform = locals.isEmpty() ? laws.of(line, unused -> List.of()) : null;
    }

    CoreLine line() {
        return line;
    }

    boolean isSymmetric() {
        return symmetric;
    }

    List<Port> ports(boolean second) {
        return second ? secondPorts : firstPorts;
    }

    /** The port of an instance at one of the line's ends. A new one is added to {@code all}. */
    Port portOf(Instances instances, int instance, boolean second, List<Port> all) {
        if (locals.isEmpty() && !ports(second).isEmpty()) {
            return ports(second).get(0);
        }
        return (second ? secondByContext : firstByContext).computeIfAbsent(context(instances, instance), context -> {
            Port port = new Port(all.size(), this, second, context);
            all.add(port);
            ports(second).add(port);
            return port;
        });
    }

    /** With one port for each reactant. */
    Law law(List<Port> ports) {
        if (uniform != null) {
            return uniform;
        }
        return known.computeIfAbsent(
                ports,
                unused -> laws.of(
                        line,
                        local -> ports.stream()
                                .flatMap(port -> port.context().get(locals.indexOf(local)).stream())
                                .toList()));
    }

    private List<List<Condition>> context(Instances instances, int instance) {
        LocalJudge judge = new LocalJudge(instances, literal -> laws.inForce(literal.governor()));
        BitSet touching = instances.touching(instance);
        List<List<Condition>> context = new ArrayList<>(locals.size());
        for (Governor local : locals) {
            List<Condition> counted = judge.counted(new Laws.Literal(local, true), touching);
            // Only a catalysis cares how many there are, and fewer distinctions make fewer ports.
            boolean plain = counted.size() < 2 || local.kind() == ContingencyKind.CATALYSIS;
            context.add(plain ? counted : List.of(Condition.any(counted)));
        }
        return context;
    }
}
