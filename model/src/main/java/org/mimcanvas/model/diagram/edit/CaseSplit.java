package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.Names;
import org.mimcanvas.model.diagram.Owners;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;

/**
 * A way to part one case into several that together do just what it did, so that each can be given its own rates.
 *
 * @param question such as "whether Grb2 is bound to Sos"
 * @param line a bond or a modification, whose {@code end} is at the site that is asked about
 */
public record CaseSplit(String question, Case split, Reaction line, End end) {
    /** Like sites are left out, and so is a species that the case names twice, other than in a plain homodimer. */
    public static List<CaseSplit> of(Diagram diagram, Case split) {
        Map<String, CaseSplit> splits = new LinkedHashMap<>();
        Owners owners = new Owners(diagram);
        for (Reaction line :
                split.rate().form() == CaseRate.Form.MASS_ACTION ? diagram.reactions() : List.<Reaction>of()) {
            for (End end : SiteEdits.ends(line)) {
                Species box = SiteEdits.boxAt(diagram, line, end);
                List<MoleculePattern> asked = box == null
                        ? List.of()
                        : molecules(split, owners.moleculeOf(box).id());
                Diagram named =
                        asked.size() == 1 || isPlainPair(split, asked) ? SiteEdits.named(diagram, line, end) : null;
                Site site = named == null ? null : new SiteIndex(named).at(line, end);
                if (named != null
                        && site != null
                        && site.count() == 1
                        && isOpen(split, asked.get(0), site, line)
                        && keepsWayBack(split, asked)
                        && isCountedOnce(diagram, split, asked.get(0))) {
                    String question = question(named, asked.get(0), site, line, end);
                    splits.putIfAbsent(question, new CaseSplit(question, split, line, end));
                }
            }
        }
        return List.copyOf(splits.values());
    }

    public Diagram apply(Diagram diagram) {
        Diagram named = Objects.requireNonNull(SiteEdits.named(diagram, line, end));
        SiteIndex index = new SiteIndex(named);
        Site site = Objects.requireNonNull(index.at(line, end));
        List<MoleculePattern> asked =
                molecules(split, Objects.requireNonNull(index.moleculeOf(site)).id());
        List<UnaryOperator<SitePattern>> answers = new ArrayList<>();
        if (line.kind() == ReactionKind.MODIFICATION) {
            answers.add(open -> open.withState(SitePattern.RESTING));
            index.statesOf(site).forEach(state -> answers.add(open -> open.withState(state.id())));
        } else {
            Stream.of(Occupancy.FREE, Occupancy.BOUND)
                    .forEach(occupancy -> answers.add(
                            open -> SitePattern.of(site.id(), occupancy).withState(open.state())));
        }
        List<Case> parts = new ArrayList<>();
        for (int i = 0; i < answers.size(); i++) {
            Case part = answered(split, asked.get(0).tag(), site, answers.get(i));
            for (int j = i; j < (asked.size() == 1 ? i + 1 : answers.size()); j++) {
                parts.add(asked.size() == 1 ? part : answered(part, asked.get(1).tag(), site, answers.get(j)));
            }
        }
        return CaseEdits.replace(named, split.id(), parts);
    }

    private static List<MoleculePattern> molecules(Case split, String species) {
        return split.reactants().stream()
                .flatMap(pattern -> pattern.molecules().stream())
                .filter(molecule -> molecule.species().equals(species))
                .toList();
    }

    private static boolean isPlainPair(Case split, List<MoleculePattern> asked) {
        List<MoleculePattern> after = split.products().stream()
                .flatMap(pattern -> pattern.molecules().stream())
                .toList();
        return asked.size() == 2
                && split.reactants().size() == 2
                && after.size() == 2
                && split.reactants().stream()
                        .allMatch(pattern -> pattern.molecules().size() == 1)
                && asked.get(0).sites().size() == 1
                && asked.get(0).sites().equals(asked.get(1).sites())
                && after.get(0).sites().equals(after.get(1).sites());
    }

    /** The way back would make a molecule that the case deletes, and so cannot ask about it. */
    private static boolean keepsWayBack(Case split, List<MoleculePattern> asked) {
        return split.reverse() == null
                || split.products().stream()
                        .flatMap(pattern -> pattern.molecules().stream())
                        .anyMatch(molecule -> molecule.tag() == asked.get(0).tag());
    }

    /** A molecule that only looks on may be in a complex twice and count once, which its parts would not. */
    private static boolean isCountedOnce(Diagram diagram, Case split, MoleculePattern asked) {
        List<MoleculePattern> after = split.products().stream()
                .flatMap(pattern -> pattern.molecules().stream())
                .toList();
        return !after.contains(asked)
                || (diagram.details().sites().stream().allMatch(site -> site.count() == 1)
                        && asked.sites().stream().anyMatch(site -> site.label() != 0)
                        && split.reactants().stream()
                                .anyMatch(pattern -> pattern.molecules().contains(asked)
                                        && !after.containsAll(pattern.molecules())));
    }

    private static boolean isOpen(Case split, MoleculePattern asked, Site site, Reaction line) {
        return Stream.concat(split.reactants().stream(), split.products().stream())
                .flatMap(pattern -> pattern.molecules().stream())
                .filter(molecule -> molecule.tag() == asked.tag())
                .flatMap(molecule -> molecule.sites().stream())
                .filter(listed -> listed.site().equals(site.id()))
                .allMatch(listed -> line.kind() == ReactionKind.MODIFICATION
                        ? listed.state() == null
                        : listed.occupancy() == Occupancy.ANY);
    }

    private static String question(Diagram diagram, MoleculePattern molecule, Site site, Reaction line, End end) {
        String name = Names.ofNode(diagram, molecule.species());
        if (line.kind() == ReactionKind.MODIFICATION) {
            return "whether " + name + " has "
                    + new SiteIndex(diagram)
                            .statesOf(site).stream().map(Reaction::modifier).collect(Collectors.joining(" or "));
        }
        return "whether " + name + " is bound "
                + (SiteEdits.bondsAt(diagram, site).size() > 1
                        ? "at " + site.name()
                        : "to " + Names.ofNode(diagram, end == End.FROM ? line.to() : line.from()));
    }

    private static Case answered(Case whole, int tag, Site site, UnaryOperator<SitePattern> answer) {
        UnaryOperator<MoleculePattern> narrow = molecule -> {
            List<SitePattern> sites = new ArrayList<>(molecule.sites());
            if (sites.stream().noneMatch(listed -> listed.site().equals(site.id()))) {
                sites.add(SitePattern.of(site.id(), Occupancy.ANY));
            }
            sites.replaceAll(listed -> listed.site().equals(site.id()) ? answer.apply(listed) : listed);
            return molecule.tag() == tag ? new MoleculePattern(molecule.species(), tag, sites) : molecule;
        };
        UnaryOperator<List<ComplexPattern>> side = patterns -> patterns.stream()
                .map(pattern -> new ComplexPattern(
                        pattern.molecules().stream().map(narrow).toList(), pattern.once()))
                .toList();
        return whole.withSides(side.apply(whole.reactants()), side.apply(whole.products()));
    }
}
