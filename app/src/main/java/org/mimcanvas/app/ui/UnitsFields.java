package org.mimcanvas.app.ui;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.check.KineticsFaults;
import org.mimcanvas.model.kinetics.Units;

/** The controls for a map's units, for the inspector and the Values panel to lay out. */
public final class UnitsFields {
    private static final String NO_TIME = "not said";

    public final MenuButton time;
    public final MenuButton amount;
    public final ValueField<Double> volume;
    private final DiagramDocument document;

    public UnitsFields(DiagramDocument document) {
        this.document = document;
        time = choice(
                "The unit of time. Changing it converts no number.",
                Stream.concat(Stream.of(NO_TIME), Units.TIMES.stream()).toList(),
                (units, chosen) -> units.withTime(chosen.equals(NO_TIME) ? "" : chosen));
        amount = choice("The unit of amounts. Changing it converts no number.", Units.AMOUNTS, UnitsFields::withAmount);
        volume = new ValueField<>(
                "The volume in litres, which tells how many molecules a concentration is. A human cell has about 1e-12.",
                Double.NaN,
                UnitsFields::litres,
                litres -> litres.isNaN() ? "" : TypedNumbers.print(litres),
                litres -> edit(units -> units.withVolume(litres)));
        refresh();
    }

    /** To be called after each edit. */
    public void refresh() {
        Units units = document.value().kinetics().units();
        time.setText(units.time().isEmpty() ? NO_TIME : units.time());
        amount.setText(units.amount());
        Double litres = units.volume() == null ? Double.valueOf(Double.NaN) : units.volume();
        if (!litres.equals(volume.value())) {
            volume.setValue(litres);
        }
        volume.setDisable(!units.isConcentration());
    }

    private static double litres(String text) {
        double litres = TypedNumbers.nonNegative(text);
        if (litres == 0) {
            throw new InputException("It must be above 0.");
        }
        return litres;
    }

    private static Units withAmount(Units units, String amount) {
        Units changed = units.withAmount(amount);
        if (!changed.isConcentration()) {
            return changed.withVolume(null);
        }
        return changed.volume() == null ? changed.withVolume(KineticsFaults.CELL_VOLUME) : changed;
    }

    private MenuButton choice(String description, List<String> options, BiFunction<Units, String, Units> with) {
        MenuButton button = Controls.describe(new MenuButton(), description);
        button.setMaxWidth(Double.MAX_VALUE);
        for (String option : options) {
            MenuItem item = new MenuItem(option);
            item.setOnAction(event -> edit(units -> with.apply(units, option)));
            button.getItems().add(item);
        }
        return button;
    }

    private void edit(UnaryOperator<Units> change) {
        document.edit(
                "Units",
                map -> map.withKinetics(
                        map.kinetics().withUnits(change.apply(map.kinetics().units()))));
    }
}
