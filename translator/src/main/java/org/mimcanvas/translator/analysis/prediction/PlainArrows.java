package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Groups;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Shape;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.analysis.prediction.ContingencyDegrees.Degree;
import org.mimcanvas.translator.analysis.prediction.Flux.Carrier;
import org.mimcanvas.translator.interpretation.Core;

/**
 * Arrows and bars that state no reaction. An arrow raises its target's activity and a bar lowers it. Each leaves its
 * target at 1 while its source is at 1, so that an effect can pass down a long chain of them.
 */
final class PlainArrows {
    private record Arrow(String line, List<Integer> sources, boolean raises) {}

    private final Core core;
    private final Diagram diagram;
    private final Map<Integer, List<Arrow>> onNode = new HashMap<>();
    private final Map<String, List<Arrow>> onLine = new HashMap<>();
    private final Set<String> read = new HashSet<>();

    PlainArrows(Core core) {
        this.core = core;
        this.diagram = core.diagram();
        for (InertLine line : diagram.all(InertLine.class)) {
            if (!line.annotation().properties().containsValue("GraphicalLine")) {
                read(line.id(), line.from(), line.to(), line.toHead());
                read(line.id(), line.to(), line.from(), line.fromHead());
            }
        }
        // A conceptual entity that nothing stimulates is not made by any line, so no line bears its inhibitions.
        Set<Integer> made = new HashSet<>();
        core.lines().stream()
                .filter(line -> diagram.find(line.id()) instanceof Contingency)
                .forEach(line -> made.addAll(line.products()));
        for (Contingency line : diagram.contingencies()) {
            if (!(diagram.find(line.to()) instanceof Species)
                    || !made.contains(core.indexOf().get(line.to()))) {
                Head head = line.kind() == ContingencyKind.INHIBITION ? Head.INHIBITION : Head.STIMULATION;
                read(line.id(), line.from(), line.to(), head);
            }
        }
        onNode.values().forEach(arrows -> count(arrows, 0));
        diagram.reactions().forEach(line -> count(onReaction(line.id()), 0));
    }

    private void read(String line, @Nullable String from, @Nullable String to, Head head) {
        Boolean raises = switch (head) {
            case CONVERSION, STIMULATION, CATALYSIS, REQUIREMENT, PRODUCTION, TEMPLATE -> true;
            case INHIBITION, ABSOLUTE_INHIBITION -> false;
            default -> null;
        };
        List<Integer> sources = nodes(from);
        if (raises == null || to == null || sources.isEmpty()) {
            return;
        }
        Arrow arrow = new Arrow(line, sources, raises);
        if (diagram.find(to) instanceof Species || diagram.find(to) instanceof Shape) {
            nodes(to)
                    .forEach(node -> onNode.computeIfAbsent(node, key -> new ArrayList<>())
                            .add(arrow));
        } else {
            onLine.computeIfAbsent(to, key -> new ArrayList<>()).add(arrow);
        }
    }

    private List<Integer> nodes(@Nullable String id) {
        List<String> ids = id == null ? List.of() : Groups.expand(diagram, id);
        return ids.stream()
                .filter(core.indexOf()::containsKey)
                .map(core.indexOf()::get)
                .distinct()
                .toList();
    }

    private List<Arrow> onReaction(String line) {
        return onLine.getOrDefault(line, List.of()).stream()
                .filter(arrow -> diagram.get(arrow.line) instanceof InertLine)
                .toList();
    }

    private void count(List<Arrow> arrows, int depth) {
        for (Arrow arrow : arrows) {
            if (read.add(arrow.line) && depth < Limits.NESTING) {
                count(onLine.getOrDefault(arrow.line, List.of()), depth + 1);
            }
        }
    }

    /** How many lines without a meaning of their own were read in this way. */
    int count() {
        return (int)
                read.stream().filter(id -> diagram.get(id) instanceof InertLine).count();
    }

    Effects effects(Tape tape, SiteShares shares, Scenario scenario) {
        return new Effects(tape, shares, scenario);
    }

    /** The arrows under one set of changes. */
    final class Effects {
        private final Tape tape;
        private final SiteShares shares;
        private final Scenario scenario;

        private Effects(Tape tape, SiteShares shares, Scenario scenario) {
            this.tape = tape;
            this.shares = shares;
            this.scenario = scenario;
        }

        /** The factor by which they multiply the making of a species. */
        Degree on(int node) {
            List<Carrier> lines = new ArrayList<>();
            return new Degree(factor(onNode.getOrDefault(node, List.of()), lines, new HashSet<>()), lines);
        }

        /** A reaction line's rate, under the arrows and bars that end on it. Those show what a formula in its rate does. */
        Degree on(String line, Degree rate) {
            List<Arrow> arrows = onReaction(line);
            if (arrows.isEmpty()) {
                return rate;
            }
            List<Carrier> lines = new ArrayList<>(rate.lines());
            return new Degree(tape.times(rate.value(), factor(arrows, lines, new HashSet<>())), lines);
        }

        /** The arrows are alternatives, with weights that each sample chooses; the bars all apply. */
        private int factor(List<Arrow> arrows, List<Carrier> lines, Set<String> seen) {
            int raised = Tape.ZERO;
            int weights = Tape.ZERO;
            int factor = Tape.ONE;
            for (Arrow arrow : arrows) {
                int push = push(arrow, lines, seen);
                lines.add(new Carrier(arrow.line, push));
                int half = tape.sampled(arrow.line, arrow.raises ? AssumedRates.ARROW_HALF : AssumedRates.BAR_HALF);
                if (arrow.raises) {
                    int weight = tape.sampled(arrow.line + " weight", 1);
                    weights = tape.plus(weights, weight);
                    int atNormal = tape.plus(Tape.ONE, half);
                    raised = tape.plus(raised, tape.times(tape.times(weight, atNormal), tape.saturation(push, half)));
                } else {
                    int left = tape.not(tape.saturation(push, half));
                    factor = tape.times(factor, tape.times(left, tape.plus(Tape.ONE, tape.inverse(half))));
                }
            }
            if (weights == Tape.ZERO) {
                return factor;
            }
            int mean = tape.times(raised, tape.inverse(weights));
            return tape.times(
                    factor, tape.plus(tape.number(AssumedRates.BASAL), tape.scaled(1 - AssumedRates.BASAL, mean)));
        }

        private int push(Arrow arrow, List<Carrier> lines, Set<String> seen) {
            int sum = Tape.ZERO;
            for (int source : arrow.sources) {
                sum = tape.plus(sum, shares.level(source));
            }
            double scale = scenario.isOff(arrow.line) ? 0 : scenario.scale(arrow.line, "rate");
            int push = tape.scaled(scale / arrow.sources.size(), sum);
            List<Arrow> on = onLine.getOrDefault(arrow.line, List.of());
            return on.isEmpty() || seen.size() > Limits.NESTING || !seen.add(arrow.line)
                    ? push
                    : tape.times(push, factor(on, lines, seen));
        }
    }
}
