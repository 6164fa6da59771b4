package org.mimcanvas.app.panels.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.stepping.EditImpact;

/** Lists a document's network, and filters it, in the background and only while the panel is in view. */
final class NetworkModel {
    private final Document<?> document;
    private final Job<Inventory> listing = new Job<>();
    private final Job<Filter.Matches> filtering = new Job<>();
    private final StringProperty text = new SimpleStringProperty("");
    private final BooleanProperty compare = new SimpleBooleanProperty();
    private final BooleanProperty onlyAdded = new SimpleBooleanProperty();
    private @Nullable Source listed;
    private boolean showing;

    NetworkModel(Document<?> document) {
        this.document = document;
        document.valueProperty().subscribe(this::follow);
        compare.addListener((property, before, now) -> list());
        text.addListener((property, before, now) -> filter());
        onlyAdded.addListener((property, before, now) -> filter());
        if (document instanceof DiagramDocument drawn) {
            drawn.selectionProperty().addListener((property, before, now) -> filter());
        }
        listing.whenEnded(this::filter);
    }

    Job<Inventory> listing() {
        return listing;
    }

    /** Null while there is no network. */
    ReadOnlyObjectProperty<Filter.@Nullable Matches> matchesProperty() {
        return filtering.resultProperty();
    }

    StringProperty textProperty() {
        return text;
    }

    BooleanProperty compareProperty() {
        return compare;
    }

    BooleanProperty onlyAddedProperty() {
        return onlyAdded;
    }

    /** Why the network is truncated or too large, if it is. */
    Optional<Problem> blowUp() {
        if (listing.failureProperty().get() instanceof LimitException refusal) {
            return Optional.of(BlowUp.of(refusal, "The network is too large to list."));
        }
        Inventory inventory = listing.result();
        return BlowUp.foremost(inventory == null ? List.of() : inventory.truncation());
    }

    void setShowing(boolean now) {
        showing = now;
        if (now) {
            follow();
            filter();
        } else if (listing.runningProperty().get()) {
            listed = null;
            listing.clear();
        }
    }

    void list() {
        Source source = document.source();
        boolean compared = compare.get();
        listed = source;
        listing.start(progress -> Inventory.of(source, compared, progress));
    }

    private void follow() {
        if (showing && (listed == null || EditImpact.compare(listed, document.source()) == EditImpact.DIFFERENT)) {
            list();
        }
    }

    private void filter() {
        Inventory inventory = listing.result();
        if (inventory == null) {
            filtering.clear();
        } else if (showing) {
            Filter filter = new Filter(
                    text.get(),
                    document instanceof DiagramDocument drawn ? drawn.selection() : Set.of(),
                    onlyAdded.get());
            filtering.start(progress -> filter.apply(inventory, progress));
        }
    }
}
