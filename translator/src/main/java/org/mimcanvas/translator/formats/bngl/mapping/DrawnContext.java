package org.mimcanvas.translator.formats.bngl.mapping;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftSite;

/**
 * What a rule asks of the molecules that a line acts on, as far as local contingencies on that line can ask exactly
 * the same. Such a contingency tests whether any of those molecules has its source, so it can stand for a site only if
 * no other of their sites could hold that source too.
 */
final class DrawnContext {
    /** A requirement or an inhibition from a bullet, with the contingencies on it. */
    record ContextNeed(String source, boolean present, Set<ContextNeed> nested) {
        int inhibitions() {
            return (present ? 0 : 1)
                    + nested.stream().mapToInt(ContextNeed::inhibitions).sum();
        }
    }

    /** The sites whose state, and those whose bond, the line's own ends already ask for. */
    record GivenSites(Set<DraftSite> states, Set<DraftSite> bonds) {
        static final GivenSites NONE = new GivenSites(Set.of(), Set.of());
    }

    private final ContactMap contacts;
    private final BondEnds ends;
    private final RuleDraft rule;
    private final String target;
    private final GivenSites given;

    /** Each set of needs stands for one thing that the rule asks, and comes with the way to take that out of it. */
    private final Map<Set<ContextNeed>, Runnable> clauses = new LinkedHashMap<>();

    private final Set<DraftMolecule> covered = new HashSet<>();
    private boolean complete = true;

    DrawnContext(
            ContactMap contacts,
            BondEnds ends,
            RuleDraft rule,
            String target,
            List<DraftMolecule> subjects,
            GivenSites given) {
        this.contacts = contacts;
        this.ends = ends;
        this.rule = rule;
        this.target = target;
        this.given = given;
        covered.addAll(subjects);
        DraftMolecule first = subjects.get(0);
        DraftMolecule last = subjects.get(subjects.size() - 1);
        if (subjects.size() == 1) {
            clauses.putAll(of(first, ""));
        } else if (!first.species.equals(last.species)) {
            clauses.putAll(of(first, last.species));
            clauses.putAll(of(last, first.species));
        } else {
            addForBoth(of(first, ""), of(last, ""));
        }
        complete &= subjects.stream().allMatch(subject -> covered.containsAll(rule.reactant(subject.reactant)));
    }

    Set<Set<ContextNeed>> clauses() {
        return clauses.keySet();
    }

    /** Whether the clauses say all that the rule asks of the subjects' complexes. */
    boolean isComplete() {
        return complete;
    }

    void takeOut(Set<ContextNeed> clause) {
        requireNonNull(clauses.get(clause)).run();
    }

    /** Of two molecules of one kind, a contingency can say only that neither has something. */
    private void addForBoth(Map<Set<ContextNeed>, Runnable> one, Map<Set<ContextNeed>, Runnable> other) {
        one.forEach((clause, removal) -> {
            Runnable twin = other.get(clause);
            if (twin != null && clause.stream().noneMatch(ContextNeed::present)) {
                clauses.put(clause, () -> {
                    removal.run();
                    twin.run();
                });
            }
        });
        complete &= clauses.size() == one.size() && clauses.size() == other.size();
    }

    /** The same contingencies also test a molecule of the kind {@code beside}. */
    private Map<Set<ContextNeed>, Runnable> of(DraftMolecule molecule, String beside) {
        Map<Set<ContextNeed>, Runnable> found = new LinkedHashMap<>();
        for (DraftSite site : molecule.sites) {
            boolean central = site.changesState()
                    || site.changesBond()
                    || given.states().contains(site)
                    || given.bonds().contains(site);
            if (contacts.isLike(site.id) && !central) {
                complete = false;
                continue;
            }
            boolean stateIsImplied = isStateImplied(site);
            if (!site.changesBond() && !given.bonds().contains(site)) {
                addBond(site, beside, stateIsImplied, found);
            }
            if (!site.changesState() && !given.states().contains(site) && !stateIsImplied) {
                addState(site, found);
            }
        }
        return found;
    }

