package org.mimcanvas.translator.formats.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** What can be settled only when all lines are read: what governs a branch, and which stimulations are mere helps. */
final class ImportedContingencies {
    /** A hundredth of the default rate. */
    private static final double BASAL_RATE = 0.01;

    private final ImportContext context;
    private final ImportedLines verdicts;
    private final Map<String, List<DirectedLine>> aimedAt = new HashMap<>();
    private final Set<String> sideLines = new HashSet<>();

    private ImportedContingencies(ImportContext context, ImportedLines verdicts) {
        this.context = context;
        this.verdicts = verdicts;
        for (DirectedLine stroke : verdicts.strokes()) {
            if (verdicts.line(stroke.id()) instanceof Contingency line) {
                aimedAt.computeIfAbsent(line.to(), id -> new ArrayList<>(2)).add(stroke);
            }
        }
    }

    static void settle(ImportContext context, ImportedLines verdicts) {
        ImportedContingencies governance = new ImportedContingencies(context, verdicts);
        verdicts.strokes().forEach(governance::inherit);
        if (!context.own()) {
            verdicts.strokes().forEach(governance::joinProducts);
            verdicts.strokes().forEach(governance::countForTrunk);
            verdicts.lines().forEach(governance::allowUnhelped);
        }
    }

    private void inherit(DirectedLine stroke) {
        Line line = verdicts.line(stroke.id());
        DirectedLine.Joint joint = stroke.joint();
        if (line == null || joint == null) {
            return;
        }
        String trunk = joint.trunk().id();
        String stated = stroke.stroke().info().get(OwnProperty.INHERITS);
        List<String> inherits = new ArrayList<>();
        if (stated != null) {
            Stream.of(stated.split(" ", -1))
                    .filter(id -> verdicts.line(id) instanceof Contingency)
                    .forEach(inherits::add);
        } else if (!joint.reactant()) {
            inherits.addAll(joint.next() == null ? List.of() : inheritedBy(verdicts.line(trunk)));
            aimedAt.getOrDefault(trunk, List.of()).stream()
                    .filter(other -> joint.shares(other.head().at()))
                    .forEach(other -> inherits.add(other.id()));
            // A branch that points at a contingency on its own stretch would otherwise govern itself.
            inherits.removeAll(chainFrom(line));
        }
        verdicts.put(line.withBranch(new Branch(trunk, joint.end(), inherits, joint.reactant())));
    }

    private Set<String> chainFrom(Line line) {
        Set<String> chain = new HashSet<>();
        for (Line at = line;
                at instanceof Contingency next && chain.size() <= Limits.NESTING;
                at = verdicts.line(next.to())) {
            chain.add(next.id());
        }
        return chain;
    }

    private static List<String> inheritedBy(@Nullable Line line) {
        Branch branch = line == null ? null : line.branch();
        return branch == null ? List.of() : branch.inherits();
    }

    /** A branch of a conversion is a further product, also where one of the two ends on a sink. */
    private void joinProducts(DirectedLine stroke) {
        DirectedLine.Joint joint = stroke.joint();
        if (joint != null
                && (joint.end() == End.FROM || joint.reactant())
                && verdicts.line(stroke.id()) instanceof Reaction branch
                && verdicts.line(joint.trunk().id()) instanceof Reaction trunk
                && consumes(branch)
                && consumes(trunk)) {
            verdicts.put(branch.withKind(ReactionKind.CONVERSION));
            verdicts.put(trunk.withKind(ReactionKind.CONVERSION));
        }
    }

    private static boolean consumes(Reaction line) {
        return line.kind() == ReactionKind.CONVERSION || line.kind() == ReactionKind.DEGRADATION;
    }

    /** What points at a side line of a conversion governs the whole, whose rates are the trunk's. */
    private void countForTrunk(DirectedLine stroke) {
        DirectedLine trunk = stroke;
        for (DirectedLine.Joint joint = trunk.joint();
                joint != null
                        && (joint.end() == End.FROM || joint.reactant())
                        && converts(trunk)
                        && converts(joint.trunk());
                joint = trunk.joint()) {
            trunk = joint.trunk();
        }
        if (!trunk.id().equals(stroke.id())) {
            sideLines.add(stroke.id());
            aimedAt.computeIfAbsent(trunk.id(), id -> new ArrayList<>())
                    .addAll(aimedAt.getOrDefault(stroke.id(), List.of()));
        }
    }

    private boolean converts(DirectedLine stroke) {
        return verdicts.line(stroke.id()) instanceof Reaction line && line.kind() == ReactionKind.CONVERSION;
    }

    private void allowUnhelped(Line line) {
        Set<ContingencyKind> kinds = EnumSet.noneOf(ContingencyKind.class);
        Stream.concat(
                        aimedAt.getOrDefault(line.id(), List.of()).stream().map(DirectedLine::id),
                        inheritedBy(line).stream())
                .forEach(id -> kinds.add(((Contingency) requireNonNull(verdicts.line(id))).kind()));
        if (sideLines.contains(line.id())
                || !kinds.contains(ContingencyKind.STIMULATION)
                || kinds.contains(ContingencyKind.CATALYSIS)) {
            return;
        }
        verdicts.put(
                line instanceof Reaction reaction
                        ? reaction.withRates(reaction.rates().withBasalRate(BASAL_RATE))
                        : ((Contingency) line).withBasalRate(BASAL_RATE));
        context.assumptions()
                .add(
                        "A plain stimulation is a help, not a necessity, so its line has a basal rate of " + BASAL_RATE,
                        line.id());
    }
}
