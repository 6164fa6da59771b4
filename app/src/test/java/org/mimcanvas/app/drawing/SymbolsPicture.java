package org.mimcanvas.app.drawing;

import static org.mimcanvas.app.drawing.RoutingTest.species;
import static org.mimcanvas.model.diagram.ReactionKind.BINDING;
import static org.mimcanvas.model.diagram.ReactionKind.CONVERSION;
import static org.mimcanvas.model.diagram.ReactionKind.PRODUCTION;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.app.drawing.paint.Picture;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Caption;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Pin;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.Size;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.edit.CaseEdits;
import org.mimcanvas.model.diagram.edit.FirstCase;

/** Writes the picture of docs/notation.md. Run it from the project's root after changing a glyph. */
final class SymbolsPicture {
    private static final int COLUMNS = 4;
    private static final Species A = species("A", 0, 0);
    private static final Species B = species("B", 140, 0);
    private static final Species C = species("C", 70, -65);
    private static final Reaction AB = Reaction.of("r", BINDING, "A", "B");

    private final List<Element> elements = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();
    private final List<Case> cases = new ArrayList<>();
    private int cells;

    private SymbolsPicture() {}

    public static void main(String[] args) throws IOException {
        SymbolsPicture sheet = new SymbolsPicture();
        sheet.addSpecies();
        sheet.addReactions();
        sheet.addContingencies();
        sheet.addTheRest();
        sheet.addPathways();
        sheet.addSitesAndCases();
        Picture picture = Drawing.of(Diagram.of(Settings.DEFAULT, sheet.elements)
                        .withDetails(Details.NONE.withSites(sheet.sites).withCases(sheet.cases)))
                .picture(new Inks(false, true));
        Files.write(Path.of("docs", "images", "symbols.png"), Pictures.png(picture, 144));
    }

    private void addSpecies() {
        add("species; DNA site", A, B.withName("site").withKind(SpeciesKind.DNA_SITE));
        add("conceptual entity", species("Apoptosis", 70, 0).withKind(SpeciesKind.CONCEPTUAL));
        Size small = new Size(50, 20);
        add(
                "features of A",
                A.withSize(small),
                species("SH2", 70, 0)
                        .withKind(SpeciesKind.FEATURE)
                        .withOwner("A")
                        .withSize(small),
                species("SH3", 140, 0)
                        .withKind(SpeciesKind.FEATURE)
                        .withOwner("SH2")
                        .withSize(small));
        add(
                "implicit complex",
                species("A", 35, 0),
                species("B", 105, 0),
                Species.of("AB", SpeciesKind.IMPLICIT_COMPLEX).withMembers(List.of("A", "B")));
    }

    private void addReactions() {
        Reaction phosphate = Reaction.modification("r", "P", "B")
                .withRoute(Route.AUTOMATIC.withStart(new Pin.Free(new Point(10, 0))));
        add("binding", A, B, AB);
        add("covalent binding", A, B, AB.withKind(ReactionKind.COVALENT_BINDING));
        add("modification", B, phosphate);
        add("cleavage", B, species("C", 50, -65), phosphate, Reaction.of("cut", ReactionKind.CLEAVAGE, "C", "r"));
        add("conversion", A, B, making(CONVERSION, "B"));
        add("production", A, B, making(PRODUCTION, "B"));
        add("template reaction", A, B, making(PRODUCTION, "B").withTemplate(true));
        add(
                "source; degradation",
                species("A", 70, 0),
                making(PRODUCTION, "A").withEnds(null, null),
                Reaction.of("d", ReactionKind.DEGRADATION, "A", null));
    }

    private void addContingencies() {
        for (ContingencyKind kind : ContingencyKind.values()) {
            add(Keywords.inProse(kind), A, B, C, making(CONVERSION, "B"), Contingency.of("c", kind, "C", "r"));
        }
        Contingency inhibition = Contingency.of("c", ContingencyKind.INHIBITION, "C", "r");
        add("absolute inhibition", A, B, C, making(CONVERSION, "B"), inhibition.withAbsolute(true));
        add("in trans", A, B, C, making(CONVERSION, "B"), inhibition.withAnywhere(true));
    }

