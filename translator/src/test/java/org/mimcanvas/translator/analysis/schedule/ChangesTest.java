package org.mimcanvas.translator.analysis.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.consistency.Consistency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.RunSettings;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.diagram.whatif.Experiments;
import org.mimcanvas.model.diagram.whatif.KnockOuts;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.simulation.ensemble.Curves;
import org.mimcanvas.model.simulation.ensemble.Plan;
import org.mimcanvas.model.simulation.ode.OdeSettings;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.RandomDiagrams;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.Method;
import org.mimcanvas.translator.analysis.experiment.RunRequest;
import org.mimcanvas.translator.formats.Sources;

/** What each change does to a run, against closed forms. */
class ChangesTest {
    /** Each S is phosphorylated at 0.5 + 0.5 and dephosphorylated at 1; 20 of them start bound to B for good. */
    private static final Diagram CYCLE = Cases.parse("""
            {"format": "mim-diagram", "version": 2, "interpretation": "combinatorial",
             "parameters": [{"id": "k", "value": 0.05}],
             "species": [{"id": "K", "amount": 10}, {"id": "Ph", "amount": 10}, {"id": "S", "amount": 80},
               {"id": "B", "amount": 0}, {"id": "I", "amount": 0}],
             "reactions": [{"id": "pS", "kind": "modification", "modifier": "P", "to": "S", "basalRate": 0.5},
               {"id": "off", "kind": "cleavage", "from": "Ph", "to": "pS", "rate": 0.1},
               {"id": "SB", "kind": "binding", "from": "S", "to": "B", "rate": 0, "reverseRate": 0, "amount": 20}],
             "contingencies": [{"id": "cat", "kind": "catalysis", "from": "K", "to": "pS", "rate": "k"},
               {"id": "drug", "kind": "inhibition", "from": "I", "to": "cat"}]}""");

    private static Diagram with(Diagram map, String changes) {
        return map.withChanges(ChangeTargets.parse(map, List.of(changes.split("; "))));
    }

    private static RunRequest request(Diagram map, double until) {
        return RunRequest.of(new Source.OfDiagram("map", map), Plan.of(until, 2, 1, 0))
                .withOde(OdeSettings.DEFAULT);
    }

    private static double last(RunRequest request, String node) {
        Curves curves = request.run(Progress.NONE).curves();
        return curves.mean(curves.rows() - 1, curves.ids().indexOf(node));
    }

