package org.mimcanvas.translator.interpretation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.network.ComplexTable;
import org.mimcanvas.model.network.LazySystem;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.CoreLine;
import org.mimcanvas.model.rules.Port;
import org.mimcanvas.model.rules.Ports;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.RandomDiagrams;
import org.mimcanvas.translator.interpretation.ByTheBook.Place;

class LawsTest {
    @Property(tries = 400, seed = "7")
    void compiledPropensitiesFollowTheDefinitions(@ForAll long seed, @ForAll boolean extended) {
        Random random = new Random(seed);
        Core core = Core.of(withChain(extended ? RandomDiagrams.extended(seed) : RandomDiagrams.of(seed), random));
        LazySystem system = new LazySystem(CombinatorialRules.of(core));
        // The same lines without contingencies have every site, also those that local contingencies rule out.
        Ports ungoverned =
                new Ports(CombinatorialRules.of(Core.of(core.diagram().without(governing(core)))));
        State state = system.initial();
        for (int step = 0; step < 20; step++) {
            Situation situation = new Situation(system, state);
            List<NetworkReaction> allowed = situation.allowed();
            double compiled = allowed.stream()
                    .filter(each -> isDrawn(core, each.line()) && each.reactantCount() > 0)
                    .mapToDouble(situation::propensity)
                    .sum();
            assertThat(compiled).isCloseTo(byTheBook(core, ungoverned, system.table(), state), within(1e-6));
            // Any step will do, allowed or not, since every state is to be judged rightly.
            List<NetworkReaction> next = system.reactionsAmong(state);
            if (next.isEmpty()) {
                return;
            }
            state = state.after(next.get(random.nextInt(next.size())));
        }
    }

    /** Adds a chain of contingencies on contingencies, so that local ones and others alternate. */
    private static Diagram withChain(Diagram diagram, Random random) {
        List<String> nodes = diagram.elements().stream()
                .map(Element::id)
                .filter(diagram::isNode)
                .toList();
        List<Reaction> lines = diagram.reactions().stream()
                .filter(line -> line.kind() != ReactionKind.STATE_COMBINATION)
                .toList();
        Diagram chained = diagram;
        String target =
                lines.isEmpty() ? null : lines.get(random.nextInt(lines.size())).id();
        for (int i = 0; target != null && i < 5; i++) {
            String from = nodes.get(nodes.size() - 1 - random.nextInt(1 + random.nextInt(nodes.size())));
            ContingencyKind kind = ContingencyKind.values()[random.nextInt(4)];
            chained = chained.with(
                    Contingency.of("k" + i, kind, from, target).withAnywhere(i % 2 == 0 && random.nextBoolean()));
            target = random.nextInt(4) == 0 ? target : "k" + i;
        }
        return chained;
    }

    private static List<String> governing(Core core) {
        return core.diagram().contingencies().stream().map(Contingency::id).toList();
    }

    private static boolean isDrawn(Core core, String line) {
        return core.diagram().get(line) instanceof Reaction;
    }

    private static double byTheBook(Core core, Ports rules, ComplexTable table, State state) {
        Map<Instances, Long> whole = new LinkedHashMap<>();
        for (int i = 0; i < state.size(); i++) {
            whole.put(new Instances(table.complex(state.speciesAt(i))), state.countAt(i));
        }
        double sum = 0;
        for (Instances one : whole.keySet()) {
            for (Ports.Match site : rules.matches(one.complex())) {
                CoreLine line = governed(core, site.port().rule().line());
                Place place = new Place(one, new int[] {site.bound()[0]});
                if (site.port().rule().arity() == 1) {
                    List<Instances> usedUp = line.kind() == StepKind.PRODUCTION ? List.of() : List.of(one);
                    sum += whole.get(one) * new ByTheBook(whole, usedUp).rate(core.kinetics(), line, List.of(place));
                } else if (site.port().end().role() == 0) {
                    sum += withPartners(core, line, rules, whole, place, site.port());
                }
            }
        }
        return sum;
    }

    private static double withPartners(
            Core core, CoreLine line, Ports rules, Map<Instances, Long> whole, Place place, Port port) {
        Instances one = place.complex();
        double sum = 0;
        for (Instances other : whole.keySet()) {
            long pairs = whole.get(one) * (whole.get(other) - (one.equals(other) ? 1 : 0));
            for (Ports.Match partner : rules.matches(other.complex())) {
                if (port.partners().contains(partner.port())
                        && (!line.makesBond()
                                || one.complex().molecules() + other.complex().molecules() <= core.maxComplexSize())) {
                    ByTheBook book = new ByTheBook(whole, line.makesBond() ? List.of(one, other) : List.of(other));
                    sum += pairs
                            * book.rate(core.kinetics(), line, List.of(place, new Place(other, new int[] {
                                partner.bound()[0]
                            })));
                }
            }
        }
        return port.rule().isInterchangeable() ? sum / 2 : sum;
    }

    private static CoreLine governed(Core core, CoreLine bare) {
        return core.lines().stream()
                .filter(line -> line.id().equals(bare.id()) && line.kind() == bare.kind())
                .findFirst()
                .orElseThrow();
    }
}
