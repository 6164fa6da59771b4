package org.mimcanvas.app.panels.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.mimcanvas.app.animation.RunLabels;
import org.mimcanvas.app.ui.Command;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.app.ui.ValueField;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.TypedNumbers;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.edit.SiteEdits;

/** Whether a feature is a site, and which site each end of a line is at. */
final class SiteFields {
    private static final String FIXED = "A case, a seed or a count depends on this, so it cannot be changed.";

    private SiteFields() {}

    static void ofFeature(Form<Diagram> form, Species feature) {
        Function<Diagram, Integer> count = diagram -> {
            Site site = SiteEdits.ofFeature(diagram, feature.id());
            return site == null ? 0 : site.count();
        };
        CheckBox isSite = form.check(
                "Holds one thing at a time",
                "Its bonds compete with each other, and its modifications exclude each other",
                diagram -> count.apply(diagram) > 0,
                (diagram, on) -> SiteEdits.withCount(diagram, feature, on ? 1 : 0));
        isSite.setId("inspect-site");
        ValueField<Long> like = form.field(
                "Like sites",
                "How many such sites the molecule has",
                diagram -> (long) Math.max(1, count.apply(diagram)),
                (diagram, typed) -> SiteEdits.withCount(diagram, feature, typed.intValue()),
                text -> TypedNumbers.whole(text, 1, Limits.LIKE_SITES),
                String::valueOf);
        Label fixed = Controls.note(FIXED);
        form.add(Controls.showWhen(fixed, isSite.disabledProperty()));
        form.watch(Diagram::details, details -> {
            Diagram diagram = form.value();
            Site site = SiteEdits.ofFeature(diagram, feature.id());
            List<Reaction> lines = diagram.contains(feature.id()) ? SiteEdits.bondLines(diagram, feature) : List.of();
            isSite.setDisable(
                    site != null
                            ? SiteEdits.isNamedInPattern(diagram, site.id())
                            : details.sites().stream()
                                    .flatMap(other -> other.ends().stream())
                                    .anyMatch(end -> lines.stream()
                                            .anyMatch(line -> line.id().equals(end.line())
                                                    && feature.id()
                                                            .equals(end.end() == End.FROM ? line.from() : line.to()))));
            like.setDisable(site == null && isSite.isDisabled());
        });
    }

    /** For each end on a molecule that has other such lines, a choice of one to share a site with. */
    static void ofLine(Form<Diagram> form, Reaction line) {
        Diagram diagram = form.value();
        for (End end : SiteEdits.ends(line)) {
            if (diagram.find(end == End.FROM ? line.from() : line.to()) instanceof Species box
                    && box.kind() != SpeciesKind.FEATURE
                    && box.copyOf() == null
                    && line.branch() == null
                    && SiteEdits.bondLines(diagram, box).size() > 1) {
                MenuButton button = Controls.describe(
                        new MenuButton(), "Bonds at one site compete, and modifications there exclude each other");
                button.setMaxWidth(Double.MAX_VALUE);
                button.setMnemonicParsing(false);
                button.addEventFilter(
                        MenuButton.ON_SHOWING, event -> button.getItems().setAll(choices(form, line, end, box)));
                form.watch(Diagram::details, details -> {
                    Site site = new SiteIndex(form.value()).at(line, end);
                    button.setText(site == null ? "Its own" : site.name());
                    button.setDisable(site != null
                            && SiteEdits.isNamedInPattern(form.value(), site.id())
                            && SiteEdits.isNamedInPattern(form.value(), line.id()));
                });
                form.row("Site on " + RunLabels.shortened(box.name(), 12), button);
            }
        }
    }

    private static List<MenuItem> choices(Form<Diagram> form, Reaction line, End end, Species box) {
        Diagram diagram = form.value();
        List<MenuItem> items =
                new ArrayList<>(List.of(item(form, "Its own", SiteEdits.joined(diagram, line, end, null))));
        for (Reaction other : SiteEdits.bondLines(diagram, box)) {
            End theirs = box.id().equals(other.to()) ? End.TO : End.FROM;
            Diagram named = other.id().equals(line.id()) ? null : SiteEdits.named(diagram, other, theirs);
            if (named != null) {
                items.add(item(
                        form,
                        "Shared with the " + Names.of(diagram, other.id()),
                        SiteEdits.joined(named, line, end, new SiteIndex(named).at(other, theirs))));
            }
        }
        return items;
    }

    private static MenuItem item(Form<Diagram> form, String text, Diagram result) {
        return Command.of(Command.Place.EDIT, "", text, () -> form.edit("Site", null, old -> result))
                .menuItem();
    }
}
