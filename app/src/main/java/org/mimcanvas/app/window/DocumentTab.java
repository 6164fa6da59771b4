package org.mimcanvas.app.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.animation.AnimationPanel;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.app.editor.DiagramEditor;
import org.mimcanvas.app.panels.network.NetworkPanel;
import org.mimcanvas.app.panels.states.StatesPanel;
import org.mimcanvas.app.panels.term.ConsistencyPanel;
import org.mimcanvas.app.panels.term.TermPanel;
import org.mimcanvas.app.panels.term.TextEditor;
import org.mimcanvas.app.panels.timecourse.TimeCoursePanel;
import org.mimcanvas.app.panels.whatif.ChangesBar;
import org.mimcanvas.app.panels.whatif.EffectsPanel;
import org.mimcanvas.app.panels.whatif.ScreenPanel;
import org.mimcanvas.app.panels.whatif.WhatIfSession;
import org.mimcanvas.app.panels.why.WhyPanel;
import org.mimcanvas.app.storage.FileLink;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.importing.ImportReport;

/** One document in the window: its editor, its panels and its file. */
final class DocumentTab implements Workbench {

    private final Shell shell;
    private final Consumer<Source> opener;
    private final Document<?> document;
    private final Tab tab = new Tab();
    private final Activities activities = new Activities();
    private final BorderPane page = new BorderPane();
    private final VBox banners = new VBox();
    private final @Nullable SideBar sideBar;
    private final Panel editor;
    private final List<Command> commands = new ArrayList<>();
    private @Nullable FileLink link;

    DocumentTab(Source source, Shell shell, Consumer<Source> opener, Consumer<Example> exampleOpener) {
        this.shell = shell;
        this.opener = opener;

        if (source instanceof Source.OfDiagram drawn) {
            DiagramDocument diagram = new DiagramDocument(source.name(), drawn.diagram());
            document = diagram;
            DiagramEditor canvas = new DiagramEditor(diagram, this);
            editor = canvas;
            sideBar = new SideBar(diagram, exampleOpener);
            activities.add(Activity.TERM, "Term", new TermPanel(diagram, this));
            addRunPanels();
            WhatIfSession whatIf = new WhatIfSession(diagram, this);
            activities.add(Activity.WHAT_IF, "Effects", new EffectsPanel(whatIf));
            activities.add(Activity.WHAT_IF, "Screen", new ScreenPanel(whatIf));
            arrange(canvas, sideBar);
            banners.getChildren().add(new ChangesBar(diagram, this));
            if (EffectsPanel.opensOn(drawn.diagram())) {
                activities.currentProperty().set(Activity.WHAT_IF);
            }
        } else {
            TextDocument text = new TextDocument(source.name(), ((Source.OfTerm) source).text());
            document = text;
            editor = new TextEditor(text, this);
            sideBar = null;
            activities.add(Activity.TERM, "Consistency", new ConsistencyPanel(text, this));
            addRunPanels();
            page.setCenter(new PanelSplit(editor.createView(), activities));
        }

        commands.addAll(editor.commands());
        commands.addAll(activities.commands());
        page.setTop(banners);
        tab.setContent(page);
        tab.textProperty()
                .bind(Bindings.when(document.modifiedProperty())
                        .then("• ")
                        .otherwise("")
                        .concat(document.nameProperty()));
    }

    private void addRunPanels() {
        activities.add(Activity.TERM, "Network", new NetworkPanel(document, this));
        activities.add(Activity.STEP, "Animation", new AnimationPanel(document, this));
        activities.add(Activity.STEP, "Why", new WhyPanel(document, this));
        activities.add(Activity.STEP, "States", new StatesPanel(document, this));
        activities.add(Activity.SIMULATE, "Time course", new TimeCoursePanel(document, this));
    }

    /** Where a panel takes the width, the palette and the side bar make way for the map. */
    private void arrange(DiagramEditor canvas, SideBar side) {
        BorderPane upper = new BorderPane(canvas.createView());
        upper.setRight(side.tabs().view());
        upper.setMinSize(240, 120);
        ObservableValue<Boolean> roomy = activities.placeProperty().map(place -> place == PanelPlace.BELOW);
        roomy.subscribe(side.shownProperty()::set);
        activities.currentProperty().subscribe(now -> {
            if (now != Activity.DRAW && now != Activity.TERM) {
                canvas.stopDrawing();
            }
        });
        page.setLeft(Controls.showWhen(canvas.createPalette(), roomy));
        page.setCenter(new PanelSplit(upper, activities));
        commands.add(Command.toggle(Command.Place.VIEW, "Panel/", "Side bar", side.shownProperty())
                .key("Shortcut+I"));
        commands.addAll(side.tabs().commands());
    }

    Activities activities() {
        return activities;
    }

    /** Empty for a term. */
    Optional<SideBar> sideBar() {
        return Optional.ofNullable(sideBar);
    }

    void report(ImportReport report) {
        if (document instanceof DiagramDocument diagram) {
            banners.getChildren()
                    .add(
                            0,
                            new ImportNotice(
                                    report,
                                    diagram,
                                    () -> banners.getChildren().removeIf(ImportNotice.class::isInstance)));
        }
    }

    Document<?> document() {
        return document;
    }

    Tab tab() {
        return tab;
    }

    List<Command> commands() {
        return commands;
    }

    <P extends Panel> P panel(Class<P> type) {
        return activities.find(type);
    }

    @Nullable
    FileLink link() {
        return link;
    }

    void setLink(FileLink file) {
        link = file;
        tab.setTooltip(new Tooltip(file.path().toString()));
    }

    /** Whether this is an empty, untouched diagram, which a document that is opened may take the place of. */
    boolean isBlank() {
        return link == null
                && document.value().equals(Diagram.EMPTY)
                && document.redoLabelProperty().get().isEmpty()
                && document.undoLabelProperty().get().isEmpty();
    }

    void setActive(boolean active) {
        editor.setShowing(active);
        activities.setActive(active);
        sideBar().ifPresent(side -> side.setActive(active));
    }

    void close() {
        activities.close();
        sideBar().ifPresent(side -> side.tabs().close());
        editor.close();
        document.close();
    }

    @Override
    public Window window() {
        return shell.stage();
    }

    @Override
    public <P extends Panel> P show(Class<P> panel) {
        if (panel.isInstance(editor)) {
            return panel.cast(editor);
        }
        if (sideBar != null && sideBar.tabs().find(panel).isPresent()) {
            if (activities.placeProperty().get() == PanelPlace.FILLING) {
                activities.move(PanelPlace.BESIDE);
            }
            sideBar.shownProperty().set(true);
            return sideBar.tabs().show(panel);
        }
        return activities.show(panel);
    }

    @Override
    public void open(Source source) {
        opener.accept(source);
    }

    @Override
    public void export(String title, String suggestedStem, List<FileType> types, Exporter exporter) {
        shell.export(title, suggestedStem, types, exporter, written -> tell("Wrote " + written));
    }

    @Override
    public Optional<Path> chooseFile(String title, List<FileType> types) {
        return shell.files().open(title, types);
    }

    @Override
    public void tell(String message) {
        shell.notices().tell(message);
    }

    @Override
    public void offer(String message, String label, Runnable action) {
        shell.notices().offer(message, label, action);
    }

    @Override
    public void showError(String title, String message) {
        shell.alerts().error(title, message);
    }

    @Override
    public ReadOnlyBooleanProperty darkProperty() {
        return shell.settings().darkProperty();
    }

    @Override
    public ReadOnlyBooleanProperty colorByKindProperty() {
        return shell.settings().colorByKindProperty();
    }
}
