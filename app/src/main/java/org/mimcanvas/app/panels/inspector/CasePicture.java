package org.mimcanvas.app.panels.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import org.mimcanvas.app.drawing.paint.Typeface;
import org.mimcanvas.app.editor.canvas.MapCanvas;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Site;

/** A case in small: its reactants above its products, each molecule with the sites that matter beneath its name. */
final class CasePicture {
    private static final double WIDEST = 232;
    private static final double NAME_SIZE = 11;
    private static final double SITE_SIZE = 9.5;
    private static final double HEIGHT = 32;
    private static final double INDENT = 18;

    private final Diagram diagram;
    private final Case shown;
    private final Group group = new Group();

    private CasePicture(Diagram diagram, Case shown) {
        this.diagram = diagram;
        this.shown = shown;
    }

    static Node of(Diagram diagram, Case shown) {
        CasePicture picture = new CasePicture(diagram, shown);
        double top = picture.side(shown.reactants(), 0) + 4;
        picture.text(shown.reverse() == null ? "→" : "↔", 7, top + HEIGHT / 2, 13);
        picture.side(shown.products(), top);
        double scale = Math.min(1, WIDEST / picture.group.getLayoutBounds().getWidth());
        picture.group.setScaleX(scale);
        picture.group.setScaleY(scale);
        picture.group.getStyleClass().add("case-picture");
        return new Group(picture.group);
    }

    /** Returns its bottom. */
    private double side(List<ComplexPattern> patterns, double top) {
        double left = INDENT;
        double bottom = top + HEIGHT;
        if (patterns.isEmpty()) {
            text("nothing", left + 22, top + HEIGHT / 2, NAME_SIZE);
        }
        for (int i = 0; i < patterns.size(); i++) {
            if (i > 0) {
                text("+", left + 4, top + HEIGHT / 2, NAME_SIZE);
                left += 12;
            }
            double start = left;
            Map<Integer, List<Double>> bonds = new TreeMap<>();
            for (MoleculePattern molecule : patterns.get(i).molecules()) {
                left = molecule(molecule, left, top, bonds) + 4;
            }
            if (patterns.get(i).molecules().size() > 1) {
                group.getChildren().add(0, box("complex", start - 2, top - 2, left - start, HEIGHT + 4));
            }
            double level = top + HEIGHT + 2;
            for (List<Double> ends : bonds.values()) {
                level += 4;
                double a = ends.get(0);
                double b = ends.get(ends.size() - 1);
                line(a, top + HEIGHT - 3, a, level, b, level, b, top + HEIGHT - 3);
            }
            bottom = Math.max(bottom, level + 3);
        }
        return bottom;
    }

    /** Returns its right edge, and notes where each bond ends. */
    private double molecule(MoleculePattern molecule, double left, double top, Map<Integer, List<Double>> bonds) {
        String name = Names.ofNode(diagram, molecule.species());
        double sitesWidth =
                molecule.sites().stream().mapToDouble(site -> width(site) + 2).sum() - 2;
        double width = Math.max(Typeface.width(name, NAME_SIZE) + 4, sitesWidth) + 6;
        group.getChildren().add(box("molecule", left, top, width, HEIGHT));
        text(name, left + width / 2, top + (molecule.sites().isEmpty() ? HEIGHT / 2 : 8), NAME_SIZE);
        double x = left + (width - sitesWidth) / 2;
        for (int i = 0; i < molecule.sites().size(); i++) {
            SitePattern site = molecule.sites().get(i);
            double middle = x + width(site) / 2;
            group.getChildren()
                    .add(box(changes(molecule.tag(), i) ? "changing-site" : "site", x, top + 16, width(site), 13));
            text(label(site), middle, top + 22.5, SITE_SIZE);
            if (site.label() != 0) {
                bonds.computeIfAbsent(site.label(), label -> new ArrayList<>()).add(middle);
            }
            x += width(site) + 2;
        }
        return left + width;
    }

    private boolean changes(int tag, int site) {
        return Stream.concat(shown.reactants().stream(), shown.products().stream())
                        .flatMap(pattern -> pattern.molecules().stream())
                        .filter(molecule ->
                                molecule.tag() == tag && site < molecule.sites().size())
                        .map(molecule -> molecule.sites().get(site))
                        .map(each -> Arrays.asList(each.state(), each.occupancy(), each.line()))
                        .distinct()
                        .count()
                > 1;
    }

    private String label(SitePattern asked) {
        Site site = diagram.details().site(asked.site());
        String name = site == null ? asked.site() : site.name();
        if (diagram.find(asked.modification()) instanceof Reaction state) {
            name = state.modifier().equals(name) || state.modifier().endsWith(":" + name)
                    ? state.modifier()
                    : state.modifier() + ":" + name;
        } else if (asked.state() != null) {
            name = site == null || site.resting().isEmpty() ? "no " + name : site.resting() + ":" + name;
        }
        return name
                + (asked.occupancy() == Occupancy.FREE
                        ? " free"
                        : asked.occupancy() == Occupancy.BOUND && asked.label() == 0 ? " bound" : "");
    }

    private double width(SitePattern site) {
        return Typeface.width(label(site), SITE_SIZE) + 6;
    }

    private static Node box(String style, double x, double y, double width, double height) {
        Rectangle box = new Rectangle(x, y, width, height);
        box.setArcWidth(8);
        box.setArcHeight(8);
        box.getStyleClass().add(style);
        return box;
    }

    private void line(double... points) {
        Polyline line = new Polyline(points);
        line.getStyleClass().add("bond");
        group.getChildren().add(line);
    }

    private void text(String string, double x, double y, double size) {
        Text text = new Text(x - Typeface.width(string, size) / 2, y + 0.35 * size, string);
        text.setStyle("-fx-font: " + size + "px \"" + MapCanvas.font(size).getFamily() + "\"");
        text.getStyleClass().add("lettering");
        group.getChildren().add(text);
    }
}
