package org.mimcanvas.translator.analysis.explanation;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.change.Restraints;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.states.Query;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.analysis.stepping.Script;
import org.mimcanvas.translator.interpretation.Core;

/**
 * Looks for a run of a map that is too large to list, in parts of it that are not. Fewer lines and smaller complexes only
 * take steps away, so a run of such a part is a run of the map.
 */
final class PartSearch {
    static final int MOST_SPECIES = 10_000;

    private static final int LARGEST_CAP = 16;

    private final Core core;
    private final Query goal;
    private final int maxStates;
    private final int maxSpecies;
    private final Progress progress;
    private int largestSearched;

    PartSearch(Core core, Query goal, int maxStates, int maxSpecies, Progress progress) {
        this.core = core;
        this.goal = goal;
        this.maxStates = maxStates;
        this.maxSpecies = Math.min(maxSpecies, MOST_SPECIES);
        this.progress = progress;
    }

    /** A run with no step to spare. It tries the quickest cases, then all cases of their lines, then all that can help. */
    Optional<Script> find(MapProspects prospects) {
        Set<LineNeeds> quickest = prospects.quickest(goal);
        return Stream.of(only(quickest, true), only(quickest, false), only(prospects.helpful(goal), false))
                .distinct()
                .flatMap(part -> inGrowingComplexes(part).stream())
                .findFirst();
    }

    /** Of the last part, which has every line that can help; 0 if even its smallest complexes are too many. */
    int largestSearched() {
        return largestSearched;
    }

    private Optional<Script> inGrowingComplexes(Diagram part) {
        List<List<Tally>> molecules = List.copyOf(LineNeeds.moleculeSums(core).values());
        largestSearched = 0;
        for (int cap = Math.min(2, core.maxComplexSize()); cap <= Math.min(LARGEST_CAP, core.maxComplexSize()); cap++) {
            CompiledDiagram small =
                    CompiledDiagram.of(part.withSettings(part.settings().withMaxComplexSize(cap)), maxSpecies);
            if (!small.canBeListed(progress)) {
                break;
            }
            Network network = small.network(progress);
            List<NetworkReaction> run = RunSearch.find(
                            network, new Prospects(network, molecules, progress), goal, maxStates / 10 + 1, progress)
                    .run();
            if (run != null) {
                return Optional.of(
                        Script.of(small.list(progress), RunSimplifier.simplest(network, run, goal, progress)));
            }
            largestSearched = cap;
            if (!network.truncated()) {
                break;
            }
        }
        return Optional.empty();
    }

    /** The map with every other line stopped; and with {@code byCase}, every other case of these lines. */
    private Diagram only(Set<LineNeeds> ways, boolean byCase) {
        Diagram map = core.diagram();
        Set<String> lines = ways.stream().map(LineNeeds::line).collect(Collectors.toSet());
        Set<String> chosen =
                ways.stream().map(LineNeeds::caseId).filter(Objects::nonNull).collect(Collectors.toSet());
        List<Case> cases = map.details().cases().stream()
                .map(each -> (byCase ? chosen.contains(each.id()) : !Collections.disjoint(each.lines(), lines))
                        ? each
                        : Case.never(each.id(), each.lines()))
                .toList();
        Restraints restraints = map.settings().restraints();
        Set<String> stopped = new HashSet<>(restraints.stopped());
        map.reactions().stream()
                .map(Reaction::id)
                .filter(id -> !lines.contains(id) && !core.hasCases(id))
                .forEach(stopped::add);
        Diagram fewer = map.withDetails(map.details().withCases(cases));
        return fewer.withSettings(fewer.settings().withRestraints(new Restraints(stopped, restraints.locked())));
    }
}
