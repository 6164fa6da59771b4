package org.mimcanvas.translator.formats.bngl.mapping;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Rates;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.bngl.mapping.DrawnContext.ContextNeed;
import org.mimcanvas.translator.formats.bngl.mapping.DrawnContext.GivenSites;
import org.mimcanvas.translator.formats.bngl.mapping.LineUses.LineUse;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftSite;

/** Gives a line its rates and contingencies where those alone mean exactly what its rules do. */
final class WholeLines {
    private final MapUnderway map;
    private final ContactMap contacts;
    private final BondEnds ends;
    private final ReachablePairs reachable;
    private final LineUses lines;

    /** A network that stops after some rounds must wait for each enzyme, as it does for a reactant. */
    private final boolean countsRounds;

    /** A line breaks its bond in a ring too, and a rule with a plus does not. */
    private final boolean hasRings;

    WholeLines(
            MapUnderway map,
            ContactMap contacts,
            BondEnds ends,
            ReachablePairs reachable,
            LineUses lines,
            boolean countsRounds,
            boolean hasRings) {
        this.hasRings = hasRings;
        this.map = map;
        this.contacts = contacts;
        this.ends = ends;
        this.reachable = reachable;
        this.lines = lines;
        this.countsRounds = countsRounds;
    }

    /** False, with nothing drawn, if the line needs cases. */
    boolean draw(Reaction line, List<LineUse> uses) {
        List<LineUse> forward = uses.stream().filter(use -> !use.backward()).toList();
        List<LineUse> backward = uses.stream().filter(LineUse::backward).toList();
        List<LineUse> basal =
                forward.stream().filter(use -> use.enzymes().isEmpty()).toList();
        if (forward.isEmpty()
                || basal.size() > 1
                || backward.size() != (line.kind() == ReactionKind.BINDING ? 1 : 0)
                || !uses.stream().allMatch(use -> isPlain(line, use, uses))
                || !backward.stream().allMatch(this::isUnconditional)) {
            return false;
        }
        Set<ContextNeed> shared = needs(line, forward.get(0));
        if (shared == null || !forward.stream().allMatch(use -> shared.equals(needs(line, use)))) {
            return false;
        }
        Map<LineUse, Set<ContextNeed>> enzymes = new LinkedHashMap<>();
        for (LineUse use : forward) {
            if (!use.enzymes().isEmpty()) {
                enzymes.put(use, enzymeNeeds(line, use));
            }
        }
        if (enzymes.containsValue(null)) {
            return false;
        }
        Rates rates = Rates.DEFAULT.withRate(rate(line, forward.get(0)));
        rates = backward.isEmpty() ? rates : rates.withReverseRate(rate(line, backward.get(0)));
        rates = basal.isEmpty() || enzymes.isEmpty() ? rates : rates.withBasalRate(rate(line, basal.get(0)));
        map.put(line.withRates(rates));
        ContingencyDrawer.drawAll(map, shared, line.id());
        enzymes.forEach((use, needs) -> {
            Contingency catalysis = ContingencyDrawer.draw(
                    map, ContingencyKind.CATALYSIS, use.enzymes().get(0).id(), line.id());
            map.put(forward.size() == 1 ? catalysis : catalysis.withRate(rate(line, use)));
            ContingencyDrawer.drawAll(map, needs, catalysis.id());
        });
        uses.stream().map(use -> notes(use.rule().original)).distinct().forEach(each -> map.addNotes(line.id(), each));
        return true;
    }

    /** A line counts a choice of like reactants once, in whatever order. */
    private Expression rate(Reaction line, LineUse use) {
        List<String> roles = line.kind() == ReactionKind.BINDING
                ? contacts.endsOf(line.id())
                : use.nodes().stream().map(PatternNode::id).toList();
        double orders = 1;
        for (int i = 0; i < roles.size(); i++) {
            orders *= Collections.frequency(roles.subList(0, i + 1), roles.get(i));
        }
        return use.rule().rateUnder(1 / orders).constants().get(0);
    }

