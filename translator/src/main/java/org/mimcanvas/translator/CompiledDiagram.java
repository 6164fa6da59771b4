package org.mimcanvas.translator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Locality;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Saturation;
import org.mimcanvas.model.diagram.WholeMolecules;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.diagram.whatif.ChangedMap;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.Tally;
import org.mimcanvas.model.simulation.networkfree.NetworkFreeSimulator;
import org.mimcanvas.translator.interpretation.CombinatorialRules;
import org.mimcanvas.translator.interpretation.Core;
import org.mimcanvas.translator.interpretation.ExplicitRules;
import org.mimcanvas.translator.interpretation.TooLargeException;

/**
 * What a diagram means under the interpretation that its settings give. The heuristic interpretation runs and
 * translates as the explicit one; its possible reactions come from {@link #comparison} and {@link #possibleSteps}.
 */
public final class CompiledDiagram extends CompiledModel {
    /** Goes with every run and term of a heuristic map. */
    public static final String HEURISTIC_NOTE =
            "The heuristic interpretation takes only the certain reactions; the possible ones are left out.";

    private final Diagram drawn;
    private final Diagram diagram;
    private final Core core;
    private @Nullable RuleModel rules;
    private @Nullable Catalogue whole;
    private @Nullable Catalogue compared;
    private @Nullable Catalogue growing;
    private @Nullable Term term;

    private CompiledDiagram(Diagram drawn, Diagram diagram, Core core, int maxSpecies) {
        super(maxSpecies);
        this.drawn = drawn;
        this.diagram = diagram;
        this.core = core;
    }

    public static CompiledDiagram of(Diagram diagram) {
        return of(diagram, Limits.SPECIES);
    }

    /** Throws an {@link InputException} if the diagram has errors. */
    public static CompiledDiagram of(Diagram diagram, int maxSpecies) {
        Validation.requireTranslatable(diagram);
        Diagram changed = ChangedMap.of(diagram);
        return new CompiledDiagram(diagram, changed, Core.of(changed), maxSpecies);
    }

    /** As it was given, with its changes still to make. */
    public Diagram drawn() {
        return drawn;
    }

    /** With its changes made. */
    public Diagram diagram() {
        return diagram;
    }

    /** The rules that run. Those of a heuristic map are the explicit ones. */
    public synchronized RuleModel rules() {
        if (rules == null) {
            rules = isCombinatorial() ? CombinatorialRules.of(core) : ExplicitRules.of(core);
        }
        return rules;
    }

    /** The same combinatorial map, whose network also grows from these complexes, at the amount 0. */
    public CompiledDiagram alsoFrom(Collection<Complex> complexes) {
        CompiledDiagram wider = new CompiledDiagram(drawn, diagram, core, maxSpecies());
        wider.rules = rules().alsoFrom(complexes);
        return wider;
    }

    public Interpretation interpretation() {
        return diagram().settings().interpretation();
    }

    /** Each offer carries the id of its line. */
    @Override
    public synchronized Term term(Progress progress) {
        if (term == null) {
            term = list(progress).wholeTerm(progress).term();
        }
        return term;
    }

    /** Its species are named only when a name is first asked for. */
    @Override
    public Network network(Progress progress) {
        return list(progress).network();
    }

    /** The whole network with what is known of its species, or a {@link TooLargeException}. */
    public synchronized Catalogue list(Progress progress) {
        return advised(() -> listWithoutRemedy(progress), progress);
    }

    /** The same, but a refusal does not say which complex size would fit, which can take far longer to find. */
    public synchronized Catalogue listWithoutRemedy(Progress progress) {
        if (whole == null) {
            whole = listWithin(maxSpecies(), progress);
        }
        return whole;
    }

    /**
     * The heuristic network, whatever the diagram's own interpretation: the explicit reactions as certain, then those
     * that the combinatorial reading adds as possible. It is for showing, not for running.
     */
    public synchronized Catalogue comparison(Progress progress) {
        if (compared == null) {
            compared = advised(() -> Catalogues.heuristic(core, maxSpecies(), progress), progress);
        }
        return compared;
    }

    /** What runs and searches use: the list if the map {@link #isListed is listed}, otherwise species on demand. */
    public Catalogue catalogue(Progress progress) {
        return isListed(progress) ? list(progress) : onDemand();
    }

    /** The species as they are met, whether or not they could be listed. It serves one thread. */
    public synchronized Catalogue onDemand() {
        if (growing == null) {
            growing = isCombinatorial()
                    ? Catalogues.onDemand(core, rules())
                    : Catalogues.explicit(core, Integer.MAX_VALUE);
        }
        return growing;
    }

    @Override
    public ReactionSystem system(Progress progress) {
        return catalogue(progress).system();
    }

    @Override
    public Tally node(String typed, Progress progress) {
        return NodeNames.find(typed, core.amounts());
    }

    /** For a combinatorial map. */
    @Override
    public NetworkFreeSimulator networkFreeSimulator() {
        return new NetworkFreeSimulator(rules());
    }

    public PossibleSteps possibleSteps() {
        return new PossibleSteps(core);
    }

    @Override
    public List<String> notes() {
        return Stream.concat(notesWithoutRounding().stream(), WholeMolecules.notes(diagram()).stream())
                .toList();
    }

    @Override
    public List<String> notesWithoutRounding() {
        List<String> notes =
                new ArrayList<>(interpretation() == Interpretation.HEURISTIC ? List.of(HEURISTIC_NOTE) : List.of());
        Locality locality = new Locality(diagram());
        for (Contingency line : diagram().contingencies()) {
            if (isCombinatorial() && !line.saturation().equals(Saturation.NONE) && locality.isLocal(line)) {
                notes.add("The " + Names.of(diagram(), line.id()) + " is local, so its "
                        + (line.kind() == ContingencyKind.CATALYSIS ? "km" : "half")
                        + " is ignored. Mark it as anywhere to count its source in the whole state.");
            }
        }
        return notes;
    }

    @Override
    public synchronized List<Problem> truncation() {
        Catalogue known = whole != null ? whole : compared != null ? compared : growing;
        return known == null ? List.of() : known.truncation();
    }

    /** An explicit network is no larger than its map, so it is always listed. */
    @Override
    synchronized boolean fitsIn(int species, Progress progress) {
        if (!isCombinatorial()) {
            return true;
        }
        try {
            whole = whole != null ? whole : listWithin(species, progress);
            return whole.system().speciesCount() <= species;
        } catch (LimitException tooLarge) {
            return false;
        }
    }

    private Catalogue listWithin(int species, Progress progress) {
        return isCombinatorial()
                ? Catalogues.combinatorial(core, rules(), species, progress)
                : Catalogues.explicit(core, species);
    }

    private Catalogue advised(Supplier<Catalogue> listing, Progress progress) {
        try {
            return listing.get();
        } catch (TooLargeException refusal) {
            throw LargestFit.addTo(refusal, diagram(), maxSpecies(), progress);
        }
    }

    private boolean isCombinatorial() {
        return interpretation() == Interpretation.COMBINATORIAL;
    }
}
