package org.mimcanvas.app.ui;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.model.base.Rounding;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.check.ExpressionCheck;
import org.mimcanvas.model.diagram.check.ExpressionCheck.Use;
import org.mimcanvas.model.diagram.check.KineticsFaults;
import org.mimcanvas.model.diagram.edit.Definitions;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.expression.ExpressionPrinter;

/**
 * A field for a number or an expression. A formula with a mistake goes into the diagram as it was typed, and is marked
 * here until it is mended. A formula over parameters shows its value.
 */
public final class ExpressionField extends VBox {
    private final DiagramDocument document;
    private final ValueField<Optional<Expression>> input;
    private final Label result = new Label();
    private final Hyperlink define = new Hyperlink();
    private Use use = Use.RATE;
    private boolean optional;

    public ExpressionField(DiagramDocument document, String description, Consumer<Optional<Expression>> onCommit) {
        this.document = document;
        input = new ValueField<>(
                description,
                Optional.empty(),
                this::parse,
                value -> value.map(Expression::toString).orElse(""),
                onCommit);
        result.getStyleClass().addAll(Styles.TEXT_MUTED, Styles.TEXT_SMALL);
        result.setPadding(new Insets(0, 0, 0, 6));
        define.getStyleClass().add(Styles.TEXT_SMALL);
        define.setMnemonicParsing(false);
        setAlignment(Pos.TOP_LEFT);
        getChildren()
                .addAll(
                        input,
                        Controls.showWhen(result, result.textProperty().isNotEmpty()),
                        Controls.showWhen(define, define.textProperty().isNotEmpty()));
    }

    /** With a prompt, the field may be left empty. */
    public void setPurpose(Use purpose, @Nullable String whenEmpty) {
        use = purpose;
        optional = whenEmpty != null;
        field().setPromptText(optional ? whenEmpty : "");
    }

    public TextField field() {
        return input.field();
    }

    /** Takes what has been typed, and says whether it could. */
    public boolean commit() {
        return input.commit();
    }

    public boolean isMarked() {
        return input.isMarked();
    }

    /** Puts the value in, whatever is being typed. */
    public void reset(@Nullable Expression value) {
        input.setValue(Optional.ofNullable(value));
    }

    /** To be called after each edit. {@code defined} is the parameter or observable whose value it is, if any. */
    public void show(@Nullable Expression value, @Nullable String defined) {
        if (!Optional.ofNullable(value).equals(input.value())) {
            reset(value);
        }
        Diagram diagram = document.value();
        String fault = value == null ? null : new ExpressionCheck(diagram).fault(value, use);
        boolean formula = value != null && !(value instanceof Expression.Constant);
        String cycle = formula && defined != null ? KineticsFaults.cycleThrough(diagram.kinetics(), defined) : null;
        input.setMark(
                value instanceof Expression.Unreadable text
                        ? text.mistake()
                        : fault != null ? "This " + fault : cycle != null ? cycle : "");
        double number = value == null ? Double.NaN : diagram.kinetics().value(value);
        result.setText(
                formula && fault == null && Double.isFinite(number)
                        ? "= " + Expression.of(Rounding.to(6, number))
                        : "");
        String missing = value == null || fault == null
                ? null
                : value.names().stream()
                        .filter(name -> ExpressionPrinter.isIdentifier(name)
                                && Definitions.freshName(diagram, name).equals(name))
                        .findFirst()
                        .orElse(null);
        define.setText(missing == null ? "" : "Add the parameter " + missing);
        define.setOnAction(event -> {
            if (missing != null) {
                document.edit("Add parameter", map -> Definitions.addParameter(map, missing));
            }
        });
    }

    private Optional<Expression> parse(String text) {
        boolean signed = use == Use.PARAMETER || use == Use.OBSERVABLE;
        return optional && text.isBlank()
                ? Optional.empty()
                : Optional.of(TypedExpressions.keeping(text, signed, document.value()));
    }
}
