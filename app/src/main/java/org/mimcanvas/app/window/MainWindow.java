package org.mimcanvas.app.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.function.Function;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.panels.term.TermPanel;
import org.mimcanvas.app.panels.timecourse.TimeCoursePanel;
import org.mimcanvas.app.storage.UserSettings;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.translator.Source;

/** Puts the window together. */
public final class MainWindow {
    /** Room for the window's frame and title bar, whose size is known only once it is shown. */
    private static final double FRAME_WIDTH = 8;

    private static final double FRAME_HEIGHT = 40;
    private static final double NARROW = 1_180;

    private final Shell shell;
    private final Autosave autosave;
    private final DocumentTabs tabs;
    private final Opening opening;
    private final WindowCommands commands;
    private final Menus menus = new Menus();
    private final ActivitySwitch activities = new ActivitySwitch();
    private final Button sideBar = Controls.iconButton(
            Feather.SIDEBAR, "Show or hide the inspector, values and problems", this::toggleSideBar);
    private final InterpretationSwitch interpretations = new InterpretationSwitch();
    private final Button exportTerm =
            Controls.button("Export MIMc", "Write this diagram's term to a file", this::exportTerm);
    private final StatusBar status = new StatusBar();
    private final Timeline diskCheck = new Timeline();

    /**
     * Fills the stage, without showing it.
     *
     * @param home where the settings and the recovery copies are kept
     */
    public MainWindow(Stage stage, Path home, Function<UserSettings, FileDialogs> dialogs) {
        this(stage, home, themed(new UserSettings(home)), dialogs);
    }

    private MainWindow(Stage stage, Path home, UserSettings settings, Function<UserSettings, FileDialogs> dialogs) {
        Alerts alerts = new Alerts(stage);
        shell = new Shell(stage, settings, dialogs.apply(settings), alerts, new Notices(alerts));
        Saving saving = new Saving(shell);
        autosave = new Autosave(home, shell);
        tabs = new DocumentTabs(shell, autosave, saving, this::openExample);
        opening = new Opening(shell, tabs);
        commands = new WindowCommands(shell, tabs, opening, saving);

        tabs.onActivated(this::follow);
        tabs.newDiagram();
        stage.setScene(scene());
        centre(stage);
        settings.recentFiles().subscribe(() -> menus.show(commands.of(tabs.active())));
        diskCheck.getKeyFrames().add(new KeyFrame(Duration.seconds(2), event -> opening.checkDisk(tabs.active())));
        diskCheck.setCycleCount(Animation.INDEFINITE);
        stage.setOnShown(event -> {
            diskCheck.play();
            autosave.offerRecovery(opening::recover);
        });
        stage.setOnCloseRequest(event -> {
            if (!tabs.closeAll()) {
                event.consume();
            }
        });
        stage.setOnHidden(event -> {
            diskCheck.stop();
            tabs.discardAll();
            autosave.close();
        });
    }

    /** The theme is set before the first control is made, which would otherwise load JavaFX's own. */
    private static UserSettings themed(UserSettings settings) {
        settings.darkProperty()
                .subscribe(dark -> Application.setUserAgentStylesheet(
                        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
        return settings;
    }

    public void open(Path file) {
        opening.open(file);
    }

    /** Shows a source in a new tab, as an example is shown. */
    public void open(Source source) {
        tabs.open(source);
    }

    public Document<?> document() {
        return tabs.active().document();
    }

    public Workbench workbench() {
        return tabs.active();
    }

    private Scene scene() {
        exportTerm.setId("export-mimc");
        exportTerm.getStyleClass().add(Styles.ACCENT);
        exportTerm.setFocusTraversable(false);
        exportTerm.setMinWidth(Region.USE_PREF_SIZE);
        sideBar.setId("side-bar-switch");
        sideBar.setFocusTraversable(false);
        sideBar.getGraphic().setScaleX(-1);
        menus.setMinWidth(Region.USE_PREF_SIZE);
        HBox top =
                new HBox(menus, Controls.spacer(), activities, Controls.spacer(), interpretations, exportTerm, sideBar);
        top.getStyleClass().add("top-bar");
        StackPane root = new StackPane(new BorderPane(tabs.view(), top, null, status, null), shell.notices());
        StackPane.setAlignment(shell.notices(), Pos.BOTTOM_CENTER);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                root,
                Math.min(1440, screen.getWidth() - FRAME_WIDTH),
                Math.min(920, screen.getHeight() - FRAME_HEIGHT));
        scene.widthProperty().subscribe(width -> activities.setNarrow(width.doubleValue() < NARROW));
        scene.getStylesheets().add(Controls.stylesheet(MainWindow.class, "window.css"));
        scene.getAccelerators()
                .put(KeyCombination.valueOf("Shortcut+Y"), () -> document().redo());
        scene.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            // Alt and a digit chooses an activity, and a text would take the digit too. AltGr comes with Ctrl.
            if (event.isAltDown()
                    && !event.isControlDown()
                    && event.getCharacter().matches("[0-9]")) {
                event.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                event.getDragboard().getFiles().forEach(file -> drop(file.toPath()));
                event.setDropCompleted(true);
                event.consume();
            }
        });
        return scene;
    }

    /** A table of measurements goes onto the plot, wherever on a map's tab it lands. */
    private void drop(Path file) {
        if (document() instanceof DiagramDocument && TimeCoursePanel.isTable(file)) {
            tabs.active().show(TimeCoursePanel.class).overlay(file);
        } else {
            open(file);
        }
    }

    /** Left to itself the window may be put so low that its status bar is off a small screen. */
    private static void centre(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setX(screen.getMinX() + (screen.getWidth() - stage.getScene().getWidth() - FRAME_WIDTH) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - stage.getScene().getHeight() - FRAME_HEIGHT) / 2);
    }

    private void follow(DocumentTab tab) {
        shell.stage().titleProperty().bind(tab.tab().textProperty().concat(" - MIMcanvas"));
        menus.show(commands.of(tab));
        activities.follow(tab.activities());
        sideBar.setVisible(tab.sideBar().isPresent());
        interpretations.follow(tab.document());
        exportTerm.setVisible(tab.document() instanceof DiagramDocument);
        status.follow(tab.document());
    }

    private void openExample(Example example) {
        opening.open(example);
    }

    private void toggleSideBar() {
        tabs.active().sideBar().map(SideBar::shownProperty).ifPresent(shown -> shown.set(!shown.get()));
    }

    private void exportTerm() {
        tabs.active().panel(TermPanel.class).export();
    }
}
