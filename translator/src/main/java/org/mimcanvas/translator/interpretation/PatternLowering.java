package org.mimcanvas.translator.interpretation;

import static org.mimcanvas.model.rules.Complex.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.rules.Pattern;
import org.mimcanvas.model.rules.PatternBuilder;

/** One of a diagram's patterns as the parts of a {@link PatternBuilder}, by molecule and site. */
final class PatternLowering {

    private record HalfBond(int molecule, int site) {}

    final PatternBuilder builder;
    final int[] molecules;
    /** What holds each site's state and bond: one of several like sites, or else the molecule. */
    final int[][] holders;

    final int[][] states;
    final int[][] bonds;

    PatternLowering(Core core, ComplexPattern pattern) {
        builder = new PatternBuilder(core.signature());
        int size = pattern.molecules().size();
        molecules = new int[size];
        holders = new int[size][];
        states = new int[size][];
        bonds = new int[size][];
        Map<Integer, HalfBond> open = new HashMap<>();
        for (int m = 0; m < size; m++) {
            MoleculePattern molecule = pattern.molecules().get(m);
            molecules[m] = builder.add(core.index(molecule.species()));
            holders[m] = new int[molecule.sites().size()];
            states[m] = none(holders[m].length);
            bonds[m] = none(holders[m].length);
            for (int s = 0; s < holders[m].length; s++) {
                SitePattern site = molecule.sites().get(s);
                addSite(core, m, s, site);
                HalfBond partner = site.label() == 0 ? null : open.put(site.label(), new HalfBond(m, s));
                if (partner != null) {
                    int own = holders[m][s];
                    int other = holders[partner.molecule()][partner.site()];
                    boolean left = core.isLeftEnd(site);
                    bonds[m][s] = builder.bond(core.index(site.line()), left ? own : other, left ? other : own);
                    bonds[partner.molecule()][partner.site()] = bonds[m][s];
                }
            }
        }
    }

    /** Each embedding is a match of its own. */
    static Pattern of(Core core, ComplexPattern pattern) {
        PatternLowering lowered = new PatternLowering(core, pattern);
        return lowered.builder.build(lowered.molecules[0], null);
    }

    private void addSite(Core core, int m, int s, SitePattern site) {
        Core.SitePlace place = core.site(site.site());
        int holder = place.likeSite() == NONE ? molecules[m] : builder.on(molecules[m], place.likeSite());
        holders[m][s] = holder;
        if (site.modification() != null) {
            states[m][s] = builder.on(holder, core.index(site.modification()));
        } else if (site.state() != null) {
            builder.empty(holder, core.signature().slotAt(place.state()));
        }
        int slot = core.signature().slotAt(place.bond());
        if (site.occupancy() == Occupancy.FREE) {
            builder.empty(holder, slot);
        } else if (site.line() != null && site.label() == 0) {
            builder.in(holder, slot, core.index(site.line()));
        } else if (site.line() == null && site.occupancy() == Occupancy.BOUND) {
            builder.filled(holder, slot);
        }
    }

    private static int[] none(int length) {
        int[] parts = new int[length];
        Arrays.fill(parts, NONE);
        return parts;
    }
}
