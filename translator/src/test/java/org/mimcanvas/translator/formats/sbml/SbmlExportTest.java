package org.mimcanvas.translator.formats.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.simulation.ensemble.Stage;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.RandomDiagrams;
import org.mimcanvas.translator.RandomKinetics;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.CVTerm.Qualifier;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Parameter;
import org.sbml.jsbml.SBMLReader;

class SbmlExportTest {
    private static final double TIME = 0.7;
    private static final Locale ORIGINAL = Locale.getDefault();

    /** As the program's entry point does, since JSBML misspells MathML in Turkish. */
    @BeforeAll
    static void chooseEnglish() {
        Locale.setDefault(Locale.ENGLISH);
    }

    @AfterAll
    static void restoreTheLocale() {
        Locale.setDefault(ORIGINAL);
    }

    private static Model exported(List<Stage> run, Diagram diagram, boolean stochastic) throws XMLStreamException {
        return SBMLReader.read(SbmlExport.write(run, diagram, "test", stochastic, Progress.NONE)
                        .text())
                .getModel();
    }

    private static Model exported(Diagram diagram, boolean stochastic) throws XMLStreamException {
        return exported(List.of(Stage.of(network(diagram), 1)), diagram, stochastic);
    }

    private static Network network(Diagram diagram) {
        return CompiledDiagram.of(diagram).network(Progress.NONE);
    }