    private static String notes(Case rule) {
        return rule.name().isEmpty() || rule.notes().isEmpty()
                ? rule.name() + rule.notes()
                : rule.name() + ": " + rule.notes();
    }

    /** Whether the rule does this one thing by mass action, in the way that a line of this kind does it. */
    private boolean isPlain(Reaction line, LineUse use, List<LineUse> all) {
        RuleDraft draft = use.rule();
        Case rule = draft.original;
        if (draft.lines.size() > 1
                || all.stream().filter(each -> each.rule() == draft).count() > 1
                || rule.rate().form() != CaseRate.Form.MASS_ACTION
                || !rule.restrictions().isEmpty()
                || rule.patterns().anyMatch(ComplexPattern::once)
                || use.enzymes().size() > (use.backward() || line.kind() == ReactionKind.CLEAVAGE ? 0 : 1)) {
            return false;
        }
        List<DraftMolecule> subjects = use.subjects();
        if (subjects.stream().map(each -> each.reactant).distinct().count()
                        + use.enzymes().size()
                != rule.reactants().size()) {
            return false;
        }
        List<PatternNode> made = lines.nodes(draft, true);
        List<PatternNode> lost = lines.nodes(draft, false);
        int growth = rule.products().size() - rule.reactants().size();
        if (line.kind() == ReactionKind.BINDING) {
            DraftMolecule one = subjects.get(0);
            DraftMolecule other = subjects.get(subjects.size() - 1);
            return !(hasRings && contacts.mayMeet(one.species, one.species))
                    && growth == (use.backward() ? 1 : -1)
                    && (one.reactant == other.reactant) == use.backward()
                    && (one.product == other.product) != use.backward();
        }
        if (growth != made.size() - lost.size()
                || !made.stream()
                        .allMatch(node ->
                                node.isExactly(draft.product(node.molecules().get(0).product), ends))) {
            return false;
        }
        if (line.kind() == ReactionKind.PRODUCTION) {
            return use.nodes().isEmpty()
                    || (isCountedOnce(use.nodes().get(0)) && !subjects.get(0).changes());
        }
        if (!lost.isEmpty()) {
            return lost.stream().allMatch(node -> goesAlone(node, rule, made));
        }
        return changesStatePlainly(line, use);
    }

    /** A line removes one molecule and frees its partners, and a product of the same kind would keep it instead. */
    private boolean goesAlone(PatternNode lost, Case rule, List<PatternNode> made) {
        DraftMolecule molecule = lost.molecules().get(0);
        return rule.reactants().get(molecule.reactant).molecules().size() == 1
                && (rule.deleteMolecules() || isUnbound(molecule))
                && made.stream()
                        .flatMap(node -> node.molecules().stream())
                        .noneMatch(product -> product.species.equals(molecule.species));
    }

    private boolean changesStatePlainly(Reaction line, LineUse use) {
        List<DraftMolecule> subjects = use.subjects();
        DraftMolecule subject = subjects.get(subjects.size() - 1);
        DraftSite site = subject.sites.stream()
                .filter(each ->
                        each.changesState() && !contacts.statesAt(each.id).isEmpty())
                .findFirst()
                .orElseThrow();
        if (site.before.state() == null) {
            return false;
        }
        if (line.kind() == ReactionKind.CLEAVAGE) {
            DraftMolecule enzyme = subjects.get(0);
            return subjects.size() == 2
                    && enzyme.reactant != subject.reactant
                    && !enzyme.species.equals(subject.species)
                    && isCountedOnce(use.nodes().get(0));
        }
        // A conversion from one state to another makes the molecule new, so it must have nothing else to lose.
        return site.before.modification() == null
                || site.after.modification() == null
                || contacts.sitesOf(subject.species).stream()
                        .allMatch(each -> each.count() == 1
                                && contacts.bondsAt(each.id()).isEmpty()
                                && (each.id().equals(site.id)
                                        || contacts.statesAt(each.id()).isEmpty()));
    }

