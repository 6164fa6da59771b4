package org.mimcanvas.translator.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.check.Validation;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Weights;
import org.mimcanvas.translator.interpretation.Core;

/** A model in the BioNetGen language: as rules where they can say it exactly, otherwise as plain reactions. */
public final class Bngl {
    /**
     * The model's text.
     *
     * @param notes for the user, such as why rules could not be used
     */
    public record Written(String text, List<String> notes) {}

    private Bngl() {}

    /** The network is asked for only where rules will not do, so a map too large to list can still be written. */
    public static Written write(Diagram diagram, String title, Supplier<Network> network, Progress progress) {
        if (diagram.settings().interpretation() != Interpretation.COMBINATORIAL) {
            return new Written(write(network.get(), title, progress), List.of());
        }
        Validation.requireTranslatable(diagram);
        try {
            return new Written(new BnglRules(Core.of(diagram), title).write(progress), List.of());
        } catch (Inexpressible e) {
            String note = "Written as plain reactions, because a rule cannot say exactly " + e.getMessage() + ".";
            return new Written(write(network.get(), title, progress), List.of(note));
        }
    }

    /** Each species is a molecule without sites, and each reaction a rule. */
    public static String write(Network network, String title, Progress progress) {
        BnglFile file = new BnglFile(title);
        List<String> molecules = new ArrayList<>();
        for (int i = 0; i < network.speciesCount(); i++) {
            molecules.add(file.ids().fresh(network.name(i)) + "()");
            file.moleculeType(molecules.get(i), network.name(i));
            file.seed(molecules.get(i), network.initial().count(i));
        }
        Map<Integer, String> observables = new HashMap<>();
        IntFunction<String> whole =
                tally -> observables.computeIfAbsent(tally, index -> observe(network, index, molecules, file));
        network.nodes().forEach(node -> observables.put(node.index(), whole.apply(node.index())));
        List<NetworkReaction> reactions = network.reactions();
        for (int i = 0; i < reactions.size(); i++) {
            progress.report((double) i / reactions.size(), "Writing reactions");
            NetworkReaction reaction = reactions.get(i);
            LawText formula = file.formula(
                    network.kinetics(),
                    reaction.line(),
                    reaction.kind(),
                    tally -> LawText.inRest(whole.apply(tally), network, tally, reaction),
                    whole);
            file.rule(
                    Objects.requireNonNullElse(reaction.line(), "r"),
                    reaction.reactants().stream().map(molecules::get).toList(),
                    reaction.products().stream().map(molecules::get).toList(),
                    formula.of(reaction.law().times(countedTwice(reaction) ? 0.5 : 1)));
        }
        return file.text("");
    }

    /** BioNetGen halves the rate of A + A only where the rule treats both alike, not where one of them stays. */
    private static boolean countedTwice(NetworkReaction reaction) {
        int first = reaction.reactant(0);
        return reaction.reactantCount() == 2
                && first == reaction.reactant(1)
                && Collections.frequency(reaction.products(), first) == 1;
    }

    private static String observe(Network network, int tally, List<String> molecules, BnglFile file) {
        Weights weights = network.speciesIn(tally);
        List<String> patterns = new ArrayList<>();
        for (int i = 0; i < weights.size(); i++) {
            patterns.addAll(Collections.nCopies(weights.weightAt(i), molecules.get(weights.indexAt(i))));
        }
        return patterns.isEmpty()
                ? "0"
                : file.observable("n " + network.tallies().get(tally).name(), patterns);
    }
}
