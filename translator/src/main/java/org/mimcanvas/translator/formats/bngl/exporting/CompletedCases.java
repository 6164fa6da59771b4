package org.mimcanvas.translator.formats.bngl.exporting;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.bngl.mapping.ContactMap;

/** Spells out what a case may leave unsaid, and BioNetGen or NFsim want said. */
final class CompletedCases {
    private CompletedCases() {}

    /** With its rate in molecules, and each new molecule given whole. */
    static Case of(Case rule, ContactMap sites, BnglValues values) {
        CaseRate rate = rule.rate();
        List<Expression> constants = new ArrayList<>(rate.constants());
        int saturating = switch (rate.form()) {
            case MASS_ACTION, TOTAL_RATE -> 0;
            case MM, HILL -> 1;
            case SAT -> constants.size() - 1;
        };
        if (rate.form() == CaseRate.Form.SAT && saturating == 0) {
            throw new NoRuleException("Sat without a half-saturating amount");
        }
        constants.set(0, values.inMolecules(constants.get(0), rule.reactants().size() - saturating));
        for (int i = 1; i <= saturating; i++) {
            constants.set(i, constants.get(i).times(values.molecules()));
        }
        Set<Integer> before = ComplexPattern.tagsOf(rule.reactants());
        Set<Integer> after = ComplexPattern.tagsOf(rule.products());
        return rule.withRates(new CaseRate(rate.form(), constants), null)
                .withOptions(rule.deleteMolecules() || deletesAlike(rule, after, sites), rule.restrictions())
                .withSides(
                        rule.reactants(),
                        rule.products().stream()
                                .map(each -> whole(each, before, sites))
                                .toList());
    }

    /** NFsim deletes part of a complex only under DeleteMolecules, which changes nothing if no unseen partner is lost. */
    private static boolean deletesAlike(Case rule, Set<Integer> after, ContactMap sites) {
        List<MoleculePattern> lost = rule.reactants().stream()
                .flatMap(pattern -> pattern.molecules().stream())
                .filter(molecule -> !after.contains(molecule.tag()))
                .toList();
        boolean partly = rule.reactants().stream()
                .allMatch(pattern -> pattern.molecules().stream().anyMatch(each -> after.contains(each.tag())));
        return partly
                && !lost.isEmpty()
                && lost.stream()
                        .allMatch(molecule -> sites.sitesOf(molecule.species()).stream()
                                .allMatch(site -> sites.bondsAt(site.id()).isEmpty()
                                        || molecule.sites().stream()
                                                        .filter(each ->
                                                                each.site().equals(site.id()))
                                                        .filter(each ->
                                                                each.occupancy() == Occupancy.FREE || each.label() > 0)
                                                        .count()
                                                == site.count()));
    }

    /** What a new molecule leaves open is free and resting. */
    static ComplexPattern whole(ComplexPattern pattern, Set<Integer> old, ContactMap sites) {
        List<MoleculePattern> molecules = new ArrayList<>();
        for (MoleculePattern molecule : pattern.molecules()) {
            List<SitePattern> all = new ArrayList<>();
            for (Site site : sites.sitesOf(molecule.species())) {
                Stream.concat(
                                molecule.sites().stream()
                                        .filter(each -> each.site().equals(site.id())),
                                Stream.generate(() -> SitePattern.of(site.id(), Occupancy.FREE)))
                        .limit(site.count())
                        .map(each -> each.label() > 0
                                ? each
                                : SitePattern.of(site.id(), Occupancy.FREE).withState(each.state()))
                        .forEach(each -> all.add(each.state() == null ? each.withState(SitePattern.RESTING) : each));
            }
            molecules.add(
                    old.contains(molecule.tag())
                            ? molecule
                            : new MoleculePattern(molecule.species(), molecule.tag(), all));
        }
        return new ComplexPattern(molecules, pattern.once());
    }
}
