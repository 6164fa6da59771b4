package org.mimcanvas.app.panels.inspector;

import java.util.List;
import java.util.Objects;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.app.ui.Controls;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Conversions;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Locality;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Quantity;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.diagram.check.ExpressionCheck.Use;
import org.mimcanvas.model.diagram.edit.Branches;

/** The rates and options of a reaction or a contingency. */
final class LineFields {
    private LineFields() {}

    static void add(Form<Diagram> form, Element line) {
        if (line instanceof Reaction side && Conversions.isSideLine(form.value(), side)) {
            ConversionFields.ofSideLine(form, side);
            if (!side.products().isEmpty()) {
                ProductFields.add(form.element(line.id(), Reaction.class), () -> {});
            }
            return;
        }
        if (line instanceof Reaction) {
            reaction(form, form.element(line.id(), Reaction.class));
        } else if (line instanceof Contingency) {
            contingency(form.element(line.id(), Contingency.class));
        } else if (line instanceof InertLine inert) {
            form.add(Controls.note(inert.reason()));
        }
        branch(form.element(line.id(), Line.class));
    }

    private static void reaction(Form<Diagram> whole, Form<Reaction> form) {
        ReactionKind kind = form.value().kind();
        if (kind == ReactionKind.STATE_COMBINATION) {
            form.add(Controls.note("A contingency from its bullet needs both states in one complex."));
            return;
        }
        if (kind == ReactionKind.MODIFICATION) {
            form.field(
                    "Modifier",
                    "The label, such as P or P:S15",
                    Reaction::modifier,
                    Reaction::withModifier,
                    text -> SpeciesFields.name(form, text),
                    text -> text);
        }
        if (whole.value().details().casesOf(form.value().id()).isEmpty()) {
            rates(whole, form);
        }
        if (kind.makesBond()) {
            form.amount(
                    "How much of the bullet's species there is at the start", Reaction::amount, Reaction::withAmount);
        }
        if (kind == ReactionKind.CONVERSION) {
            ConversionFields.reactants(whole, form.value());
        }
        if (kind.hasProducts()) {
            ProductFields.add(form, () -> ConversionFields.sideProducts(whole, form.value()));
        }
        if (form.value().from() != null || kind == ReactionKind.MODIFICATION) {
            form.check(
                            "Free form only",
                            "The line acts only while its reactant, producer or cleaver is bound to nothing else. Under the explicit interpretation that is always so.",
                            Reaction::freeOnly,
                            Reaction::withFreeOnly)
                    .setId("inspect-free-only");
        }
        if (kind == ReactionKind.PRODUCTION) {
            form.check(
                    "Template reaction",
                    "Draw it as transcription or translation. The meaning is the same.",
                    Reaction::template,
                    Reaction::withTemplate);
        }
        if (form.value().inTrans()
                || (kind.makesBond()
                        && isFeature(form, form.value().from())
                        && isFeature(form, form.value().to()))) {
            form.check(
                    "In trans",
                    "Between two molecules, even where both sites have one owner",
                    Reaction::inTrans,
                    Reaction::withInTrans);
        }
    }

    private static void rates(Form<Diagram> whole, Form<Reaction> form) {
        ReactionKind kind = form.value().kind();
        Form<Rates> rates = form.part(Reaction::rates, Reaction::withRates);
        rates.number("Rate", "The rate constant", Rates::rate, Rates::withRate);
        if (kind == ReactionKind.CONVERSION) {
            ConversionFields.reversible(whole, form.value().id());
        }
        if (Quantity.REVERSE_RATE.appliesTo(form.value())) {
            rates.number(
                    "Reverse rate",
                    kind == ReactionKind.BINDING
                            ? "The rate constant of dissociation"
                            : "The rate constant of the way back",
                    Rates::reverseRate,
                    Rates::withReverseRate);
        }
        rates.number(
                "Basal rate",
                "The rate without this line's stimulations and catalyses. At 0, it needs one of them.",
                Rates::basalRate,
                Rates::withBasalRate);
    }

    private static void contingency(Form<Contingency> form) {
        form.choice(
                "Kind",
                List.of(ContingencyKind.values()),
                Contingency::kind,
                (line, kind) -> line.withKind(kind).withAbsolute(false));
        if (form.value().kind().activates()) {
            form.expression(
                    "Rate",
                    "The rate that this adds to its line. Empty takes the line's own.",
                    Use.RATE,
                    "as its line",
                    Contingency::rate,
                    Contingency::withRate);
        }
        SaturationFields.add(form);
        form.number(
                "Basal rate",
                "Above 0, this is in force even without the stimulations and catalyses that point at it.",
                Contingency::basalRate,
                Contingency::withBasalRate);
        if (form.value().kind() == ContingencyKind.INHIBITION) {
            form.check(
                    "Absolute",
                    "Draw it with two bars. The meaning is the same.",
                    Contingency::absolute,
                    Contingency::withAbsolute);
        }
        form.check(
                        "Anywhere (in trans)",
                        "Count the source in any complex, not only in the one that reacts",
                        Contingency::anywhere,
                        Contingency::withAnywhere)
                .setId("inspect-anywhere");
        Label reach = Controls.note("");
        reach.setId("inspect-locality");
        form.watch(line -> reach(form.document().value(), line), reach::setText);
        form.add(reach);
    }

    private static String reach(Diagram diagram, Contingency line) {
        String source = Names.ofNode(diagram, line.from());
        boolean local = new Locality(diagram).isLocal(line);
        if (diagram.settings().interpretation() != Interpretation.COMBINATORIAL) {
            return "It looks for " + source + " in the whole state. Under the combinatorial interpretation it would "
                    + (local ? "be local." : "not be local either.");
        }
        return local
                ? "Local: only a " + source + " that shares a molecule with what reacts counts."
                : "Not local: a " + source + " in any complex counts.";
    }

    /** Which of the trunk's contingencies lie on the stretch that a branch shares with it. */
    private static void branch(Form<Line> form) {
        Branch branch = form.value().branch();
        if (branch == null) {
            return;
        }
        Diagram diagram = form.document().value();
        form.add(Controls.note("A branch of the " + Names.of(diagram, branch.trunk()) + "."));
        for (String id : Branches.inheritable(diagram, form.value())) {
            if (diagram.find(id) instanceof Contingency other) {
                form.check(
                        "Shares " + Keywords.inProse(other.kind()) + " by " + Names.ofNode(diagram, other.from()),
                        "Whether this contingency on the trunk governs the branch too",
                        now -> Objects.requireNonNullElse(now.branch(), branch)
                                .inherits()
                                .contains(id),
                        (now, shares) -> Branches.inheriting(now, id, shares));
            }
        }
    }

    private static boolean isFeature(Form<?> form, @Nullable String id) {
        return form.document().value().find(id) instanceof Species species && species.kind() == SpeciesKind.FEATURE;
    }
}
