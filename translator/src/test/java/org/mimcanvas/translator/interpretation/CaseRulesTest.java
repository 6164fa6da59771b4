package org.mimcanvas.translator.interpretation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.RandomCases;
import org.mimcanvas.translator.TermSteps;

/** Cases give BioNetGen's networks. */
class CaseRulesTest {

    /** The factors are those of BNG2.pl's reactions, sorted. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a homodimer            | A(a)                       | A(a) + A(a) <-> A(a!1).A(a!1) 1, 1                 | 2 | 0.5 1.0
            one of two halves      | A(s~U)                     | A(s~U) + A(s~U) -> A(s~P) + A(s~U) 1               | 2 | 1.0
            like sites             | A(a,a); B(b)               | A(a) + B(b) <-> A(a!1).B(b!1) 1, 1                 | 4 | 1.0 1.0 2.0 2.0
            like context           | A(a,a,s~U)                 | A(a,s~U) -> A(a,s~P) 1                             | 2 | 1.0
            both like sites        | A(s~U,s~U)                 | A(s~U,s~U) -> A(s~P,s~P) 1                         | 2 | 1.0
            three alike            | A()                        | A() + A() + A() -> B() 1                           | 2 | 0.167
            an enzyme counts once  | E(e!1).E(e!1); S(s~U)      | E() + S(s~U) -> E() + S(s~P) 1                     | 3 | 1.0
            two like enzymes       | E()                        | E() + E() -> E() + E() + P() 1                     | 2 | 0.5
            a complex vanishes     | A(a!1).A(a!1)              | A() -> 0 1                                         | 1 | 1.0
            a molecule is deleted  | A(a!1).A(a!1)              | A() -> 0 1 DeleteMolecules                         | 2 | 1.0 2.0
            no partner falls off   | A(a!1,b!2).B(a!1).C(a!2)   | A(a!1).B(a!1) -> B(a) 1                            | 1 |
            a ring stays together  | A(a!1,b!2).B(a!1,b!2)      | A(a!1).B(a!1) -> A(a) + B(a) 1                     | 1 |
            a ring opens           | A(a!1,b!2).B(a!1,b!2)      | A(a!1).B(a!1) <-> A(a).B(a) 1, 1                   | 2 | 1.0 1.0
            a chain does not       | A(a!1).B(a!1)              | A(a!1).B(a!1) -> A(a).B(a) 1                       | 1 |
            a symmetric ring       | A(a!1,a!2).A(a!1,a!2)      | A(a!1).A(a!1) <-> A(a).A(a) 1, 1                   | 2 | 1.0 2.0
            within one molecule    | A(a,b)                     | A(a,b) <-> A(a!1,b!1) 1, 1                         | 2 | 1.0 1.0
            matched once           | A(a!1,s~U).A(a!1,s~U)      | {MatchOnce}A(s~U) -> A(s~P) 1                      | 3 | 1.0 1.0
            a total rate           | A(s~U,s~U)                 | A(s~U) -> A(s~P) 1 TotalRate                       | 3 | 1.0 1.0
            excluded               | A(a!1,s~U).B(a!1); A(a,s~U) | A(s~U) -> A(s~P) 1 exclude_reactants(1,B)         | 3 | 1.0
            included               | A(a!1,s~U).B(a!1); A(a,s~U) | A(s~U) -> A(s~P) 1 include_products(1,B)          | 3 | 1.0
            """)
    void countsWaysAsBioNetGenDoes(String what, String seeds, String rule, int species, String factors) {
        Network network = compiled(seeds, rule, "").network(Progress.NONE);
        assertThat(network.speciesCount()).as(what).isEqualTo(species);
        assertThat(network.reactions().stream()
                        .map(CaseRulesTest::factor)
                        .sorted()
                        .map(String::valueOf)
                        .collect(Collectors.joining(" ")))
                .as(what)
                .isEqualTo(factors == null ? "" : factors);
    }

    @Test
    void aRingIsOneSpeciesWhereverItWasClosed() {
        String rules = "A(l) + A(r) <-> A(l!1).A(r!1) 1, 1\nA(l).A(r) <-> A(l!1).A(r!1) 1, 1";
        Catalogue listed = compiled("A(l,r)", rules, "max_agg=>5").list(Progress.NONE);
        // Chains of 1 to 5, and rings of 2 to 5.
        assertThat(listed.system().speciesCount()).isEqualTo(9);
        assertThat(listed.structure(8).rings()).hasSize(1);
        assertThat(listed.network().reactions())
                .filteredOn(each -> each.ways() == 5)
                .hasSize(1);
    }

    @Test
    void theFreeFormHoldsForTheCasesOfALine() {
        Diagram diagram = compiled("A(a!1,s~U,s~U).B(a!1); A(a,s~U,s~U)", "A(s~U,s~U) -> A(s~P,s~P) 1", "")
                .diagram();
        Diagram limited = diagram.withAll(diagram.reactions().stream()
                .map(line -> line.withFreeOnly(true))
                .toList());
        assertThat(CompiledDiagram.of(diagram).network(Progress.NONE).reactions())
                .hasSize(2);
        assertThat(CompiledDiagram.of(limited).network(Progress.NONE).reactions())
                .hasSize(1);
    }

    @Test
    void eachCapSaysThatItTruncates() {
        String rule = "A(l) + A(r) -> A(l!1).A(r!1) 1";
        Map<String, String> said =
                Map.of("max_agg=>4", "Complex size", "max_stoich=>{A=>4}", "maxCopies", "max_iter=>2", "maxRounds");
        said.forEach((cap, field) -> {
            Catalogue listed = compiled("A(l,r)", rule, cap).list(Progress.NONE);
            assertThat(listed.system().speciesCount()).isEqualTo(4);
            assertThat(listed.truncation())
                    .extracting(Problem::message)
                    .singleElement()
                    .asString()
                    .contains(field);
        });
    }

    @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
    void theListTheStepsOnDemandAndTheTermAgree(@ForAll long seed) {
        CompiledDiagram model = CompiledDiagram.of(RandomCases.diagram(RandomCases.model(seed, false)));
        Catalogue listed = model.list(Progress.NONE);
        Assume.that(listed.network().reactions().size() < 3_000);
        TermSteps.assertSameAs(listed.network(), listed.wholeTerm(Progress.NONE), 8);
        Catalogue lazy = model.onDemand();
        State one = listed.system().initial();
        State other = lazy.system().initial();
        for (int step = 0; step < 6; step++) {
            Map<String, NetworkReaction> steps = steps(listed, one);
            Map<String, NetworkReaction> same = steps(lazy, other);
            assertThat(same.keySet()).isEqualTo(steps.keySet());
            if (!steps.isEmpty()) {
                String taken = List.copyOf(steps.keySet()).get(Math.floorMod(seed + step, steps.size()));
                one = one.after(steps.get(taken));
                other = other.after(same.get(taken));
            }
        }
    }

    private static Map<String, NetworkReaction> steps(Catalogue catalogue, State state) {
        Map<String, NetworkReaction> steps = new TreeMap<>();
        for (NetworkReaction step : new Situation(catalogue.system(), state).allowed()) {
            String sides = List.of(step.reactants(), step.products()).stream()
                    .map(side -> side.stream().map(catalogue::key).sorted().toList())
                    .toList()
                    .toString();
            assertThat(steps.put(step.line() + step.kind() + sides + factor(step), step))
                    .isNull();
        }
        return steps;
    }

    private static double factor(NetworkReaction reaction) {
        double orders = NetworkReaction.orders(
                reaction.reactants().stream().mapToInt(Integer::intValue).toArray());
        return (double) Math.round(1000 * reaction.ways() / orders) / 1000;
    }

    private static CompiledDiagram compiled(String seeds, String rules, String caps) {
        Diagram diagram = RandomCases.diagram("begin seed species\n" + seeds.replace(";", " 1\n")
                + " 1\nend seed species\n" + "begin reaction rules\n" + rules
                + "\nend reaction rules\ngenerate_network({" + caps + "})\n");
        return CompiledDiagram.of(diagram);
    }
}
