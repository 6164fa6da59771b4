package org.mimcanvas.app.panels.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.network.LawPrinter;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.translator.Catalogue;
import org.mimcanvas.translator.CompiledDiagram;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.stepping.NamedStep;
import org.mimcanvas.translator.interpretation.Structure;
import org.mimcanvas.translator.interpretation.TooLargeException;

/**
 * A document's species and reactions, ready to be shown. It is made in the background, and is immutable.
 *
 * @param diagram empty for a term
 * @param compared whether this is the explicit network together with what the combinatorial reading adds to it
 */
record Inventory(
        Diagram diagram,
        Network network,
        List<String> names,
        @Nullable Catalogue catalogue,
        boolean compared,
        List<Problem> truncation,
        String summary) {
    static Inventory of(Source source, boolean compare, Progress progress) {
        CompiledModel model = CompiledModel.of(source);
        if (!(model instanceof CompiledDiagram drawn)) {
            Network network = model.network(progress);
            return new Inventory(
                    Diagram.EMPTY, network, names(network, progress), null, false, List.of(), size(network));
        }
        Diagram diagram = drawn.diagram();
        boolean compared = compare || drawn.interpretation() == Interpretation.HEURISTIC;
        if (!compared) {
            return of(diagram, drawn.list(progress), List.of(), false, progress);
        }
        try {
            return of(diagram, drawn.comparison(progress), List.of(), true, progress);
        } catch (TooLargeException refusal) {
            if (drawn.interpretation() == Interpretation.COMBINATORIAL) {
                throw refusal;
            }

            Problem cause = BlowUp.of(
                    refusal,
                    "The combinatorial reading is too large to list, so these are the explicit reactions only.");
            return of(diagram, drawn.list(progress), List.of(cause), false, progress);
        }
    }

    private static Inventory of(
            Diagram diagram, Catalogue catalogue, List<Problem> remarks, boolean compared, Progress progress) {
        catalogue.nameAll(progress);
        Network network = catalogue.network();
        return new Inventory(
                diagram,
                network,
                names(network, progress),
                catalogue,
                compared,
                remarks.isEmpty() ? catalogue.truncation() : remarks,
                compared ? comparison(catalogue) : size(network));
    }

    private static List<String> names(Network network, Progress progress) {
        List<String> names = new ArrayList<>();
        for (int species = 0; species < network.speciesCount(); species++) {
            progress.report((double) species / network.speciesCount(), "Naming the species");
            names.add(network.name(species));
        }
        return names;
    }

    private static String size(Network network) {
        return size(network.speciesCount(), network.reactions().size());
    }

    private static String size(long species, long reactions) {
        return String.format(Locale.ROOT, "%,d species, %s", species, Prose.count(reactions, "reaction"));
    }

    private static String comparison(Catalogue catalogue) {
        Network network = catalogue.network();
        long drawn = IntStream.range(0, network.speciesCount())
                .filter(each -> catalogue.nodeOf(each) != null)
                .count();
        long certain =
                network.reactions().stream().filter(NetworkReaction::certain).count();
        return "Explicit: " + size(drawn, certain) + ". Combinatorial adds "
                + (certain == network.reactions().size()
                        ? "nothing"
                        : size(
                                network.speciesCount() - drawn,
                                network.reactions().size() - certain))
                + ".";
    }

    /** Whether only the combinatorial reading of a comparison has the species. */
    boolean isAdded(int species) {
        return compared && catalogue != null && catalogue.nodeOf(species) == null;
    }

    /** Such as "capability 2 of 3", where an inconsistent term has several species of one name; otherwise empty. */
    String variant(int species) {
        String name = names.get(species);
        int all = catalogue == null ? Collections.frequency(names, name) : 1;
        return all == 1
                ? ""
                : "capability " + Collections.frequency(names.subList(0, species + 1), name) + " of " + all;
    }

    Structure structure(int species) {
        return catalogue != null ? catalogue.structure(species) : NameStructure.of(names.get(species));
    }

    /** The ids of the species and bond lines that the complex is made of. */
    Set<String> nodes(int species) {
        return catalogue != null ? catalogue.structure(species).nodes() : Set.of();
    }

    LawPrinter laws() {
        return LawPrinter.of(network);
    }

    String equation(NetworkReaction reaction) {
        return side(reaction.reactants()) + "  →  " + side(reaction.products());
    }

    private String side(List<Integer> species) {
        return NamedStep.sum(NamedStep.side(names::get, species));
    }

    /** What the reaction is called in a sentence. */
    String describe(NetworkReaction reaction) {
        return reaction.line() == null
                ? Keywords.inProse(reaction.kind())
                : NamedStep.describe(diagram, reaction.line(), reaction.kind());
    }
}