    /** It is where none is asked, where there is only one, and where the site's bond is built on it. */
    private boolean isStateImplied(DraftSite site) {
        String state = site.before.state();
        if (state == null || contacts.statesAt(site.id).isEmpty()) {
            return true;
        }
        String made = site.changesBond() ? site.after.line() : null;
        List<String> bonds = site.before.occupancy() == Occupancy.BOUND
                ? bondsAsked(site)
                : target.equals(made) ? List.of(target) : List.of();
        return !bonds.isEmpty() && bonds.stream().allMatch(bond -> state.equals(ends.neededState(bond, site.id)));
    }

    private List<String> bondsAsked(DraftSite site) {
        String line = site.before.line();
        return line != null ? List.of(line) : ends.bondsAt(site.id, site.before.state());
    }

    private void addState(DraftSite site, Map<Set<ContextNeed>, Runnable> found) {
        String state = site.before.modification();
        List<String> sources = state != null
                ? List.of(state)
                : contacts.statesAt(site.id).stream().map(Reaction::id).toList();
        if (contacts.isLike(site.id) || sources.contains(target)) {
            complete = false;
        } else {
            found.put(needs(sources, state != null), site::forgetState);
        }
    }

    private void addBond(DraftSite site, String beside, boolean stateIsImplied, Map<Set<ContextNeed>, Runnable> found) {
        SitePattern asked = site.before;
        List<String> bonds = bondsAsked(site);
        boolean free = asked.occupancy() == Occupancy.FREE;
        if (asked.occupancy() == Occupancy.ANY || (free && bonds.isEmpty())) {
            return;
        }
        if ((!free && bonds.size() != 1) || !bonds.stream().allMatch(bond -> isTestable(bond, site, beside))) {
            complete = false;
            return;
        }
        boolean withState = !free
                && stateIsImplied
                && !site.changesState()
                && !given.states().contains(site);
        Runnable removal = () -> {
            site.forgetBond();
            if (withState) {
                site.forgetState();
            }
        };
        DraftSite partner = site.partnerBefore;
        if (partner == null) {
            found.put(needs(bonds, !free), removal);
        } else {
            addPartner(site, partner, removal, found);
        }
    }

    /** What is asked of a partner becomes contingencies on the requirement of its bond. */
    private void addPartner(
            DraftSite site, DraftSite partner, Runnable removal, Map<Set<ContextNeed>, Runnable> found) {
        DraftMolecule held = partner.molecule;
        boolean onlyOfItsKind = rule.reactant(held.reactant).stream()
                .noneMatch(each -> each.species.equals(held.species) && each != held && each != site.molecule);
        if (!site.molecule.isKept() || held.changes() || !onlyOfItsKind || !covered.add(held)) {
            complete = false;
            return;
        }
        boolean wasComplete = complete;
        complete = true;
        Map<Set<ContextNeed>, Runnable> nested = new LinkedHashMap<>();
        for (DraftSite own : held.sites) {
            boolean stateIsImplied = isStateImplied(own);
            complete &= own == partner || !contacts.isLike(own.id);
            if (own != partner) {
                addBond(own, site.molecule.species, stateIsImplied, nested);
            }
            if (!stateIsImplied) {
                addState(own, nested);
            }
        }
        complete &= nested.isEmpty() || !held.species.equals(site.molecule.species);
        if (complete) {
            Set<ContextNeed> onIt = new LinkedHashSet<>();
            nested.keySet().forEach(onIt::addAll);
            found.put(Set.of(new ContextNeed(requireNonNull(site.before.line()), true, onIt)), () -> {
                nested.values().forEach(Runnable::run);
                removal.run();
                rule.remove(held);
            });
        }
        complete &= wasComplete;
    }

    private boolean isTestable(String bond, DraftSite site, String beside) {
        String other = contacts.otherEnd(bond, site.id);
        String partner = contacts.moleculeOf(other);
        return !contacts.isLike(site.id)
                && !bond.equals(target)
                && !target.equals(ends.neededState(bond, site.id))
                && !target.equals(ends.neededState(bond, other))
                && (other.equals(site.id) || !partner.equals(site.molecule.species))
                && !partner.equals(beside);
    }

    private static Set<ContextNeed> needs(List<String> sources, boolean present) {
        Set<ContextNeed> needs = new LinkedHashSet<>();
        sources.forEach(source -> needs.add(new ContextNeed(source, present, Set.of())));
        return needs;
    }
}
