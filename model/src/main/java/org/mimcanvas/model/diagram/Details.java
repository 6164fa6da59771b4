package org.mimcanvas.model.diagram;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Definition;

/**
 * What a map says about its molecules and lines that Kohn's notation cannot draw. Each part names elements by id, and
 * has an id that neither an element nor another part has.
 */
public record Details(List<Site> sites, List<Case> cases, List<Seed> seeds, List<PatternCount> counts, Caps caps) {

    public static final Details NONE = new Details(List.of(), List.of(), List.of(), List.of(), Caps.NONE);

    public Details {
        sites = List.copyOf(sites);
        cases = List.copyOf(cases);
        seeds = List.copyOf(seeds);
        counts = List.copyOf(counts);
    }

    public Details withSites(List<Site> sites) {
        return new Details(sites, cases, seeds, counts, caps);
    }

    public Details withCases(List<Case> cases) {
        return new Details(sites, cases, seeds, counts, caps);
    }

    public Details withSeeds(List<Seed> seeds) {
        return new Details(sites, cases, seeds, counts, caps);
    }

    public Details withCaps(Caps caps) {
        return new Details(sites, cases, seeds, counts, caps);
    }

    public @Nullable Site site(String id) {
        return sites.stream().filter(site -> site.id().equals(id)).findAny().orElse(null);
    }

    /** Those that the line has or shares. */
    public List<Case> casesOf(String line) {
        return cases.stream().filter(each -> each.lines().contains(line)).toList();
    }

    /** Whether it has a pattern, which only the combinatorial interpretation gives a meaning. */
    public boolean speaksOfComplexes() {
        return !seeds.stream().allMatch(Seed::isPlain)
                || !counts.isEmpty()
                || !cases.stream().allMatch(Case::isNever);
    }

    /** Those of its own parts. */
    public Stream<String> ids() {
        return Stream.of(
                        sites.stream().map(Site::id),
                        cases.stream().map(Case::id),
                        seeds.stream().map(Seed::id),
                        counts.stream().map(PatternCount::id))
                .flatMap(ids -> ids);
    }

    /** The rates of the cases and the amounts of the seeds, each under the name that a rate law has for it. */
    public List<Definition> values() {
        List<Definition> values = new ArrayList<>();
        for (Case each : cases) {
            values.addAll(each.values(false));
            values.addAll(each.values(true));
        }
        seeds.forEach(seed -> values.add(seed.value()));
        return values;
    }

    /** With the ids of its parts, and every id that they name, passed through {@code ids}. */
    public Details mapIds(UnaryOperator<String> ids) {
        Map<String, Integer> copies = new LinkedHashMap<>();
        caps.maxCopies().forEach((species, most) -> copies.put(ids.apply(species), most));
        return new Details(
                sites.stream().map(each -> each.mapIds(ids)).toList(),
                cases.stream().map(each -> each.mapIds(ids)).toList(),
                seeds.stream().map(each -> each.mapIds(ids)).toList(),
                counts.stream().map(each -> each.mapIds(ids)).toList(),
                caps.withMaxCopies(copies));
    }

    public Details mapExpressions(UnaryOperator<Expression> change) {
        return withCases(cases.stream().map(each -> each.mapExpressions(change)).toList())
                .withSeeds(seeds.stream()
                        .map(each -> each.withAmount(change.apply(each.amount())))
                        .toList());
    }

    /**
     * What is left when only some elements are. A case goes with anything that it names. A line that loses
     * its last case in this way gets one that never fires, so that it does not start to go in every context.
     */
    public Details keeping(Predicate<String> kept) {
        if (equals(NONE)) {
            return this;
        }
        Set<String> lostSites = new HashSet<>();
        Set<String> allSites = new HashSet<>();
        List<Site> left = new ArrayList<>();
        for (Site site : sites) {
            allSites.add(site.id());
            if (kept.test(site.on())) {
                left.add(site.withEnds(site.ends().stream()
                        .filter(end -> kept.test(end.line()))
                        .toList()));
            } else {
                lostSites.add(site.id());
            }
        }
        Predicate<ComplexPattern> sound = pattern ->
                pattern.ids().allMatch(id -> allSites.contains(id) ? !lostSites.contains(id) : kept.test(id));
        Map<String, Integer> copies = new LinkedHashMap<>(caps.maxCopies());
        copies.keySet().removeIf(kept.negate());
        return new Details(
                left,
                casesKept(kept, sound),
                seeds.stream().filter(seed -> sound.test(seed.complex())).toList(),
                counts.stream()
                        .map(count -> new PatternCount(
                                count.id(),
                                count.complexes(),
                                count.summands().stream()
                                        .filter(each -> sound.test(each.pattern()))
                                        .toList()))
                        .toList(),
                caps.withMaxCopies(copies));
    }

    private List<Case> casesKept(Predicate<String> kept, Predicate<ComplexPattern> sound) {
        Predicate<Case> whole =
                each -> each.lines().stream().allMatch(kept) && each.patterns().allMatch(sound);
        Set<String> covered = new HashSet<>();
        cases.stream().filter(whole).forEach(each -> covered.addAll(each.lines()));
        List<Case> left = new ArrayList<>();
        for (Case each : cases) {
            if (whole.test(each)) {
                left.add(each);
                continue;
            }
            List<String> bare = new ArrayList<>(each.lines());
            bare.removeIf(line -> !kept.test(line) || !covered.add(line));
            if (!bare.isEmpty()) {
                left.add(Case.never(each.id(), bare));
            }
        }
        return left;
    }
}
