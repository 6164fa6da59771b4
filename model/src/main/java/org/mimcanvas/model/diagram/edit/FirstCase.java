package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Owners;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;

/** Spells out what a line draws as its one case, from which others can be made. */
public final class FirstCase {
    private Diagram diagram;
    private final Reaction line;
    private int tags;

    private FirstCase(Diagram diagram, Reaction line) {
        this.diagram = diagram;
        this.line = line;
    }

    /** Empty for a line whose ends are not single molecules or their states, or whose rate is not its own. */
    public static Optional<Diagram> of(Diagram diagram, Reaction line) {
        boolean driven = !line.rates().basalRate().is(0)
                || Dependencies.lines(diagram, line.id()).stream()
                        .anyMatch(user -> user.branch() != null
                                || (user instanceof Contingency cause
                                        && cause.rate() != null
                                        && cause.to().equals(line.id())));
        return driven || line.branch() != null || line.freeOnly()
                ? Optional.empty()
                : Optional.ofNullable(new FirstCase(diagram, line).spelled());
    }

    private @Nullable Diagram spelled() {
        return switch (line.kind()) {
            case BINDING, COVALENT_BINDING -> bond();
            case MODIFICATION -> change(line, SitePattern.RESTING, line.id(), List.of());
            case CLEAVAGE -> {
                MoleculePattern cleaver = whole(line.from());
                Reaction state = modification(line.to());
                yield cleaver == null || state == null || binds(cleaver)
                        ? null
                        : change(state, state.id(), SitePattern.RESTING, List.of(cleaver));
            }
            case CONVERSION, PRODUCTION, DEGRADATION -> {
                Reaction state = modification(line.from());
                boolean undoes = state != null
                        && line.kind() == ReactionKind.CONVERSION
                        && !line.reversible()
                        && line.products().equals(List.of(String.valueOf(state.to())));
                yield state != null && undoes ? change(state, state.id(), SitePattern.RESTING, List.of()) : turnover();
            }
            case STATE_COMBINATION -> null;
        };
    }

    private @Nullable Diagram bond() {
        List<MoleculePattern> apart = new ArrayList<>();
        List<MoleculePattern> bound = new ArrayList<>();
        for (End end : End.values()) {
            Site site = site(line, end);
            if (site == null) {
                return null;
            }
            Reaction state = modification(end == End.FROM ? line.from() : line.to());
            SitePattern free = SitePattern.of(site.id(), Occupancy.FREE).withState(state == null ? null : state.id());
            apart.add(at(site, ++tags, free));
            bound.add(at(site, tags, free.withBond(line.id(), 1)));
        }
        if (apart.get(0).species().equals(apart.get(1).species())
                && !Objects.equals(line.from(), line.to())
                && !line.inTrans()) {
            return null;
        }
        return with(each(apart), List.of(new ComplexPattern(bound, false)), line.kind() == ReactionKind.BINDING);
    }

    private @Nullable Diagram change(Reaction state, String before, String after, List<MoleculePattern> onlookers) {
        Site site = site(state, End.TO);
        if (site == null
                || Dependencies.lines(diagram, state.id()).stream()
                        .anyMatch(user -> !after.equals(state.id())
                                && user instanceof Reaction built
                                && built.kind().makesBond())) {
            return null;
        }
        SitePattern any = SitePattern.of(site.id(), Occupancy.ANY);
        List<MoleculePattern> reactants = new ArrayList<>(onlookers);
        List<MoleculePattern> products = new ArrayList<>(onlookers);
        reactants.add(at(site, ++tags, any.withState(before)));
        products.add(at(site, tags, any.withState(after)));
        return with(each(reactants), each(products), false);
    }

    private @Nullable Diagram turnover() {
        List<MoleculePattern> molecules = new ArrayList<>();
        for (String id : Stream.concat(Stream.ofNullable(line.from()), line.products().stream())
                .toList()) {
            MoleculePattern molecule = whole(id);
            if (molecule == null) {
                return null;
            }
            molecules.add(molecule);
        }
        int used = line.from() == null ? 0 : 1;
        boolean kept = line.kind() == ReactionKind.PRODUCTION;
        if (kept && used == 1 && binds(molecules.get(0))) {
            return null;
        }
        return with(
                each(molecules.subList(0, used)),
                each(molecules.subList(kept ? 0 : used, molecules.size())),
                line.reversible());
    }

    /** A drawn line counts each molecule of its source in a complex, but a case may count the complex once. */
    private boolean binds(MoleculePattern onlooker) {
        return Dependencies.withUsers(diagram, List.of(onlooker.species())).stream()
                .anyMatch(id -> diagram.get(id) instanceof Reaction bond
                        && bond.kind().makesBond()
                        && bond.kind() != ReactionKind.MODIFICATION);
    }

    private Diagram with(List<ComplexPattern> reactants, List<ComplexPattern> products, boolean reversible) {
        CaseRate rate = CaseRate.of(line.rates().rate());
        return CaseEdits.put(
                diagram,
                Case.of(diagram.freshId(line.id() + "_case"), List.of(line.id()), reactants, products, rate)
                        .withRates(rate, reversible ? CaseRate.of(line.rates().reverseRate()) : null)
                        .withOptions(
                                line.from() != null
                                        && (line.kind() == ReactionKind.CONVERSION
                                                || line.kind() == ReactionKind.DEGRADATION)
                                        && modification(line.from()) == null,
                                List.of()));
    }

    private @Nullable Site site(Reaction bond, End end) {
        Diagram named = SiteEdits.named(diagram, bond, end);
        diagram = named == null ? diagram : named;
        return new SiteIndex(diagram).at(bond, end);
    }

    private MoleculePattern at(Site site, int tag, SitePattern asked) {
        return new MoleculePattern(
                new Owners(diagram).moleculeOf((Species) diagram.get(site.on())).id(), tag, List.of(asked));
    }

    private @Nullable MoleculePattern whole(@Nullable String id) {
        return diagram.find(id) instanceof Species box && box.copyOf() == null && new Owners(diagram).isMolecule(box)
                ? new MoleculePattern(box.id(), ++tags, List.of())
                : null;
    }

    private @Nullable Reaction modification(@Nullable String id) {
        return diagram.find(id) instanceof Reaction state && state.kind() == ReactionKind.MODIFICATION ? state : null;
    }

    private static List<ComplexPattern> each(List<MoleculePattern> molecules) {
        return molecules.stream().map(ComplexPattern::of).toList();
    }
}
