package org.mimcanvas.translator.formats.bngl.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.translator.formats.bngl.CaseText;
import org.mimcanvas.translator.formats.bngl.OdeResults;
import org.mimcanvas.translator.formats.bngl.exporting.BnglExport;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel;
import org.mimcanvas.translator.formats.bngl.syntax.BnglParser;

class RuleMappingTest {
    private static Diagram map(String types, String seeds, String rules) {
        return OdeResults.read("begin molecule types\n%s\nend molecule types\nbegin species\n%s\nend species\n"
                        .formatted(types.replace(';', '\n'), seeds.replace(';', '\n'))
                + "begin reaction rules\n" + rules + "\nend reaction rules\n");
    }

    private static List<String> lines(Diagram diagram) {
        return diagram.all(Line.class).stream()
                .map(line -> Names.of(diagram, line.id()))
                .toList();
    }

    private static List<String> cases(Diagram diagram) {
        return diagram.details().cases().stream()
                .map(new CaseText(diagram)::print)
                .toList();
    }

    @Test
    void rulesThatKohnsNotationCanSayNeedNoCase() {
        Diagram diagram = map("L(r);R(l,Y~U~P);G(sh2);T()", "L(r) 1;R(l,Y~U) 2;G(sh2) 3;T() 1", """
                L(r) + R(l) <-> L(r!1).R(l!1) 1, 2
                # Needs the ligand.
                Mark: R(l!+,Y~U) -> R(l!+,Y~P) 3
                T() + R(Y~P) -> T() + R(Y~U) 4
                R(Y~P) + G(sh2) <-> R(Y~P!1).G(sh2!1) 5, 6
                """);
        assertThat(lines(diagram))
                .containsExactlyInAnyOrder(
                        "binding of L and R",
                        "modification of R by P:Y",
                        "requirement of L:R for modification of R by P:Y",
                        "cleavage of [P:Y~R] by T",
                        "binding of [P:Y~R] and G");
        assertThat(cases(diagram)).isEmpty();
        assertThat(diagram.species()).hasSize(4);
        assertThat(diagram.get("R_Y_P").annotation().notes()).isEqualTo("Mark: Needs the ligand.");
    }

    @Test
    void sharedContextIsDrawnAndTakenOutOfTheCases() {
        Diagram diagram = map("A(b,c,s~U~P);B(a);C(a)", "A(b,c,s~U) 1;B(a) 1;C(a) 1", """
                A(b,s~U) -> A(b,s~P) 1
                A(c) + C(a) <-> A(c!1).C(a!1) 1, 1
                A(b,c,s~P) + B(a) <-> A(b!1,c,s~P).B(a!1) 2, 3
                A(b,c!+,s~P) + B(a) <-> A(b!1,c!+,s~P).B(a!1) 4, 5
                """);
        assertThat(lines(diagram)).contains("requirement of [P:s~A] for binding of A and B");
        assertThat(cases(diagram))
                .containsExactly(
                        "A(b,c) + B(a) <-> A(b!1,c).B(a!1)  2, 3", "A(b,c!+) + B(a) <-> A(b!1,c!+).B(a!1)  4, 5");
    }

    @Test
    void aRuleWithSeveralChangesIsOneCaseOfItsLinesAndItsDockedEnzymeIsShown() {
        Diagram diagram = map("E(s);S(e,Y~U~P)", "E(s) 1;S(e,Y~U) 1", "E(s!1).S(e!1,Y~U) -> E(s) + S(e,Y~P) 1");
        assertThat(diagram.details().cases())
                .singleElement()
                .satisfies(only -> assertThat(only.lines())
                        .map(id -> Names.of(diagram, id))
                        .containsExactly(
                                "modification of S by P:Y",
                                "binding of E and S",
                                "catalysis by E of modification of S by P:Y"));
    }

    @Test
    void likeSitesAndASiteThatManyCompeteForAreFeatures() {
        Diagram diagram = map("L(r,r);R(l);I(r);J(r)", "L(r,r) 1;R(l) 1;I(r) 1;J(r) 1", """
                L(r) + R(l) <-> L(r!1).R(l!1) 1, 1
                I(r) + R(l) <-> I(r!1).R(l!1) 1, 1
                J(r) + R(l) <-> J(r!1).R(l!1) 1, 1
                """);
        assertThat(lines(diagram))
                .containsExactly("binding of L.r and R.l", "binding of I and R.l", "binding of J and R.l");
        assertThat(diagram.details().sites()).map(Site::count).containsExactly(2, 1, 1, 1);
        assertThat(cases(diagram)).isEmpty();
    }

    @Test
    void whatARatesFormulaDependsOnIsShownWithoutAWarning() {
        Diagram diagram = OdeResults.read("""
                begin species
                A() 1
                B() 1
                C() 1
                end species
                begin observables
                Molecules a A()
                Molecules b B()
                Molecules c C()
                end observables
                begin reaction rules
                C() -> 0 a / (1 + b^2) / (1 + c)
                end reaction rules
                """);
        assertThat(diagram.all(InertLine.class))
                .map(line -> line.from() + " " + line.toHead())
                .containsExactly("A STIMULATION", "B INHIBITION");
        assertThat(Validation.problems(diagram)).isEmpty();
    }

    /** {@code -Drules.seeds=3000} makes it a long run. */
    @Test
    void whatIsDrawnMeansWhatTheRulesDoAndSoDoesItsExport() {
        int drawn = 0;
        for (int seed = 0; seed < Integer.getInteger("rules.seeds", 25); seed++) {
            String text = RandomRules.model(seed);
            BnglModel model = BnglParser.parse(text, "random.bngl");
            Diagram plain = RuleMapping.asCases(model).diagram();
            RuleMapping.MappedModel mapped = RuleMapping.of(model);
            Map<String, double[]> expected = OdeResults.observables(plain, 1, 1);
            OdeResults.assertAgree(OdeResults.observables(mapped.diagram(), 1, 1), expected, 1e-5, text);
            assertThat(OdeResults.species(mapped.diagram())).as(text).isEqualTo(OdeResults.species(plain));
            BnglExport export = OdeResults.export(mapped.diagram());
            assertThat(export.notes()).as(text).noneMatch(note -> note.contains("plain reactions"));
            OdeResults.assertAgree(
                    OdeResults.observables(OdeResults.read(export.text()), 1, 1), expected, 1e-5, text + export.text());
            drawn += mapped.diagram().contingencies().size();
        }
        assertThat(drawn).isGreaterThan(25);
    }
}
