package org.mimcanvas.model.diagram.whatif;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;

/** A map's cases and seeds under knock-outs and locks. Each direction of a case stays or goes by itself. */
final class ChangedDetails {
    private final Diagram diagram;
    private final KnockOuts knockOuts;
    private final Set<String> stopped;
    private final SiteIndex sites;

    private ChangedDetails(Diagram diagram, KnockOuts knockOuts, Set<String> stopped) {
        this.diagram = diagram;
        this.knockOuts = knockOuts;
        this.stopped = stopped;
        sites = new SiteIndex(diagram);
    }

    static Diagram of(Diagram diagram, KnockOuts fromTheStart, KnockOuts byNow, Set<String> stopped) {
        if (byNow.gone().isEmpty() && byNow.locked().isEmpty()) {
            return diagram;
        }
        return diagram.withDetails(diagram.details()
                .withCases(new ChangedDetails(diagram, byNow, stopped).cases())
                .withSeeds(new ChangedDetails(diagram, fromTheStart, stopped).seeds()));
    }

    private List<Seed> seeds() {
        List<Seed> seeds = new ArrayList<>();
        for (Seed seed : diagram.details().seeds()) {
            List<ComplexPattern> pieces = pieces(seed.complex());
            for (int i = 0; i < pieces.size(); i++) {
                String id = i == 0 ? seed.id() : diagram.freshId(seed.id() + " piece " + (i + 1));
                seeds.add(new Seed(id, pieces.get(i), seed.amount(), seed.fixed()));
            }
        }
        return seeds;
    }

    /** A line that loses its last case must not start to go in every context. */
    private List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        Set<String> bare = new LinkedHashSet<>();
        for (Case each : diagram.details().cases()) {
            bare.addAll(each.lines());
            Case forth = left(each, true);
            Case back = each.reverse() == null ? null : left(Objects.requireNonNull(each.reversed()), false);
            if (forth != null
                    && back != null
                    && forth.products().equals(each.products())
                    && back.products().equals(each.reactants())) {
                cases.add(each);
                continue;
            }
            Stream.ofNullable(forth).forEach(cases::add);
            Stream.ofNullable(back)
                    .map(one -> forth == null ? one : one.mapIds(id -> id.equals(each.id()) ? id + " back" : id))
                    .forEach(cases::add);
        }
        cases.forEach(each -> each.lines().forEach(bare::remove));
        if (!bare.isEmpty()) {
            cases.add(Case.never(diagram.freshId("knocked out"), List.copyOf(bare)));
        }
        return cases;
    }

    /** One direction, or null if it no longer goes. */
    private @Nullable Case left(Case way, boolean forward) {
        if (way.isNever()) {
            return way;
        }
        if (way.lines().stream()
                .anyMatch(line -> stopped.contains(line) && CaseRoles.does(diagram, way, line, forward))) {
            return null;
        }
        Set<Integer> before = ComplexPattern.tagsOf(way.reactants());
        List<ComplexPattern> products = new ArrayList<>();
        for (ComplexPattern product : way.products()) {
            boolean allNew = Collections.disjoint(ComplexPattern.tagsOf(List.of(product)), before);
            products.addAll(allNew ? pieces(product) : List.of(product));
        }
        Case left = way.withSides(way.reactants(), products).withRates(way.rate(), null);
        boolean idle = !way.products().isEmpty() && products.equals(way.reactants());
        boolean makesGone = knockOuts.gone().stream().anyMatch(id -> CaseRoles.gain(left, id) > 0);
        return idle || makesGone || undoesLock(left) ? null : left;
    }

    /** A locked state or bond goes only with its molecule. */
    private boolean undoesLock(Case way) {
        Set<Integer> after = ComplexPattern.tagsOf(way.products());
        List<ComplexPattern> staying = way.reactants().stream()
                .filter(each -> after.containsAll(ComplexPattern.tagsOf(List.of(each))))
                .toList();
        return knockOuts.locked().stream()
                .anyMatch(id -> CaseRoles.count(way.products(), id) < CaseRoles.count(staying, id));
    }

    /** What is left of a whole complex without all that is knocked out, and with each locked modification. */
    private List<ComplexPattern> pieces(ComplexPattern complex) {
        Set<Integer> broken = new HashSet<>();
        for (MoleculePattern molecule : complex.molecules()) {
            molecule.sites().stream()
                    .filter(site -> site.label() > 0)
                    .filter(site -> knockOuts.isGone(molecule.species())
                            || (site.line() != null && knockOuts.isGone(site.line())))
                    .forEach(site -> broken.add(site.label()));
        }
        List<MoleculePattern> left = new ArrayList<>();
        complex.molecules().stream()
                .filter(molecule -> !knockOuts.isGone(molecule.species()))
                .forEach(molecule -> left.add(changed(molecule, broken)));
        if (broken.isEmpty()) {
            return left.isEmpty() ? List.of() : List.of(new ComplexPattern(left, complex.once()));
        }
        List<ComplexPattern> pieces = new ArrayList<>();
        while (!left.isEmpty()) {
            List<MoleculePattern> piece = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < piece.size(); i++) {
                Set<Integer> bonds = labels(piece.get(i));
                List<MoleculePattern> partners = left.stream()
                        .filter(other -> !Collections.disjoint(bonds, labels(other)))
                        .toList();
                piece.addAll(partners);
                left.removeAll(partners);
            }
            pieces.add(new ComplexPattern(piece, complex.once()));
        }
        return pieces;
    }

    private static Set<Integer> labels(MoleculePattern molecule) {
        return molecule.sites().stream()
                .map(SitePattern::label)
                .filter(label -> label > 0)
                .collect(Collectors.toSet());
    }

    private MoleculePattern changed(MoleculePattern molecule, Set<Integer> broken) {
        List<SitePattern> own = new ArrayList<>();
        for (SitePattern site : molecule.sites()) {
            SitePattern kept = broken.contains(site.label())
                    ? SitePattern.of(site.site(), Occupancy.FREE).withState(site.state())
                    : site;
            String state = site.modification();
            own.add(state != null && knockOuts.isGone(state) ? kept.withState(SitePattern.RESTING) : kept);
        }
        for (String id : knockOuts.locked()) {
            Reaction line = (Reaction) diagram.get(id);
            Site site = line.kind() == ReactionKind.MODIFICATION ? sites.at(line, End.TO) : null;
            Species box = site == null ? null : sites.moleculeOf(site);
            if (site != null && box != null && box.id().equals(molecule.species())) {
                long listed = own.stream()
                        .filter(each -> each.site().equals(site.id()))
                        .count();
                own.addAll(
                        Collections.nCopies((int) (site.count() - listed), SitePattern.of(site.id(), Occupancy.FREE)));
                own.replaceAll(each -> each.site().equals(site.id()) ? each.withState(id) : each);
            }
        }
        return new MoleculePattern(molecule.species(), molecule.tag(), own);
    }
}
