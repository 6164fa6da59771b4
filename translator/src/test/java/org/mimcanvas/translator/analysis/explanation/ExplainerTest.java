package org.mimcanvas.translator.analysis.explanation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.whatif.ChangeTargets;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.states.Query;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.RandomDiagrams;
import org.mimcanvas.translator.Reachable;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.stepping.Script;
import org.mimcanvas.translator.analysis.stepping.SteppedRun;
import org.mimcanvas.translator.analysis.stepping.Stepper;
import org.mimcanvas.translator.analysis.stepping.Trace;
import org.mimcanvas.translator.interpretation.Core;

class ExplainerTest {
    private static final String MAP = """
            {'interpretation': 'combinatorial',
             'species': [{'id': 'ATM'}, {'id': 'Chk2'}, {'id': 'p53'}, {'id': 'I', 'amount': 2}, {'id': 'D'}],
             'reactions': [{'id': 't68', 'kind': 'modification', 'modifier': 'P:T68', 'to': 'Chk2'},
                           {'id': 's20', 'kind': 'modification', 'modifier': 'P:S20', 'to': 'p53'},
                           {'id': 'dimer', 'kind': 'binding', 'from': 'Chk2', 'to': 'Chk2'},
                           {'id': 'gone', 'kind': 'degradation', 'from': 'I'}],
             'contingencies': [{'id': 'c1', 'kind': 'catalysis', 'from': 'ATM', 'to': 't68'},
                               {'id': 'c2', 'kind': 'catalysis', 'from': 'Chk2', 'to': 's20'},
                               {'id': 'on', 'kind': 'requirement', 'from': 't68', 'to': 'c2'},
                               {'id': 'no', 'kind': 'inhibition', 'from': 'I', 'to': 't68'},
                               {'id': 'by', 'kind': 'requirement', 'from': 'D', 'to': 'gone'}]}""";

    private static Explainer explainer(Diagram map, String... changes) {
        Diagram changed = map.withChanges(ChangeTargets.parse(map, List.of(changes)));
        return new Explainer(new Source.OfDiagram("map", changed), 20_000, Limits.SPECIES, Progress.NONE);
    }

    private static String why(String query, String... changes) {
        return ExplanationText.of(explainer(Cases.parse(MAP), changes).why(query));
    }

    @Test
    void tellsWhichStepDidWhatForWhich() {
        assertThat(why("s20")).isEqualTo("""
                It takes 4 steps, and needs each of them.
                1. I is degraded, in the presence of D.
                2. I is degraded, in the presence of D.
                3. Chk2 is phosphorylated at T68 by ATM.
                     step 1 removed the inhibitor I
                     step 2 removed the inhibitor I
                4. p53 is phosphorylated at S20 by active Chk2.
                     step 3 supplied active Chk2
                """);
    }

    @Test
    void followsObstaclesToTheirRoots() {
        assertThat(why("t68", "knock out ATM"))
                .startsWith("Chk2 is never phosphorylated at T68, because ATM is knocked out.");
        assertThat(why("s20", "knock out D")).isEqualTo("""
                p53 is never phosphorylated at S20, because D is knocked out.
                  It needs Chk2 to be active, which it never is.
                    It needs Chk2 phosphorylated at T68, which never forms.
                      I blocks it, and is always there.
                        I is never degraded.
                          It needs D, which is knocked out.
                """);
        assertThat(why("dimer"))
                .startsWith("Chk2 never binds another Chk2, because there is only one molecule of Chk2.");
        assertThat(why("t68 and I >= 1")).startsWith("No run meets all of this at once.");
    }

    @Test
    void dropsAStepThatOnlyHappenedToComeFirst() {
        CompiledDiagram model = CompiledDiagram.of(
                Cases.diagram("paper-interpretations").withInterpretation(Interpretation.COMBINATORIAL));
        SteppedRun run = new SteppedRun(Stepper.of(model, Progress.NONE), 0);
        Stream.of("pB", "AB")
                .forEach(line -> run.take(run.stepsOf(line).findFirst().orElseThrow(), false));
        List<NetworkReaction> detour =
                List.of(run.trace().step(0).reaction(), run.trace().step(1).reaction());
        Query goal = Query.parse("AB > 0", name -> model.node(name, Progress.NONE));
        assertThat(RunSimplifier.simplest(model.network(Progress.NONE), detour, goal, Progress.NONE))
                .extracting(NetworkReaction::line)
                .containsExactly("AB");
    }

