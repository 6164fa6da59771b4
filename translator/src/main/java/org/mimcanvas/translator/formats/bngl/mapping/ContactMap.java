package org.mimcanvas.translator.formats.bngl.mapping;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;

/** A map's sites with the bonds and states that each can have, all by id. */
public final class ContactMap {
    private final Map<String, Site> sites = new HashMap<>();
    private final Map<String, String> molecules = new HashMap<>();
    private final Map<String, List<Site>> sitesOf = new HashMap<>();
    private final Map<String, List<Reaction>> states = new HashMap<>();
    private final Map<String, List<String>> bonds = new HashMap<>();
    private final Map<String, List<String>> ends = new LinkedHashMap<>();
    private final Set<String> bindable = new HashSet<>();
    private final Map<String, Set<String>> companions = new HashMap<>();

    public ContactMap(Diagram diagram) {
        SiteIndex index = new SiteIndex(diagram);
        for (Site site : diagram.details().sites()) {
            Species molecule = index.moleculeOf(site);
            if (molecule != null) {
                sites.put(site.id(), site);
                molecules.put(site.id(), molecule.id());
                sitesOf.computeIfAbsent(molecule.id(), id -> new ArrayList<>()).add(site);
            }
        }
        for (Reaction line : diagram.reactions()) {
            Site from = index.at(line, End.FROM);
            Site to = index.at(line, End.TO);
            if (line.kind() != ReactionKind.MODIFICATION) {
                Stream.of(from, to).filter(Objects::nonNull).forEach(site -> bindable.add(site.id()));
            }
            if (to != null && line.kind() == ReactionKind.MODIFICATION) {
                states.computeIfAbsent(to.id(), id -> new ArrayList<>()).add(line);
            } else if (from != null && to != null) {
                ends.put(line.id(), List.of(from.id(), to.id()));
                for (String site : new LinkedHashSet<>(endsOf(line.id()))) {
                    bonds.computeIfAbsent(site, id -> new ArrayList<>()).add(line.id());
                }
            }
        }
    }

    public List<Site> sitesOf(String molecule) {
        return sitesOf.getOrDefault(molecule, List.of());
    }

    public String moleculeOf(String site) {
        return molecules.getOrDefault(site, site);
    }

    public Site site(String id) {
        return requireNonNull(sites.get(id));
    }

    public boolean isLike(String site) {
        return site(site).count() > 1;
    }

    public List<Reaction> statesAt(String site) {
        return states.getOrDefault(site, List.of());
    }

    public List<String> bondsAt(String site) {
        return bonds.getOrDefault(site, List.of());
    }

    /** Also where the line's other end is at no site. */
    public boolean canBind(String site) {
        return bindable.contains(site);
    }

    public Set<String> bonds() {
        return ends.keySet();
    }

    /** The sites at a bond's tail and head; none for any other line. */
    public List<String> endsOf(String line) {
        return ends.getOrDefault(line, List.of());
    }

    public String otherEnd(String bond, String site) {
        List<String> both = endsOf(bond);
        return both.isEmpty() ? site : both.get(both.get(0).equals(site) ? 1 : 0);
    }

    public @Nullable String bondBetween(String site, String other) {
        return bondsAt(site).stream()
                .filter(bond -> otherEnd(bond, site).equals(other))
                .findFirst()
                .orElse(null);
    }

    /** Whether the bonds allow a complex with one molecule of each kind, or with two where the kinds are the same. */
    public boolean mayMeet(String molecule, String other) {
        return sitesOf(molecule).stream().anyMatch(site -> leadsTo(site.id(), other));
    }

    /** Whether a molecule of that kind can hang on the site, directly or through others. */
    public boolean leadsTo(String site, String molecule) {
        return companions.computeIfAbsent(site, this::companionsOf).contains(molecule);
    }

    /** A walk along bonds cannot leave a molecule by the site at which it came in, unless that site has a like one. */
    private Set<String> companionsOf(String start) {
        Set<String> found = new HashSet<>();
        Set<String> entered = new HashSet<>();
        Deque<Site> exits = new ArrayDeque<>(List.of(site(start)));
        while (!exits.isEmpty()) {
            String exit = exits.pop().id();
            for (String bond : bondsAt(exit)) {
                String entry = otherEnd(bond, exit);
                if (entered.add(entry)) {
                    found.add(moleculeOf(entry));
                    sitesOf(moleculeOf(entry)).stream()
                            .filter(site -> !site.id().equals(entry) || site.count() > 1)
                            .forEach(exits::add);
                }
            }
        }
        return found;
    }
}
