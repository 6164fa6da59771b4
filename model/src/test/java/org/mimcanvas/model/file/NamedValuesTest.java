package org.mimcanvas.model.file;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.mimcanvas.model.Cases;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Definition;
import org.mimcanvas.model.kinetics.Kinetics;

class NamedValuesTest {
    @Test
    void aValueThatIsLookedUpIsTheOneThatIsListed() {
        Kinetics implied = Cases.parse(EveryField.versionTwo()).namedValues();
        Kinetics listed = new Kinetics(implied.units(), implied.parameters(), implied.observables());

        assertThat(listed.parameters()).extracting(Definition::id).anyMatch(Quantity::isNamedValue);
        for (Definition each : listed.parameters()) {
            Expression name = Expression.symbol(each.id());
            assertThat(implied.find(each.id())).isEqualTo(each);
            assertThat(implied.resolve(name)).isEqualTo(listed.resolve(name));
        }
        assertThat(implied.find("nothing.rate")).isNull();
    }
}