    private static double law(Model model, int reaction) {
        return value(model.getReaction(reaction).getKineticLaw().getMath(), model);
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void eachKineticLawIsThePropensityInRandomStates(Interpretation interpretation) throws XMLStreamException {
        Random random = new Random(1);
        for (long seed = 0; seed < 40; seed++) {
            Diagram plain = RandomDiagrams.bounded(seed).withInterpretation(interpretation);
            Diagram diagram = seed % 2 == 0 ? plain : RandomKinetics.on(plain, seed);
            Network network = network(diagram);
            Model model = exported(diagram, true);
            assertThat(model.getReactionCount()).isEqualTo(network.reactions().size());
            for (int trial = 0; trial < 4; trial++) {
                long[] counts = random.longs(network.speciesCount(), 0, 3).toArray();
                Situation situation = new Situation(network, State.of(counts));
                for (int i = 0; i < counts.length; i++) {
                    model.getSpecies(i).setInitialAmount((double) counts[i]);
                }
                for (int i = 0; i < model.getReactionCount(); i++) {
                    assertThat(law(model, i))
                            .as("seed %d, reaction %d", seed, i)
                            .isCloseTo(situation.propensity(network.reactions().get(i), TIME), within(1e-9));
                }
            }
        }
    }

    @Test
    void namesStayTextAndIdsDoNotCollide() throws XMLStreamException {
        Diagram diagram = Diagram.of(
                Species.of("a").withName("<b>&\"x\""),
                Species.of("b").withName("b x"),
                Species.of("c").withName("time"),
                Species.of("d").withName("14-3-3 σ"));
        Model model = exported(diagram, false);
        assertThat(model.getListOfSpecies().stream().map(one -> one.getId()))
                .containsExactly("b_x", "b_x_2", "time_2", "x14_3_3_sigma");
        assertThat(model.getSpecies(0).getName()).isEqualTo("<b>&\"x\"");
    }

    @Test
    void aRateIsOneParameterAndAHomodimerFollowsTheFlag() throws XMLStreamException {
        Diagram diagram = Cases.parse("""
        {'interpretation': 'combinatorial', 'species': [{'id': 'A', 'amount': 10}],
         'reactions': [{'id': 'AA', 'kind': 'binding', 'from': 'A', 'to': 'A', 'rate': 3},
                       {'id': 'p', 'kind': 'modification', 'modifier': 'P', 'to': 'A', 'rate': 0.1}]}""");
        Model model = exported(diagram, false);
        assertThat(model.getListOfParameters().stream()
                        .filter(Parameter::isConstant)
                        .map(Parameter::getId))
                .containsExactlyInAnyOrder("k_AA", "kr_AA", "k_p");
        assertThat(value(model.getReaction("AA_binding").getKineticLaw().getMath(), model))
                .isEqualTo(150);
        Model counted = exported(diagram, true);
        assertThat(value(counted.getReaction("AA_binding").getKineticLaw().getMath(), counted))
                .isEqualTo(135);
        assertThat(counted.getSubstanceUnits()).isEqualTo("item");
    }

    @Test
    void aSwitchLetsGoAsItsSourceFallsBelowOneMolecule() throws XMLStreamException {
        Model model = exported(Cases.parse("""
        {'version': 2, 'species': [{'id': 'I', 'amount': 0.25}, {'id': 'G', 'amount': 8}],
         'reactions': [{'id': 'd', 'kind': 'degradation', 'from': 'G'}],
         'contingencies': [{'id': 'c', 'kind': 'inhibition', 'from': 'I', 'to': 'd'}]}"""), false);
        assertThat(law(model, 0)).isEqualTo(6);
        assertThat(model.getReaction(0).getModifier(0).getSBOTerm()).isEqualTo(20);
    }

    @Test
    void parametersUnitsAndObservablesAreCarried() throws XMLStreamException {
        Model model = exported(Cases.parse("""
        {'version': 2, 'units': {'time': 'min', 'amount': 'nM', 'volume': 1e-12},
         'parameters': [{'id': 'Kd', 'value': 5}, {'id': 'k', 'value': 'Kd / 2'}],
         'observables': [{'id': 'twice', 'value': '2 * S'}], 'species': [{'id': 'S', 'amount': '20 * Kd'}],
         'reactions': [{'id': 'd', 'kind': 'degradation', 'from': 'S', 'rate': 'k'}]}"""), false);
        assertThat(model.getSpecies("S").getInitialConcentration()).isEqualTo(100);
        assertThat(model.getListOfInitialAssignments())
                .extracting(each -> each.getVariable())
                .containsExactly("S", "k");
        assertThat(named("twice", model)).isEqualTo(200);
        assertThat(law(model, 0)).isCloseTo(250e-12, within(1e-20));
        assertThat(model.getUnitDefinition(model.getSubstanceUnits()).getUnit(0).getScale())
                .isEqualTo(-9);
        assertThat(model.getUnitDefinition(model.getTimeUnits()).getUnit(0).getMultiplier())
                .isEqualTo(60);
    }

    @Test
    void idsAndReferencesBecomeAnnotations() throws XMLStreamException {
        Model model = exported(Cases.parse("""
        {'species': [{'id': 'p53', 'databaseIds': ['UniProt:P04637']}, {'id': 'ATP', 'databaseIds': ['CHEBI:15422']}],
         'reactions': [{'id': 'b', 'kind': 'binding', 'from': 'p53', 'to': 'ATP', 'references': ['PubMed:8319905 A title']}]}"""), false);
        assertThat(model.getSpecies(0).filterCVTerms(Qualifier.BQB_IS, ""))
                .containsExactly("https://identifiers.org/uniprot:P04637");
        assertThat(model.getSpecies(2).filterCVTerms(Qualifier.BQB_HAS_PART, ""))
                .contains("https://identifiers.org/CHEBI:15422")
                .hasSize(2);
        assertThat(model.getReaction(0).filterCVTerms(Qualifier.BQB_IS_DESCRIBED_BY, ""))
                .containsExactly("https://identifiers.org/pubmed:8319905");
        assertThat(model.getReaction(0).getSBOTerm()).isEqualTo(177);
    }

    @Test
    void aTimedChangeIsAnEvent() throws XMLStreamException {
        Diagram diagram = Cases.parse(
                "{'species': [{'id': 'A'}], 'reactions': [{'id': 'd', 'kind': 'degradation', 'from': 'A'}]}");
        Network before = network(diagram);
        Network after = before.withKinetics(before.kinetics().withValue("d.rate", Expression.of(4)));
        Model model = exported(
                List.of(Stage.of(before, 2), new Stage(after, 2, 9, true, old -> new double[] {old[0] + 5})),
                diagram,
                false);
        assertThat(model.getEvent(0).getListOfEventAssignments())
                .extracting(each -> each.getVariable() + " " + value(each.getMath(), model))
                .containsExactly("k_d 4.0", "A 6.0");
    }

    private static double value(ASTNode node, Model model) {
        double[] of = node.getChildren().stream()
                .mapToDouble(child -> value(child, model))
                .toArray();
        return switch (node.getType()) {
            case NAME_TIME -> TIME;
            case FUNCTION_MIN -> Arrays.stream(of).min().orElseThrow();
            case FUNCTION_POWER -> Math.pow(of[0], of[1]);
            case FUNCTION_SIN -> Math.sin(of[0]);
            case FUNCTION_COS -> Math.cos(of[0]);
            case FUNCTION_EXP -> Math.exp(of[0]);
            case INTEGER, REAL, REAL_E -> node.getReal();
            case NAME -> named(node.getName(), model);
            case PLUS -> Arrays.stream(of).sum();
            case MINUS -> of[0] - of[1];
            case TIMES -> Arrays.stream(of).reduce(1, (one, other) -> one * other);
            case DIVIDE -> of[0] / of[1];
            case FUNCTION_MAX -> Arrays.stream(of).max().orElseThrow();
            case RELATIONAL_LT -> of[0] < of[1] ? 1 : 0;
            case FUNCTION_PIECEWISE -> of[1] > 0 ? of[0] : of[2];
            default -> throw new AssertionError(node.getType());
        };
    }

    private static double named(String id, Model model) {
        if (model.containsSpecies(id)) {
            return model.getSpecies(id).getValue();
        }
        if (model.containsCompartment(id)) {
            return model.getCompartment(id).getSize();
        }
        return model.getRuleByVariable(id) == null
                ? model.getParameter(id).getValue()
                : value(model.getRuleByVariable(id).getMath(), model);
    }
}
