package org.mimcanvas.model.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.rules.ReactionRule.Reactant;
import org.mimcanvas.model.rules.ReactionRule.Requirement;

/**
 * Sorts the matches of a model's rules into {@link Port ports}, and knows the law of each choice of ports. It keeps no
 * complex, so its memory does not grow with a run. It serves one thread.
 */
public final class Ports {

    /**
     * A place in a complex at which a rule can act, alone or with partners.
     *
     * @param bound the instances of the pattern's variables, by their place in the complex
     */
    public record Match(Port port, int[] bound) {}

    private final Laws laws;
    private final List<RuleEnd> ends = new ArrayList<>();
    private final RuleEnd[][] endsAt;
    private final List<Port> ports = new ArrayList<>();
    private final Map<List<Condition>, Integer> contexts = new HashMap<>();
    private final Matcher own;
    private final int[] onlyMatch;
    private final Ints members = new Ints();
    private final List<Ints> touched = new ArrayList<>();
    private final List<int[]> singles = new ArrayList<>();

    public Ports(RuleModel model) {
        laws = model.laws();
        own = new Matcher(new SiteGraph(model.signature()));
        model.rules().forEach(this::add);
        endsAt = new RuleEnd[model.signature().size()][0];
        int most = 0;
        for (RuleEnd end : ends) {
            most = Math.max(most, end.reactant().pattern().variables());
            int node = end.reactant().pattern().anchor();
            endsAt[node] = Arrays.copyOf(endsAt[node], endsAt[node].length + 1);
            endsAt[node][endsAt[node].length - 1] = end;
        }
        onlyMatch = new int[most];
    }

    private void add(ReactionRule rule) {
        List<RuleEnd> ofRule = new ArrayList<>(rule.arity());
        for (int role = 0; role < rule.arity(); role++) {
            if (role == 1 && rule.isInterchangeable()) {
                ofRule.add(ofRule.get(0));
            } else {
                List<Integer> substrates = role == 0 ? laws.substratesOf(rule.line()) : List.of();
                ofRule.add(new RuleEnd(ends.size(), rule, role, ofRule, substrates));
                ends.add(ofRule.get(role));
            }
        }
    }

    public List<RuleEnd> ends() {
        return ends;
    }

    /** Those met so far, by index. */
    public List<Port> all() {
        return Collections.unmodifiableList(ports);
    }

