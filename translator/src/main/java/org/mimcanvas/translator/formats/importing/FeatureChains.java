package org.mimcanvas.translator.formats.importing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.translator.formats.glyphs.Arrowhead;
import org.mimcanvas.translator.formats.glyphs.Attachments;
import org.mimcanvas.translator.formats.glyphs.BoxGlyph;
import org.mimcanvas.translator.formats.glyphs.GlyphEnd;
import org.mimcanvas.translator.formats.glyphs.GlyphMap;
import org.mimcanvas.translator.formats.glyphs.LineGlyph;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** Follows the chains of features. Only the links count, since files are careless with types and groups. */
final class FeatureChains {
    /** A link that is drawn as part of its feature. It runs from the owner, so its stroke may be reversed. */
    record Chain(String feature, String owner, String molecule, LineGlyph stroke, boolean reversed) {}

    private final Attachments attachments;
    private final Map<String, Chain> byFeature = new HashMap<>();
    private final Map<String, Chain> byStroke = new HashMap<>();
    private final Set<String> reached = new HashSet<>();

    FeatureChains(GlyphMap sketch, Attachments attachments) {
        this.attachments = attachments;
        List<BoxGlyph> linked = sketch.boxes().stream()
                .filter(box -> attachments.strokesAt(box).stream().anyMatch(this::isLink))
                .toList();
        linked.stream().filter(box -> hasSquare(box) && !isBehindSquare(box)).forEach(this::follow);
        linked.stream().filter(box -> box.type() != BoxGlyph.Type.FEATURE).forEach(this::follow);
        linked.forEach(this::follow);
    }

    @Nullable
    Chain ofFeature(String id) {
        return byFeature.get(id);
    }

    @Nullable
    Chain ofStroke(LineGlyph stroke) {
        return byStroke.get(stroke.id());
    }

    String moleculeOf(String id) {
        Chain chain = byFeature.get(id);
        return chain == null ? id : chain.molecule();
    }

    private void follow(BoxGlyph molecule) {
        Deque<BoxGlyph> owners = new ArrayDeque<>(reached.add(molecule.id()) ? List.of(molecule) : List.of());
        while (!owners.isEmpty()) {
            BoxGlyph owner = owners.remove();
            for (LineGlyph link : attachments.strokesAt(owner)) {
                boolean reversed = owner.id().equals(link.last().ref());
                GlyphEnd far = reversed ? link.first() : link.last();
                BoxGlyph feature = attachments.box(far.ref());
                if (feature != null
                        && feature.type() != BoxGlyph.Type.CONCEPTUAL
                        && feature.type() != BoxGlyph.Type.COMPLEX
                        && isLink(link)
                        && far.tip() != Arrowhead.FIRST_FEATURE
                        && reached.add(feature.id())) {
                    Chain chain = new Chain(feature.id(), owner.id(), molecule.id(), link, reversed);
                    byFeature.put(feature.id(), chain);
                    byStroke.put(link.id(), chain);
                    owners.add(feature);
                }
            }
        }
    }

    /** Later links are drawn plain, so a headless line between two features is one as well. */
    private boolean isLink(LineGlyph stroke) {
        BoxGlyph first = attachments.box(stroke.first().ref());
        BoxGlyph last = attachments.box(stroke.last().ref());
        if (first == null
                || last == null
                || !isMolecule(first)
                || !isMolecule(last)
                || stroke.info().get(OwnProperty.REASON) != null) {
            return false;
        }
        if (stroke.terminals().stream().allMatch(end -> end.tip() == Arrowhead.BARE)) {
            return first.type() == BoxGlyph.Type.FEATURE && last.type() == BoxGlyph.Type.FEATURE;
        }
        return stroke.terminals().stream()
                .allMatch(end -> end.tip() == Arrowhead.BARE || end.tip().isFeatureLink());
    }

    private static boolean isMolecule(BoxGlyph box) {
        return switch (box.type()) {
            case SINK, COPY, LABEL, MODIFIER, GROUP, SHAPE, STATE -> false;
            default -> true;
        };
    }

    private boolean hasSquare(BoxGlyph box) {
        return squares(box).anyMatch(end -> box.id().equals(end.ref()));
    }

    private boolean isBehindSquare(BoxGlyph box) {
        return squares(box).anyMatch(end -> !box.id().equals(end.ref()));
    }

    private Stream<GlyphEnd> squares(BoxGlyph box) {
        return attachments.strokesAt(box).stream()
                .flatMap(stroke -> stroke.terminals().stream())
                .filter(end -> end.tip() == Arrowhead.FIRST_FEATURE);
    }
}
