package org.mimcanvas.translator.term;

import java.util.List;
import java.util.function.Function;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.network.StepKind;

/** Writes a reaction with the paper's operator where that yields the product's name, and as a conversion otherwise. */
final class Realiser {
    private final Namer namer;
    private final Molecules molecules;

    Realiser(Namer namer, Molecules molecules) {
        this.namer = namer;
        this.molecules = molecules;
    }

    boolean needsEncounter(NetworkReaction reaction) {
        if (reaction.reactantCount() < 2 || reaction.kind() == StepKind.CLEAVAGE) {
            return false;
        }
        Name.Kind bond = reaction.kind() == StepKind.BINDING ? Name.Kind.COMPLEX : Name.Kind.COVALENT;
        Name product = namer.name(reaction.product(0));
        return product.kind() != bond || !hasSides(product, reaction.reactant(0), reaction.reactant(1));
    }

    Realisation realise(NetworkReaction reaction, Guards guards) {
        String line = reaction.line();
        if (reaction.kind() == StepKind.PRODUCTION) {
            Molecule producer = reaction.reactantCount() == 0 ? molecules.source() : molecules.of(reaction.reactant(0));
            Term made = molecules.products(reaction, reaction.reactantCount());
            return offers(producer, guards.of(reaction), guard -> Offer.produce(guard, made, line));
        }
        if (reaction.kind() == StepKind.CLEAVAGE) {
            return cleavage(reaction, guards);
        }
        return reaction.reactantCount() == 2 ? bond(reaction, guards) : alone(reaction, guards);
    }

    private Realisation bond(NetworkReaction reaction, Guards guards) {
        String line = reaction.line();
        Name partner = namer.name(reaction.reactant(1));
        if (needsEncounter(reaction)) {
            Molecule encounter = molecules.encounter(reaction.reactant(0), reaction.reactant(1));
            return new Realisation(
                    encounter,
                    conversion(encounter, reaction, 0, guards.of(reaction)).offers(),
                    Offer.bind(Guard.NONE, partner, encounter.capability(), line));
        }
        Capability result = molecules.of(reaction.product(0)).capability();
        boolean covalent = reaction.kind() == StepKind.COVALENT_BINDING;
        return offers(
                molecules.of(reaction.reactant(0)),
                guards.of(reaction),
                guard -> new Offer.Binding(guard, covalent, partner, result, line));
    }

    private Realisation cleavage(NetworkReaction reaction, Guards guards) {
        Molecule target = molecules.of(reaction.reactant(1));
        Name name = target.name();
        boolean outermost = reaction.productCount() == 2
                ? name.kind() == Name.Kind.MODIFIED && name.left().equals(namer.name(reaction.product(1)))
                : name.kind() == Name.Kind.COVALENT && hasSides(name, reaction.product(1), reaction.product(2));
        return outermost
                ? offers(
                        molecules.of(reaction.reactant(0)),
                        guards.of(reaction),
                        guard -> Offer.cleave(guard, name, reaction.line()))
                : conversion(target, reaction, 1, guards.promotedByCleaver(reaction));
    }

    private Realisation alone(NetworkReaction reaction, Guards guards) {
        Molecule reactant = molecules.of(reaction.reactant(0));
        Name name = reactant.name();
        if (reaction.kind() == StepKind.DISSOCIATION) {
            if (reaction.productCount() == 2
                    && name.kind() == Name.Kind.COMPLEX
                    && hasSides(name, reaction.product(0), reaction.product(1))) {
                return new Realisation(reactant, List.of(), null);
            }
        } else if (reaction.kind() != StepKind.CONVERSION && reaction.kind() != StepKind.DEGRADATION) {
            Molecule product = molecules.of(reaction.product(0));
            Name made = product.name();
            if (made.kind() == Name.Kind.MODIFIED && made.left().equals(name)) {
                return offers(
                        reactant,
                        guards.of(reaction),
                        guard -> Offer.modify(guard, made.text(), product.capability(), reaction.line()));
            }
        }
        return conversion(reactant, reaction, 0, guards.of(reaction));
    }

    private Realisation conversion(Molecule owner, NetworkReaction reaction, int firstProduct, Guard guards) {
        Term made = molecules.products(reaction, firstProduct);
        return offers(owner, guards, guard -> Offer.convert(guard, made, reaction.line()));
    }

    private static Realisation offers(Molecule owner, Guard guard, Function<Guard, Offer> offer) {
        return new Realisation(owner, guard.equals(Guard.NEVER) ? List.of() : List.of(offer.apply(guard)), null);
    }

    private boolean hasSides(Name bond, int one, int other) {
        Name first = namer.name(one);
        Name second = namer.name(other);
        return (bond.left().equals(first) && bond.right().equals(second))
                || (bond.left().equals(second) && bond.right().equals(first));
    }
}
