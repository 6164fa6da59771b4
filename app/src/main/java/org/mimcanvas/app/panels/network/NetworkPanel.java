package org.mimcanvas.app.panels.network;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.animation.AnimationPanel;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;

/** Lists the species and reactions of a document, linked both ways with its map. */
public final class NetworkPanel implements Panel {
    private final Document<?> document;
    private final Workbench workbench;
    private final NetworkModel model;
    private @Nullable Inventory shown;
    private Set<String> pointedAt = Set.of();
    private Subscription theme = Subscription.EMPTY;
    private boolean showing;

    public NetworkPanel(Document<?> document, Workbench workbench) {
        this.document = document;
        this.workbench = workbench;
        model = new NetworkModel(document);
    }

    @Override
    public Node createView() {
        Rows<Integer> species =
                new Rows<>("Species", () -> new SpeciesView(this::inventory, workbench.darkProperty()::get));
        Rows<NetworkReaction> reactions = new Rows<>("Reactions", () -> new ReactionView(this::inventory));
        link(species, reactions, chosen -> inventory().nodes(chosen));
        link(reactions, species, this::elementsOf);
        theme = workbench.darkProperty().subscribe(dark -> species.refresh());
        SplitPane lists = Controls.columns(species, reactions);
        lists.setDividerPositions(0.46);
        BlowUpBanner banner = new BlowUpBanner(document);
        Node absence = absence();
        BorderPane view = new BorderPane();
        view.setTop(new VBox(NetworkBar.of(model, document), banner));
        view.getStyleClass().add("network");
        view.getStylesheets().add(Controls.stylesheet(NetworkPanel.class, "network.css"));
        model.listing().whenEnded(() -> {
            banner.show(model.blowUp().orElse(null));
            highlight();
        });
        model.matchesProperty().subscribe(matches -> {
            view.setCenter(matches == null ? absence : lists);
            Network network = matches == null ? null : matches.inventory().network();
            shown = matches == null ? null : matches.inventory();
            species.show(matches == null ? List.of() : matches.species(), network == null ? 0 : network.speciesCount());
            reactions.show(
                    matches == null ? List.of() : matches.reactions(),
                    network == null ? 0 : network.reactions().size());
        });
        return view;
    }

    /** Stands in for the lists, and says why there are none. */
    private Node absence() {
        Label why = Controls.note("");
        why.setId("network-absence");
        Button again = Controls.button("List the network", "Start listing again", model::list);
        Button animate =
                Controls.button("Animate it", "Step it without a list", () -> workbench.show(AnimationPanel.class));
        ObservableValue<@Nullable Throwable> failure = model.listing()
                .failureProperty()
                .when(model.listing().runningProperty().not());
        why.textProperty()
                .bind(Bindings.createStringBinding(
                        this::whyAbsent, failure, model.listing().runningProperty()));
        Controls.showWhen(
                again, failure.map(CancellationException.class::isInstance).orElse(false));
        Controls.showWhen(animate, failure.map(LimitException.class::isInstance).orElse(false));
        VBox box = new VBox(why, again, animate);
        box.getStyleClass().add("network-absence");
        return box;
    }

    private String whyAbsent() {
        Throwable failure = model.listing().failureProperty().get();
        if (failure == null || model.listing().runningProperty().get()) {
            return "Listing the network…";
        }
        if (failure instanceof LimitException) {
            return "It can still be animated and simulated: the steps of each state are then worked out on demand.";
        }
        return failure instanceof CancellationException
                ? "Stopped."
                : "There is no network until this is mended:\n" + Failures.message(failure);
    }

    private Inventory inventory() {
        return requireNonNull(shown);
    }

    /** One row of the two lists is selected at a time, and its elements are lit on the map. */
    private <T> void link(Rows<T> rows, Rows<?> other, Function<T, Set<String>> elements) {
        rows.selectedProperty().addListener((property, before, row) -> {
            if (row != null) {
                other.clearSelection();
            }
            pointedAt = row == null ? Set.of() : elements.apply(row);
            highlight();
        });
    }

    /** The reaction's own line, and the lines that hold its reactants together. */
    private Set<String> elementsOf(NetworkReaction reaction) {
        Set<String> ids = new HashSet<>();
        Optional.ofNullable(reaction.line()).ifPresent(ids::add);
        reaction.reactants().forEach(species -> ids.addAll(inventory().nodes(species)));
        return ids;
    }

    /** With no row selected, the lines that make the network blow up are lit. */
    private void highlight() {
        if (showing && document instanceof DiagramDocument drawn) {
            drawn.highlightProperty()
                    .set(
                            pointedAt.isEmpty()
                                    ? Set.copyOf(
                                            model.blowUp().map(Problem::ids).orElse(List.of()))
                                    : pointedAt);
        }
    }

    @Override
    public void setShowing(boolean now) {
        showing = now;
        model.setShowing(now);
        highlight();
        if (!now && document instanceof DiagramDocument drawn) {
            drawn.highlightProperty().set(Set.of());
        }
    }

    @Override
    public void close() {
        theme.unsubscribe();
    }
}
