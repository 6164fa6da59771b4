package org.mimcanvas.translator.formats.sbml;

import java.util.Objects;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.Expression.Constant;
import org.mimcanvas.model.kinetics.Units;
import org.mimcanvas.translator.formats.names.AsciiIds;
import org.sbml.jsbml.Compartment;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.Parameter;
import org.sbml.jsbml.Unit;
import org.sbml.jsbml.UnitDefinition;

/**
 * Declares a model's units and its one compartment. For stochastic simulators species are always counted in items:
 * COPASI takes that to mean that the laws are propensities already, and does not correct a homodimer's again.
 */
final class SbmlUnits {
    private static final int COMPARTMENT = 290;

    final Compartment compartment;

    /** Whether a species' id stands for its concentration. */
    final boolean concentrations;

    /** How many molecules an amount of 1 is, in the map's units. */
    final Expression molecules;

    /** What a species' id stands for, at an amount of 1 in the map's units. */
    final Expression perAmount;

    /** What turns a rate in the map's units into a kinetic law. */
    final Expression perRate;

    SbmlUnits(Model model, Units units, boolean stochastic, AsciiIds ids) {
        boolean items = stochastic || units.countsMolecules();
        concentrations = !items && units.isConcentration();
        String substance =
                items ? "item" : define(model, "substance", Unit.Kind.MOLE, Objects.requireNonNull(units.scale()), 1);
        model.setSubstanceUnits(substance);
        model.setExtentUnits(substance);
        model.setVolumeUnits(Unit.Kind.LITRE);
        double seconds = Double.isNaN(units.seconds()) ? 1 : units.seconds();
        if (!units.time().isEmpty() && Double.isNaN(units.seconds())) {
            model.setTimeUnits("dimensionless");
        } else {
            model.setTimeUnits(seconds == 1 ? "second" : define(model, "time_unit", Unit.Kind.SECOND, 0, seconds));
        }

        compartment = model.createCompartment(ids.fresh("cell"));
        compartment.setConstant(true);
        compartment.setSpatialDimensions(3);
        compartment.setSize(Objects.requireNonNullElse(units.volume(), 1.0));
        compartment.setUnits(Unit.Kind.LITRE);
        compartment.setSBOTerm(COMPARTMENT);

        if (units.countsMolecules()) {
            molecules = Constant.ONE;
        } else {
            Parameter count = model.createParameter(
                    ids.fresh("molecules per " + units.amount().replaceAll("[µμ]", "u")));
            count.setValue(units.molecules());
            count.setConstant(true);
            molecules = Expression.symbol(count.getId());
        }
        perAmount = stochastic ? molecules : Constant.ONE;
        perRate = concentrations ? Expression.symbol(compartment.getId()) : perAmount;
    }

    private static String define(Model model, String id, Unit.Kind kind, int scale, double multiplier) {
        UnitDefinition definition = model.createUnitDefinition(id);
        definition.addUnit(new Unit(multiplier, scale, kind, 1d, model.getLevel(), model.getVersion()));
        return id;
    }
}
