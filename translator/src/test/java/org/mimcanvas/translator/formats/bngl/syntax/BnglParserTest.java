package org.mimcanvas.translator.formats.bngl.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.change.SavedExperiment;
import org.mimcanvas.model.expression.Expression;

class BnglParserTest {
    private static final String HEAD = """
            begin parameters
              k 2
            end parameters
            begin molecule types
              A(x,s~U~P)
              B(y)
            end molecule types
            """;

    private static BnglModel parse(String text) {
        return BnglParser.parse(text, "m.bngl");
    }

    private static String block(String name, String entry) {
        return HEAD + "begin " + name + "\n" + entry + "\nend " + name + "\n";
    }

    private static Expression formula(String text) {
        return parse(block("functions", "f() = " + text)).functions().get(0).value();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -k^2; 4
            0-k^2; -4
            k^3^2; 64
            k**-1; 0.5
            1 || 0 && 0; 0
            1 || (0 && 0); 1
            8/k/k - 1 - 1; 0
            k > 1 == 1; 1
            1D2 + .5e1; 105
            if(k ~= 2, 1, rint(2.5)); 3
            -(k^2) + !k; -4
            """)
    void aFormulaHasBioNetGensPrecedenceAndKeepsItWhenWritten(String text, double value) {
        Expression read = formula(text);
        assertThat(read.evaluate(name -> 2)).isEqualTo(value);
        assertThat(Expression.parse(read.toString()).evaluate(name -> 2)).isEqualTo(value);
        assertThat(formula(new BnglFormulas(Object::toString).print(read)).evaluate(name -> 2))
                .isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -k^2
            k^3^2
            1 || 0 && 0
            k - (k - 1) / (k * 3)
            floor(k) + floor(k / 4) + ceil(k) * ceil(k / 4) - sign(-k) ^ 2
            """)
    void aMapsFormulaIsWrittenSoThatBioNetGenReadsTheSameValue(String text) {
        Expression ours = Expression.parse(text);
        String written = new BnglFormulas(Object::toString).print(ours);
        assertThat(written).doesNotContain("floor", "ceil", "sign");
        assertThat(formula(written).evaluate(name -> 2)).isEqualTo(ours.evaluate(name -> 2));
    }

