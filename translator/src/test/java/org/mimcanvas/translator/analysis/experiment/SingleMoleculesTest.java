package org.mimcanvas.translator.analysis.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Species;

class SingleMoleculesTest {
    private static final Diagram MAP = Cases.parse("""
            {'species': [{'id': 'A'}, {'id': 'B'}, {'id': 'gene', 'kind': 'dna-site'}, {'id': 'C', 'amount': 0}],
             'reactions': [{'id': 'AB', 'kind': 'binding', 'from': 'A', 'to': 'B'}]}""");

    @Test
    void leavesDnaSitesAndAbsentSpeciesAlone() {
        Diagram many = SingleMolecules.multiplied(MAP);
        assertThat(many.species())
                .extracting(species -> many.kinetics().molecules(species.amount()))
                .containsExactly(100L, 100L, 1L, 0L);
        assertThat(SingleMolecules.in(MAP)).isTrue();
        assertThat(SingleMolecules.in(many)).isFalse();
        assertThat(SingleMolecules.in(MAP.with(Species.of("A").withAmount(2)))).isFalse();
    }

    @Test
    void findsTheLinesThatNeedASecondMolecule() {
        assertThat(SingleMolecules.stopALine(MAP)).isFalse();
        assertThat(SingleMolecules.stopALine(
                        MAP.with(((Reaction) MAP.get("AB")).mapIds(id -> id.equals("B") ? "A" : id))))
                .isTrue();
        assertThat(SingleMolecules.stopALine(MAP.with(inTrans("A")))).isTrue();
        assertThat(SingleMolecules.stopALine(MAP.with(inTrans("gene")))).isFalse();
    }

    private static Contingency inTrans(String from) {
        return Contingency.of("by", ContingencyKind.CATALYSIS, from, "AB").withAnywhere(true);
    }
}
