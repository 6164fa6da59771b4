package org.mimcanvas.translator;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.network.Situation;

/** Short ways to draw a map in a test, and to read its network as text. */
final class Maps {
    private Maps() {}

    static Species feature(String name, String owner) {
        return Species.of(name, SpeciesKind.FEATURE).withOwner(owner);
    }

    static Reaction binding(String id, String from, String to) {
        return Reaction.of(id, ReactionKind.BINDING, from, to);
    }

    static Reaction conversion(String id, String from, String... products) {
        return Reaction.of(id, ReactionKind.CONVERSION, from, null).withProducts(List.of(products));
    }

    static Contingency contingency(ContingencyKind kind, String from, String to) {
        return Contingency.of(from + "_" + to, kind, from, to);
    }

    /** One molecule of each species, whose names are separated by spaces. */
    static Diagram draw(String species, Element... more) {
        return Diagram.of(Stream.of(species.split(" ")).map(Species::of).toArray(Element[]::new))
                .with(more);
    }

    static Network network(Diagram diagram, Interpretation interpretation) {
        return CompiledDiagram.of(diagram.withInterpretation(interpretation)).network(Progress.NONE);
    }

    static List<String> species(ReactionSystem system) {
        return IntStream.range(0, system.speciesCount()).mapToObj(system::name).toList();
    }

    /** Those of one line, as {@code A + B -> A:B}, with each side sorted. */
    static List<String> reactions(Network network, String line) {
        return network.reactions().stream()
                .filter(each -> line.equals(each.line()))
                .map(each -> text(network, each))
                .toList();
    }

    static String text(ReactionSystem system, NetworkReaction reaction) {
        return side(system, reaction.reactants()) + " -> " + side(system, reaction.products());
    }

    /** Of each allowed reaction of the line, in the initial state. */
    static Map<String, Double> propensities(Network network, String line) {
        Situation situation = new Situation(network, network.initial());
        return situation.allowed().stream()
                .filter(each -> line.equals(each.line()))
                .collect(Collectors.toMap(each -> text(network, each), situation::propensity));
    }

    private static String side(ReactionSystem system, List<Integer> species) {
        return species.isEmpty()
                ? "0"
                : species.stream().map(system::name).sorted().collect(Collectors.joining(" + "));
    }
}