    @Test
    void saysWhereItCannotDecide() {
        Diagram growing = Cases.parse(
                "{'species': [{'id': 'A', 'amount': 0}], 'reactions': [{'id': 'r', 'kind': 'production', 'products': ['A', 'A']}]}");
        assertThat(explainer(growing).why("A = 7").answer()).isEqualTo(Explanation.Answer.UNDECIDED);
        assertThat(explainer(growing).why("A = 600").story().events()).hasSize(300);
    }

    @Test
    void answersForAMapThatIsTooLargeToList() {
        Diagram scaffold = Cases.diagram("scaffold-40");
        List<Reaction> sites = scaffold.reactions();
        String query = sites.get(3).id() + " and " + sites.get(30).id() + " >= 2";
        assertThat(explainer(scaffold).why(query).story().events()).hasSize(3);
        assertThat(explainer(scaffold, "knock out S").why(query).summary()).contains("S is knocked out");
    }

    @Test
    void answersForATerm() {
        Source term = new Source.OfTerm("t", "{ (E;) -*> (B) }.A | { -*> (E) }.F | { (G;) -*> (C) }.D | 0*G");
        Explainer explainer = new Explainer(term, 1_000, Limits.SPECIES, Progress.NONE);
        Story story = explainer.why("B").story();
        assertThat(story.events())
                .extracting(Story.Event::text)
                .containsExactly("F -> E", "A -> B, in the presence of E");
        assertThat(explainer.whyLastStep(story.script()).summary()).isEqualTo("Step 2 needs the step before it.");
        assertThat(explainer.why("C").summary())
                .isEqualTo("There is never any C, because there is no G at the start, and no offer makes it.");
    }

    @Test
    void findsWhatAStepOfALongRunNeeded() {
        Source source = new Source.OfDiagram("map", Cases.diagram("paper-e2f1"));
        SteppedRun run = new SteppedRun(Stepper.of(source, Progress.NONE), 1);
        while (run.position() < 300
                || !"transcribe".equals(run.trace().step(run.position() - 1).line())) {
            run.takeRandom(false);
        }
        Story story = new Explainer(source, 1_000, Limits.SPECIES, Progress.NONE)
                .whyLastStep(run.script())
                .story();
        assertThat(story.events()).extracting(event -> event.step().line()).containsExactly("a", "aE2", "transcribe");
    }

    @Property(tries = 120, seed = "1")
    void agreesWithTheWholeStateSpace(@ForAll long seed, @ForAll boolean combinatorial) {
        Diagram map = RandomDiagrams.extended(seed)
                .withInterpretation(combinatorial ? Interpretation.COMBINATORIAL : Interpretation.EXPLICIT);
        CompiledDiagram model = CompiledDiagram.of(map, 100);
        Assume.that(model.canBeListed(Progress.NONE));
        Network network = model.network(Progress.NONE);
        Set<State> states = Reachable.of(network, 150).keySet();
        Explainer explainer = new Explainer(new Source.OfDiagram("map", map), 300, 100, Progress.NONE);
        MapProspects lines = new MapProspects(Core.of(map));
        for (Tally node : network.nodes()) {
            for (String relation : List.of(" >= 1", " = 0", " >= 3")) {
                String text = '"' + node.node() + '"' + relation;
                Query query = Query.parse(text, unused -> node);
                boolean reached = states.stream().anyMatch(query.in(network));
                Explanation found = explainer.why(text);
                assertThat(reached && (found.answer() == Explanation.Answer.NEVER || lines.rulesOut(query)))
                        .as(text)
                        .isFalse();
                if (states.size() < 150) {
                    assertThat(found.answer())
                            .isEqualTo(reached ? Explanation.Answer.REACHED : Explanation.Answer.NEVER);
                }
                if (found.story() != null) {
                    assertMinimal(found.story().script(), model, query);
                }
            }
        }
    }

    private static void assertMinimal(Script script, CompiledDiagram model, Query query) {
        Trace trace = script.replay(Stepper.of(model, Progress.NONE), 0, Progress.NONE)
                .trace();
        for (int dropped = -1; dropped < trace.size(); dropped++) {
            ReplayState mixture = new ReplayState(model.network(Progress.NONE));
            boolean runs = true;
            for (int i = 0; i < trace.size() && runs; i++) {
                runs = i == dropped || mixture.allows(trace.step(i).reaction());
                if (i != dropped) {
                    mixture.take(trace.step(i).reaction());
                }
            }
            assertThat(runs && query.holds(mixture::total)).isEqualTo(dropped < 0);
        }
    }
}
