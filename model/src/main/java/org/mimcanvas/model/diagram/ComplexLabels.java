package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The labels, shapes and plain groups that a pathway puts in a complex. They lie within its frame and move with it, but are
 * not among its members, which are all species. Each names its complex in a property.
 */
public final class ComplexLabels {
    private static final String PROPERTY = "gpml.GroupRef";

    private ComplexLabels() {}

    /** By the id of each complex that has any. */
    public static Map<String, List<String>> ofAll(Diagram diagram) {
        Map<String, List<String>> labels = new HashMap<>();
        for (Element element : diagram.elements()) {
            Species complex = complexOf(diagram, element);
            if (complex != null) {
                labels.computeIfAbsent(complex.id(), id -> new ArrayList<>()).add(element.id());
            }
        }
        return labels;
    }

    /** A group is in a complex only as long as all its species are. */
    public static @Nullable Species complexOf(Diagram diagram, Element element) {
        return diagram.find(stated(element)) instanceof Species complex
                        && !complex.members().isEmpty()
                        && (!Groups.isGroup(element)
                                || complex.members().containsAll(Groups.expand(diagram, element.id())))
                ? complex
                : null;
    }

    /** The id that a label or a shape gives for its complex, which may be gone. */
    public static @Nullable String stated(Element element) {
        return element instanceof Caption || (element instanceof Shape shape && shape.owner() == null)
                ? element.annotation().properties().get(PROPERTY)
                : null;
    }

    /** The label or shape in that complex, or in none. */
    public static Element in(Element element, @Nullable String complex) {
        return element.withAnnotation(element.annotation().withProperty(PROPERTY, complex));
    }
}
