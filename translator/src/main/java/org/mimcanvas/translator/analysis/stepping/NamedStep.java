package org.mimcanvas.translator.analysis.stepping;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.ReactionSystem;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.Catalogue;

/**
 * A {@link Step} by its names alone, so that it means the same in a file and in another run.
 *
 * @param reactants how many molecules of each name take part
 * @param structure a fingerprint of the complexes, whose names can depend on the order in which they appeared; empty
 *     where names are enough
 */
public record NamedStep(
        @Nullable String line,
        StepKind kind,
        Map<String, Long> reactants,
        Map<String, Long> products,
        int variant,
        String structure) {
    public static NamedStep of(ReactionSystem system, NetworkReaction reaction, String structure) {
        return new NamedStep(
                reaction.line(),
                reaction.kind(),
                side(system::name, reaction.reactants()),
                side(system::name, reaction.products()),
                0,
                structure);
    }

    /** A cleaver is on both sides and so drops out, as it does where the term has it as a promoter. */
    static String structure(Catalogue catalogue, NetworkReaction reaction) {
        long change = 0;
        for (int species : reaction.products()) {
            change += HexFormat.fromHexDigitsToLong(catalogue.key(species));
        }
        for (int species : reaction.reactants()) {
            change -= HexFormat.fromHexDigitsToLong(catalogue.key(species));
        }
        return HexFormat.of().toHexDigits(change);
    }

    boolean hasNamesOf(NamedStep other) {
        return kind == other.kind
                && variant == other.variant
                && reactants.equals(other.reactants)
                && products.equals(other.products);
    }

    static Map<String, Long> side(Term molecules) {
        Map<String, Long> side = new LinkedHashMap<>();
        molecules.counts().forEach((name, count) -> side.put(name.toString(), count));
        return side;
    }

    public static Map<String, Long> side(IntFunction<String> names, List<Integer> species) {
        Map<String, Long> side = new LinkedHashMap<>();
        species.forEach(each -> side.merge(names.apply(each), 1L, Long::sum));
        return side;
    }

    /** Such as {@code 2*A + B}, or {@code 0} for no molecule. */
    public static String sum(Map<String, Long> side) {
        return side.isEmpty()
                ? "0"
                : side.entrySet().stream()
                        .map(each -> (each.getValue() == 1 ? "" : each.getValue() + "*") + each.getKey())
                        .collect(Collectors.joining(" + "));
    }

    /** What a line's step is called in a sentence: "binding of A and B", "dissociation of A:B". */
    public static String describe(Diagram diagram, @Nullable String line, StepKind kind) {
        return kind == StepKind.DISSOCIATION
                ? "dissociation of " + Names.ofNode(diagram, line)
                : Names.of(diagram, line);
    }

    public String equation(String arrow) {
        return sum(reactants) + " " + arrow + " " + sum(products);
    }

    /** The term may write a cleaver as a promoter, where the network has it on both sides. This is blind to that. */
    public boolean hasEffectOf(NamedStep other) {
        return change().equals(other.change());
    }

    private Map<String, Long> change() {
        Map<String, Long> change = new HashMap<>(products);
        reactants.forEach((name, count) -> change.merge(name, -count, Long::sum));
        change.values().removeIf(count -> count == 0);
        return change;
    }
}
