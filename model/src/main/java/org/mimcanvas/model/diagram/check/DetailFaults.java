package org.mimcanvas.model.diagram.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Interpretation;
import org.mimcanvas.model.diagram.PatternCount;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.SiteIndex;
import org.mimcanvas.model.diagram.Species;

/** What is wrong with a diagram's sites, cases, seeds, counts and caps. */
final class DetailFaults {

    private final Diagram diagram;
    private final SiteIndex sites;
    private final PatternFaults patterns;
    private final List<Problem> problems = new ArrayList<>();

    private DetailFaults(Diagram diagram) {
        this.diagram = diagram;
        this.sites = new SiteIndex(diagram);
        this.patterns = new PatternFaults(diagram, sites);
    }

    static List<Problem> of(Diagram diagram) {
        Details details = diagram.details();
        if (details.equals(Details.NONE)) {
            return List.of();
        }
        DetailFaults found = new DetailFaults(diagram);
        found.whole(details);
        Set<List<String>> names = new HashSet<>();
        for (Site site : details.sites()) {
            found.report("site", site.name(), found.fault(site, names), Stream.of(site.on()));
        }
        for (Case each : details.cases()) {
            String name = each.name().isEmpty() ? each.id() : each.name();
            found.report("case", name, found.fault(each), each.lines().stream());
        }
        for (Seed seed : details.seeds()) {
            found.report(
                    "seed",
                    seed.id(),
                    found.patterns.ofSeed(seed.complex()),
                    seed.complex().ids());
        }
        for (PatternCount count : details.counts()) {
            Stream<ComplexPattern> counted = count.summands().stream().map(PatternCount.Summand::pattern);
            found.report("count", count.id(), found.firstFault(counted), Stream.empty());
        }
        return found.problems;
    }

    private void report(String noun, String name, @Nullable String fault, Stream<String> ids) {
        if (fault != null) {
            String[] drawn = ids.filter(diagram::contains).distinct().toArray(String[]::new);
            problems.add(Problem.error("The " + noun + " \"" + name + "\" " + fault + ".", drawn));
        }
    }

    private void whole(Details details) {
        Set<String> seen = new HashSet<>();
        details.ids()
                .filter(id -> diagram.contains(id) || !seen.add(id))
                .distinct()
                .forEach(id -> problems.add(Problem.error("The id \"" + id + "\" is used twice. Change one of them.")));
        if (details.speaksOfComplexes() && diagram.settings().interpretation() != Interpretation.COMBINATORIAL) {
            problems.add(Problem.error("The map has cases, seeds or counts. They speak of molecules in any complex, so"
                            + " they need the combinatorial interpretation.")
                    .withFix("Read it combinatorially", d -> d.withInterpretation(Interpretation.COMBINATORIAL)));
        }
        if (details.caps().maxRounds() < 0) {
            problems.add(Problem.error("The number of rounds, maxRounds, must be 0 or more."));
        }
        details.caps().maxCopies().forEach((id, most) -> {
            if (!patterns.isMolecule(id) || most < 0) {
                problems.add(
                        Problem.error("maxCopies of \"" + id + "\" must name a species and give a number, 0 or more."));
            }
        });
    }

    private @Nullable String fault(Site site, Set<List<String>> names) {
        Species molecule = sites.moleculeOf(site);
        if (molecule == null) {
            return "is on \"" + site.on() + "\", which is no species or feature";
        }
        if (site.count() < 1 || site.count() > Limits.LIKE_SITES) {
            return "must have a count from 1 to " + Phrases.count(Limits.LIKE_SITES);
        }
        if (!names.add(List.of(molecule.id(), site.name()))) {
            return "is on " + molecule.name() + " twice. Like sites are one site with a count";
        }
        for (Site.Attachment end : site.ends()) {
            if (!diagram.contains(end.line())) {
                return "lists \"" + end.line() + "\", but no line has that id";
            }
        }
        return null;
    }

