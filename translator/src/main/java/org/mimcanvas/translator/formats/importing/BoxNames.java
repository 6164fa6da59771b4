package org.mimcanvas.translator.formats.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** What the species are called. */
final class BoxNames {
    private static final int MAX_MEMBERS_NAMED = 4;

    /** What editors and converters call a group that nobody has named. */
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?i)(new |untitled )?(group|complex|label|text|null|none|unnamed|untitled|undefined)( object)?[ _]?\\d*|[a-z]{3}:\\d+( [a-z]{3}:[\\d a-z:]+)?");

    private record Name(@Nullable String molecule, String name) {}

    private final ImportContext context;
    private final BoxRoles roles;
    private final Map<Name, Integer> names = new HashMap<>();

    BoxNames(ImportContext context, BoxRoles roles) {
        this.context = context;
        this.roles = roles;
    }

    /** The name that the box asks for, with a number if another species has taken that. */
    String claim(BoxGlyph box) {
        String label = wanted(box);
        String molecule = roles.moleculeOf(box.id());
        FeatureChains.Chain chain = context.features().ofFeature(box.id());
        String scope = chain != null ? chain.molecule() : molecule.equals(box.id()) ? null : molecule;
        String name = label;
        while (names.putIfAbsent(new Name(scope, name), 1) != null) {
            name = label + " (" + names.merge(new Name(scope, label), 1, Integer::sum) + ")";
            context.assumptions()
                    .add(
                            context.isPathway()
                                    ? "Boxes with one name that a line leads between, or that differ in kind, are different species, and are numbered"
                                    : "Boxes with one name are different species, and are numbered",
                            box.id());
        }
        if (!context.own() && box.info().properties().containsKey(GlyphInfo.STATES)) {
            context.assumptions().add("A state on a box is part of its name", box.id());
        }
        return name;
    }

    String wanted(BoxGlyph box) {
        String stated = box.info().get(OwnProperty.NAME);
        if (stated != null && !isRelabelled(box)) {
            return stated;
        }
        String label = label(box);
        if (label.isEmpty()) {
            List<String> parts = roles.membersOf(box).stream()
                    .filter(member -> !label(member).isEmpty() || member.type().isGroup())
                    .map(this::wanted)
                    .toList();
            label = parts.stream().limit(MAX_MEMBERS_NAMED).collect(Collectors.joining("/"))
                    + (parts.size() > MAX_MEMBERS_NAMED ? "/…" : "");
        }
        String states = context.own() ? null : box.info().properties().get(GlyphInfo.STATES);
        return (label.isBlank() ? "unnamed" : label) + (states == null ? "" : " (" + LabelText.oneLine(states) + ")");
    }

    /** On one line; empty for a placeholder. */
    static String label(BoxGlyph box) {
        String label = LabelText.oneLine(box.label());
        return box.type().isGroup() && PLACEHOLDER.matcher(label).matches() ? "" : label;
    }

    /** What the box shows in place of the name, or null. */
    @Nullable
    String shown(BoxGlyph box, String name) {
        if (context.own() && !isRelabelled(box)) {
            return box.info().get(OwnProperty.LABEL);
        }
        boolean asDrawn = !context.sketch().kohn() || box.label().contains("\n");
        return asDrawn
                        && !box.type().isGroup()
                        && !LabelText.composed(box.label()).equals(name)
                ? box.label()
                : null;
    }

    /** Whether its text has been changed in another tool since we wrote it. */
    private static boolean isRelabelled(BoxGlyph box) {
        String written = box.info().get(OwnProperty.LABEL);
        return written != null
                && !box.type().isGroup()
                && !LabelText.oneLine(written).equals(LabelText.oneLine(box.label()));
    }
}
