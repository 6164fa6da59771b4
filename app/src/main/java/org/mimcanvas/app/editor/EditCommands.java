package org.mimcanvas.app.editor;

import static org.mimcanvas.app.ui.Command.Place.DIAGRAM;
import static org.mimcanvas.app.ui.Command.Place.EDIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import org.mimcanvas.app.document.DiagramDocument;
import org.mimcanvas.app.editor.tools.FrameTool;
import org.mimcanvas.app.editor.tools.Workspace;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Workbench;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Point;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.edit.Deletion;
import org.mimcanvas.model.diagram.edit.Naming;
import org.mimcanvas.model.diagram.edit.Paste;

/** The commands that change the diagram or work on its selection. */
final class EditCommands {
    private final Workspace workspace;
    private final Workbench workbench;
    private final DiagramDocument document;
    private final ClipboardCommands clipping;
    private final ArrangeCommands arranging;
    private final BooleanExpression keysFree;

    final Command cut;
    final Command copy;
    final Command duplicate;
    final Command delete;
    final Command rename;
    final Command selectAll;
    final Command copyImage;
    final Command resetRoute;
    final Command fitBox;
    final Command complex;
    final Command group;
    final Command toFront;
    final Command toBack;
    final Command layOutMap;
    final Command layOutSelection;
    final List<Command> alignments;

    /** A command whose key also means something in a text field is enabled only while {@code keysFree}. */
    EditCommands(
            Workspace workspace,
            Workbench workbench,
            ClipboardCommands clipping,
            ArrangeCommands arranging,
            BooleanExpression keysFree) {
        this.workspace = workspace;
        this.workbench = workbench;
        this.clipping = clipping;
        this.arranging = arranging;
        this.keysFree = keysFree;
        document = workspace.document();
        BooleanExpression any = selected(1, element -> true);
        BooleanExpression drawn =
                Bindings.createBooleanBinding(() -> !document.value().elements().isEmpty(), document.valueProperty());
        cut = Command.of(EDIT, "clipboard", "Cut", this::cut).key("Shortcut+X").when(any);
        copy = Command.of(EDIT, "clipboard", "Copy", clipping::copy)
                .key("Shortcut+C")
                .when(any);
        duplicate = Command.of(EDIT, "clipboard", "Duplicate", clipping::duplicate)
                .key("Shortcut+D")
                .when(any);
        copyImage = Command.of(EDIT, "clipboard", "Copy as image", clipping::copyImage)
                .key("Shortcut+Shift+C")
                .when(drawn);
        delete =
                Command.of(EDIT, "change", "Delete", this::delete).key("Delete").when(any);
        rename = Command.of(EDIT, "change", "Rename", this::rename)
                .key("F2")
                .when(selected(1, element -> Naming.textOf(element) != null));
        selectAll = Command.of(EDIT, "select", "Select all", this::selectAll)
                .key("Shortcut+A")
                .when(keysFree);
        layOutMap = Command.of(DIAGRAM, "layout", "Lay out the map", arranging::layOutMap)
                .key("Shortcut+L")
                .when(drawn);
        layOutSelection = Command.of(DIAGRAM, "layout", "Lay out the selection", arranging::layOutSelection)
                .key("Shortcut+Shift+L")
                .when(selected(2, Species.class::isInstance));
        resetRoute = Command.of(DIAGRAM, "layout", "Reset route", arranging::resetRoutes)
                .key("Shift+R")
                .when(any);
        fitBox = Command.of(DIAGRAM, "layout", "Fit box to name", arranging::fitBoxes)
                .key("Shift+F")
                .when(selected(1, element -> element instanceof Species species && species.size() != null));
        group = Command.of(DIAGRAM, "layout", "Make a group", () -> FrameTool.makeGroup(workspace))
                .key("Shortcut+Shift+G")
                .when(selected(2, element -> !(element instanceof Line)));
        toFront = Command.of(DIAGRAM, "layout", "Bring to front", () -> arranging.restack(true))
                .key("Shift+T")
                .when(any);
        toBack = Command.of(DIAGRAM, "layout", "Send to back", () -> arranging.restack(false))
                .key("Shift+B")
                .when(any);
        complex = Command.of(DIAGRAM, "layout", "Make an implicit complex", () -> FrameTool.makeComplex(workspace))
                .key("Shortcut+G")
                .when(selected(2, Species.class::isInstance));
        alignments = Stream.of(Alignment.values()).map(this::alignment).toList();
    }

    List<Command> all(Supplier<Optional<Point>> pointer) {
        List<Command> all = new ArrayList<>(List.of(cut, copy));
        all.addAll(pastes(pointer));
        all.addAll(List.of(
                duplicate,
                copyImage,
                delete,
                rename,
                selectAll,
                layOutMap,
                layOutSelection,
                resetRoute,
                fitBox,
                complex,
                group,
                toFront,
                toBack));
        all.addAll(alignments);
        return all;
    }

    List<Command> pastes(Supplier<Optional<Point>> place) {
        return List.of(
                Command.of(EDIT, "clipboard", "Paste", () -> clipping.paste(Paste::reusing, place.get()))
                        .key("Shortcut+V")
                        .when(keysFree),
                Command.of(
                                EDIT,
                                "clipboard",
                                "Paste as new species",
                                () -> clipping.paste(Paste::asCopies, place.get()))
                        .key("Shortcut+Shift+V")
                        .when(keysFree));
    }

    private Command alignment(Alignment alignment) {
        String key = alignment.key.length() == 1 ? "Shift+" + alignment.key : "Alt+Shift+" + alignment.key;
        return Command.of(DIAGRAM, "Align/", alignment.title, () -> arranging.align(alignment))
                .key(key)
                .when(selected(alignment.fewestBoxes(), element -> !(element instanceof Line)));
    }

    private void cut() {
        Diagram before = document.value();
        Set<String> cut = document.selection();
        clipping.cut();
        ChangeItems.offerKnockOut(document, before, cut, workbench);
    }

    private void delete() {
        int others = Deletion.takenAlong(document.value(), document.selection()).size()
                - document.selection().size();
        Diagram before = document.value();
        Set<String> deleted = document.selection();
        document.edit("Delete", diagram -> Deletion.delete(diagram, deleted));
        if (!ChangeItems.offerKnockOut(document, before, deleted, workbench) && others > 0) {
            workspace.tell(
                    others == 1
                            ? "One element that depended on it was deleted too."
                            : others + " elements that depended on it were deleted too.");
        }
    }

    private void rename() {
        document.selection().stream()
                .filter(id -> Naming.textOf(document.value().find(id)) != null)
                .findFirst()
                .ifPresent(workspace.nameField()::rename);
    }

    private void selectAll() {
        document.select(document.value().elements().stream().map(Element::id).toList());
    }

    private BooleanExpression selected(int fewest, Predicate<Element> kind) {
        return keysFree.and(Bindings.createBooleanBinding(
                () -> document.selection().stream()
                                .map(document.value()::find)
                                .filter(Objects::nonNull)
                                .filter(kind)
                                .limit(fewest)
                                .count()
                        == fewest,
                document.selectionProperty(),
                document.valueProperty()));
    }
}
