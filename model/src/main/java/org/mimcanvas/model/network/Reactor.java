package org.mimcanvas.model.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.rules.Complex;
import org.mimcanvas.model.rules.Law;
import org.mimcanvas.model.rules.Port;
import org.mimcanvas.model.rules.Ports;
import org.mimcanvas.model.rules.Ports.Match;
import org.mimcanvas.model.rules.ReactionRule;
import org.mimcanvas.model.rules.RuleEnd;
import org.mimcanvas.model.rules.RuleModel;
import org.mimcanvas.model.rules.SizeCaps;

/** Works out the reactions of numbered species, and numbers their products. It serves one thread. */
final class Reactor {
    private static final Comparator<Match> BY_PORT =
            Comparator.comparingInt(match -> match.port().index());

    private final RuleModel model;
    private final Ports ports;
    private final ComplexTable table;
    private final Firing firing;
    private final List<Match @Nullable []> open = new ArrayList<>();
    private final Merger merger = new Merger();
    private final int[] twoSpecies = new int[2];
    private final Match[] twoMatches = new Match[2];

    /** Only a listing, which takes the species in order, has known halves. */
    Reactor(RuleModel model, ComplexTable table, Truncation truncation, @Nullable KnownHalves halves) {
        this.model = model;
        this.ports = new Ports(model);
        this.table = table;
        this.firing = new Firing(model, table, truncation, merger, halves);
    }

    RuleModel model() {
        return model;
    }

    Ports ports() {
        return ports;
    }

    List<NetworkReaction> spontaneous() {
        merger.clear();
        for (ReactionRule rule : model.rules()) {
            if (rule.arity() == 0) {
                firing.fire(rule, new int[0], new Match[0], ports.law(rule), rule.symmetry());
            }
        }
        return merger.reactions();
    }

    List<NetworkReaction> alone(int species) {
        List<Match> matches = ports.matches(table.complex(species));
        remember(species, matches);
        merger.clear();
        int[] reactant = {species};
        Match[] chosen = new Match[1];
        for (Match match : matches) {
            ReactionRule rule = match.port().rule();
            if (match.port().end().arity() == 1) {
                chosen[0] = match;
                firing.fire(rule, reactant, chosen, ports.law(match.port()), rule.symmetry());
            }
        }
        return merger.reactions();
    }

    /** The reactions of two molecules, which may be of one species. Bonds that would be too large are left out. */
    List<NetworkReaction> between(int one, int other) {
        Match[] few = matches(one);
        Match[] many = matches(other);
        if (few.length > many.length) {
            return between(other, one);
        }
        merger.clear();
        boolean fit = fit(table.complex(one), table.complex(other));
        for (Match match : few) {
            if (match.port().end().arity() == 2 && (fit || !match.port().end().joins())) {
                List<Port> partners = match.port().partners();
                for (int p = 0; p < partners.size(); p++) {
                    Port port = partners.get(p);
                    for (int i = firstAt(many, port);
                            i < many.length && many[i].port().equals(port);
                            i++) {
                        pair(one, match, other, many[i]);
                    }
                }
            }
        }
        return merger.reactions();
    }

    private boolean fit(Complex one, Complex other) {
        SizeCaps caps = model.caps();
        return (long) one.molecules() + other.molecules() <= caps.molecules()
                && caps.allowCopies(caps.copiesIn(one), caps.copiesIn(other));
    }

    private void pair(int one, Match match, int other, Match partner) {
        Law law = ports.law(match.port(), partner.port());
        if (!law.condition().isNever()) {
            int role = match.port().end().role();
            twoSpecies[role] = one;
            twoSpecies[1 - role] = other;
            twoMatches[role] = match;
            twoMatches[1 - role] = partner;
            ReactionRule rule = match.port().rule();
            // Of interchangeable reactants only one order is tried.
            firing.fire(rule, twoSpecies, twoMatches, law, rule.symmetry() * (rule.isInterchangeable() ? 2 : 1));
        }
    }

    /** The reactions of three molecules or more. */
    List<NetworkReaction> among(int[] species) {
        merger.clear();
        Arrays.stream(species).forEach(this::matches);
        for (RuleEnd end : ports.ends()) {
            if (end.role() == 0 && end.rule().arity() == species.length) {
                assign(end.ends(), species.clone(), new Match[species.length], 0);
            }
        }
        return merger.reactions();
    }

    /** Gives each role from this one on to each species that is left. Molecules of one species are tried once. */
    private void assign(List<RuleEnd> ends, int[] species, Match[] chosen, int role) {
        if (role == species.length) {
            Law law = ports.law(Arrays.stream(chosen).map(Match::port).toArray(Port[]::new));
            ReactionRule rule = ends.get(0).rule();
            if (!law.condition().isNever()) {
                firing.fire(rule, species, chosen, law, rule.symmetry() * NetworkReaction.orders(species));
            }
            return;
        }
        for (int candidate :
                Arrays.stream(species, role, species.length).distinct().toArray()) {
            int[] order = species.clone();
            int at = role;
            while (order[at] != candidate) {
                at++;
            }
            order[at] = order[role];
            order[role] = candidate;
            for (Match match : matches(candidate)) {
                if (match.port().end().equals(ends.get(role))) {
                    chosen[role] = match;
                    assign(ends, order, chosen, role + 1);
                }
            }
        }
    }

    /** The matches that need a partner, by the index of their ports. */
    Match[] matches(int species) {
        Match[] known = species < open.size() ? open.get(species) : null;
        return known != null ? known : remember(species, ports.matches(table.complex(species)));
    }

    /** What a bond that is too large would have made of two complexes, the second of which has a match at the port. */
    Complex joined(Complex one, Match match, Complex other, Port port) {
        Match partner = ports.matches(other).stream()
                .filter(each -> each.port().equals(port))
                .findFirst()
                .orElseThrow();
        return match.port().end().role() == 0
                ? firing.joined(one, match, other, partner)
                : firing.joined(other, partner, one, match);
    }

    void forgetMatches() {
        open.clear();
    }

    private Match[] remember(int species, List<Match> all) {
        List<Match> needy = new ArrayList<>(all);
        needy.removeIf(match -> match.port().end().arity() == 1);
        needy.sort(BY_PORT);
        while (open.size() <= species) {
            open.add(null);
        }
        Match[] matches = needy.toArray(new Match[0]);
        open.set(species, matches);
        return matches;
    }

    private static int firstAt(Match[] matches, Port port) {
        int low = 0;
        int high = matches.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (matches[middle].port().index() < port.index()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
