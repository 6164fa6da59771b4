package org.mimcanvas.translator.exchange.meaning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.translator.exchange.sketch.Attachments;
import org.mimcanvas.translator.exchange.sketch.Box;
import org.mimcanvas.translator.exchange.sketch.Property;
import org.mimcanvas.translator.exchange.sketch.Sketch;
import org.mimcanvas.translator.exchange.sketch.Stroke;
import org.mimcanvas.translator.exchange.sketch.Terminal;
import org.mimcanvas.translator.exchange.sketch.Tip;

/** Follows the chains of features. Only the links count, since files are careless with types and groups. */
final class Features {
    /** A link that is drawn as part of its feature. It runs from the owner, so its stroke may be reversed. */
    record Chain(String feature, String owner, String molecule, Stroke stroke, boolean reversed) {}

    private final Attachments attachments;
    private final Map<String, Chain> byFeature = new HashMap<>();
    private final Map<String, Chain> byStroke = new HashMap<>();
    private final Set<String> reached = new HashSet<>();

    Features(Sketch sketch, Attachments attachments) {
        this.attachments = attachments;
        List<Box> linked = sketch.boxes().stream()
                .filter(box -> attachments.strokesAt(box).stream().anyMatch(this::isLink))
                .toList();
        linked.stream().filter(box -> hasSquare(box) && !isBehindSquare(box)).forEach(this::follow);
        linked.stream().filter(box -> box.type() != Box.Type.FEATURE).forEach(this::follow);
        linked.forEach(this::follow);
    }

    @Nullable
    Chain ofFeature(String id) {
        return byFeature.get(id);
    }

    @Nullable
    Chain ofStroke(Stroke stroke) {
        return byStroke.get(stroke.id());
    }

    String moleculeOf(String id) {
        Chain chain = byFeature.get(id);
        return chain == null ? id : chain.molecule();
    }

    private void follow(Box molecule) {
        Deque<Box> owners = new ArrayDeque<>(reached.add(molecule.id()) ? List.of(molecule) : List.of());
        while (!owners.isEmpty()) {
            Box owner = owners.remove();
            for (Stroke link : attachments.strokesAt(owner)) {
                boolean reversed = owner.id().equals(link.last().ref());
                Terminal far = reversed ? link.first() : link.last();
                Box feature = attachments.box(far.ref());
                if (feature != null
                        && feature.type() != Box.Type.CONCEPTUAL
                        && feature.type() != Box.Type.COMPLEX
                        && isLink(link)
                        && far.tip() != Tip.FIRST_FEATURE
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
    private boolean isLink(Stroke stroke) {
        Box first = attachments.box(stroke.first().ref());
        Box last = attachments.box(stroke.last().ref());
        if (first == null
                || last == null
                || !isMolecule(first)
                || !isMolecule(last)
                || stroke.info().get(Property.REASON) != null) {
            return false;
        }
        if (stroke.terminals().stream().allMatch(end -> end.tip() == Tip.BARE)) {
            return first.type() == Box.Type.FEATURE && last.type() == Box.Type.FEATURE;
        }
        return stroke.terminals().stream()
                .allMatch(end -> end.tip() == Tip.BARE || end.tip().isFeatureLink());
    }

    private static boolean isMolecule(Box box) {
        return switch (box.type()) {
            case SINK, COPY, LABEL, MODIFIER, GROUP -> false;
            default -> true;
        };
    }

    private boolean hasSquare(Box box) {
        return squares(box).anyMatch(end -> box.id().equals(end.ref()));
    }

    private boolean isBehindSquare(Box box) {
        return squares(box).anyMatch(end -> !box.id().equals(end.ref()));
    }

    private Stream<Terminal> squares(Box box) {
        return attachments.strokesAt(box).stream()
                .flatMap(stroke -> stroke.terminals().stream())
                .filter(end -> end.tip() == Tip.FIRST_FEATURE);
    }
}
