package org.mimcanvas.translator.interpretation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.rules.StepKind;

/** The difference between the two sides of a case. Molecules go by their tags. */
final class CaseChanges {

    /** A site by its place in its molecule's list, or {@link #WHOLE} for the molecule itself. */
    record Spot(int tag, int site) {
        static final int WHOLE = -1;
        static final Comparator<Spot> ORDER = Comparator.comparingInt(Spot::tag).thenComparingInt(Spot::site);
    }

    /** The ends are in {@link Spot#ORDER}. */
    record Tie(Spot one, Spot other, String line) {
        Stream<Spot> ends() {
            return Stream.of(one, other);
        }
    }

    /** A molecule with its place: the index of its pattern, and its own in that. */
    record Placed(int pattern, int index, MoleculePattern molecule) {}

    final List<ComplexPattern> reactants;
    final List<ComplexPattern> products;
    final Map<Integer, Placed> before;
    final Map<Integer, Placed> after;
    final Set<Tie> tiesBefore;
    final Set<Tie> tiesAfter;
    /** Those between molecules that stay. A bond to a deleted one goes with it. */
    final List<Tie> broken;

    final List<Tie> made;
    /** Of molecules that stay. */
    final List<Spot> restated = new ArrayList<>();

    private final boolean deleteMolecules;

    CaseChanges(List<ComplexPattern> reactants, List<ComplexPattern> products, boolean deleteMolecules) {
        this.reactants = reactants;
        this.products = products;
        this.deleteMolecules = deleteMolecules;
        before = placed(reactants);
        after = placed(products);
        tiesBefore = ties(reactants);
        tiesAfter = ties(products);
        broken = tiesBefore.stream()
                .filter(tie -> !tiesAfter.contains(tie) && tie.ends().allMatch(end -> stays(end.tag())))
                .toList();
        made = tiesAfter.stream().filter(tie -> !tiesBefore.contains(tie)).toList();
        before.forEach((tag, was) -> {
            for (int s = 0; stays(tag) && s < was.molecule().sites().size(); s++) {
                Spot spot = new Spot(tag, s);
                if (!Objects.equals(was(spot).state(), is(spot).state())) {
                    restated.add(spot);
                }
            }
        });
    }

    boolean stays(int tag) {
        return before.containsKey(tag) && after.containsKey(tag);
    }

    Placed before(int tag) {
        return Objects.requireNonNull(before.get(tag));
    }

    Placed after(int tag) {
        return Objects.requireNonNull(after.get(tag));
    }

    SitePattern was(Spot spot) {
        return before(spot.tag()).molecule().sites().get(spot.site());
    }

    SitePattern is(Spot spot) {
        return after(spot.tag()).molecule().sites().get(spot.site());
    }

    List<Integer> deleted() {
        return before.keySet().stream().filter(tag -> !stays(tag)).toList();
    }

    List<Integer> created() {
        return after.keySet().stream().filter(tag -> !stays(tag)).toList();
    }

    /** Whether the reactant takes its whole complex along. */
    boolean vanishes(int reactant) {
        return !deleteMolecules && reactants.get(reactant).molecules().stream().noneMatch(each -> stays(each.tag()));
    }

    /** The reaction centre in one reactant: the sites that change, and the molecules that are deleted. */
    List<Spot> centre(int reactant) {
        Set<Spot> centre = new TreeSet<>(Spot.ORDER);
        Stream.of(
                        restated.stream(),
                        broken.stream().flatMap(Tie::ends),
                        made.stream().flatMap(Tie::ends).filter(end -> stays(end.tag())),
                        deleted().stream().map(tag -> new Spot(tag, Spot.WHOLE)))
                .flatMap(spots -> spots)
                .filter(spot -> before(spot.tag()).pattern() == reactant)
                .forEach(centre::add);
        return List.copyOf(centre);
    }

    /** The paper's symbol for a case that does just what one does; any other converts. */
    StepKind kind(Predicate<String> isCovalent) {
        int taken = reactants.size();
        int edits = made.size() + broken.size() + restated.size();
        boolean sameMolecules = created().isEmpty() && deleted().isEmpty();
        boolean spared = taken > 0 && centre(0).isEmpty();
        if (products.isEmpty()) {
            return taken == 1 ? StepKind.DEGRADATION : StepKind.CONVERSION;
        }
        if (taken == 0 || (taken == 1 && spared)) {
            return StepKind.PRODUCTION;
        }
        if (edits != 1 || !sameMolecules) {
            return StepKind.CONVERSION;
        }
        if (!made.isEmpty()) {
            boolean covalent = isCovalent.test(made.get(0).line());
            boolean joins = taken == 2 && products.size() == 1;
            return !joins ? StepKind.CONVERSION : covalent ? StepKind.COVALENT_BINDING : StepKind.BINDING;
        }
        boolean modifies = !restated.isEmpty() && is(restated.get(0)).modification() != null;
        if (taken == 1) {
            return modifies
                    ? StepKind.MODIFICATION
                    : products.size() == 2 ? StepKind.DISSOCIATION : StepKind.CONVERSION;
        }
        return taken == 2 && spared && !modifies ? StepKind.CLEAVAGE : StepKind.CONVERSION;
    }

    private static Map<Integer, Placed> placed(List<ComplexPattern> side) {
        Map<Integer, Placed> placed = new LinkedHashMap<>();
        for (int p = 0; p < side.size(); p++) {
            List<MoleculePattern> molecules = side.get(p).molecules();
            for (int m = 0; m < molecules.size(); m++) {
                placed.put(molecules.get(m).tag(), new Placed(p, m, molecules.get(m)));
            }
        }
        return placed;
    }

    private static Set<Tie> ties(List<ComplexPattern> side) {
        Set<Tie> ties = new LinkedHashSet<>();
        for (ComplexPattern pattern : side) {
            Map<Integer, Spot> open = new HashMap<>();
            for (MoleculePattern molecule : pattern.molecules()) {
                for (int s = 0; s < molecule.sites().size(); s++) {
                    SitePattern site = molecule.sites().get(s);
                    Spot own = new Spot(molecule.tag(), s);
                    Spot other = site.label() == 0 ? null : open.put(site.label(), own);
                    if (other != null) {
                        boolean first = Spot.ORDER.compare(own, other) < 0;
                        ties.add(
                                new Tie(first ? own : other, first ? other : own, Objects.requireNonNull(site.line())));
                    }
                }
            }
        }
        return ties;
    }
}
