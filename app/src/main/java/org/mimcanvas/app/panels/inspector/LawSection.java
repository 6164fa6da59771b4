package org.mimcanvas.app.panels.inspector;

import java.util.List;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.mimcanvas.app.animation.RunLabels;
import org.mimcanvas.app.document.Job;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.LineLaws;
import org.mimcanvas.translator.LineLaws.LineLaw;

/** The selected line's rate law as a formula. It is worked out in the background, and is absent while the map has errors. */
final class LawSection {
    private static final int LONGEST = 600;

    private final Job<List<LineLaw>> job = new Job<>();
    private final VBox box = new VBox();
    private boolean combinatorial;

    LawSection() {
        box.setId("inspect-law");
        job.whenEnded(() -> show(Objects.requireNonNullElse(job.result(), List.of())));
    }

    void add(Form<Diagram> form, String line) {
        show(List.of());
        form.add(box);
        form.watch(diagram -> diagram, diagram -> {
            combinatorial = diagram.settings().interpretation() == Interpretation.COMBINATORIAL;
            job.start(progress -> LineLaws.of(CompiledDiagram.of(diagram), line));
        });
    }

    private void show(List<LineLaw> laws) {
        box.getChildren().clear();
        box.setManaged(!laws.isEmpty());
        for (LineLaw law : laws) {
            Label formula = Controls.describe(
                    new Label(RunLabels.shortened(law.formula(), LONGEST)),
                    combinatorial
                            ? "[A] is the amount of any one form of A that can react here, and total[A] that of all its forms."
                                    + " eligible[A] is that of the forms that count."
                            : "[A] is the amount of A.");
            formula.setWrapText(true);
            formula.setMnemonicParsing(false);
            formula.setMinHeight(Label.USE_PREF_SIZE);
            formula.setMaxWidth(Double.MAX_VALUE);
            formula.getStyleClass().add("law");
            box.getChildren().addAll(Controls.heading("Rate law of the " + law.direction()), formula);
        }
    }
}
