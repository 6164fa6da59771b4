package org.mimcanvas.translator.formats.bngl.mapping;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftSite;

/**
 * Which states and bonds can be found together on one molecule, two at a time. It applies the rules to sets of such
 * pairs until none is new, in the manner of an abstract interpretation, so it may allow a pair that never occurs but
 * misses none. It says nothing of like sites.
 */
final class ReachablePairs {
    private static final String FREE = "";

    /** The bond or the state of a site has a value: the id of a line, or the empty text for free and for resting. */
    private record SiteValue(String site, boolean bond, String value) {}

    /** What a rule does to one molecule: it asks for one value of each set, and gives the new ones. */
    private record MoleculeChange(String species, boolean creates, List<BitSet> asked, BitSet given) {}

    private final ContactMap contacts;
    private final Map<SiteValue, Integer> numbers = new HashMap<>();
    private final List<BitSet> together = new ArrayList<>();
    private final List<BitSet> alternatives = new ArrayList<>();
    private final Map<String, BitSet> reached = new HashMap<>();

    /** Seeds are among the rules, as those that make them. */
    ReachablePairs(ContactMap contacts, List<Site> sites, List<RuleDraft> rules) {
        this.contacts = contacts;
        for (Site site : sites) {
            if (site.count() == 1) {
                number(site.id(), true, contacts.bondsAt(site.id()));
                number(
                        site.id(),
                        false,
                        contacts.statesAt(site.id()).stream().map(Reaction::id).toList());
            }
        }
        Set<MoleculeChange> changes = new LinkedHashSet<>();
        rules.forEach(rule -> rule.molecules().forEach(molecule -> collect(molecule, changes)));
        boolean grew = true;
        while (grew) {
            int known = size();
            changes.forEach(this::apply);
            grew = size() > known;
        }
    }

    private void number(String site, boolean bond, List<String> lines) {
        BitSet all = new BitSet();
        for (int i = -1; i < lines.size(); i++) {
            all.set(together.size());
            numbers.put(new SiteValue(site, bond, i < 0 ? FREE : lines.get(i)), together.size());
            together.add(new BitSet());
            alternatives.add(all);
        }
    }

    private int size() {
        return reached.size() + together.stream().mapToInt(BitSet::cardinality).sum();
    }

    private void collect(DraftMolecule molecule, Set<MoleculeChange> changes) {
        if (molecule.product == RuleDraft.ABSENT) {
            // Its partners may outlive it.
            for (Site site : contacts.sitesOf(molecule.species)) {
                for (String bond : contacts.bondsAt(site.id())) {
                    String other = contacts.otherEnd(bond, site.id());
                    if (!contacts.isLike(other) && mayHoldUnseenPartner(molecule, site)) {
                        changes.add(new MoleculeChange(
                                contacts.moleculeOf(other),
                                false,
                                List.of(one(other, true, bond)),
                                one(other, true, FREE)));
                    }
                }
            }
        } else if (molecule.changes()) {
            boolean creates = molecule.reactant == RuleDraft.ABSENT;
            BitSet given = new BitSet();
            for (DraftSite site : molecule.sites) {
                if (creates || site.changesBond()) {
                    given.or(one(site.id, true, Objects.requireNonNullElse(site.after.line(), FREE)));
                }
                if (creates || site.changesState()) {
                    given.or(one(site.id, false, Objects.requireNonNullElse(site.after.state(), SitePattern.RESTING)));
                }
            }
            changes.add(new MoleculeChange(molecule.species, creates, creates ? List.of() : asked(molecule), given));
        }
    }

    private static boolean mayHoldUnseenPartner(DraftMolecule molecule, Site site) {
        return molecule.sites.stream()
                        .filter(each -> each.id.equals(site.id()))
                        .filter(each -> each.before.occupancy() == Occupancy.FREE || each.partnerBefore != null)
                        .count()
                < site.count();
    }

    private List<BitSet> asked(DraftMolecule molecule) {
        List<BitSet> asked = new ArrayList<>();
        for (DraftSite site : molecule.sites) {
            if (!contacts.isLike(site.id)) {
                asked.add(asked(site.before, true));
                asked.add(asked(site.before, false));
            }
        }
        return asked;
    }

    private BitSet asked(SitePattern site, boolean bond) {
        String value = !bond ? site.state() : site.occupancy() == Occupancy.FREE ? FREE : site.line();
        if (value != null) {
            return one(site.site(), bond, value);
        }
        BitSet any = all(site.site(), bond);
        if (bond && site.occupancy() == Occupancy.BOUND) {
            any.andNot(one(site.site(), true, FREE));
        }
        return any;
    }

    /** Empty for a like site. */
    private BitSet one(String site, boolean bond, String value) {
        BitSet one = new BitSet();
        Integer number = numbers.get(new SiteValue(site, bond, value));
        if (number != null) {
            one.set(number);
        }
        return one;
    }

    private BitSet all(String site, boolean bond) {
        return (BitSet) alternatives.get(one(site, bond, FREE).nextSetBit(0)).clone();
    }

    private void apply(MoleculeChange change) {
        BitSet after = change.creates() ? new BitSet() : possible(change.species(), change.asked());
        if (!change.creates() && !admits(change.species(), change.asked(), after)) {
            return;
        }
        BitSet given = change.given();
        given.stream().forEach(value -> after.andNot(alternatives.get(value)));
        after.or(given);
        given.stream().forEach(value -> together.get(value).or(after));
        after.stream().forEach(value -> together.get(value).or(given));
        reached.computeIfAbsent(change.species(), species -> new BitSet()).or(given);
    }

    /** The values that go with one of each set. */
    private BitSet possible(String species, List<BitSet> asked) {
        BitSet possible = (BitSet) reached.getOrDefault(species, new BitSet()).clone();
        for (BitSet choice : asked) {
            BitSet withAny = new BitSet();
            choice.stream().forEach(value -> withAny.or(together.get(value)));
            possible.and(withAny);
        }
        return possible;
    }

    private boolean admits(String species, List<BitSet> asked, BitSet possible) {
        return reached.containsKey(species) && asked.stream().allMatch(possible::intersects);
    }

    /** False only if no molecule ever fits. */
    boolean admits(DraftMolecule molecule) {
        List<BitSet> asked = asked(molecule);
        return admits(molecule.species, asked, possible(molecule.species, asked));
    }

    /** The states that the site can be in while it holds the bond; none if that is not known. */
    List<String> statesWith(String site, String bond) {
        List<String> states = new ArrayList<>(List.of(SitePattern.RESTING));
        contacts.statesAt(site).forEach(line -> states.add(line.id()));
        BitSet possible = possible(contacts.moleculeOf(site), List.of(one(site, true, bond)));
        states.removeIf(state -> !possible.intersects(one(site, false, state)));
        return states;
    }

    /** Whether a molecule with the bond at {@code bound} always has the bond, or the state, that is asked of a site. */
    boolean implies(DraftSite bound, DraftSite site, boolean bond) {
        if (contacts.isLike(bound.id) || contacts.isLike(site.id)) {
            return false;
        }
        BitSet possible = possible(bound.molecule.species, List.of(asked(bound.before, true)));
        BitSet others = all(site.id, bond);
        others.andNot(asked(site.before, bond));
        return !possible.isEmpty() && !possible.intersects(others);
    }
}
