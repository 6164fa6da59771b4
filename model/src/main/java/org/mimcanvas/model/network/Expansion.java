package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.Edit;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.Weigher;
import org.mimcanvas.model.rules.Weights;

/** A rule model's whole network. */
public final class Expansion {

    /** Words the refusal of a network that is too large. */
    public interface Refusal {
        /**
         * What to throw.
         *
         * @param limit what the network has, such as "more than 200,000 species"
         * @param latest the complexes that were found last
         */
        RuntimeException of(String limit, List<Complex> latest);
    }

    private final RuleModel model;
    private final ComplexTable table = new ComplexTable();
    private final List<NetworkReaction> reactions = new ArrayList<>();
    private final InitialAmounts initial;
    private final Truncation truncation = new Truncation();
    /** It holds on to no rule that it does not need, since a network outlives them. */
    private final IntFunction<Weights> weights;

    private Expansion(RuleModel model) {
        this.model = model;
        initial = table.initial(model);
        weights = weighing(new Weigher(model), table);
    }

    private static IntFunction<Weights> weighing(Weigher weigher, ComplexTable table) {
        return species -> weigher.weights(table.complex(species));
    }

    /** Everything reachable from the seeds, found breadth first. */
    public static Expansion reachable(RuleModel model, int maxSpecies, Refusal refusal, Progress progress) {
        Expansion expansion = new Expansion(model);
        expansion.grow(new Budget(expansion.table, maxSpecies, refusal, progress));
        return expansion;
    }

    /**
     * One reaction for each rule, even one that is never allowed. It is for a model whose seeds are its nodes, in order,
     * and whose rules take and make whole species.
     */
    public static Expansion ruleByRule(RuleModel model) {
        Expansion expansion = new Expansion(model);
        for (ReactionRule rule : model.rules()) {
            int[] reactants = new int[rule.arity()];
            List<Complex> made = ((Edit) rule.effect()).made();
            int spared = rule.line().sparesFirst() ? 1 : 0;
            int[] products = new int[spared + made.size()];
            for (int i = 0; i < reactants.length; i++) {
                reactants[i] = rule.reactant(i).pattern().anchor();
            }
            for (int i = 0; i < products.length; i++) {
                products[i] = i < spared ? reactants[i] : made.get(i - spared).node(0);
            }
            expansion.reactions.add(NetworkReaction.of(
                    rule.line().id(),
                    rule.line().kind(),
                    reactants,
                    products,
                    model.laws()
                            .of(rule.line(), unused -> List.of())
                            .times(rule.symmetry() * NetworkReaction.orders(reactants))));
        }
        return expansion;
    }

    public static String speciesLimit(int maxSpecies) {
        return String.format(Locale.ROOT, "more than %,d species (raise the limit with --max-species)", maxSpecies);
    }

    private void grow(Budget budget) {
        Reactor reactor = new Reactor(model, table, truncation, new KnownHalves());
        Matchmaker matchmaker = new Matchmaker(table, reactor, truncation);
        boolean groups = model.rules().stream().anyMatch(rule -> rule.arity() > 2);
        int species = 0;
        for (int round = 0; round < model.caps().rounds() && (round == 0 || species < table.size()); round++) {
            int found = table.size();
            if (round == 0) {
                add(reactor.spontaneous(), budget);
            }
            for (; species < found; species++) {
                add(reactor.alone(species), budget);
                matchmaker.add(species);
                for (int partner : matchmaker.partnersOf(species)) {
                    add(reactor.between(species, partner), budget);
                }
                for (int[] group : groups ? matchmaker.groupsWith(species) : List.<int[]>of()) {
                    add(reactor.among(group), budget);
                }
            }
        }
        if (species < table.size()) {
            truncation.noteOutOfRounds();
        }
    }

    private void add(List<NetworkReaction> found, Budget budget) {
        reactions.addAll(found);
        budget.spend(found);
    }

    public ComplexTable table() {
        return table;
    }

    public List<NetworkReaction> reactions() {
        return reactions;
    }

    public Truncation truncation() {
        return truncation;
    }

    /** The table's species with these reactions. */
    public Network network(List<NetworkReaction> listed, IntFunction<String> names) {
        return new Network(
                new Network.Contents(
                        table.size(), names, weights, model.tallies(), model.nodes(), initial, model.kinetics()),
                listed,
                truncation.any());
    }
}
