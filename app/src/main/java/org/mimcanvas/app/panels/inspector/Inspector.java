package org.mimcanvas.app.panels.inspector;

import java.util.List;
import java.util.Objects;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.UnitsFields;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Caps;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** The fields of what is selected, or of the map when nothing is. */
public final class Inspector extends StackPane {
    private final DiagramDocument document;
    private final AppearanceSection appearance = new AppearanceSection();
    private final LawSection law = new LawSection();
    private Form<Diagram> form;
    private List<Object> shape = List.of();

    public Inspector(DiagramDocument document) {
        this.document = document;
        form = Form.of(document);
        getStylesheets().add(Controls.stylesheet(Inspector.class, "inspector.css"));
        setAlignment(Pos.TOP_LEFT);
        document.selectionProperty().subscribe(this::update);
        document.valueProperty().subscribe(this::update);
        update();
    }

    /** The fields stay, and keep the focus, unless other ones are needed. */
    private void update() {
        List<Element> selected = document.selection().stream()
                .map(document.value()::find)
                .filter(Objects::nonNull)
                .toList();
        List<Object> needed = List.of(
                List.copyOf(document.selection()),
                selected.size() == 1
                        ? List.of(
                                shapeOf(selected.get(0)),
                                document.value()
                                        .details()
                                        .casesOf(selected.get(0).id())
                                        .isEmpty())
                        : "");
        if (needed.equals(shape)) {
            form.refresh();
            return;
        }
        shape = needed;
        form = Form.of(document);
        if (selected.isEmpty()) {
            fillForMap();
        } else if (selected.size() == 1) {
            fillFor(selected.get(0));
        } else {
            addTitle(selected.size() + " selected");
            appearance.add(form, selected);
            form.add(Controls.note("The Values panel edits many amounts and rates together."));
        }
        getChildren().setAll(form.view());
    }

    private List<Object> shapeOf(Element element) {
        Diagram diagram = document.value();
        return List.of(
                title(element),
                element.links(),
                ConversionFields.shape(diagram, element),
                element instanceof Species box
                        ? Copies.boxes(diagram, box).stream().map(Species::id).toList()
                        : "");
    }

    private void fillForMap() {
        addTitle("Map");
        Form<Settings> settings = form.part(Diagram::settings, Diagram::withSettings);
        settings.area("Title", "", Settings::title, Settings::withTitle, text -> text.replace('\n', ' '), text -> text);
        settings.field(
                        "Complex size",
                        "Under the combinatorial interpretation, no bond makes a complex of more molecules than this.",
                        map -> (long) map.maxComplexSize(),
                        (map, size) -> map.withMaxComplexSize(size.intValue()),
                        text -> text.isBlank()
                                ? Caps.UNLIMITED
                                : TypedNumbers.whole(text, 1, Limits.MOLECULES_IN_BULLET),
                        size -> size == Caps.UNLIMITED ? "" : String.valueOf(size))
                .field()
                .setPromptText("no limit");
        UnitsFields units = new UnitsFields(document);
        form.row("Time in", units.time);
        form.row("Amounts in", units.amount);
        form.row("Volume (L)", units.volume);
        form.onEdit(units::refresh);
        Form<Annotation> annotation = settings.part(Settings::annotation, Settings::withAnnotation);
        AnnotationFields.ofPathway(annotation);
        AnnotationFields.text(annotation);
    }

    private void fillFor(Element element) {
        String id = element.id();
        addTitle(title(element));
        if (element instanceof Species) {
            SpeciesFields.add(form, id);
            if (element instanceof Species box && box.kind() == SpeciesKind.FEATURE) {
                SiteFields.ofFeature(form, box);
            }
        } else if (element instanceof Line) {
            Label phrase = Controls.note("");
            form.watch(diagram -> Names.of(diagram, id), phrase::setText);
            form.add(phrase);
            LineFields.add(form, element);
            if (element instanceof Reaction line) {
                SiteFields.ofLine(form, line);
                CaseFields.add(form, id);
            }

            law.add(form, id);
        } else if (element instanceof Shape) {
            form.element(id, Shape.class).area("Text", "", Shape::text, Shape::withText, text -> text, text -> text);
        } else if (element instanceof Caption) {
            form.element(id, Caption.class)
                    .area("Text", "", Caption::text, Caption::withText, text -> text, text -> text);
        }
        Form<Annotation> annotation =
                form.element(id, Element.class).part(Element::annotation, Element::withAnnotation);
        if (element instanceof Species box && box.members().isEmpty()) {
            AnnotationFields.nodeType(annotation);
        }
        appearance.add(form, List.of(element));
        AttachedLines.add(form, id);
        AnnotationFields.text(annotation);
    }

    private void addTitle(String text) {
        Label title = new Label(text);
        title.getStyleClass().add("side-title");
        form.add(title);
    }

    private static String title(Element element) {
        if (element instanceof Species species) {
            return switch (species.kind()) {
                case ELEMENTARY -> "Species";
                case CONCEPTUAL -> "Conceptual entity";
                default -> Keywords.asTitle(species.kind());
            };
        }
        if (element instanceof Reaction reaction) {
            return Keywords.asTitle(reaction.kind());
        }
        if (element instanceof Contingency contingency) {
            return Keywords.asTitle(contingency.kind());
        }
        if (element instanceof Shape shape) {
            return shape.owner() != null ? "State" : shape.members().isEmpty() ? "Shape" : "Group";
        }
        return element instanceof Caption ? "Label" : "Line with no effect";
    }
}
