package org.mimcanvas.app.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.mimcanvas.app.editor.tools.StubTool;
import org.mimcanvas.app.editor.tools.Workspace;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.ComplexLabels;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Copies;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.edit.Branches;
import org.mimcanvas.model.diagram.edit.Complexes;
import org.mimcanvas.model.diagram.edit.Connector;
import org.mimcanvas.model.diagram.edit.Grouping;
import org.mimcanvas.model.diagram.edit.Lines;
import org.mimcanvas.model.diagram.edit.Paste;
import org.mimcanvas.model.diagram.edit.Products;
import org.mimcanvas.model.diagram.edit.Stub;

/** The items of a context menu that belong to one element. */
final class ElementItems {
    private final Workspace workspace;
    private final Diagram diagram;

    ElementItems(Workspace workspace) {
        this.workspace = workspace;
        diagram = workspace.diagram();
    }

    static MenuItem item(String text, Runnable action) {
        return Command.of(Command.Place.EDIT, "", text, action).menuItem();
    }

    /** Nothing, if it would be empty. */
    static List<MenuItem> submenu(String text, List<MenuItem> items) {
        return items.isEmpty() ? List.of() : List.of(new Menu(text, null, items.toArray(MenuItem[]::new)));
    }

    List<MenuItem> of(Element element) {
        List<MenuItem> items = new ArrayList<>(submenu("Add", stubs(element)));
        if (element instanceof Species box
                && box.owner() == null
                && box.members().isEmpty()) {
            items.add(item("Draw it in another place too", () -> addCopy(box)));
        }
        if (element instanceof Line line) {
            items.addAll(submenu("Change to", symbols(line)));
            items.addAll(submenu("Products", products(line)));
            items.addAll(branch(line));
            if (line instanceof Reaction reaction && reaction.kind() == ReactionKind.CONVERSION) {
                Reaction trunk = Conversions.trunk(diagram, reaction);
                items.add(check(
                        "Reversible",
                        trunk.reversible(),
                        () -> workspace.commit(
                                "Reversible", Conversions.withReversible(diagram, trunk, !trunk.reversible()))));
            }
            if (Lines.takesInTrans(line)) {
                items.add(check("In trans", Lines.isInTrans(line), marked -> Lines.withInTrans(line, marked)));
            }
            items.add(check(
                    "Straight line",
                    line.route().straight(),
                    straight -> line.withRoute(line.route().withBends(List.of()).withStraight(straight))));
            items.add(check(
                    "Curved",
                    line.route().curved(),
                    curved -> line.withRoute(line.route().withCurved(curved))));
        } else if (ComplexLabels.complexOf(diagram, element) != null && !Groups.isGroup(element)) {
            items.add(item(
                    "Take out of complex",
                    () -> workspace.commit("Take out of complex", diagram.with(ComplexLabels.in(element, null)))));
        } else if (Grouping.frameOf(diagram, element.id()).orElse(null) instanceof Shape group) {
            items.add(item(
                    "Take out of its group",
                    () -> workspace.commit("Take out of group", Grouping.takeOut(diagram, group, element.id()))));
        } else {
            Complexes.holding(diagram, element.id())
                    .ifPresent(complex -> items.add(item(
                            "Take out of " + complex.name(),
                            () -> workspace.commit(
                                    "Take out of complex", Complexes.takeOut(diagram, complex, element.id())))));
        }
        return items;
    }

    private void addCopy(Species box) {
        Species copy = Copies.another(
                diagram, box, workspace.drawing().figure(box.id()).centre());
        Paste added = new Paste(diagram.with(copy), List.of(copy.id()), List.of(), Map.of());
        Point shift = PastePlacement.shift(
                workspace.drawing(),
                added,
                Optional.empty(),
                workspace.canvas().viewport().visible());
        workspace.commit("Draw in another place", added.shifted(shift.x(), shift.y()));
        workspace.document().reveal(added.added());
    }

    private List<MenuItem> stubs(Element element) {
        return Stream.of(Stub.values())
                .filter(stub -> Lines.whyNot(diagram, stub.on(diagram, element.id(), null)) == null)
                .map(stub -> item(
                        Keywords.asTitle(stub),
                        () -> StubTool.add(workspace, stub, stub.on(diagram, element.id(), null))))
                .toList();
    }

    private List<MenuItem> symbols(Line line) {
        return Stream.of(Connector.values())
                .flatMap(symbol -> symbol
                        .redraw(diagram, line)
                        .map(changed -> item(Keywords.asTitle(symbol), () -> workspace.put("Change symbol", changed)))
                        .stream())
                .toList();
    }

    private List<MenuItem> products(Line line) {
        List<MenuItem> items = new ArrayList<>();
        if (line instanceof Reaction reaction) {
            for (String product : Products.distinct(reaction)) {
                String name = Names.ofNode(diagram, product);
                items.add(item(
                        "One more " + name, () -> workspace.put("Add product", Products.oneMore(reaction, product))));
                if (reaction.products().size() > 1) {
                    items.add(item(
                            "One fewer " + name,
                            () -> workspace.put("Remove product", Products.oneFewer(reaction, product))));
                }
            }
        }
        return items;
    }

    private List<MenuItem> branch(Line line) {
        Branch branch = line.branch();
        if (branch == null) {
            return List.of();
        }
        List<MenuItem> items = new ArrayList<>(submenu(
                "Shares with its trunk",
                Branches.inheritable(diagram, line).stream()
                        .map(id -> check(
                                Names.of(diagram, id),
                                branch.inherits().contains(id),
                                governs -> Branches.inheriting(line, id, governs)))
                        .toList()));
        if (!branch.reactant()) {
            items.add(item("Make it a line of its own", () -> workspace.put("Detach branch", Branches.detached(line))));
        }
        return items;
    }

    private MenuItem check(String text, boolean checked, Function<Boolean, Line> change) {
        return check(text, checked, () -> workspace.put("Change line", change.apply(!checked)));
    }

    private static MenuItem check(String text, boolean checked, Runnable toggle) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(checked);
        item.setOnAction(event -> toggle.run());
        return item;
    }
}
