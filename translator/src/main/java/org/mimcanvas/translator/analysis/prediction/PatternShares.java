package org.mimcanvas.translator.analysis.prediction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.interpretation.Core;

/** How much there is of a case's pattern, with sites taken as independent, but for a bond that needs its site's state. */
final class PatternShares {
    /** One end of a bond or a modification. The state is the modification that the end is drawn to, or -1. */
    private record Occupant(int bullet, boolean bond, int state) {}

    private final Core core;
    private final Tape tape;
    private final SiteShares shares;
    private final SiteIndex sites;
    private final Map<String, List<Occupant>> occupants = new HashMap<>();

    PatternShares(Core core, Tape tape, SiteShares shares) {
        this.core = core;
        this.tape = tape;
        this.shares = shares;
        sites = new SiteIndex(core.diagram());
        for (Reaction line : core.diagram().reactions()) {
            for (End end : End.values()) {
                Site site = sites.at(line, end);
                String drawnTo = end == End.FROM ? line.from() : line.to();
                if (site != null && drawnTo != null) {
                    int state = core.diagram().get(drawnTo) instanceof Reaction ? index(drawnTo) : -1;
                    occupants
                            .computeIfAbsent(site.id(), id -> new ArrayList<>())
                            .add(new Occupant(index(line.id()), line.kind() != ReactionKind.MODIFICATION, state));
                }
            }
        }
    }

    /** Each molecule that a bond leads to comes with that bond. One that only shares the complex is as likely as it is plentiful. */
    int amount(ComplexPattern pattern) {
        List<MoleculePattern> left = new ArrayList<>(pattern.molecules());
        Set<Integer> bonds = new HashSet<>();
        int amount = Tape.ONE;
        while (!left.isEmpty()) {
            MoleculePattern next = left.stream()
                    .filter(each -> each.sites().stream().anyMatch(site -> bonds.contains(site.label())))
                    .findFirst()
                    .orElse(null);
            if (next == null) {
                next = left.get(0);
                int level = shares.level(index(next.species()));
                amount = tape.times(
                        amount, left.size() == pattern.molecules().size() ? level : tape.share(level, Tape.ONE));
            }
            left.remove(next);
            Map<String, Integer> used = new HashMap<>();
            for (SitePattern site : next.sites()) {
                boolean known = site.label() > 0 && !bonds.add(site.label());
                int choices = site(site).count() - used.merge(site.site(), 1, Integer::sum) + 1;
                amount = tape.times(amount, known ? stateOfBound(site) : tape.scaled(choices, chance(site)));
            }
        }
        return amount;
    }

    /** The chance that a site is as the pattern says. */
    private int chance(SitePattern site) {
        String line = site.line();
        if (site.occupancy() == Occupancy.ANY) {
            return inState(site);
        }
        if (line != null) {
            int bond = index(line);
            return tape.times(sum(site, each -> each.bullet == bond), stateOfBound(site));
        }
        int onState = sum(site, each -> each.bond && each.state >= 0 && allows(site, each.state));
        int free = tape.times(
                tape.excess(inState(site), onState), tape.not(sum(site, each -> each.bond && each.state < 0)));
        return site.occupancy() == Occupancy.FREE ? free : tape.excess(inState(site), free);
    }

    private int stateOfBound(SitePattern site) {
        int bond = index(Objects.requireNonNull(site.line()));
        int needed = at(site.site()).stream()
                .filter(each -> each.bullet == bond)
                .mapToInt(Occupant::state)
                .max()
                .orElse(-1);
        return needed < 0 ? inState(site) : allows(site, needed) ? Tape.ONE : Tape.ZERO;
    }

    private boolean allows(SitePattern site, int state) {
        return site.state() == null || core.node(state).id().equals(site.state());
    }

    private int inState(SitePattern site) {
        if (site.state() == null) {
            return Tape.ONE;
        }
        return site.modification() == null
                ? tape.not(sum(site, each -> !each.bond))
                : sum(site, each -> !each.bond && allows(site, each.bullet));
    }

    /** The share of such sites that hold one of these. */
    private int sum(SitePattern pattern, Predicate<Occupant> wanted) {
        int held = Tape.ZERO;
        for (Occupant each : at(pattern.site())) {
            held = wanted.test(each) ? tape.plus(held, shares.level(each.bullet)) : held;
        }
        Site site = site(pattern);
        int molecule = index(Objects.requireNonNull(sites.moleculeOf(site)).id());
        return tape.share(held, tape.scaled(site.count(), shares.level(molecule)));
    }

    /** For each bullet that the pattern says nothing of, how many such a molecule carries. */
    Map<Integer, Integer> unspoken(MoleculePattern molecule) {
        Map<Integer, Integer> carried = new LinkedHashMap<>();
        int level = shares.level(index(molecule.species()));
        for (Site site : sites.sitesOf((Species) core.diagram().get(molecule.species()))) {
            for (Occupant each : at(site.id())) {
                long said = molecule.sites().stream()
                        .filter(pattern -> pattern.site().equals(site.id()) && speaksOf(pattern, each))
                        .count();
                int share = tape.share(shares.level(each.bullet), tape.scaled(site.count(), level));
                carried.merge(each.bullet, tape.scaled((double) (site.count() - said), share), tape::plus);
            }
        }
        return carried;
    }

    private static boolean speaksOf(SitePattern site, Occupant occupant) {
        return occupant.bond ? site.occupancy() == Occupancy.FREE || site.line() != null : site.state() != null;
    }

    private List<Occupant> at(String site) {
        return occupants.getOrDefault(site, List.of());
    }

    private Site site(SitePattern pattern) {
        return Objects.requireNonNull(sites.site(pattern.site()));
    }

    private int index(String id) {
        return Objects.requireNonNull(core.indexOf().get(id));
    }
}
