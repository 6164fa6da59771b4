package org.mimcanvas.translator.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import javax.xml.stream.XMLStreamException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.Situation;
import org.mimcanvas.model.network.State;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.RandomDiagrams;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.SBMLReader;

class SbmlTest {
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

    private static Model exported(Network network) throws XMLStreamException {
        return SBMLReader.read(Sbml.write(network, "test", Progress.NONE)).getModel();
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "COMBINATORIAL"})
    void eachKineticLawIsThePropensityInRandomStates(Interpretation interpretation) throws XMLStreamException {
        Random random = new Random(1);
        for (long seed = 0; seed < 60; seed++) {
            Network network = CompiledDiagram.of(RandomDiagrams.bounded(seed).withInterpretation(interpretation))
                    .network(Progress.NONE);
            Model model = exported(network);
            assertThat(model.getReactionCount()).isEqualTo(network.reactions().size());
            for (int trial = 0; trial < 4; trial++) {
                long[] counts = random.longs(network.speciesCount(), 0, 3).toArray();
                Situation situation = new Situation(network, State.of(counts));
                for (int i = 0; i < counts.length; i++) {
                    model.getSpecies(i).setInitialAmount((double) counts[i]);
                }
                for (int i = 0; i < model.getReactionCount(); i++) {
                    assertThat(value(model.getReaction(i).getKineticLaw().getMath(), model))
                            .as("seed %d, reaction %d", seed, i)
                            .isCloseTo(situation.propensity(network.reactions().get(i)), within(1e-9));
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
        Network network = CompiledDiagram.of(diagram).network(Progress.NONE);
        Model model = exported(network);
        assertThat(model.getListOfSpecies().stream().map(one -> one.getId()))
                .containsExactly("b_x", "b_x_2", "time_2", "x14_3_3_sigma");
        assertThat(model.getSpecies(0).getName()).isEqualTo(network.name(0));
    }

    private static double value(ASTNode node, Model model) {
        double[] of = node.getChildren().stream()
                .mapToDouble(child -> value(child, model))
                .toArray();
        return switch (node.getType()) {
            case INTEGER, REAL -> node.getReal();
            case NAME -> named(node.getName(), model);
            case PLUS -> Arrays.stream(of).sum();
            case MINUS -> of[0] - of[1];
            case TIMES, LOGICAL_AND -> Arrays.stream(of).reduce(1, (one, other) -> one * other);
            case DIVIDE -> of[0] / of[1];
            case LOGICAL_OR -> Arrays.stream(of).max().orElseThrow();
            case RELATIONAL_GT -> of[0] > of[1] ? 1 : 0;
            case RELATIONAL_LEQ -> of[0] <= of[1] ? 1 : 0;
            case FUNCTION_PIECEWISE -> of[1] > 0 ? of[0] : of[2];
            default -> throw new AssertionError(node.getType());
        };
    }

    private static double named(String id, Model model) {
        if (model.containsSpecies(id)) {
            return model.getSpecies(id).getInitialAmount();
        }
        return model.getParameter(id).isConstant()
                ? model.getParameter(id).getValue()
                : value(model.getRuleByVariable(id).getMath(), model);
    }
}
