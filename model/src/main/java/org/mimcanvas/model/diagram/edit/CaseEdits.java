package org.mimcanvas.model.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Reaction;

/** Adds, changes and removes {@link Case cases}. */
public final class CaseEdits {
    private CaseEdits() {}

    /** In the place of the one with its id, or else last. A line that gains a case no longer needs one that never fires. */
    public static Diagram put(Diagram diagram, Case changed) {
        List<Case> cases = new ArrayList<>(diagram.details().cases());
        cases.replaceAll(old -> old.id().equals(changed.id()) ? changed : old);
        if (!cases.contains(changed)) {
            cases.replaceAll(old -> old.isNever()
                    ? old.withLines(old.lines().stream()
                            .filter(id -> !changed.lines().contains(id))
                            .toList())
                    : old);
            cases.removeIf(old -> old.lines().isEmpty());
            cases.add(changed);
        }
        return diagram.withDetails(diagram.details().withCases(cases));
    }

    /** The first of the parts keeps the id, and the others get new ones. */
    public static Diagram replace(Diagram diagram, String id, List<Case> parts) {
        Diagram changed = put(diagram, parts.get(0));
        List<Case> cases = new ArrayList<>(changed.details().cases());
        int place = cases.indexOf(parts.get(0));
        for (Case part : parts.subList(1, parts.size())) {
            cases.add(++place, renamed(part, changed.freshId(id)));
            changed = changed.withDetails(changed.details().withCases(cases));
        }
        return changed;
    }

    /** The line then means what is drawn if it has no other case. One that only shared the case stays still. */
    public static Diagram remove(Diagram diagram, Case removed, String line) {
        List<Case> cases = new ArrayList<>(diagram.details().cases());
        cases.removeIf(old -> old.id().equals(removed.id()));
        List<String> bare = removed.lines().stream()
                .filter(id -> !id.equals(line)
                        && diagram.find(id) instanceof Reaction
                        && cases.stream().noneMatch(other -> other.lines().contains(id)))
                .toList();
        if (!bare.isEmpty()) {
            cases.add(Case.never(removed.id(), bare));
        }
        return diagram.withDetails(diagram.details().withCases(cases));
    }

    /** Whether the case makes the line's bond between two molecules that are already in one complex. */
    public static boolean closesRing(Case checked, String line) {
        return checked.reactants().size() == 1
                && bondsOnly(checked, line)
                && checked.products().get(0).molecules().size() > 1;
    }

    /** Whether the case joins two complexes by the line's bond, and so could have a twin that closes a ring. */
    public static boolean joinsTwo(Case checked, String line) {
        return checked.reactants().size() == 2
                && checked.restrictions().isEmpty()
                && checked.rate().form() == CaseRate.Form.MASS_ACTION
                && bondsOnly(checked, line);
    }

    /** With one more case, in which the two reactants of this one are already in one complex. */
    public static Diagram withRing(Diagram diagram, Case joining) {
        List<MoleculePattern> both = new ArrayList<>(joining.reactants().get(0).molecules());
        int labels =
                sites(joining.reactants()).mapToInt(SitePattern::label).max().orElse(0);
        for (MoleculePattern molecule : joining.reactants().get(1).molecules()) {
            both.add(new MoleculePattern(
                    molecule.species(),
                    molecule.tag(),
                    molecule.sites().stream()
                            .map(site -> site.label() == 0
                                    ? site
                                    : new SitePattern(
                                            site.site(),
                                            site.state(),
                                            site.occupancy(),
                                            site.line(),
                                            site.label() + labels))
                            .toList()));
        }
        Case ring = joining.withName("")
                .withNotes("")
                .withSides(List.of(new ComplexPattern(both, false)), joining.products());
        return replace(diagram, joining.id(), List.of(joining, ring));
    }

    private static boolean bondsOnly(Case checked, String line) {
        return checked.products().size() == 1
                && checked.reactants().stream()
                                .mapToInt(pattern -> pattern.molecules().size())
                                .sum()
                        == checked.products().get(0).molecules().size()
                && sites(checked.products())
                                .filter(site -> line.equals(site.line()))
                                .count()
                        > sites(checked.reactants())
                                .filter(site -> line.equals(site.line()))
                                .count();
    }

    private static Stream<SitePattern> sites(List<ComplexPattern> side) {
        return side.stream()
                .flatMap(pattern -> pattern.molecules().stream())
                .flatMap(molecule -> molecule.sites().stream());
    }

    private static Case renamed(Case part, String id) {
        return new Case(
                id,
                "",
                part.lines(),
                part.reactants(),
                part.products(),
                part.rate(),
                part.reverse(),
                part.deleteMolecules(),
                part.restrictions(),
                "");
    }
}
