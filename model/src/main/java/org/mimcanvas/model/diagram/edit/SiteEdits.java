package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Branch;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Line;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Owners;
import org.mimcanvas.model.diagram.PatternCount;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;

/** Makes and changes {@link Site sites}. */
public final class SiteEdits {
    private SiteEdits() {}

    /** The box that an end is drawn to, itself or by way of a modification's bullet. Null for any other end. */
    public static @Nullable Species boxAt(Diagram diagram, Reaction line, End end) {
        Element drawn = diagram.find(end == End.FROM ? line.from() : line.to());
        if (drawn instanceof Reaction state
                && state.kind() == ReactionKind.MODIFICATION
                && line.kind() != ReactionKind.MODIFICATION) {
            drawn = diagram.find(state.to());
        }
        return drawn instanceof Species box && box.copyOf() == null ? box : null;
    }

    /** The ends of a bond line that can be at a site. A homodimer has one. */
    public static List<End> ends(Reaction line) {
        if (!line.kind().makesBond()) {
            return List.of();
        }
        return line.from() == null || line.from().equals(line.to()) ? List.of(End.TO) : List.of(End.values());
    }

    /** With the end at a site, which is a new one of its own if it had none. Null if that would change the meaning. */
    public static @Nullable Diagram named(Diagram diagram, Reaction line, End end) {
        if (new SiteIndex(diagram).at(line, end) != null) {
            return diagram;
        }
        Species box = boxAt(diagram, line, end);
        if (box == null
                || line.branch() != null
                || Dependencies.lines(diagram, line.id()).stream().anyMatch(other -> isBranchOf(other, line))) {
            return null;
        }
        if (diagram.find(end == End.FROM ? line.from() : line.to()) instanceof Reaction state) {
            Diagram under = named(diagram, state, End.TO);
            Site site = under == null ? null : new SiteIndex(under).at(state, End.TO);
            return under == null || site == null || !bondsAt(under, site).isEmpty()
                    ? null
                    : joined(under, line, end, site);
        }
        Species molecule = new Owners(diagram).moleculeOf(box);
        boolean alone =
                box.kind() == SpeciesKind.FEATURE && bondLines(diagram, box).equals(List.of(line));
        String stem = alone
                ? box.name()
                : line.modifier().isEmpty()
                        ? Names.ofNode(diagram, end == End.FROM ? line.to() : line.from())
                        : line.modifier().replaceFirst(".*:", "");
        Site site = fresh(diagram, molecule, alone ? box : molecule, stem);
        return alone ? put(diagram, site) : joined(diagram, line, end, site);
    }

    /** With the end at the site, or with null at one of its own. A site on a molecule goes with its last end. */
    public static Diagram joined(Diagram diagram, Reaction line, End end, @Nullable Site site) {
        Predicate<Site.Attachment> moved = listed -> listed.line().equals(line.id())
                && (listed.end() == end || ends(line).size() == 1);
        List<Site> sites = new ArrayList<>();
        for (Site old : (site == null ? diagram : put(diagram, site)).details().sites()) {
            List<Site.Attachment> ends = new ArrayList<>(old.ends());
            boolean left = ends.removeIf(moved);
            if (site != null && old.id().equals(site.id())) {
                ends.add(new Site.Attachment(line.id(), end));
            }
            if (!left
                    || !ends.isEmpty()
                    || isNamedInPattern(diagram, old.id())
                    || ofFeature(diagram, old.on()) != null) {
                sites.add(old.withEnds(ends));
            }
        }
        return diagram.withDetails(diagram.details().withSites(sites));
    }

    /** The site that a feature is, if it is one. */
    public static @Nullable Site ofFeature(Diagram diagram, String id) {
        return diagram.find(id) instanceof Species box && box.kind() == SpeciesKind.FEATURE
                ? diagram.details().sites().stream()
                        .filter(site -> site.on().equals(id))
                        .findAny()
                        .orElse(null)
                : null;
    }

    /** With the feature as so many like sites, or with 0 as no site. */
    public static Diagram withCount(Diagram diagram, Species feature, int count) {
        Site old = ofFeature(diagram, feature.id());
        if (count == 0) {
            return diagram.withDetails(diagram.details()
                    .withSites(diagram.details().sites().stream()
                            .filter(site -> !site.equals(old))
                            .toList()));
        }
        Site site =
                old != null ? old : fresh(diagram, new Owners(diagram).moleculeOf(feature), feature, feature.name());
        return put(diagram, site.withCount(count));
    }

    /** Whether a case, a seed or a count depends on the site or the line, which must then stay where it is. */
    public static boolean isNamedInPattern(Diagram diagram, String id) {
        Details details = diagram.details();
        return Stream.of(
                        details.cases().stream().flatMap(Case::patterns),
                        details.seeds().stream().map(Seed::complex),
                        details.counts().stream()
                                .flatMap(count -> count.summands().stream())
                                .map(PatternCount.Summand::pattern))
                .flatMap(patterns -> patterns)
                .anyMatch(pattern -> pattern.ids().anyMatch(id::equals));
    }

    /** The bindings and covalent bindings with an end at the site. */
    public static List<Reaction> bondsAt(Diagram diagram, Site site) {
        SiteIndex index = new SiteIndex(diagram);
        return diagram.reactions().stream()
                .filter(line -> line.kind() != ReactionKind.MODIFICATION
                        && Stream.of(End.values()).anyMatch(end -> site.equals(index.at(line, end))))
                .toList();
    }

    /** The bonds and modifications that are drawn to the box. */
    public static List<Reaction> bondLines(Diagram diagram, Species box) {
        return Dependencies.lines(diagram, box.id()).stream()
                .flatMap(line ->
                        line instanceof Reaction bond && bond.kind().makesBond() ? Stream.of(bond) : Stream.of())
                .toList();
    }

    private static boolean isBranchOf(Line line, Line trunk) {
        Branch branch = line.branch();
        return branch != null && branch.trunk().equals(trunk.id());
    }

    private static Site fresh(Diagram diagram, Species molecule, Species on, String stem) {
        Set<String> taken = new SiteIndex(diagram)
                .sitesOf(molecule).stream().map(Site::name).collect(Collectors.toSet());
        String name = Naming.numbered(stem.replaceAll("[^\\p{L}\\p{N}]+", "_"), "_", taken::contains);
        return Site.of(diagram.freshId(molecule.id() + "_" + name + "_site"), on.id(), name);
    }

    private static Diagram put(Diagram diagram, Site site) {
        List<Site> sites = new ArrayList<>(diagram.details().sites());
        sites.replaceAll(old -> old.id().equals(site.id()) ? site : old);
        if (!sites.contains(site)) {
            sites.add(site);
        }
        return diagram.withDetails(diagram.details().withSites(sites));
    }
}
