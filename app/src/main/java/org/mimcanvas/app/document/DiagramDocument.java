package org.mimcanvas.app.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.mimcanvas.app.drawing.overlay.ChangeOverlay;
import org.mimcanvas.app.drawing.overlay.Overlay;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.RunSettings;
import org.mimcanvas.model.diagram.whatif.Experiments;
import org.mimcanvas.translator.Source;

/** An open diagram, and the state through which the canvas and the panels are linked. */
public final class DiagramDocument extends Document<Diagram> {
    private final ReadOnlyObjectWrapper<Set<String>> selection = new ReadOnlyObjectWrapper<>(Set.of());
    private final ObjectProperty<Set<String>> highlight = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Overlay> overlay = new SimpleObjectProperty<>(Overlay.NONE);
    private final ObjectProperty<LineActions> lineActions = new SimpleObjectProperty<>(LineActions.NONE);
    private final ObjectProperty<ChangeOverlay.Forecast> forecast =
            new SimpleObjectProperty<>(ChangeOverlay.Forecast.NONE);
    private final ObservableValue<ChangeOverlay> changeOverlay =
            Bindings.createObjectBinding(() -> new ChangeOverlay(value(), forecast.get()), valueProperty(), forecast);
    private final List<Consumer<Set<String>>> revealers = new ArrayList<>();
    private RunSettings runSettings = RunSettings.NONE;

    public DiagramDocument(String name, Diagram diagram) {
        super(name, diagram);
        valueProperty().addListener((property, before, now) -> select(selection()));
    }

    @Override
    public Source.OfDiagram source() {
        return new Source.OfDiagram(name(), value());
    }

    @Override
    public void replace(String label, Source source) {
        edit(label, old -> ((Source.OfDiagram) source).diagram());
    }

    /** Ids of elements of the diagram, in the order in which they were selected. */
    public Set<String> selection() {
        return selection.get();
    }

    public ReadOnlyObjectProperty<Set<String>> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    public void select(Collection<String> ids) {
        Set<String> present = new LinkedHashSet<>(ids);
        present.removeIf(id -> !value().contains(id));
        if (!present.equals(selection())) {
            selection.set(Collections.unmodifiableSet(present));
        }
    }

    /** Selects the elements and brings them into view. */
    public void reveal(Collection<String> ids) {
        select(ids);
        revealers.forEach(revealer -> revealer.accept(selection()));
    }

    public void onReveal(Consumer<Set<String>> revealer) {
        revealers.add(revealer);
    }

    /** Elements that a panel points at, lit on the canvas without being selected. */
    public ObjectProperty<Set<String>> highlightProperty() {
        return highlight;
    }

    /** Set by the panel in view, which puts back {@link Overlay#NONE} when it is hidden. */
    public ObjectProperty<Overlay> overlayProperty() {
        return overlay;
    }

    /** Set by the What if panels while one is in view. */
    public ObjectProperty<ChangeOverlay.Forecast> forecastProperty() {
        return forecast;
    }

    /** The changes in force and the forecast, as the map shows them. */
    public ObservableValue<ChangeOverlay> changeOverlay() {
        return changeOverlay;
    }

    /** As one undoable step. The changes name their targets by id. */
    public void putInForce(List<Change> changes) {
        if (!changes.isEmpty()) {
            edit(Keywords.asTitle(changes.get(0).action()), map -> Experiments.putInForce(map, changes));
        }
    }

    /** Those of the last time course, which an experiment is saved with. */
    public RunSettings runSettings() {
        return runSettings;
    }

    public void setRunSettings(RunSettings settings) {
        runSettings = settings;
    }

    public ObjectProperty<LineActions> lineActionsProperty() {
        return lineActions;
    }
}