    /** Where the complex can react. Matches that need no partner, and that local contingencies rule out, are left out. */
    public List<Match> matches(Complex complex) {
        SiteGraph graph = own.graph();
        graph.load(complex);
        members.clear();
        for (int i = 0; i < complex.size(); i++) {
            members.add(graph.loaded(i));
        }
        own.within(members);
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i < complex.size(); i++) {
            for (RuleEnd end : endsAt[complex.node(i)]) {
                Pattern pattern = end.reactant().pattern();
                int anchor = graph.loaded(i);
                if (complex.molecules() > end.reactant().mostMolecules()) {
                    continue;
                }
                if (pattern.branches()) {
                    for (int[] bound : own.matches(pattern, anchor)) {
                        collect(end, bound, bound.length, matches);
                    }
                } else if (own.fits(pattern, anchor)) {
                    own.copyBound(pattern, onlyMatch, 0);
                    collect(end, onlyMatch, pattern.variables(), matches);
                }
            }
        }
        own.within(null);
        return matches;
    }

    private void collect(RuleEnd end, int[] bound, int variables, List<Match> matches) {
        Reactant reactant = end.reactant();
        if (Requirement.areMet(reactant.requirements(), own, bound[0])) {
            Port port = portOf(end, own, bound);
            if ((end.arity() > 1 || !port.isBarred()) && !(reactant.once() && isAmong(port, matches))) {
                matches.add(new Match(port, places(bound, variables)));
            }
        }
    }

    private static boolean isAmong(Port port, List<Match> matches) {
        for (Match match : matches) {
            if (match.port().equals(port)) {
                return true;
            }
        }
        return false;
    }

    /** A listing keeps millions of matches, and most have one variable. */
    private int[] places(int[] bound, int variables) {
        if (variables == 1) {
            int place = own.graph().label(bound[0]);
            while (singles.size() <= place) {
                singles.add(new int[] {singles.size()});
            }
            return singles.get(place);
        }
        int[] places = new int[variables];
        for (int i = 0; i < variables; i++) {
            places[i] = bound[i] == Complex.NONE ? Complex.NONE : own.graph().label(bound[i]);
        }
        return places;
    }

    /** The port of a match in the matcher's graph. Its context is worked out once for each thing that there is to see. */
    public Port portOf(RuleEnd end, Matcher matcher, int[] bound) {
        RuleEnd.Fork fork = end.root;
        for (int i = 0; i < end.locals.length; i++) {
            if (end.combined[i]) {
                fork = fork.next(contexts.computeIfAbsent(seen(end, i, matcher, bound), unused -> contexts.size()));
                continue;
            }
            Ints near = touched(0);
            for (int subject : end.subjects[i]) {
                matcher.touching(bound[subject], end.locals[i].source().first(), near);
            }
            fork = follow(fork, end.locals[i], matcher, 0);
        }
        if (fork.port == null) {
            List<List<Condition>> context = IntStream.range(0, end.locals.length)
                    .mapToObj(i -> seen(end, i, matcher, bound))
                    .toList();
            fork.port = end.byContext.computeIfAbsent(context, unused -> newPort(end, context));
        }
        return fork.port;
    }

    /** Goes on by how many instances of the source are touched, and then by what those on it see from each. */
    private RuleEnd.Fork follow(RuleEnd.Fork from, CoreContingency local, Matcher matcher, int depth) {
        Ints instances = touched.get(depth);
        List<CoreContingency> nested = local.governors();
        if (nested.isEmpty()) {
            return from.next(
                    local.kind() == ContingencyKind.CATALYSIS ? instances.size() : Math.min(1, instances.size()));
        }
        RuleEnd.Fork fork = from.next(instances.size());
        instances.sort();
        for (int i = 0; i < instances.size(); i++) {
            for (int k = 0; k < nested.size(); k++) {
                if (nested.get(k).isLocal()) {
                    matcher.touching(instances.get(i), nested.get(k).source().first(), touched(depth + 1));
                    fork = follow(fork, nested.get(k), matcher, depth + 1);
                }
            }
        }
        return fork;
    }

    /** An empty list for that depth of nesting. */
    private Ints touched(int depth) {
        if (depth == touched.size()) {
            touched.add(new Ints());
        }
        touched.get(depth).clear();
        return touched.get(depth);
    }

    private Port newPort(RuleEnd end, List<List<Condition>> context) {
        List<CoreContingency> locals = end.rule().locals();
        boolean inhibited = false;
        for (int i = 0; i < locals.size(); i++) {
            inhibited |= locals.get(i).kind() == ContingencyKind.INHIBITION
                    && Condition.any(context.get(i)).isAlways();
        }
        Port port = new Port(ports.size(), end, context);
        ports.add(port);
        end.ports.add(port);
        port.barred =
                inhibited || (end.rule().arity() == 1 && law(port).condition().isNever());
        return port;
    }

    private List<Condition> seen(RuleEnd end, int index, Matcher matcher, int[] bound) {
        CoreContingency local = end.rule().locals().get(index);
        int[] subjects = end.reactant().subjects().get(index).stream()
                .mapToInt(variable -> bound[variable])
                .toArray();
        List<Condition> counted =
                matcher.counted(new Laws.Literal(local, true), subjects, literal -> laws.inForce(literal.governor()));
        // Only a catalysis cares how many there are, and fewer distinctions make fewer ports.
        boolean plain = counted.size() < 2 || local.kind() == ContingencyKind.CATALYSIS;
        return plain ? counted : List.of(Condition.any(counted));
    }

    /** Of a rule without reactants. */
    public Law law(ReactionRule rule) {
        return laws.of(rule.line(), unused -> List.of());
    }

    /**
     * Of one choice of matches at these ports, in any order, without the rule's symmetry. Its condition is never met
     * where local contingencies rule the choice out.
     */
    public Law law(Port... chosen) {
        RuleEnd first = chosen[0].end();
        ReactionRule rule = first.rule();
        if (first.locals.length == 0) {
            if (first.uniform == null) {
                first.uniform = law(rule);
            }
            return first.uniform;
        }
        Port[] sorted = chosen.clone();
        Arrays.sort(sorted, Comparator.comparingInt(Port::index));
        return first.ends()
                .get(0)
                .laws
                .computeIfAbsent(
                        List.of(sorted),
                        key -> laws.of(
                                rule.line(),
                                local -> key.stream()
                                        .flatMap(port ->
                                                port.context.get(rule.locals().indexOf(local)).stream())
                                        .toList()));
    }
}
