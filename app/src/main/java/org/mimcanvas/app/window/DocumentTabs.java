package org.mimcanvas.app.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.edit.Naming;
import org.mimcanvas.translator.Source;

/** The open documents. There is always at least one. */
final class DocumentTabs {
    private final Shell shell;
    private final Autosave autosave;
    private final Saving saving;
    private final TabPane pane = new TabPane();
    private final Map<Tab, DocumentTab> open = new HashMap<>();
    private final ObjectProperty<@Nullable DocumentTab> active = new SimpleObjectProperty<>();
    private final Consumer<Example> exampleOpener;

    DocumentTabs(Shell shell, Autosave autosave, Saving saving, Consumer<Example> exampleOpener) {
        this.shell = shell;
        this.autosave = autosave;
        this.saving = saving;
        this.exampleOpener = exampleOpener;
        pane.getStyleClass().addAll("document-tabs", Styles.DENSE);
        pane.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
        pane.setTabDragPolicy(TabPane.TabDragPolicy.REORDER);
        pane.setFocusTraversable(false);
        pane.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> activate(open.get(now)));
    }

    TabPane view() {
        return pane;
    }

    /** In the order of their tabs. */
    List<DocumentTab> all() {
        return pane.getTabs().stream().map(open::get).toList();
    }

    DocumentTab active() {
        return requireNonNull(active.get());
    }

    void onActivated(Consumer<DocumentTab> listener) {
        active.subscribe(tab -> {
            if (tab != null) {
                listener.accept(tab);
            }
        });
    }

    void select(DocumentTab tab) {
        pane.getSelectionModel().select(tab.tab());
    }

    void selectNeighbour(int step) {
        pane.getSelectionModel().select(Math.floorMod(pane.getSelectionModel().getSelectedIndex() + step, open.size()));
    }

    void newDiagram() {
        add(new Source.OfDiagram(untitled(), Diagram.EMPTY));
    }

    void newTerm() {
        open(new Source.OfTerm(untitled(), "# Two species that bind\n{->B {}}.A | {->A {}}.B\n"));
    }

    /** Shows a source in a new tab, which takes the place of a lone blank one. */
    DocumentTab open(Source source) {
        List<DocumentTab> before = all();
        DocumentTab tab = add(source);
        if (before.size() == 1 && before.get(0).isBlank()) {
            remove(before.get(0));
        }
        return tab;
    }

    /** Closes a tab, unless the user would rather keep its unsaved work. */
    void close(DocumentTab tab) {
        if (mayClose(tab)) {
            remove(tab);
            if (open.isEmpty()) {
                newDiagram();
            }
        }
    }

    /** Closes every tab, or none if the user declines for one. */
    boolean closeAll() {
        if (!all().stream().allMatch(this::mayClose)) {
            return false;
        }
        discardAll();
        return true;
    }

    void discardAll() {
        List<DocumentTab> tabs = all();
        open.clear();
        pane.getTabs().clear();
        tabs.forEach(this::remove);
    }

    private boolean mayClose(DocumentTab tab) {
        if (tab.document().modifiedProperty().get()) {
            select(tab);
        }
        return saving.settle(tab);
    }

    private DocumentTab add(Source source) {
        DocumentTab tab =
                new DocumentTab(source, shell, made -> open(made).document().markUnsaved(), exampleOpener);
        tab.tab().setOnCloseRequest(event -> {
            event.consume();
            close(tab);
        });
        open.put(tab.tab(), tab);
        pane.getTabs().add(tab.tab());
        select(tab);
        autosave.watch(tab);
        return tab;
    }

    private void remove(DocumentTab tab) {
        pane.getTabs().remove(tab.tab());
        open.remove(tab.tab());
        autosave.forget(tab);
        tab.close();
    }

    private void activate(@Nullable DocumentTab tab) {
        DocumentTab before = active.get();
        if (before != null) {
            before.setActive(false);
        }
        active.set(tab);
        if (tab != null) {
            tab.setActive(true);
        }
    }

    private String untitled() {
        Set<String> taken =
                open.values().stream().map(tab -> tab.document().name()).collect(Collectors.toSet());
        return Naming.numbered("untitled", " ", taken::contains);
    }
}