    private void addTheRest() {
        add("homodimer", species("A", 50, 0), AB.withEnds("A", "A"));
        add("A gives B and two C", A, B, species("C", 140, -50), making(CONVERSION, "B", "C", "C"));
        add(
                "branch: A binds B or C",
                A,
                B,
                species("C", 140, -50),
                AB,
                Reaction.of("side", BINDING, "A", "C")
                        .withBranch(new Branch("r", End.FROM, List.of()))
                        .withRoute(
                                Route.AUTOMATIC.withStart(new Pin.OnLine(0.3)).withBullet(0.25)));
        add("a bullet as the end of a line", A, B, species("C", 70, -75), AB, Reaction.of("s", BINDING, "r", "C"));
        add(
                "state combination",
                species("A", 70, 0).withSize(new Size(120, 20)),
                Reaction.modification("p", "P", "A").withRoute(Route.AUTOMATIC.withEnd(new Pin.OnBox(-0.5, -1))),
                Reaction.modification("q", "Ac", "A").withRoute(Route.AUTOMATIC.withEnd(new Pin.OnBox(0.5, -1))),
                Reaction.of("both", ReactionKind.STATE_COMBINATION, "p", "q"));
        add(
                "a line with no effect",
                A,
                B,
                new InertLine("r", "A", "B", Head.NONE, Head.NONE, "", null, Route.AUTOMATIC, Annotation.NONE));
    }

    private void addPathways() {
        add("reversible conversion", A, B, making(CONVERSION, "B").withReversible(true));
        add(
                "A and C give B",
                A,
                B,
                species("C", 0, -50),
                making(CONVERSION, "B"),
                Reaction.of("side", CONVERSION, "C", null).withBranch(Branch.ofReactant("r")));
        add("one species, drawn twice", A, B.withName("A").withCopyOf("A"));
        add(
                "a group; a state",
                species("A", 30, 0),
                species("B", 105, 0),
                Shape.group("g", List.of("A", "B")),
                Shape.state("s", "P", "B"));
    }

    private void addSitesAndCases() {
        Species site = species("SH2", 110, 0).withKind(SpeciesKind.FEATURE).withOwner("A");
        sites.add(Site.of("like", "SH2", "SH2").withCount(2).mapIds(this::inCell));
        add("two like sites", species("A", 30, 0), site);
        sites.add(Site.of("K9", "A", "K9")
                .withEnds(List.of(new Site.Attachment("p", End.TO), new Site.Attachment("q", End.TO)))
                .mapIds(this::inCell));
        add(
                "states that exclude each other",
                species("A", 70, 0).withSize(new Size(120, 20)),
                Reaction.modification("p", "Me:K9", "A").withRoute(Route.AUTOMATIC.withEnd(new Pin.OnBox(-0.5, -1))),
                Reaction.modification("q", "Ac:K9", "A").withRoute(Route.AUTOMATIC.withEnd(new Pin.OnBox(0.5, -1))));
        Diagram pair = FirstCase.of(Diagram.of(A, B, AB), AB).orElseThrow();
        Case first = pair.details().cases().get(0);
        CaseEdits.replace(pair, first.id(), List.of(first, first, first))
                .details()
                .cases()
                .forEach(each -> cases.add(each.mapIds(this::inCell)));
        add("a line with three cases", A, B, AB);
        CaseEdits.withRing(pair, first).details().cases().forEach(each -> cases.add(each.mapIds(this::inCell)));
        add("a bond that can close a ring", A, B, AB);
    }

    /** The id in the cell that is added next. */
    private String inCell(String id) {
        return cells + "." + id;
    }

    private static Reaction making(ReactionKind kind, String... products) {
        return Reaction.of("r", kind, "A", null).withProducts(List.of(products));
    }

    private void add(String title, Element... parts) {
        double dx = cells % COLUMNS * 240;
        double dy = cells / COLUMNS * 135;
        String prefix = cells++ + ".";
        elements.add(new Caption(prefix, title, new Point(dx + 70, dy + 30), Annotation.NONE));
        for (Element part : parts) {
            Element element = part.mapIds(id -> prefix + id);
            if (element instanceof Line line && line.route().start() instanceof Pin.Free free) {
                element = line.withRoute(
                        line.route().withStart(new Pin.Free(free.point().plus(dx, dy))));
            }
            elements.add(element instanceof Species species ? ShelfPacker.moved(species, dx, dy) : element);
        }
    }
}
