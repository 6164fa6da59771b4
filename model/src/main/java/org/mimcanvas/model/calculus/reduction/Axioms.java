package org.mimcanvas.model.calculus.reduction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/** The conclusions of the paper's rules (2) to (9). */
final class Axioms {
    private Axioms() {}

    static Reduction dissociate(Molecule complex) {
        List<Molecule> parts = complex.parts();
        String line = bindingLine(parts.get(0), parts.get(1));
        line = line != null ? line : bindingLine(parts.get(1), parts.get(0));
        return new Reduction(ReductionRule.DISSOCIATION, List.of(complex), Term.of(parts), null, line);
    }

    private static @Nullable String bindingLine(Molecule owner, Molecule partner) {
        for (Offer offer : owner.capability().offers()) {
            if (offer instanceof Offer.Binding binding && !binding.covalent() && binding.partner() == partner.name()) {
                return binding.line();
            }
        }
        return null;
    }

    /** The offer is a modification, conversion or production. */
    static Reduction alone(Molecule owner, Offer offer) {
        if (offer instanceof Offer.Modification modification) {
            Molecule modified = Molecule.modified(modification.result(), modification.modifier(), owner);
            return new Reduction(ReductionRule.MODIFICATION, List.of(owner), Term.of(modified), offer, offer.line());
        }
        Offer.Conversion conversion = (Offer.Conversion) offer;
        if (!conversion.lossless()) {
            return new Reduction(ReductionRule.CONVERSION, List.of(owner), conversion.products(), offer, offer.line());
        }
        List<Term.Item> products = new ArrayList<>(conversion.products().items());
        products.add(0, new Term.Item(owner, 1));
        return new Reduction(ReductionRule.PRODUCTION, List.of(owner), new Term(products), offer, offer.line());
    }

    /** The offer is a binding or a cleavage that names the partner. */
    static Reduction together(Molecule owner, Offer offer, Molecule partner) {
        List<Molecule> reactants = List.of(owner, partner);
        if (offer instanceof Offer.Binding binding) {
            ReductionRule rule = binding.covalent() ? ReductionRule.COVALENT_BINDING : ReductionRule.BINDING;
            Molecule compound = Molecule.named(binding.result(), binding.resultName(owner.name()), reactants);
            return new Reduction(rule, reactants, Term.of(compound), offer, offer.line());
        }
        List<Molecule> products = new ArrayList<>(partner.parts());
        products.add(0, owner);
        ReductionRule rule = partner.name().kind() == Name.Kind.COVALENT
                ? ReductionRule.BOND_CLEAVAGE
                : ReductionRule.MODIFICATION_CLEAVAGE;
        return new Reduction(rule, reactants, Term.of(products), offer, offer.line());
    }

    /** The name of the second molecule that the offer needs, if it needs one. */
    static @Nullable Name partner(Offer offer) {
        if (offer instanceof Offer.Binding binding) {
            return binding.partner();
        }
        return offer instanceof Offer.Cleavage cleavage ? cleavage.target() : null;
    }
}