    @Test
    void anOldFileIsReadAsItsAuthorLeftIt() {
        BnglModel model = parse("""
                # A header
                ==========
                begin parameters\r
                1 kon = 1e-3 # per second\r
                2 label: koff\tkon*10\r
                end parameters\r
                begin species
                1 L(r) 10
                2 $R(l,Y~U) 5
                end species
                begin reaction_rules
                # Capture
                1 L(r) + R(l) <-> \\ # goes on
                     L(r!1).R(l!1) kon, koff
                Mark: R(Y~U,l!+)->R(l!+,Y~P) 1
                end reaction_rules
                begin observables
                Bound R(l!+) L(r!+),
                end observables
                generate_network({overwrite=>1, max_agg=>4, max_stoich=>{R=>2, L=>unlimited}});
                """);
        assertThat(model.parameters().get(0).comment()).isEqualTo("per second");
        assertThat(model.molecules().get(1).sites().get("Y").states()).containsExactly("U", "P");
        assertThat(model.seeds().get(1).species().fixed()).isTrue();
        assertThat(model.rules().get(0).comment()).isEqualTo("Capture\ngoes on");
        assertThat(BnglRulePrinter.sides(model.rules().get(1))).isEqualTo("R(Y~U,l!+) -> R(Y~P,l!+)");
        assertThat(model.observables().get(0).patterns()).hasSize(2);
        assertThat(model.caps().size()).isEqualTo(4);
        assertThat(model.caps().copies()).containsOnlyKeys("R");
        assertThat(model.omissions()).singleElement().asString().startsWith("Line 2 is in no block");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            reaction rules | A(x) + B(z) -> A(x) k         | 9:10: B has no site z. Did you mean "y"?
            reaction rules | A(s~Q) -> A(s~P) k            | 9:3: site s of A has no state Q, only U, P.
            reaction rules | A(x!1) -> A(x) k              | 9:4: bond 1 has only one end
            reaction rules | A(x!+) -> A(x) k              | 9:1: site x of A has !+ on only one side
            reaction rules | A(s~U) <-> A(s~P) k           | 9:20: a rule with <-> needs two rates
            reaction rules | A(s~U) -> A(s~P)              | 9:17: the rule has no rate.
            reaction rules | A(s~U) -> A(s~P) kk           | 9:18: there is no parameter or observable kk. Did you mean "k"?
            reaction rules | 0 -> A(x) k                   | 9:1: the rule makes A(x) new
            reaction rules | B(y~?) -> 0 k                 | 9:3: this site has no states
            reaction rules | B(y) -> 0 MM(k,k)             | 9:11: MM takes two values
            seed species   | A(x,s) 1                      | 9:5: site s of A needs a state here
            seed species   | A(x,s~U).B(y) 1               | 9:1: the molecules of this species are not all joined
            observables    | Molecules k A()               | 9:11: there is already a parameter
            functions      | f() = (k + 1                  | 9:13: expected ")", but the line ends.
            functions      | f(x) = k                      | 9:1: MIMcanvas does not support local functions.
            functions      | f() = tfun('t.tfun', time)    | 9:7: MIMcanvas does not support tables of values (tfun).
            functions      | f() = TFUN(k, 'data')         | 9:7: MIMcanvas does not support tables from files (TFUN).
            seed species   | @cell:B(y) 1                  | 9:1: MIMcanvas does not support compartments.
            compartments   | cell 3 1                      | 8:1: MIMcanvas does not support compartments.
            energy patterns| A(s~P) k                      | 8:1: MIMcanvas does not support energy patterns.
            reaction rules | B(y) -> 0 k priority=2        | 9:13: MIMcanvas does not support priorities
            actions        | readFile({file=>"other.net"}) | 9:1: MIMcanvas does not support reading another file
            observabls     | Molecules N A()               | 8:7: BNGL has no block of this name. Did you mean "observables"?
            """)
    void aMistakeAndWhatIsNotSupportedAreNamedWithTheirPlace(String name, String entry, String message) {
        assertThatThrownBy(() -> parse(block(name, entry)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.bngl:" + message);
    }

    @Test
    void anyStateOfASiteWithoutStatesCountsNothing() {
        BnglModel model = parse(block("observables", "Molecules N A(x~?), A(s~?)"));
        assertThat(model.observables().get(0).patterns()).map(Object::toString).containsExactly("A(s)");
        assertThat(model.remarks()).singleElement().asString().startsWith("Line 9");
    }

    @Test
    void eachMistakeOfABlockIsGivenOnTheLineThatHasIt() {
        assertThatThrownBy(() -> parse(block("reaction rules", "A(x) + \\\n  C(y) -> 0 k\nB() -> 0 q")))
                .hasMessageContaining("m.bngl:10:3: there is no molecule type C.")
                .hasMessageContaining("m.bngl:11:10: there is no parameter or observable q.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A(x,s~U) + A(x,s~P) -> A(s~U,x!1).A(s~P,x!1)   | A(x,s~U) + A(x,s~P) -> A(x!1,s~U).A(x!1,s~P)
            A%a(s~U) + A%b(s~P) -> A%b(s~P)                | A(s~U)%1 + A(s~P)%2 -> A(s~P)%2
            $B(y) -> A(x,s~U)                              | B(y) -> A(x,s~U) + B(y)
            """)
    void moleculesArePairedAsBioNetGenPairsThem(String rule, String written) {
        assertThat(BnglRulePrinter.sides(
                        parse(block("reaction rules", rule + " k")).rules().get(0)))
                .isEqualTo(written);
    }

    @Test
    void eachSimulationStartsWhereTheActionsBeforeItLeftOff() {
        List<SavedExperiment> runs = parse(HEAD + """
                        setConcentration("B(y)", 0)
                        simulate_ode({suffix=>"rest", t_end=>1e3, n_steps=>10})
                        saveConcentrations()
                        setConcentration("B(y)", "5*k");
                        simulate({method=>"ode", suffix=>"pulse", t_end=>2*5, n_steps=>10})
                        setParameter("k", 7)
                        simulate({method=>"ode", continue=>1, t_end=>30, n_steps=>10})
                        resetConcentrations()
                        simulate_ssa({t_start=>1, t_end=>2, seed=>4})
                        """).experiments();
        assertThat(runs)
                .map(run -> run.name() + " after " + run.after() + " " + run.changes() + " "
                        + run.run().method() + " " + run.run().start() + " "
                        + run.run().until() + " "
                        + run.run().points())
                .containsExactly(
                        "rest after null [set B(y) = 0] ode 0.0 1000.0 10",
                        "pulse after rest [set B(y) = 5 * k, set k = 7 at 10] ode 0.0 30.0 30",
                        "ssa after rest [set k = 7] listed 1.0 2.0 null");
    }

    @Test
    void anActionIsNeverRunAndOneThatIsNotUnderstoodEndsTheExperiments() {
        BnglModel model = parse(HEAD + """
                simulate_ode({t_end=>1})
                system("touch x")
                simulate_ode({t_end=>2})
                """);
        assertThat(model.experiments()).hasSize(1);
        assertThat(model.omissions()).singleElement().asString().startsWith("m.bngl:9:1: the action system");
    }
}