    @ParameterizedTest
    @CsvSource({
        "knock out K, pS, 33.3333",
        "knock out cat, pS, 33.3333",
        "knock out [P~S], pS, 0",
        "knock out off, pS, 100",
        "lock pS, pS, 100",
        "knock out S, B, 20",
        "knock out S:B, S, 100",
        "add I = 1, pS, 33.3333",
        "add I = 1; knock out drug, pS, 50",
        "set k = 0.25, pS, 75",
        "set pS.basalRate = 0; knock out cat, pS, 0",
        "knock out pS; lock pS, pS, 100",
        "hold S = 10, pS, 20",
        "knock out K at 5, pS, 33.3333",
        "knock out pS at 5, pS, 0",
        "knock out off at 1; knock out pS at 1, pS, 43.2332",
        "knock out S at 5, B, 20",
        "lock pS at 5, pS, 100",
        "add I = 1; knock out drug at 5, pS, 50",
        "add S = 100 at 0, S, 200",
        "add S = 100 at 5, pS, 100",
        "set S = 0 at 20, S, 60",
        "set k = 0.25 at 5, pS, 75",
        "hold S = 10 at 5, pS, 20",
        "knock out K; add K = 10 at 5, K, 0",
        "knock out K at 40, K, 10"
    })
    void endsAsItMust(String changes, String node, double expected) {
        assertThat(last(request(with(CYCLE, changes), 40), node)).isCloseTo(expected, within(2e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "knock out S, B, 20",
        "knock out S at 5, B, 20",
        "lock pS, pS, 80",
        "lock pS at 5, pS, 80",
        "hold S = 10, pS, 10",
        "knock out cat at 5, pS, 26.6667"
    })
    void endsAsItMustUnderTheExplicitInterpretation(String changes, String node, double expected) {
        Diagram map = with(CYCLE.withInterpretation(Interpretation.EXPLICIT), changes);
        assertThat(last(request(map, 40), node)).isCloseTo(expected, within(2e-3));
    }

    @ParameterizedTest
    @EnumSource(names = {"LISTED", "FREE"})
    void stochasticRunsFollow(Method method) {
        Source map = new Source.OfDiagram("map", with(CYCLE, "add S = 7 at 1; lock pS at 2; knock out B at 3"));
        RunRequest request = new RunRequest(
                map, RunRequest.NO_EXPERIMENT, Plan.of(4, 2, 3, 1), null, method, OdeSettings.DEFAULT, 1000, List.of());
        assertThat(List.of(last(request, "pS"), last(request, "SB"), last(request, "S")))
                .containsExactly(107.0, 0.0, 107.0);
    }

    @Test
    void anExperimentSettlesWithoutItsTimedChangesAndAnotherCarriesOn() {
        SavedExperiment first = SavedExperiment.of(
                        "first", List.of(Change.knockOut("pS").withTime(0.0)))
                .withSettle(SavedExperiment.UNTIL_STEADY)
                .withRun(RunSettings.NONE.withUntil(1.0));
        SavedExperiment second =
                SavedExperiment.of("second", List.of(Change.set("Ph", "20"))).withAfter("first");
        Diagram map = Experiments.save(Experiments.save(CYCLE, first), second);
        assertThat(last(request(map, 1).withExperiment(first), "pS")).isCloseTo(50 * Math.exp(-1), within(1e-3));
        assertThat(last(request(map, 1).withExperiment(second), "pS")).isCloseTo(50 * Math.exp(-3), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "knock out K, 0",
        "knock out Ph, 100",
        "lock [P:y~S], 100",
        "knock out [P:y~S], 0",
        "knock out K at 9, 0"
    })
    void casesFollow(String changes, double expected) {
        String model = """
                begin model
                begin molecule types
                K(s)
                Ph()
                S(y~U~P,k)
                end molecule types
                begin seed species
                K(s!1).S(y~U,k!1) 10
                Ph() 1
                S(y~P,k) 90
                end seed species
                begin observables
                Molecules pS S(y~P)
                end observables
                begin reaction rules
                K(s) + S(k,y~U) <-> K(s!1).S(k!1,y~U) 1, 1
                K(s!1).S(k!1,y~U) -> K(s) + S(k,y~P) 1
                Ph() + S(y~P) -> Ph() + S(y~U) 1
                end reaction rules
                end model
                """;
        Diagram map = ((Source.OfDiagram)
                        Sources.read(model.getBytes(UTF_8), "cycle.bngl").whole())
                .diagram();
        String site = map.reactions().stream()
                .filter(line -> !line.modifier().isEmpty())
                .findAny()
                .orElseThrow()
                .id();
        assertThat(last(request(with(map, changes.replace("[P:y~S]", site)), 60), "pS"))
                .isCloseTo(expected, within(1e-3));
    }

    @Test
    void twoLocksOnOneMoleculeNeedTheCombinatorialInterpretation() {
        Diagram map = Cases.parse("""
                {"format": "mim-diagram", "version": 1, "species": [{"id": "S", "amount": 5}],
                 "reactions": [{"id": "a", "kind": "modification", "modifier": "A", "to": "S", "rate": 0},
                   {"id": "b", "kind": "modification", "modifier": "B", "to": "S", "rate": 0},
                   {"id": "make", "kind": "production", "products": ["S"]}]}""");
        Diagram locked = with(map, "lock a; lock b");
        assertThatThrownBy(() -> CompiledDiagram.of(locked))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot both be locked");
        RunRequest run = request(locked.withInterpretation(Interpretation.COMBINATORIAL), 3);
        assertThat(List.of(last(run, "a"), last(run, "b")))
                .allSatisfy(each -> assertThat(each).isCloseTo(8, within(1e-6)));
    }

    @Test
    void aChangedRandomMapHasAStronglyConsistentTermAndNeverMakesWhatIsKnockedOut() {
        int checked = 0;
        for (long seed = 0; seed < Long.getLong("seeds", 120); seed++) {
            Diagram map = RandomDiagrams.extended(seed).withInterpretation(Interpretation.values()[(int) seed % 2]);
            Diagram changed = map.withChanges(randomChanges(map, new SplittableRandom(seed)));
            try {
                check(changed, "seed " + seed + ": " + changed.settings().changes());
                checked++;
            } catch (LimitException tooLarge) {
                // Nothing is claimed of a map that cannot be listed.
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("cannot both be locked");
            }
        }
        assertThat(checked).isGreaterThan(80);
    }

    private static List<Change> randomChanges(Diagram map, SplittableRandom random) {
        List<Element> elements = List.copyOf(map.elements());
        List<Change> changes = new ArrayList<>();
        while (changes.size() < 2) {
            Element element = elements.get(random.nextInt(elements.size()));
            List<Change.Action> actions = ChangeTargets.actionsOn(element);
            Change.Action action = actions.isEmpty() ? Change.Action.SET : actions.get(random.nextInt(actions.size()));
            if (action != Change.Action.SET) {
                changes.add(new Change(action, element.id(), "", action.takesValue() ? "2" : "", null));
            }
        }
        return changes;
    }

    private static void check(Diagram changed, String what) {
        CompiledDiagram model = CompiledDiagram.of(changed, 200);
        assertThat(Consistency.syntactic(model.term(Progress.NONE), Progress.NONE)
                        .strong()
                        .holds())
                .as(what)
                .isTrue();
        Network network = model.network(Progress.NONE);
        KnockOuts knockOuts = new KnockOuts(changed, changed.settings().changes());
        boolean[] made = new boolean[network.speciesCount()];
        for (int i = 0; i < network.initial().size(); i++) {
            made[network.initial().speciesAt(i)] = true;
        }
        for (int round = 0; round < made.length; round++) {
            network.reactions().stream()
                    .filter(reaction -> reaction.reactants().stream().allMatch(species -> made[species]))
                    .forEach(reaction -> reaction.products().forEach(species -> made[species] = true));
        }
        network.nodes().stream()
                .filter(node -> knockOuts.isGone(node.node()) && changed.isNode(node.node()))
                .filter(node -> !(changed.get(node.node()) instanceof Reaction line)
                        || line.kind().makesBond())
                .forEach(node -> {
                    for (int species = 0; species < made.length; species++) {
                        assertThat(made[species] && network.weights(species).weight(node.index()) > 0)
                                .as("%s makes %s", what, node.name())
                                .isFalse();
                    }
                });
    }
}
