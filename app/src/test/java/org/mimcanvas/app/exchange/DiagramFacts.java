package org.mimcanvas.app.exchange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Appearance;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.file.MimFile;

/** What a diagram says apart from its geometry, as lines of its file, so that a difference can be read. */
public final class DiagramFacts {
    private DiagramFacts() {}

    /** With the looks and the notes. */
    public static List<String> all(Diagram diagram) {
        return lines(diagram, annotation -> annotation);
    }

    /** Without looks, and without what was kept from another tool's file. */
    public static List<String> plain(Diagram diagram) {
        return lines(
                diagram,
                annotation -> annotation.withAppearance(Appearance.USUAL).withProperties(Map.of()));
    }

    public static List<String> meaning(Diagram diagram) {
        return lines(diagram, annotation -> Annotation.NONE);
    }

    /** The lines that only one of the two has. */
    public static List<String> differences(List<String> before, List<String> after) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        before.forEach(line -> counts.merge(line, -1, Integer::sum));
        after.forEach(line -> counts.merge(line, 1, Integer::sum));
        return counts.entrySet().stream()
                .filter(each -> each.getValue() != 0)
                .map(each -> (each.getValue() < 0 ? "- " : "+ ") + each.getKey())
                .toList();
    }

    private static List<String> lines(Diagram diagram, UnaryOperator<Annotation> notes) {
        List<Element> elements = diagram.elements().stream()
                .map(element -> unplaced(element).withAnnotation(notes.apply(element.annotation())))
                .toList();
        Settings settings =
                diagram.settings().withAnnotation(notes.apply(diagram.settings().annotation()));
        return MimFile.write(Diagram.of(settings, elements))
                .lines()
                .map(line -> line.strip().replaceFirst(",$", ""))
                .filter(line -> !line.startsWith("\"version\""))
                .toList();
    }

    private static Element unplaced(Element element) {
        if (element instanceof Species box) {
            return box.withSize(null)
                    .withPosition(null)
                    .withMembers(box.members().stream().sorted().toList());
        }
        if (element instanceof Shape shape) {
            return shape.withPosition(new Point(0, 0))
                    .withSize(new Size(0, 0))
                    .withMembers(shape.members().stream().sorted().toList());
        }
        return element instanceof Line line ? line.withRoute(Route.AUTOMATIC) : ((Caption) element).withSize(null);
    }
}
