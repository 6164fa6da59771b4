package org.mimcanvas.app.panels.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.check.ExpressionCheck.Use;
import org.mimcanvas.model.diagram.edit.CaseEdits;
import org.mimcanvas.model.diagram.edit.CaseSplit;
import org.mimcanvas.model.diagram.edit.FirstCase;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.bngl.CaseText;

/** A line's cases, each as a picture, as BNGL and with its rates. */
final class CaseFields {
    private static final int SHOWN_AT_FIRST = 8;

    private final Form<Diagram> outer;
    private final String line;
    private final VBox holder = new VBox();
    private Form<Diagram> form;
    private boolean showsAll;

    private CaseFields(Form<Diagram> outer, String line) {
        this.outer = outer;
        this.line = line;
        form = Form.of(outer.document());
    }

    static void add(Form<Diagram> outer, String line) {
        CaseFields fields = new CaseFields(outer, line);
        fields.holder.getStyleClass().add("inner-form");
        outer.add(fields.holder);
        outer.watch(
                diagram -> List.of(
                        diagram.settings().interpretation(),
                        diagram.details().casesOf(line).stream()
                                .map(each -> List.of(
                                        each.id(),
                                        each.reactants(),
                                        each.products(),
                                        each.rate().form(),
                                        each.reverse() == null))
                                .toList()),
                changed -> fields.fill());
        outer.onEdit(() -> fields.form.refresh());
    }

    private void fill() {
        form = Form.of(outer.document());
        holder.getChildren().setAll(form.view());
        Diagram diagram = form.value();
        List<Case> cases = diagram.details().casesOf(line);
        if (cases.isEmpty()) {
            offerFirst(diagram);
            return;
        }
        List<Case> firing = cases.stream().filter(each -> !each.isNever()).toList();
        form.add(Controls.heading("Cases"));
        form.add(Controls.note(
                firing.isEmpty()
                        ? "The line has no case, so it never fires. It only names a state or a bond."
                        : "The line fires only as these say. Where two apply, their rates add up."));
        if (firing.isEmpty()) {
            form.add(link(
                    "Let it fire as drawn",
                    "inspect-free-line",
                    () -> form.edit("Remove case", null, old -> CaseEdits.remove(old, cases.get(0), line))));
        }
        firing.stream().limit(showsAll ? firing.size() : SHOWN_AT_FIRST).forEach(this::addCase);
        if (!showsAll && firing.size() > SHOWN_AT_FIRST) {
            form.add(link("Show all " + firing.size(), "inspect-all-cases", () -> {
                showsAll = true;
                fill();
            }));
        }
    }

    private void offerFirst(Diagram diagram) {
        if (diagram.settings().interpretation() == Interpretation.COMBINATORIAL
                && diagram.find(line) instanceof Reaction drawn
                && drawn.kind() != ReactionKind.STATE_COMBINATION) {
            form.add(menu(
                    "Add cases",
                    "Give the line other rates in some contexts, or let it close a ring",
                    now -> FirstCase.of(now, (Reaction) now.get(line))
                            .map(spelled -> additions(
                                    spelled, spelled.details().casesOf(line).get(0)))
                            .orElseGet(() -> List.of(unavailable()))));
        }
    }

    private void addCase(Case shown) {
        Form<Case> one = form.part(
                diagram -> diagram.details().cases().stream()
                        .filter(each -> each.id().equals(shown.id()))
                        .findAny()
                        .orElse(shown),
                CaseEdits::put);
        form.add(new Separator());
        if (!shown.name().isEmpty()) {
            form.add(new Label(shown.name()));
        }
        form.add(CasePicture.of(form.value(), shown));
        form.add(text(one));
        rate(one, "Rate", shown.rate(), each -> each.rate(), (each, rate) -> each.withRates(rate, each.reverse()));
        CaseRate reverse = shown.reverse();
        if (reverse != null) {
            rate(
                    one,
                    "Reverse rate",
                    reverse,
                    each -> Objects.requireNonNullElse(each.reverse(), reverse),
                    (each, rate) -> each.withRates(each.rate(), rate));
        }
        Button remove = Controls.iconButton(
                Feather.TRASH_2,
                "Remove this case. Without any, the line means what is drawn.",
                () -> form.edit("Remove case", null, old -> CaseEdits.remove(old, one.value(), line)));
        remove.setId("inspect-remove-case");
        form.add(new HBox(
                menu(
                        "Add cases",
                        "Part this case by its context, or let it close a ring",
                        now -> additions(now, one.value())),
                Controls.spacer(),
                remove));
    }

