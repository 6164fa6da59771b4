package org.mimcanvas.app.panels.inspector;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.mimcanvas.app.drawing.BoxFigures;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Lettering;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.LineStyle;
import org.mimcanvas.model.diagram.Outline;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;

/** Colour, and folded away beneath it outline, fill, stroke and lettering. Each field changes all that is selected. */
final class AppearanceSection {
    private static final List<SwatchRow.Swatch> COLORS = List.of(
            new SwatchRow.Swatch("Default", null, "-color-fg-default"),
            new SwatchRow.Swatch("Red", "#d1242f"),
            new SwatchRow.Swatch("Orange", "#d97706"),
            new SwatchRow.Swatch("Green", "#1a7f37"),
            new SwatchRow.Swatch("Blue", "#0969da"),
            new SwatchRow.Swatch("Purple", "#a333c8"));
    private static final List<SwatchRow.Swatch> FILLS = List.of(
            new SwatchRow.Swatch("Default", null, "-color-bg-default"),
            new SwatchRow.Swatch(
                    "None", Appearance.NO_FILL, "linear-gradient(to bottom right, white 44%, red 50%, white 56%)"),
            new SwatchRow.Swatch("Red", "#ffd8d6"),
            new SwatchRow.Swatch("Yellow", "#fff3c4"),
            new SwatchRow.Swatch("Green", "#d8f5dc"),
            new SwatchRow.Swatch("Blue", "#d9ebff"));

    /** Whether the user has unfolded the section. It then stays open from one selection to the next. */
    private final BooleanProperty open = new SimpleBooleanProperty();

    void add(Form<Diagram> outer, List<Element> selected) {
        List<String> ids = selected.stream().map(Element::id).toList();

        SwatchRow.add(
                each(
                        outer,
                        ids,
                        element -> orEmpty(element.annotation().color()),
                        (element, color) ->
                                element.withAnnotation(element.annotation().withColor(orNull(color)))),
                "Colour",
                "swatch-",
                COLORS);
        Form<Diagram> form = Form.of(outer.document());
        outer.watch(diagram -> ids.stream().map(diagram::find).toList(), elements -> form.refresh());
        Map<Boolean, List<String>> byLine = ids.stream()
                .collect(Collectors.partitioningBy(id -> outer.value().get(id) instanceof Line));
        List<String> boxes = byLine.getOrDefault(false, List.of());
        if (!boxes.isEmpty()) {
            choice(
                    look(
                            form,
                            boxes,
                            look -> Optional.ofNullable(look.outline()),
                            (look, outline) -> look.withOutline(outline.orElse(null))),
                    "Outline",
                    List.of(Outline.values()));
            SwatchRow.add(
                    look(form, boxes, look -> orEmpty(look.fill()), (look, fill) -> look.withFill(orNull(fill))),
                    "Fill",
                    "fill-",
                    FILLS);
        }
        choice(
                look(
                        form,
                        ids,
                        look -> Optional.ofNullable(look.lineStyle()),
                        (look, style) -> look.withLineStyle(style.orElse(null))),
                "Stroke",
                List.of(LineStyle.values()));
        number(
                look(
                        form,
                        ids,
                        look -> Optional.ofNullable(look.lineWidth()),
                        (look, width) -> look.withLineWidth(width.orElse(null))),
                "Thickness",
                "As a multiple of the usual width",
                "1");
        if (!boxes.isEmpty()) {
            number(
                    look(
                            form,
                            boxes,
                            look -> Optional.of(look.rotation()).filter(turn -> turn != 0),
                            (look, turn) -> look.withRotation(turn.orElse(0.0))),
                    "Rotation",
                    "Of the outline, in degrees clockwise",
                    "0");
            lettering(form, boxes);
        }
        if (selected.size() == 1) {
            single(form, selected.get(0));
        }
        TitledPane pane = new TitledPane("Appearance", form.view());
        pane.setId("inspect-appearance");
        pane.getStyleClass().add("appearance");
        pane.setAnimated(false);
        pane.setExpanded(open.get() || selected.stream().allMatch(Shape.class::isInstance));
        pane.expandedProperty().addListener((property, before, now) -> open.set(now));
        outer.add(pane);
    }

    private static void single(Form<Diagram> form, Element element) {
        if (element instanceof InertLine) {
            Form<InertLine> line = form.element(element.id(), InertLine.class);
            line.choice(
                    "Tail",
                    List.of(Head.values()),
                    InertLine::fromHead,
                    (old, head) -> old.withHeads(head, old.toHead()));
            line.choice(
                    "Head",
                    List.of(Head.values()),
                    InertLine::toHead,
                    (old, head) -> old.withHeads(old.fromHead(), head));
        } else if (element instanceof Species && !BoxFigures.isFrame(element)) {
            look(
                            form,
                            List.of(element.id()),
                            look -> orEmpty(look.label()),
                            (look, text) -> look.withLabel(orNull(text)))
                    .area("Text on the box", "The name", text -> text, (old, text) -> text, text -> text, text -> text);
        }
    }

