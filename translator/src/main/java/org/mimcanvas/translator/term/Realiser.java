package org.mimcanvas.translator.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.term.Realisation.Use;

/**
 * Writes a reaction with the paper's operator where that yields the products' names. Any other is a conversion: of its
 * one reactant, or of the encounter of several. A reactant that comes out unchanged is a promoter where it can be.
 */
final class Realiser {
    /** Marks the first reactant where the plain encounter {@code X:Y} would have the name of a species. */
    private static final String MARK = "meeting";

    private final Namer namer;
    private final TermMolecules molecules;

    Realiser(Namer namer, TermMolecules molecules) {
        this.namer = namer;
        this.molecules = molecules;
    }

    Realisation realise(NetworkReaction reaction, Guards guards) {
        Use direct = byOperator(reaction, () -> guards.of(reaction));
        if (direct != null) {
            return new Realisation(List.of(direct));
        }
        int catalyst = catalyst(reaction);
        List<Integer> taken = without(reaction.reactants(), catalyst);
        List<Use> uses = new ArrayList<>();
        List<Molecule> stages = stages(taken);
        for (int i = 1; i < stages.size(); i++) {
            uses.add(approach(stages.get(i - 1), stages.get(i), reaction.line()));
        }
        Guard guard = catalyst == NetworkReaction.NONE ? guards.of(reaction) : guards.promotedBy(catalyst, reaction);
        Term made = molecules.of(without(reaction.products(), catalyst));
        uses.add(new Use(stages.get(stages.size() - 1), Offer.convert(guard, made, reaction.line()), null));
        return new Realisation(uses);
    }

    /** The encounters that the reaction passes through. Guards depend on these, so they are known without any guard. */
    List<Molecule> encounters(NetworkReaction reaction) {
        if (reaction.reactantCount() < 2 || byOperator(reaction, () -> Guard.NONE) != null) {
            return List.of();
        }
        List<Molecule> stages = stages(without(reaction.reactants(), catalyst(reaction)));
        return stages.subList(1, stages.size());
    }

    /** The first reactant, and then what it has become as it meets each other one. */
    private List<Molecule> stages(List<Integer> reactants) {
        Name met = namer.name(reactants.get(0));
        List<Molecule> stages = new ArrayList<>(List.of(molecules.named(met)));
        if (reactants.size() > 1 && isSpecies(Name.complex(met, namer.name(reactants.get(1))))) {
            String mark = MARK;
            while (isSpecies(Name.modified(mark, met))) {
                mark += "_";
            }
            met = Name.modified(mark, met);
            stages.add(molecules.named(met));
        }
        for (int next : reactants.subList(1, reactants.size())) {
            met = Name.complex(met, namer.name(next));
            stages.add(molecules.named(met));
        }
        return stages;
    }

    private static Use approach(Molecule from, Molecule to, @Nullable String line) {
        if (to.name().kind() == Name.Kind.MODIFIED) {
            return new Use(from, Offer.modify(Guard.NONE, to.name().text(), to.capability(), line), null);
        }
        Molecule partner = to.parts().get(to.name().left() == from.name() ? 1 : 0);
        return new Use(from, Offer.bind(Guard.NONE, partner.name(), to.capability(), line), partner);
    }

    /** A promoter is part of the rest, so only a reactant that the network counts there can be one, or any if none is counted. */
    private static int catalyst(NetworkReaction reaction) {
        int candidates = reaction.condition().isAlways() ? reaction.reactantCount() : reaction.firstUsedUp();
        for (int i = 0; i < candidates && reaction.reactantCount() > 1; i++) {
            for (int k = 0; k < reaction.productCount(); k++) {
                if (reaction.product(k) == reaction.reactant(i)) {
                    return reaction.reactant(i);
                }
            }
        }
        return NetworkReaction.NONE;
    }

    private static List<Integer> without(List<Integer> species, int one) {
        if (one == NetworkReaction.NONE) {
            return species;
        }
        List<Integer> others = new ArrayList<>(species);
        others.remove(Integer.valueOf(one));
        return others;
    }

    private @Nullable Use byOperator(NetworkReaction reaction, Supplier<Guard> guard) {
        return switch (reaction.reactantCount()) {
            case 0 ->
                new Use(
                        molecules.source(),
                        Offer.produce(guard.get(), molecules.of(reaction.products()), reaction.line()),
                        null);
            case 1 -> alone(reaction, guard);
            case 2 -> reaction.kind() == StepKind.CLEAVAGE ? cleavage(reaction, guard) : bond(reaction, guard);
            default -> null;
        };
    }

    private @Nullable Use alone(NetworkReaction reaction, Supplier<Guard> guard) {
        Molecule reactant = molecules.of(reaction.reactant(0));
        Name name = reactant.name();
        StepKind kind = reaction.kind();
        if (kind == StepKind.PRODUCTION && reaction.products().contains(reaction.reactant(0))) {
            Term made = molecules.of(without(reaction.products(), reaction.reactant(0)));
            return new Use(reactant, Offer.produce(guard.get(), made, reaction.line()), null);
        }
        if (Namer.isFreeDissociation(reaction)) {
            boolean outermost =
                    name.kind() == Name.Kind.COMPLEX && hasSides(name, reaction.product(0), reaction.product(1));
            return outermost ? new Use(reactant, null, null) : null;
        }
        if (reaction.productCount() != 1
                || kind == StepKind.CONVERSION
                || kind == StepKind.DEGRADATION
                || kind == StepKind.DISSOCIATION) {
            return null;
        }
        Molecule product = molecules.of(reaction.product(0));
        Name made = product.name();
        return made.kind() == Name.Kind.MODIFIED && made.left().equals(name)
                ? new Use(reactant, Offer.modify(guard.get(), made.text(), product.capability(), reaction.line()), null)
                : null;
    }

    private @Nullable Use bond(NetworkReaction reaction, Supplier<Guard> guard) {
        if (!Namer.isBond(reaction)) {
            return null;
        }
        boolean covalent = reaction.kind() == StepKind.COVALENT_BINDING;
        Molecule product = molecules.of(reaction.product(0));
        if (product.name().kind() != (covalent ? Name.Kind.COVALENT : Name.Kind.COMPLEX)
                || !hasSides(product.name(), reaction.reactant(0), reaction.reactant(1))) {
            return null;
        }
        Molecule partner = molecules.of(reaction.reactant(1));
        Offer offer = new Offer.Binding(guard.get(), covalent, partner.name(), product.capability(), reaction.line());
        return new Use(molecules.of(reaction.reactant(0)), offer, partner);
    }

    private @Nullable Use cleavage(NetworkReaction reaction, Supplier<Guard> guard) {
        Molecule target = molecules.of(reaction.reactant(1));
        Name name = target.name();
        if (!name.isCleavable()
                || reaction.productCount() != 1 + name.parts().size()
                || reaction.product(0) != reaction.reactant(0)) {
            return null;
        }
        boolean outermost = name.kind() == Name.Kind.MODIFIED
                ? name.left().equals(namer.name(reaction.product(1)))
                : hasSides(name, reaction.product(1), reaction.product(2));
        return outermost
                ? new Use(molecules.of(reaction.reactant(0)), Offer.cleave(guard.get(), name, reaction.line()), target)
                : null;
    }

    private boolean isSpecies(Name name) {
        return namer.speciesOf(name) != NetworkReaction.NONE;
    }

    private boolean hasSides(Name bond, int one, int other) {
        Name first = namer.name(one);
        Name second = namer.name(other);
        return (bond.left().equals(first) && bond.right().equals(second))
                || (bond.left().equals(second) && bond.right().equals(first));
    }
}
