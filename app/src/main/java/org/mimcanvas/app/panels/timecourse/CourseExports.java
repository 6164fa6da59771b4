package org.mimcanvas.app.panels.timecourse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.app.document.Document;
import org.mimcanvas.app.plot.Plot;
import org.mimcanvas.app.plot.PlotFigure;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.FileType;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.translator.analysis.experiment.ReportTable;

/** The commands that save the numbers and the plot. */
final class CourseExports {

    private final TimeCourse course;
    private final Document<?> document;
    private final Workbench workbench;

    CourseExports(TimeCourse course, Document<?> document, Workbench workbench) {
        this.course = course;
        this.document = document;
        this.workbench = workbench;
    }

    List<Command> commands() {
        return List.of(
                export("Export time course as CSV…", List.of(FileType.of("Comma-separated values", "csv"))),
                export(
                        "Export plot…",
                        List.of(
                                FileType.of("SVG drawing", "svg"),
                                FileType.of("PNG image", "png"),
                                FileType.of("PDF document", "pdf"))));
    }

    MenuButton button() {
        MenuButton export = new MenuButton(null, new FontIcon(Feather.DOWNLOAD));
        export.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, Tweaks.NO_ARROW);
        commands().forEach(command -> export.getItems().add(command.menuItem()));
        export.setMinWidth(Region.USE_PREF_SIZE);
        export.disableProperty().bind(course.reports.isEqualTo(List.of()));
        return Controls.describe(export, "Export the numbers or the plot");
    }

    /** A table holds every node, and a picture what is plotted. */
    private Command export(String text, List<FileType> types) {
        Runnable action = () -> {
            Plot plot = requireNonNull(course.plot());
            String stem = document.stem() + (plot.isScan() ? "-scan" : "-time-course");
            workbench.export(text.replace("…", ""), stem, types, (out, extension, progress) -> {
                if (extension.equals("csv")) {
                    Writer table = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
                    ReportTable.write(
                            plot.reports(), plot.reports().get(0).curves().ids(), true, table);
                    table.flush();
                } else {
                    out.write(PlotFigure.bytes(plot, extension));
                }
            });
        };
        return Command.of(Command.Place.RUN, "Analysis", text, action).when(course.reports.isNotEqualTo(List.of()));
    }
}
