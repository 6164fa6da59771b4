package org.mimcanvas.translator.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.network.Condition;
import org.mimcanvas.model.network.NetworkReaction;

/** The contingencies (ν; ι) of a reaction's offers: one for each alternative of its condition. */
final class Guards {
    private static final List<Guard> UNGUARDED = List.of(Guard.NONE);

    /** What becomes of the cleaver or the producer, which the network counts among the rest. */
    private enum Role {
        NONE,
        /** It makes the offer itself, so the calculus does not count it, and it is left out of ν. */
        ACTOR,
        /** The offer is the target's, and has the cleaver in ν. */
        PROMOTER
    }

    private record Key(Condition condition, Role role, int species) {}

    private final GuardBudget held = new GuardBudget();
    private final DisjunctiveForm form;
    private final Namer namer;
    private final IntFunction<List<Name>> encounters;
    private final Map<Key, List<Guard>> known = new HashMap<>();
    private final Map<SpeciesSet, List<Name>> inhibitorNames = new HashMap<>();

    /** Takes the species in each tally, and the encounters that each species is part of. */
    Guards(Namer namer, IntFunction<List<Integer>> speciesIn, IntFunction<List<Name>> encounters) {
        this.form = new DisjunctiveForm(speciesIn);
        this.namer = namer;
        this.encounters = encounters;
    }

    /** For the offer of the reaction's first reactant. */
    List<Guard> of(NetworkReaction reaction) {
        if (reaction.condition().isAlways()) {
            return UNGUARDED;
        }
        boolean spared = reaction.firstUsedUp() == 1 && reaction.reactantCount() > 0;
        return spared ? guards(reaction, Role.ACTOR, reaction.reactant(0)) : guards(reaction, Role.NONE, 0);
    }

    /** For a cleavage that is written as a conversion of its target. */
    List<Guard> promotedByCleaver(NetworkReaction reaction) {
        return guards(reaction, Role.PROMOTER, reaction.reactant(0));
    }

    private List<Guard> guards(NetworkReaction reaction, Role role, int species) {
        try {
            return known.computeIfAbsent(new Key(reaction.condition(), role, species), this::spell);
        } catch (DisjunctiveForm.TooLarge e) {
            throw new LimitException(
                    "A reaction of line \"" + reaction.line() + "\" would need more than 10,000 offers,"
                            + " one for each way to meet its contingencies. Take contingencies off the line to get a term;"
                            + " the map can be stepped and simulated as it is.");
        }
    }

    private List<Guard> spell(Key key) {
        List<Alternative> alternatives = form.of(key.condition());
        if (key.role() == Role.ACTOR) {
            alternatives = DisjunctiveForm.minimal(alternatives.stream()
                    .map(each -> each.withoutPromoter(key.species()))
                    .toList());
        } else if (key.role() == Role.PROMOTER) {
            alternatives = DisjunctiveForm.both(alternatives, List.of(Alternative.promotedBy(key.species())));
        }
        if (alternatives.size() > Limits.OFFERS_PER_REACTION) {
            throw new DisjunctiveForm.TooLarge();
        }
        return alternatives.stream().map(this::guard).toList();
    }

    private Guard guard(Alternative alternative) {
        Guard guard = Guard.of(
                alternative.promoters().stream().mapToObj(namer::name).toList(),
                inhibitorNames.computeIfAbsent(alternative.inhibitors(), this::withEncounters));
        held.spend(guard);
        return guard;
    }

    private List<Name> withEncounters(SpeciesSet inhibitors) {
        Set<Name> names = new TreeSet<>();
        for (int species : inhibitors.stream().toArray()) {
            names.add(namer.name(species));
            names.addAll(encounters.apply(species));
        }
        return List.copyOf(names);
    }
}
