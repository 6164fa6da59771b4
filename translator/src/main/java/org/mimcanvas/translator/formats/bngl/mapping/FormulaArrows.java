package org.mimcanvas.translator.formats.bngl.mapping;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Head;
import org.mimcanvas.model.diagram.InertLine;
import org.mimcanvas.model.diagram.PatternCount;
import org.mimcanvas.model.diagram.Route;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.model.kinetics.Kinetics;
import org.mimcanvas.translator.formats.bngl.mapping.LineUses.LineUse;
import org.mimcanvas.translator.formats.bngl.mapping.RuleDraft.DraftMolecule;

/**
 * Shows which amounts a rate's formula rises or falls with. A map of a model that is wired through its formulas would
 * otherwise be loose boxes. No contingency can say just any formula, so these lines have no effect of their own.
 */
final class FormulaArrows {
    /** A formula of more amounts than these is arithmetic, and its arrows would hide the map. */
    private static final int MOST_AMOUNTS = 4;

    private static final double[] TRIED = {0, 1e-6, 1e-3, 0.3, 1, 3, 30, 1e3, 1e5, 1e7};

    private final MapUnderway map;
    private final ContactMap contacts;
    private final Kinetics kinetics;
    private final Map<String, PatternCount> counts = new HashMap<>();

    FormulaArrows(MapUnderway map, ContactMap contacts, Kinetics kinetics, List<PatternCount> counts) {
        this.map = map;
        this.contacts = contacts;
        this.kinetics = kinetics;
        counts.forEach(count -> this.counts.put(count.id(), count));
    }

    void draw(String line, List<LineUse> uses) {
        Map<String, Set<Head>> heads = new LinkedHashMap<>();
        for (LineUse use : uses) {
            if (!use.backward() && use.rule().lines.iterator().next().equals(line)) {
                collect(use.rule(), heads);
            }
        }
        heads.forEach((source, found) -> {
            if (found.size() == 1 && !source.equals(line)) {
                map.put(new InertLine(
                        map.freshId("formula"),
                        source,
                        line,
                        Head.NONE,
                        found.iterator().next(),
                        InertLine.SHOWS_FORMULA,
                        null,
                        Route.AUTOMATIC,
                        Annotation.NONE));
            }
        });
    }

    /** A rate that depends on its own reactant only levels off, which is no cause to show. */
    private void collect(RuleDraft rule, Map<String, Set<Head>> heads) {
        Expression rate = kinetics.resolve(rule.original.rate().constants().get(0));
        List<String> names = rate.names().stream().filter(counts::containsKey).toList();
        Set<String> own = new HashSet<>();
        rule.molecules().stream()
                .filter(each -> each.reactant != RuleDraft.ABSENT)
                .forEach(each -> own.add(each.species));
        for (String name : names.size() > MOST_AMOUNTS ? List.<String>of() : names) {
            List<PatternCount.Summand> summands =
                    Objects.requireNonNull(counts.get(name)).summands();
            if (summands.isEmpty()) {
                continue;
            }
            List<DraftMolecule> counted =
                    RuleDraft.making(summands.get(0).pattern()).product(0);
            if (summands.get(0).isPlain() && !own.contains(counted.get(0).species)) {
                heads.computeIfAbsent(PatternNode.of(counted, contacts).id(), key -> new HashSet<>())
                        .addAll(directions(rate, Expression.symbol(name)));
            }
        }
    }

    /** Both where it does either, at the amounts that are tried. */
    private static Set<Head> directions(Expression rate, Expression.Symbol amount) {
        Set<Head> found = new HashSet<>();
        for (double others : TRIED) {
            double last = Double.NaN;
            for (double tried : TRIED) {
                double value = rate.evaluate(variable -> variable.equals(amount) ? tried : others);
                if (Math.abs(value - last) > 1e-9 * Math.abs(value)) {
                    found.add(value > last ? Head.STIMULATION : Head.INHIBITION);
                }
                last = value;
            }
        }
        return found;
    }
}