    /** BioNetGen counts an unchanged reactant once for each complex, and a map once for each instance. */
    private boolean isCountedOnce(PatternNode node) {
        return node.molecules().stream()
                .allMatch(each -> isUnbound(each) || !contacts.mayMeet(each.species, each.species));
    }

    private boolean isUnbound(DraftMolecule molecule) {
        return contacts.sitesOf(molecule.species).stream()
                .allMatch(site -> contacts.bondsAt(site.id()).isEmpty()
                        || molecule.sites.stream()
                                        .filter(each -> each.id.equals(site.id()))
                                        .filter(each -> each.before.occupancy() == Occupancy.FREE)
                                        .count()
                                == site.count());
    }

    /** A binding's contingencies govern association alone, so the bond must imply whatever its breaking asks. */
    private boolean isUnconditional(LineUse breaking) {
        if (breaking.rule().molecules().size() != 2) {
            return false;
        }
        for (DraftMolecule molecule : breaking.subjects()) {
            DraftSite bound = molecule.sites.stream()
                    .filter(DraftSite::changesBond)
                    .findFirst()
                    .orElseThrow();
            for (DraftSite site : molecule.sites) {
                boolean bond = site == bound || (site.partnerBefore == null && reachable.implies(bound, site, true));
                boolean state = site.before.state() == null || reachable.implies(bound, site, false);
                if (!bond || !state) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Null unless contingencies can say all of the context. */
    private @Nullable Set<ContextNeed> needs(Reaction line, LineUse use) {
        if (line.kind() == ReactionKind.CONVERSION && use.nodes().size() > 1) {
            boolean bare = use.nodes().stream()
                    .allMatch(node -> Set.of().equals(needs(use.rule(), line.id(), node.molecules(), node.given())));
            return bare ? Set.of() : null;
        }
        if (use.nodes().isEmpty()) {
            return Set.of();
        }
        GivenSites given = use.given();
        if (line.kind() == ReactionKind.CLEAVAGE) {
            // A cleavage waits for the bonds that are built on its target to break.
            use.subjects().stream()
                    .flatMap(molecule -> molecule.sites.stream())
                    .filter(site -> site.changesState() && site.before.occupancy() == Occupancy.FREE)
                    .filter(site -> ends.bondsAt(site.id, site.before.state()).stream()
                            .allMatch(bond -> ends.neededState(bond, site.id) != null))
                    .forEach(given.bonds()::add);
        }
        return needs(use.rule(), line.id(), use.subjects(), given);
    }

    private @Nullable Set<ContextNeed> needs(
            RuleDraft rule, String line, List<DraftMolecule> subjects, GivenSites given) {
        DrawnContext context = new DrawnContext(contacts, ends, rule, line, subjects, given);
        Set<ContextNeed> needs = new LinkedHashSet<>();
        context.clauses().forEach(needs::addAll);
        return context.isComplete() && ContingencyDrawer.isLegible(needs) ? needs : null;
    }

    /** Null unless a catalysis counts just the enzymes that the rule would find in other complexes. */
    private @Nullable Set<ContextNeed> enzymeNeeds(Reaction line, LineUse use) {
        PatternNode enzyme = use.enzymes().get(0);
        List<DraftMolecule> whole = use.rule().reactant(enzyme.molecules().get(0).reactant);
        boolean apart = enzyme.molecules().stream()
                .allMatch(own -> use.subjects().stream()
                        .noneMatch(subject -> subject.species.equals(own.species)
                                || (contacts.mayMeet(own.species, subject.species)
                                        && !isUnbound(own)
                                        && !isUnbound(subject))));
        return !countsRounds && apart && isCountedOnce(enzyme) && whole.stream().allMatch(reachable::admits)
                ? needs(use.rule(), line.id(), enzyme.molecules(), enzyme.given())
                : null;
    }
}