    private static void lettering(Form<Diagram> form, List<String> ids) {
        number(
                font(
                        form,
                        ids,
                        font -> Optional.ofNullable(font.size()),
                        (font, size) -> font.withSize(size.orElse(null))),
                "Font size",
                "In pixels",
                "12");
        form.row(
                "Font",
                new HBox(
                        toggle(font(form, ids, Lettering::bold, Lettering::withBold), "Bold", Feather.BOLD),
                        toggle(font(form, ids, Lettering::italic, Lettering::withItalic), "Italic", Feather.ITALIC),
                        toggle(
                                font(form, ids, Lettering::underline, Lettering::withUnderline),
                                "Underline",
                                Feather.UNDERLINE),
                        toggle(
                                font(form, ids, Lettering::struck, Lettering::withStruck),
                                "Strike through",
                                Feather.MINUS)));
        font(form, ids, Lettering::align, Lettering::withAlign)
                .choice("Text across", List.of(Lettering.Align.values()), align -> align, (old, align) -> align);
        font(form, ids, Lettering::verticalAlign, Lettering::withVerticalAlign)
                .choice("Text down", List.of(Lettering.VerticalAlign.values()), align -> align, (old, align) -> align);
    }

    private static Node toggle(Form<Boolean> form, String name, Feather icon) {
        ToggleButton button = Controls.describe(new ToggleButton(null, new FontIcon(icon)), name);
        button.setId("inspect-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        button.getStyleClass().addAll("button-icon", "flat");
        button.setOnAction(event -> form.edit(name, null, old -> button.isSelected()));
        form.watch(on -> on, button::setSelected);
        return button;
    }

    private static <K extends Enum<K>> void choice(Form<Optional<K>> form, String label, List<K> options) {
        Function<Optional<K>, String> title =
                option -> option.map(Keywords::asTitle).orElse("Usual");
        MenuButton button = Controls.describe(new MenuButton(), label);
        button.setMaxWidth(Double.MAX_VALUE);
        Stream.concat(Stream.of(Optional.<K>empty()), options.stream().map(Optional::of))
                .forEach(option -> {
                    MenuItem item = new MenuItem(title.apply(option));
                    item.setOnAction(event -> form.edit(label, null, old -> option));
                    button.getItems().add(item);
                });
        form.watch(title, button::setText);
        form.row(label, button);
    }

    private static void number(Form<Optional<Double>> form, String label, String description, String usual) {
        form.<Optional<Double>>field(
                        label,
                        description,
                        value -> value,
                        (old, value) -> value,
                        AppearanceSection::parse,
                        value -> value.map(TypedNumbers::print).orElse(""))
                .field()
                .setPromptText(usual);
    }

    private static Optional<Double> parse(String text) {
        if (text.isBlank()) {
            return Optional.empty();
        }
        double number = TypedNumbers.nonNegative(text);
        if (number > 360) {
            throw new InputException("Give a number from 0 to 360.");
        }
        return Optional.of(number);
    }

    private static <V> Form<V> font(
            Form<Diagram> form,
            List<String> ids,
            Function<Lettering, V> get,
            BiFunction<Lettering, V, Lettering> with) {
        return look(
                form,
                ids,
                look -> get.apply(look.lettering()),
                (look, value) -> look.withLettering(with.apply(look.lettering(), value)));
    }

    private static <V> Form<V> look(
            Form<Diagram> form,
            List<String> ids,
            Function<Appearance, V> get,
            BiFunction<Appearance, V, Appearance> with) {
        return each(
                form,
                ids,
                element -> get.apply(element.appearance()),
                (element, value) -> element.withAppearance(with.apply(element.appearance(), value)));
    }

    /** A form that shows the first element's value, and sets that of all. */
    private static <V> Form<V> each(
            Form<Diagram> form, List<String> ids, Function<Element, V> get, BiFunction<Element, V, Element> with) {
        Element first = form.value().get(ids.get(0));
        return form.part(
                diagram -> get.apply(Objects.requireNonNullElse(diagram.find(first.id()), first)),
                (diagram, value) -> diagram.withAll(ids.stream()
                        .filter(diagram::contains)
                        .map(id -> with.apply(diagram.get(id), value))
                        .toList()));
    }

    private static String orEmpty(@Nullable String text) {
        return Objects.requireNonNullElse(text, "");
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
