package org.mimcanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.io.TempDir;
import org.mimcanvas.app.cli.Outcome;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.Panel;
import org.mimcanvas.app.window.FileDialogs;
import org.mimcanvas.app.window.MainWindow;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.translator.Source;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The whole window, fresh for each test, with file dialogs that answer what the test has chosen. */
public abstract class WindowFixture extends ApplicationTest {
    private static final int PATIENCE_SECONDS = 60;

    private final Queue<Path> answers = new ConcurrentLinkedQueue<>();

    @TempDir
    protected Path folder;

    protected MainWindow main;
    protected Stage stage;

    @Override
    public void start(Stage primary) {
        stage = new Stage();
        main = new MainWindow(stage, folder.resolve("home"), settings -> new FileDialogs() {
            @Override
            public Optional<Path> open(String title, List<FileType> types) {
                return Optional.ofNullable(answers.poll());
            }

            @Override
            public Optional<Path> save(String title, String suggestedStem, List<FileType> types) {
                return Optional.ofNullable(answers.poll());
            }
        });
        stage.setX(0);
        stage.setY(0);
        stage.show();
        stage.requestFocus();
    }

    @Override
    public void stop() {
        List.copyOf(Window.getWindows()).stream()
                .filter(other -> other != stage)
                .forEach(Window::hide);
        stage.hide();
    }

    /** The next file dialog will choose this file of the test's folder. */
    protected Path willChoose(String name) {
        Path file = folder.resolve(name);
        answers.add(file);
        return file;
    }

    protected void openFile(Path file) {
        interact(() -> main.open(file));
        await(() -> main.document().name().equals(file.getFileName().toString()));
    }

    /** Opens a case by its file's name, such as "paper-e2f1.mim". */
    protected void openCase(String name) {
        openFile(Outcome.caseFile(name));
    }

    protected DiagramDocument openDiagram(Diagram diagram) {
        interact(() -> main.open(new Source.OfDiagram("test.mim", diagram)));
        return diagramDocument();
    }

    protected DiagramDocument diagramDocument() {
        return (DiagramDocument) onFx(main::document);
    }

    protected Diagram diagram() {
        return onFx(diagramDocument()::value);
    }

    protected <P extends Panel> P show(Class<P> panel) {
        P shown = onFx(() -> main.workbench().show(panel));
        WaitForAsyncUtils.waitForFxEvents();
        return shown;
    }

    /** Chooses a menu item by its text, without opening the menu. */
    protected void menu(String text) {
        MenuItem item = onFx(
                () -> from(stage.getScene().getRoot()).lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                        .flatMap(WindowFixture::leaves)
                        .filter(leaf -> text.equals(leaf.getText()))
                        .findFirst()
                        .orElseThrow());
        assertThat(item.isDisable()).as("%s is disabled", text).isFalse();
        Platform.runLater(() -> {
            if (item instanceof CheckMenuItem box) {
                box.setSelected(!box.isSelected());
            }
            item.fire();
        });
        WaitForAsyncUtils.waitForFxEvents();
    }

    /** Waits for a dialog, presses one of its buttons, and gives what it said. */
    protected String answer(String button) {
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        DialogPane pane = onFx(() -> lookup(".dialog-pane").queryAs(DialogPane.class));
        String said = pane.getHeaderText() + "\n"
                + (pane.getContent() instanceof TextArea area ? area.getText() : ((Label) pane.getContent()).getText());
        ButtonType type = pane.getButtonTypes().stream()
                .filter(other -> other.getText().equals(button))
                .findFirst()
                .orElseThrow();
        Platform.runLater(() -> ((Button) pane.lookupButton(type)).fire());
        WaitForAsyncUtils.waitForFxEvents();
        return said;
    }

    protected static <T> T onFx(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_SECONDS * 1000L, query);
    }

    /** Waits until a condition, asked on the window's thread, holds. */
    protected static void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onFx(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("The window never reached the expected state.", e);
        }
    }

    private static Stream<MenuItem> leaves(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(WindowFixture::leaves) : Stream.of(item);
    }
}
