package org.mimcanvas.app.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.animation.AnimationPanel;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.document.TextDocument;
import org.mimcanvas.app.editor.DiagramEditor;
import org.mimcanvas.app.panels.network.NetworkPanel;
import org.mimcanvas.app.panels.problems.ProblemsPanel;
import org.mimcanvas.app.panels.states.StatesPanel;
import org.mimcanvas.app.panels.term.ConsistencyPanel;
import org.mimcanvas.app.panels.term.TermPanel;
import org.mimcanvas.app.panels.term.TextEditor;
import org.mimcanvas.app.panels.timecourse.TimeCoursePanel;
import org.mimcanvas.app.panels.values.ValuesPanel;
import org.mimcanvas.app.storage.FileLink;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.translator.Source;

/** One document in the window: its editor, its panels and its file. */
final class DocumentTab implements Workbench {
    private static final double EDITOR_SHARE = 0.6;
    private static final double FOLDED = 0.92;

    private final Shell shell;
    private final Consumer<Source> opener;
    private final Document<?> document;
    private final Tab tab = new Tab();
    private final PanelTabs panels = new PanelTabs();
    private final SplitPane split = new SplitPane();
    private final Panel editor;
    private final List<Command> commands = new ArrayList<>();
    private @Nullable FileLink link;

    DocumentTab(Source source, Shell shell, Consumer<Source> opener, Consumer<Example> exampleOpener) {
        this.shell = shell;
        this.opener = opener;
        BorderPane page = new BorderPane(split);
        if (source instanceof Source.OfDiagram drawn) {
            DiagramDocument diagram = new DiagramDocument(source.name(), drawn.diagram());
            document = diagram;
            DiagramEditor canvas = new DiagramEditor(diagram, this);
            editor = canvas;
            BorderPane upper = new BorderPane(canvas.createView());
            upper.setRight(new SideBar(diagram, exampleOpener));
            upper.setMinHeight(120);
            page.setLeft(canvas.createPalette());
            split.getItems().add(upper);
            addDiagramPanels(diagram);
        } else {
            TextDocument text = new TextDocument(source.name(), ((Source.OfTerm) source).text());
            document = text;
            editor = new TextEditor(text, this);
            split.getItems().add(editor.createView());
            panels.add("Consistency", new ConsistencyPanel(text, this));
            addRunPanels();
        }
        split.getItems().add(panels.view());
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(EDITOR_SHARE);
        commands.addAll(editor.commands());
        commands.addAll(panels.commands(this::unfold));
        commands.add(Command.of(Command.Place.VIEW, "Panel/", "Fold or unfold the panels", this::toggleFold)
                .key("Shortcut+J"));
        tab.setContent(page);
        tab.textProperty()
                .bind(Bindings.when(document.modifiedProperty())
                        .then("• ")
                        .otherwise("")
                        .concat(document.nameProperty()));
    }

    private void addDiagramPanels(DiagramDocument diagram) {
        panels.add("MIMc", new TermPanel(diagram, this));
        addRunPanels();
        panels.add("Values", new ValuesPanel(diagram));
        ProblemsPanel problems = new ProblemsPanel(diagram);
        panels.add("Problems", problems).setGraphic(problems.badge());
    }

    private void addRunPanels() {
        panels.add("Animation", new AnimationPanel(document, this));
        panels.add("Network", new NetworkPanel(document, this));
        panels.add("Time course", new TimeCoursePanel(document, this));
        panels.add("States", new StatesPanel(document, this));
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
        return panels.find(type);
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
        panels.setActive(active);
    }

    void close() {
        panels.close();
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
        unfold();
        return panels.show(panel);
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

    private void unfold() {
        if (split.getDividerPositions()[0] > FOLDED) {
            split.setDividerPositions(EDITOR_SHARE);
        }
    }

    private void toggleFold() {
        split.setDividerPositions(split.getDividerPositions()[0] > FOLDED ? EDITOR_SHARE : 1);
    }
}
