package org.mimcanvas.app.help;

import atlantafx.base.theme.Styles;
import javafx.collections.FXCollections;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.mimcanvas.app.ui.Controls;

/** The manual's pages at the left, and one of them at the right. */
public final class HelpWindow {
    private final Stage stage = new Stage();
    private final ListView<Manual.Page> pages = new ListView<>(FXCollections.observableArrayList(Manual.PAGES));
    private final ScrollPane scroll = new ScrollPane();

    public HelpWindow(Stage main) {
        pages.setId("help-pages");
        pages.setAccessibleText("Pages");
        pages.getStyleClass().add(Styles.DENSE);
        pages.setPrefWidth(170);
        pages.getSelectionModel().selectedItemProperty().addListener((property, before, page) -> {
            if (page != null) {
                scroll.setContent(new MarkdownView(Manual.text(page), this::follow));
                scroll.setVvalue(0);
            }
        });
        scroll.setFitToWidth(true);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                new BorderPane(scroll, null, null, null, pages),
                Math.min(1040, screen.getWidth()),
                Math.min(780, screen.getHeight() - 40));
        scene.getStylesheets().add(Controls.stylesheet(HelpWindow.class, "help.css"));
        scene.getAccelerators().put(KeyCombination.valueOf("Esc"), stage::hide);
        stage.setScene(scene);
        stage.setTitle("MIMcanvas manual");
        stage.getIcons().setAll(main.getIcons());
        // It has no owner, so that it can lie behind the editor while the tutorial is followed.
        main.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> stage.hide());
    }

    /** Shows a page, by its file's name. */
    public void show(String file) {
        follow(file);
        stage.show();
        stage.toFront();
    }

    private void follow(String link) {
        String file = link.replaceFirst("#.*", "");
        Manual.PAGES.stream()
                .filter(page -> page.file().equals(file))
                .findFirst()
                .ifPresent(pages.getSelectionModel()::select);
    }
}