    private static void rate(
            Form<Case> one,
            String label,
            CaseRate shown,
            Function<Case, CaseRate> get,
            BiFunction<Case, CaseRate, Case> with) {
        for (int i = 0; i < shown.constants().size(); i++) {
            int index = i;
            one.part(get, with)
                    .expression(
                            i == 0 ? label : "Constant " + (i + 1),
                            shown.constants().size() == 1
                                    ? "The rate constant in this case"
                                    : "In the order of the law in the rule above",
                            Use.RATE,
                            null,
                            rate -> rate.constants()
                                    .get(Math.min(index, rate.constants().size() - 1)),
                            (rate, typed) -> {
                                List<Expression> constants = new ArrayList<>(rate.constants());
                                constants.set(index, Objects.requireNonNull(typed));
                                return new CaseRate(rate.form(), constants);
                            });
        }
    }

    /** The rule, wrapped. A click turns it into a field. */
    private Node text(Form<Case> one) {
        Function<Case, String> print = each -> new CaseText(form.value()).print(each);
        Label rule = Controls.describe(new Label(), "The case in BNGL. Click to edit it.");
        rule.getStyleClass().add("case-rule");
        rule.setWrapText(true);
        rule.setMinHeight(Region.USE_PREF_SIZE);
        ValueField<Case> field = new ValueField<>(
                "The case in BNGL",
                one.value(),
                typed -> new CaseText(form.value()).parse(one.value(), typed),
                print,
                typed -> one.edit("Case", null, old -> typed));
        one.watch(each -> each, each -> {
            rule.setText(print.apply(each).replaceAll("([.+>])(?=\\S)(?<![0-9!][.+])", "$1\u200b"));
            field.setValue(each);
        });
        VBox box = new VBox(rule);
        rule.setOnMouseClicked(event -> {
            box.getChildren().setAll(field);
            field.field().requestFocus();
        });
        return box;
    }

    private List<MenuItem> additions(Diagram diagram, Case from) {
        List<MenuItem> items = new ArrayList<>();
        for (CaseSplit split : CaseSplit.of(diagram, from)) {
            items.add(item("By " + split.question(), old -> split.apply(diagram)));
        }
        if (CaseEdits.joinsTwo(from, line)) {
            items.add(item("Within one complex, closing a ring", old -> CaseEdits.withRing(diagram, from)));
        }
        boolean first = form.value().details().casesOf(line).isEmpty();
        items.add(item(
                first ? "One, to edit as BNGL" : "A copy, to edit as BNGL",
                old -> first ? diagram : CaseEdits.replace(diagram, from.id(), List.of(from, from))));
        return items;
    }

    private MenuItem item(String text, UnaryOperator<Diagram> edit) {
        return Command.of(Command.Place.EDIT, "", text, () -> form.edit("Add cases", null, edit))
                .menuItem();
    }

    private Node menu(String title, String description, Function<Diagram, List<MenuItem>> items) {
        MenuButton button = Controls.describe(new MenuButton(title), description);
        button.setId("inspect-add-cases");
        button.addEventFilter(MenuButton.ON_SHOWING, event -> button.getItems().setAll(items.apply(form.value())));
        return button;
    }

    private static Node link(String text, String id, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setId(id);
        link.setOnAction(event -> action.run());
        return link;
    }

    private static MenuItem unavailable() {
        MenuItem item = new MenuItem("No case can say just what this line draws");
        item.setDisable(true);
        return item;
    }
}