    private @Nullable String fault(Case checked) {
        if (checked.lines().stream().noneMatch(id -> diagram.find(id) instanceof Reaction)) {
            return "belongs to no line";
        }
        for (String id : checked.lines()) {
            Element line = diagram.find(id);
            if (!(line instanceof Reaction reaction && reaction.kind() != ReactionKind.STATE_COMBINATION)
                    && !(line instanceof Contingency cause && cause.kind().activates())) {
                return "belongs to \"" + id + "\", which is no reaction line, stimulation or catalysis";
            }
            if (line instanceof Contingency cause && !checked.lines().contains(cause.to())) {
                return "belongs to \"" + id + "\", so it must also belong to the line that this points at";
            }
        }
        for (Case.Restriction restriction : checked.restrictions()) {
            int size = (restriction.onProduct() ? checked.products() : checked.reactants()).size();
            if (restriction.index() < 0 || restriction.index() >= size) {
                return "restricts a " + (restriction.onProduct() ? "product" : "reactant") + " that it does not have";
            }
        }
        String fault = firstFault(checked.patterns());
        if (fault != null) {
            return fault;
        }
        Case back = checked.reversed();
        fault = directionFault(checked);
        return fault != null || back == null ? fault : directionFault(back);
    }

    private @Nullable String firstFault(Stream<ComplexPattern> checked) {
        return checked.map(patterns::of).filter(Objects::nonNull).findFirst().orElse(null);
    }

    private static @Nullable String directionFault(Case checked) {
        Map<Integer, MoleculePattern> before = new HashMap<>();
        Map<Integer, MoleculePattern> after = new HashMap<>();
        if (!byTag(checked.reactants(), before) || !byTag(checked.products(), after)) {
            return "gives two molecules of one side the same tag";
        }
        for (MoleculePattern made : after.values()) {
            MoleculePattern was = before.get(made.tag());
            String fault = was == null ? PatternFaults.ofNew(made) : twinFault(was, made);
            if (fault != null) {
                return fault;
            }
        }
        return rateFault(checked.rate(), checked.reactants().size());
    }

    private static boolean byTag(List<ComplexPattern> side, Map<Integer, MoleculePattern> found) {
        return side.stream()
                .flatMap(pattern -> pattern.molecules().stream())
                .allMatch(molecule -> found.put(molecule.tag(), molecule) == null);
    }

    private static @Nullable String twinFault(MoleculePattern was, MoleculePattern is) {
        if (!was.species().equals(is.species())
                || !was.sites().stream()
                        .map(SitePattern::site)
                        .toList()
                        .equals(is.sites().stream().map(SitePattern::site).toList())) {
            return "must list the same species and sites for the molecule with tag " + was.tag() + " on both sides";
        }
        for (int i = 0; i < was.sites().size(); i++) {
            SitePattern before = was.sites().get(i);
            SitePattern after = is.sites().get(i);
            if (before.state() != null && after.state() == null) {
                return "does not say which state the site \"" + before.site() + "\" ends in";
            }
            if ((isOpen(before) || isOpen(after))
                    && (before.occupancy() != after.occupancy()
                            || isOpen(before) != isOpen(after)
                            || !Objects.equals(before.line(), after.line()))) {
                return "changes the bond at the site \"" + before.site() + "\" without naming its partner";
            }
        }
        return null;
    }

    private static boolean isOpen(SitePattern site) {
        return site.occupancy() != Occupancy.FREE && site.label() == 0;
    }

    private static @Nullable String rateFault(CaseRate rate, int reactants) {
        int constants = rate.constants().size();
        return switch (rate.form()) {
            case MASS_ACTION, TOTAL_RATE -> constants == 1 ? null : "needs one rate for each direction";
            case SAT ->
                constants >= 1 && constants <= reactants + 1
                        ? null
                        : "needs, for Sat, a rate and at most one constant for each reactant";
            case MM -> constants == 2 && reactants == 2 ? null : "needs, for MM, two constants and two reactants";
            case HILL -> constants == 3 && reactants > 0 ? null : "needs, for Hill, three constants and a reactant";
        };
    }
}
