package org.mimcanvas.model.calculus.text;

import java.util.ArrayList;
import java.util.List;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.reduction.Derivation;
import org.mimcanvas.model.calculus.reduction.Reduction;
import org.mimcanvas.model.calculus.reduction.ReductionRule;

/** Fills in the premises and conclusions of a derivation's rules, in the form that the paper gives them. */
final class Inferences {
    private final Printer printer;
    private final Derivation derivation;
    private final Reduction axiom;

    Inferences(Printer printer, Derivation derivation) {
        this.printer = printer;
        this.derivation = derivation;
        axiom = derivation.axiom();
    }

    List<Inference> all() {
        return derivation.rules().stream()
                .map(rule -> rule == ReductionRule.PARALLEL ? parallel() : axiom())
                .toList();
    }

    private Inference axiom() {
        List<Text> premises = new ArrayList<>();
        Offer offer = axiom.offer();
        if (offer != null) {
            premises.add(
                    printer.text(writer -> offered(writer, axiom.reactants().get(0), offer)));
            premises.add(printer.text(this::notInhibitors));
        }
        return conclude(axiom.rule(), premises, axiom.guard());
    }

    private static void offered(TermWriter writer, Molecule owner, Offer offer) {
        writer.capability(owner.capability(), owner.name());
        boolean others =
                owner.capability().isOnDemand() || owner.capability().offers().size() > 1;
        writer.out.add(" = ").add(Symbol.OPEN).add(others ? " X + " : " ");
        writer.offer(offer, owner.name());
        writer.out.add(" ").add(Symbol.CLOSE);
    }

    private void notInhibitors(TermWriter writer) {
        writer.names(axiom.reactants().stream().map(Molecule::name).distinct().toList(), Span.Kind.SPECIES);
        writer.out.add(Symbol.NOT_IN).add(Symbol.IOTA).add(" = ");
        writer.guards.inhibitorSet(axiom.guard());
    }

    private Inference parallel() {
        Guard guard = axiom.guard();
        Text noInhibitor = printer.text(writer -> {
            writer.out.add(Symbol.NAMES_OF_REST).add(Symbol.INTERSECTION);
            writer.guards.inhibitorSet(guard);
            writer.out.add(" = ").add(Symbol.NO_CAPABILITY);
        });
        Text everyPromoter = printer.text(writer -> {
            writer.out.add(Symbol.NU).add("' = ");
            writer.set(guard.promoters(), Span.Kind.PROMOTER);
            writer.out.add(Symbol.MINUS).add(Symbol.NAMES_OF_REST).add(" = ").add(Symbol.NO_CAPABILITY);
        });
        Guard left = guard.withoutPromoters();
        return conclude(ReductionRule.PARALLEL, List.of(noInhibitor, everyPromoter), left);
    }

    private Inference conclude(ReductionRule rule, List<Text> premises, Guard guard) {
        Text before = printer.text(writer -> side(writer, Term.of(axiom.reactants()), rule == ReductionRule.PARALLEL));
        Text label = printer.text(writer -> label(writer, guard));
        Text after = printer.text(writer -> side(writer, axiom.products(), rule == ReductionRule.PARALLEL));
        Text whole = printer.text(writer -> writer.out
                .add(before)
                .add(Symbol.STEP)
                .add(label)
                .add(Symbol.STEP_END)
                .add(after));
        return new Inference(rule, premises, whole, before, label, after);
    }

    private void label(TermWriter writer, Guard guard) {
        writer.out.add("(");
        writer.set(guard.promoters(), Span.Kind.PROMOTER);
        writer.out.add(", ");
        writer.guards.inhibitorSet(guard);
        writer.out.add(")").add(Symbol.GAP);
        RunWriter.action(writer, axiom.action());
    }

    private static void side(TermWriter writer, Term molecules, boolean withRest) {
        writer.process(molecules);
        if (withRest) {
            writer.out.add(" ").add(Symbol.PARALLEL).add("Q");
        }
    }
}
