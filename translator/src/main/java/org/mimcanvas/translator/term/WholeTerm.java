package org.mimcanvas.translator.term;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.mimcanvas.model.base.Ints;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.State;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.model.rules.Weights;

/** The term of a listed network. Its guards are compact, so its size is linear in the network's. */
public final class WholeTerm implements Embedding {

    private final Network network;
    private final Namer namer;
    private final TermMolecules molecules;
    private final Realiser realiser;
    private final Guards guards;
    private final Map<Integer, List<Name>> encountersOf = new HashMap<>();
    private final Map<Name, List<Integer>> encounters = new HashMap<>();
    private final boolean hasSource;

    /** Every species must have its name. */
    public WholeTerm(Network network, Namer namer, Progress progress) {
        this.network = network;
        this.namer = namer;
        this.molecules = new TermMolecules(namer, unused -> Capability.declare());
        this.realiser = new Realiser(namer, molecules);
        this.guards = new Guards(
                namer,
                network.tallies(),
                this::speciesOfTally,
                species -> encountersOf.getOrDefault(species, List.of()));
        this.hasSource = network.reactions().stream().anyMatch(reaction -> reaction.reactantCount() == 0);
        network.reactions().forEach(reaction -> realiser.encounters(reaction).forEach(this::noteEncounter));
        IntStream.range(0, network.speciesCount()).forEach(molecules::of);
        Map<Name, List<Offer>> offers = offers(progress);
        for (Molecule molecule : molecules.all()) {
            molecule.capability().define(offers.getOrDefault(molecule.name(), List.of()));
        }
    }

    /**
     * The initial state. An elementary species that is not there and is never made is written {@code 0*X}, so that the reader still sees what it could do; so is any species whose amount is rounded to 0.
     */
    public Term term() {
        BitSet made = new BitSet();
        for (NetworkReaction reaction : network.reactions()) {
            if (reaction.kind() != StepKind.DISSOCIATION && reaction.kind() != StepKind.CLEAVAGE) {
                for (int i = Math.min(reaction.firstUsedUp(), reaction.reactantCount());
                        i < reaction.productCount();
                        i++) {
                    made.set(reaction.product(i));
                }
            }
        }
        List<Term.Item> items = new ArrayList<>(term(network.initial()).items());
        List<Term.Item> rounded = new ArrayList<>();
        for (int species = 0; species < network.speciesCount(); species++) {
            if (network.initial().count(species) > 0) {
                continue;
            }
            if (!made.get(species) && namer.name(species).kind() == Name.Kind.ELEMENTARY) {
                items.add(new Term.Item(molecule(species), 0));
            } else if (network.kinetics().value(network.initialAmounts().of(species)) > 0) {
                rounded.add(new Term.Item(molecule(species), 0));
            }
        }
        items.addAll(rounded);

        return new Term(items);
    }

    public boolean isEncounter(Name name) {
        return encounters.containsKey(name);
    }

    /** The species that meet in an encounter; for a species' name, that one; none for any other name. */
    public List<Integer> speciesIn(Name name) {
        int species = namer.speciesOf(name);
        return species != NetworkReaction.NONE ? List.of(species) : encounters.getOrDefault(name, List.of());
    }

    @Override
    public Molecule molecule(int species) {
        return molecules.of(species);
    }

    @Override
    public int speciesOf(Name name) {
        return namer.speciesOf(name);
    }

    @Override
    public synchronized Realisation realise(NetworkReaction reaction, State state) {
        return realiser.realise(reaction, guards);
    }

    @Override
    public Term term(State state) {
        return molecules.term(state, hasSource);
    }

    private void noteEncounter(Molecule encounter) {
        Name name = encounter.name();
        if (!isEncounter(name)) {
            List<Integer> met = name.parts().stream()
                    .flatMap(part -> speciesIn(part).stream())
                    .toList();
            encounters.put(name, met);
            met.forEach(species -> encountersOf
                    .computeIfAbsent(species, unused -> new ArrayList<>())
                    .add(name));
        }
    }

    private Map<Name, List<Offer>> offers(Progress progress) {
        Map<Name, List<Offer>> offers = new HashMap<>();
        Set<Name> formed = new HashSet<>();
        List<NetworkReaction> reactions = network.reactions();

        for (int i = 0; i < reactions.size(); i++) {
            if (i % 256 == 0) {
                progress.report((double) i / reactions.size(), "Writing the term");
            }
            Realisation realisation = realiser.realise(reactions.get(i), guards);
            Offer offer = realisation.last().offer();
            if (offer != null && !offer.guard().equals(Guard.NEVER)) {
                add(offers, realisation.last().owner().name(), offer);
            }
            realisation.encounter().forEach(use -> addOnce(offers, use, formed));
        }
        return offers;
    }

    /** Reactions of the same molecules share their encounter. It comes apart by itself, and a mark is given a way back. */
    private static void addOnce(Map<Name, List<Offer>> offers, Realisation.Use use, Set<Name> formed) {
        Name owner = use.owner().name();
        if (use.offer() instanceof Offer.Building building && formed.add(building.resultName(owner))) {
            add(offers, owner, building);
            if (building instanceof Offer.Modification) {
                add(
                        offers,
                        building.resultName(owner),
                        Offer.convert(Guard.NONE, Term.of(use.owner()), building.line()));
            }
        }
    }

    /** Strong consistency wants a bond offered from both sides. */
    private static void add(Map<Name, List<Offer>> offers, Name owner, Offer offer) {
        offers.computeIfAbsent(owner, unused -> new ArrayList<>()).add(offer);
        if (offer instanceof Offer.Binding bond && !bond.partner().equals(owner)) {
            offers.computeIfAbsent(bond.partner(), unused -> new ArrayList<>()).add(bond.mirror(owner));
        }
    }

    private List<Integer> speciesOfTally(int tally) {
        Weights species = network.speciesIn(tally);
        return Ints.boxed(species.size(), species::indexAt);
    }
}
