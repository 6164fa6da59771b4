package org.mimcanvas.translator.formats.bngl.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ContingencyKind;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.translator.formats.bngl.mapping.DrawnContext.ContextNeed;
import org.mimcanvas.translator.formats.bngl.mapping.LineUses.LineUse;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftSite;

/** For a line that needs cases, draws their enzymes and the context that they share, and takes that out of them. */
final class CaseLines {
    private final MapUnderway map;
    private final ContactMap contacts;
    private final BondEnds ends;
    private final ReachablePairs reachable;
    private final Map<List<Object>, String> causes = new HashMap<>();

    CaseLines(MapUnderway map, ContactMap contacts, BondEnds ends, ReachablePairs reachable) {
        this.map = map;
        this.contacts = contacts;
        this.ends = ends;
        this.reachable = reachable;
    }

    void drawSharedContext(Reaction line, List<LineUse> uses) {
        List<LineUse> forward = uses.stream().filter(use -> !use.backward()).toList();
        if (forward.isEmpty()
                || line.kind() == ReactionKind.CLEAVAGE
                || !forward.stream().allMatch(use -> hasClearSubjects(line, use))) {
            return;
        }
        List<DrawnContext> contexts = forward.stream()
                .map(use -> new DrawnContext(contacts, ends, use.rule(), line.id(), use.subjects(), use.given()))
                .toList();
        List<Set<ContextNeed>> shared = new ArrayList<>(contexts.get(0).clauses());
        contexts.forEach(context -> shared.retainAll(context.clauses()));
        if (!ContingencyDrawer.isLegible(shared.stream().flatMap(Set::stream).toList())) {
            shared.removeIf(clause -> clause.stream().anyMatch(need -> need.inhibitions() > 0));
        }
        Set<String> sources = new HashSet<>();
        for (Set<ContextNeed> clause : shared) {
            contexts.forEach(context -> context.takeOut(clause));
            ContingencyDrawer.drawAll(map, clause, line.id());
            clause.forEach(need -> sources.add(need.source()));
        }
        uses.stream().filter(LineUse::backward).forEach(use -> forgetImplied(use, sources));
    }

    /**
     * Whether there is no doubt which molecules a contingency would test. With two changed molecules of one kind,
     * taking context from one could also change the rule's symmetry, and with that its rate. And a rule that counts complexes
     * must not test just one of several like molecules in them.
     */
    private boolean hasClearSubjects(Reaction line, LineUse use) {
        List<DraftMolecule> subjects = use.subjects();
        boolean bond = line.kind().makesBond();
        if (subjects.isEmpty() || (!bond && subjects.size() > 1)) {
            return false;
        }
        DraftMolecule first = subjects.get(0);
        boolean ownChange =
                first.isKept() ? first.changes() : use.rule().original.deleteMolecules();
        if (use.rule().original.patterns().anyMatch(ComplexPattern::once)
                || (!ownChange && contacts.mayMeet(first.species, first.species))) {
            return false;
        }
        long changesOfThisLine = subjects.stream()
                .flatMap(molecule -> molecule.sites.stream())
                .filter(site -> line.kind() == ReactionKind.BINDING
                        ? site.changesBond() && line.id().equals(site.after.line())
                        : site.changesState() && line.id().equals(site.after.state()))
                .count();
        return changesOfThisLine <= (line.kind() == ReactionKind.BINDING ? 2 : 1)
                && use.rule().molecules().stream()
                        .filter(each -> !subjects.contains(each) && each.reactant != RuleDraft.ABSENT)
                        .filter(each -> !bond || each.changes())
                        .noneMatch(each -> subjects.stream().anyMatch(subject -> subject.species.equals(each.species)));
    }

    /** Otherwise a bond that forms once its contingency is deleted could never break. */
    private void forgetImplied(LineUse breaking, Set<String> drawn) {
        Set<String> kinds = new HashSet<>();
        if (breaking.rule().lines.size() > 1
                || !breaking.subjects().stream().allMatch(each -> kinds.add(each.species))
                || breaking.rule().molecules().stream()
                                .filter(DraftMolecule::changes)
                                .count()
                        > 2) {
            return;
        }
        for (DraftMolecule molecule : breaking.subjects()) {
            DraftSite bound = molecule.sites.stream()
                    .filter(DraftSite::changesBond)
                    .findFirst()
                    .orElseThrow();
            for (DraftSite site : molecule.sites) {
                if (site.partnerBefore == null
                        && contacts.bondsAt(site.id).stream().anyMatch(drawn::contains)
                        && reachable.implies(bound, site, true)) {
                    site.forgetBond();
                }
                if (contacts.statesAt(site.id).stream().map(Reaction::id).anyMatch(drawn::contains)
                        && reachable.implies(bound, site, false)) {
                    site.forgetState();
                }
            }
        }
    }

    /** These lines act only through the cases that list them, so they show a cause without changing what happens. */
    void drawCauses(Reaction line, LineUse use) {
        for (PatternNode enzyme : use.enzymes()) {
            cause(ContingencyKind.CATALYSIS, enzyme.id(), line, use);
        }
        boolean changesState = line.kind() == ReactionKind.MODIFICATION
                || (line.kind() == ReactionKind.CONVERSION
                        && use.subjects().get(0).isKept());
        if (changesState && use.enzymes().isEmpty()) {
            DraftMolecule subject = use.subjects().get(0);
            DraftMolecule docked = LineUses.released(subject);
            String bond = docked == null ? farthestBond(subject) : null;
            if (docked != null) {
                cause(ContingencyKind.CATALYSIS, docked.species, line, use);
            } else if (bond != null && use.rule().lines.size() == 1) {
                cause(ContingencyKind.STIMULATION, bond, line, use);
            }
        }
    }

    /** A rule spells out the way from a substrate to its enzyme, so the way's last bond is the one to show. */
    private static @Nullable String farthestBond(DraftMolecule subject) {
        List<DraftMolecule> seen = new ArrayList<>(List.of(subject));
        String last = null;
        for (int i = 0; i < seen.size(); i++) {
            for (DraftSite site : seen.get(i).sites) {
                DraftSite partner = site.partnerBefore;
                if (partner != null && !site.changesBond() && !seen.contains(partner.molecule)) {
                    seen.add(partner.molecule);
                    last = site.before.line();
                }
            }
        }
        return last;
    }

    private void cause(ContingencyKind kind, String source, Reaction line, LineUse use) {
        use.rule()
                .lines
                .add(causes.computeIfAbsent(
                        List.of(kind, source, line.id()),
                        key -> ContingencyDrawer.draw(map, kind, source, line.id())
                                .id()));
    }
}
