package org.mimcanvas.app.window;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.mimcanvas.app.convert.Conversion;
import org.mimcanvas.app.convert.Format;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.drawing.Inks;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.translator.Source;

/** The File menu's exports: pictures, and models for other tools. */
final class Exporting {
    private static final int LEAST_DPI = 24;
    private static final int MOST_DPI = 2400;

    private final Shell shell;
    private long dpi = 300;

    Exporting(Shell shell) {
        this.shell = shell;
    }

    List<Command> commands(Document<?> document) {
        List<Command> commands = new ArrayList<>();
        commands.add(Command.of(Command.Place.FILE, "export", "Export picture…", () -> picture(document))
                .key("Shortcut+Shift+E"));
        for (Format format : List.of(Format.MIMML, Format.GPML, Format.SBML, Format.BNGL)) {
            commands.add(Command.of(
                    Command.Place.FILE,
                    "Export for another tool/",
                    format.title() + "…",
                    () -> export(document, format, Conversion.Options.DEFAULT)));
            if (format == Format.SBML || format == Format.BNGL) {
                commands.add(Command.of(
                        Command.Place.FILE,
                        "Export for another tool/",
                        format.name() + " for stochastic runs…",
                        () -> export(document, format, Conversion.Options.STOCHASTIC)));
            }
        }
        return commands;
    }

    private void picture(Document<?> document) {
        ToggleGroup formats = new ToggleGroup();
        HBox choices = new HBox(16);
        for (Format format : List.of(Format.SVG, Format.PDF, Format.PNG)) {
            RadioButton choice = new RadioButton(format.name());
            choice.setUserData(format);
            choice.setToggleGroup(formats);
            choices.getChildren().add(choice);
        }
        formats.getToggles().get(0).setSelected(true);
        ValueField<Long> resolution =
                ValueField.whole("Dots per inch; 96 is the screen's", dpi, LEAST_DPI, MOST_DPI, typed -> dpi = typed);
        resolution.field().setId("export-dpi");
        Label unit = new Label("Resolution, in dpi");
        unit.setPadding(new Insets(8, 0, 0, 0));
        HBox resolutionRow = new HBox(10, unit, resolution);
        resolutionRow
                .disableProperty()
                .bind(formats.getToggles().get(2).selectedProperty().not());
        CheckBox dark = new CheckBox("Dark background");
        dark.setSelected(shell.settings().darkProperty().get());
        CheckBox byKind = new CheckBox("Colour by kind of line");
        byKind.setSelected(shell.settings().colorByKindProperty().get());

        Dialog<ButtonType> dialog = new Dialog<>();
        ButtonType export = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
        dialog.initOwner(shell.stage());
        dialog.setTitle("Export picture");
        VBox options = new VBox(14, choices, resolutionRow, dark, byKind);
        options.setStyle("-fx-padding: 16 16 0 16");
        dialog.getDialogPane().setContent(options);
        dialog.getDialogPane()
                .getButtonTypes()
                .addAll(export, new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        dialog.getDialogPane().lookupButton(export).addEventFilter(ActionEvent.ACTION, event -> {
            if (!resolutionRow.isDisabled() && !resolution.commit()) {
                event.consume();
            }
        });
        if (dialog.showAndWait().filter(export::equals).isPresent()) {
            export(
                    document,
                    (Format) formats.getSelectedToggle().getUserData(),
                    new Conversion.Options(
                            new Inks(dark.isSelected(), byKind.isSelected()), (double) dpi, Limits.SPECIES, false));
        }
    }

    private void export(Document<?> document, Format format, Conversion.Options options) {
        Source source = document.source();
        FileType type = FileType.of(format.title() + " (." + format.extension() + ")", format.extension());
        List<String> notes = new CopyOnWriteArrayList<>();
        shell.export(
                "Export " + format.title(),
                document.stem(),
                List.of(type),
                (out, extension, progress) -> {
                    Conversion.Report report = Conversion.write(source, format, options, out, progress);
                    notes.addAll(report.warnings());
                    notes.addAll(report.notes());
                },
                written -> {
                    if (notes.isEmpty()) {
                        shell.notices().tell("Wrote " + written);
                    } else {
                        shell.alerts().inform("Wrote " + written.getFileName(), String.join("\n\n", notes));
                    }
                });
    }
}
