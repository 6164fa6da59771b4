package org.mimcanvas.translator.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.NameSet;
import org.mimcanvas.model.calculus.guard.Alternative;
import org.mimcanvas.model.calculus.guard.DisjunctiveForm;
import org.mimcanvas.model.calculus.guard.PlainOffers;
import org.mimcanvas.model.calculus.guard.Satisfiability;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Condition;
import org.mimcanvas.model.rules.Tally;

/** A reaction's condition as the guard of its one offer, in which each tally is a set of names. */
final class Guards {
    /** What becomes of the cleaver or the producer, which the network counts among the rest. */
    private enum Role {
        NONE,
        /** It makes the offer itself, so the calculus does not count it, and it is left out of ν. */
        ACTOR,
        /** The offer is the other reactants', and has it in ν. */
        PROMOTER
    }

    private record Key(Condition condition, Role role, int species) {}

    private final Namer namer;
    private final List<Tally> tallies;
    private final IntFunction<List<Integer>> speciesIn;
    private final IntFunction<List<Name>> encounters;
    private final Map<Key, Guard> known = new HashMap<>();
    private final Map<Guard, Boolean> satisfiable = new HashMap<>();
    private final Map<Integer, NameSet> promoterSets = new HashMap<>();
    private final Map<Integer, NameSet> inhibitorSets = new HashMap<>();
    private final Map<Condition, List<Alternative>> forms = new HashMap<>();

    /** Takes the species in each tally, and the encounters that each species is part of. */
    Guards(Namer namer, List<Tally> tallies, IntFunction<List<Integer>> speciesIn, IntFunction<List<Name>> encounters) {
        this.namer = namer;
        this.tallies = tallies;
        this.speciesIn = speciesIn;
        this.encounters = encounters;
    }

    /** For the offer of the reaction's first reactant; {@link Guard#NEVER} if no state allows it. */
    Guard of(NetworkReaction reaction) {
        if (reaction.condition().isAlways()) {
            return Guard.NONE;
        }
        boolean spared = reaction.firstUsedUp() == 1 && reaction.reactantCount() > 0;
        return spared ? guard(reaction, Role.ACTOR, reaction.reactant(0)) : guard(reaction, Role.NONE, 0);
    }

    /** For a reaction that is written as a conversion, with a reactant that comes out unchanged as its promoter. */
    Guard promotedBy(int catalyst, NetworkReaction reaction) {
        return guard(reaction, Role.PROMOTER, catalyst);
    }

    private Guard guard(NetworkReaction reaction, Role role, int species) {
        return known.computeIfAbsent(new Key(reaction.condition(), role, species), key -> {
            Guard plain = compact(key.condition(), null);
            Guard guard = switch (role) {
                case NONE -> plain;
                case ACTOR -> withoutActor(key.condition(), plain, namer.name(species));
                case PROMOTER -> Guard.all(List.of(plain, Guard.promotedBy(namer.name(species))));
            };
            return satisfiable.computeIfAbsent(guard, Satisfiability::holds)
                    ? guard.spelledAs(() -> spell(key))
                    : Guard.NEVER;
        });
    }

    /** The ways that have the actor as an inhibitor are never met, but they are offers of the term all the same. */
    private Guard withoutActor(Condition condition, Guard plain, Name actor) {
        boolean promotes = mentions(
                condition,
                each -> each instanceof Condition.Present present
                        && promoters(present.tally()).contains(actor));
        boolean inhibits = mentions(
                condition,
                each -> each instanceof Condition.Absent absent
                        && inhibitors(absent.tally()).contains(actor));
        if (!promotes) {
            return plain;
        }
        return Guard.either(List.of(compact(condition, actor), inhibits ? plain : Guard.NEVER));
    }

    private static boolean mentions(Condition condition, Predicate<Condition> leaf) {
        return leaf.test(condition) || parts(condition).stream().anyMatch(part -> mentions(part, leaf));
    }

    private static List<Condition> parts(Condition condition) {
        return condition instanceof Condition.All all
                ? all.parts()
                : condition instanceof Condition.Any any ? any.parts() : List.of();
    }

    /** The condition, in states that are known to hold the given name. */
    private Guard compact(Condition condition, @Nullable Name given) {
        if (condition instanceof Condition.Present present) {
            NameSet set = promoters(present.tally());
            return given != null && set.contains(given) ? Guard.NONE : Guard.anyOf(set);
        }
        if (condition instanceof Condition.Absent absent) {
            NameSet set = inhibitors(absent.tally());
            return given != null && set.contains(given) ? Guard.NEVER : Guard.noneOf(set);
        }
        List<Guard> parts =
                parts(condition).stream().map(part -> compact(part, given)).toList();
        return condition instanceof Condition.Any ? Guard.either(parts) : Guard.all(parts);
    }

    private NameSet promoters(int tally) {
        return promoterSets.computeIfAbsent(
                tally,
                unused -> new NameSet(
                        tallies.get(tally).name(),
                        speciesIn.apply(tally).stream().map(namer::name).toList()));
    }

    /** An encounter inhibits wherever one of its molecules does. */
    private NameSet inhibitors(int tally) {
        return inhibitorSets.computeIfAbsent(tally, unused -> {
            NameSet species = promoters(tally);
            List<Name> names = new ArrayList<>(species.names());
            speciesIn.apply(tally).forEach(each -> names.addAll(encounters.apply(each)));
            return names.size() == species.size() ? species : new NameSet(species.label() + " or encounter", names);
        });
    }

    /** The plain guards, the smallest first and then in the order of the map's contingencies and the network's species. */
    private synchronized List<Guard> spell(Key key) {
        List<Alternative> alternatives = form(key.condition());
        if (key.role() == Role.ACTOR) {
            alternatives = DisjunctiveForm.minimal(alternatives.stream()
                    .map(each -> each.withoutPromoter(key.species()))
                    .toList());
        } else if (key.role() == Role.PROMOTER) {
            alternatives = DisjunctiveForm.both(alternatives, List.of(Alternative.promotedBy(key.species())));
        }
        return PlainOffers.guards(alternatives, namer::name, encounters);
    }

    private List<Alternative> form(Condition condition) {
        List<Alternative> alternatives = forms.get(condition);
        if (alternatives == null) {
            if (condition instanceof Condition.Present present) {
                alternatives = speciesIn.apply(present.tally()).stream()
                        .map(Alternative::promotedBy)
                        .toList();
            } else if (condition instanceof Condition.Absent absent) {
                alternatives = List.of(Alternative.inhibitedBy(
                        speciesIn.apply(absent.tally()).stream().mapToInt(Integer::intValue)));
            } else {
                List<List<Alternative>> parts =
                        parts(condition).stream().map(this::form).toList();
                alternatives =
                        condition instanceof Condition.Any ? DisjunctiveForm.any(parts) : DisjunctiveForm.all(parts);
            }
            forms.put(condition, alternatives);
        }
        return alternatives;
    }
}
