package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.BnglMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.Component;

/**
 * Decides which product molecule each reactant molecule becomes. Tags decide where there are any. Otherwise the n-th
 * molecule with some name and list of sites becomes the n-th such on the other side, and likewise among its sites. So
 * {@code A(x) -> A(x,y)} deletes one A and makes another.
 */
final class MoleculePairing {
    private final StatementCursor in;
    private final int start;
    private final MoleculeTypes types;
    private final Map<String, String> tags = new HashMap<>();

    MoleculePairing(StatementCursor in, int start, MoleculeTypes types) {
        this.in = in;
        this.start = start;
        this.types = types;
    }

    BnglRule pair(BnglRule rule) {
        List<BnglPattern> reactants = tagged(rule.reactants());
        Map<String, BnglMolecule> before = byTag(reactants);
        List<BnglPattern> products = new ArrayList<>();
        for (BnglPattern product : tagged(rule.products())) {
            products.add(product.withMolecules(product.molecules().stream()
                    .map(molecule -> aligned(molecule, before, rule.reverseRate() != null))
                    .toList()));
        }
        Map<String, BnglMolecule> after = byTag(products);
        requireWhole(after, before.keySet());
        if (rule.reverseRate() != null) {
            requireWhole(before, after.keySet());
        }
        return withoutFixed(rule.withSides(reactants, products), before.keySet(), after.keySet());
    }

    private List<BnglPattern> tagged(List<BnglPattern> side) {
        Map<String, Integer> seen = new HashMap<>();
        List<BnglPattern> tagged = new ArrayList<>();
        for (BnglPattern pattern : side) {
            List<BnglMolecule> molecules = new ArrayList<>();
            for (BnglMolecule molecule : pattern.molecules()) {
                String key = molecule.tag() == null ? signature(molecule) : "%" + molecule.tag();
                int nth = seen.merge(key, 1, Integer::sum);
                if (molecule.tag() != null && nth > 1) {
                    throw in.fault(start, "the tag " + key + " is used twice on one side of the rule.");
                }
                String tag = tags.computeIfAbsent(key + nth + key, unused -> String.valueOf(tags.size() + 1));
                molecules.add(new BnglMolecule(molecule.name(), molecule.sites(), tag));
            }
            tagged.add(pattern.withMolecules(molecules));
        }
        return tagged;
    }

    static String signature(BnglMolecule molecule) {
        return molecule.sites().stream()
                .map(MoleculePairing::label)
                .sorted()
                .collect(Collectors.joining(",", molecule.name() + "(", ")"));
    }

    private static String label(Component site) {
        return site.tag() == null ? site.name() : site.name() + "%" + site.tag();
    }

    private static Map<String, BnglMolecule> byTag(List<BnglPattern> side) {
        Map<String, BnglMolecule> molecules = new HashMap<>();
        side.forEach(pattern -> pattern.molecules().forEach(molecule -> molecules.put(molecule.tag(), molecule)));
        return molecules;
    }

    /** The product, with its sites in its reactant's order. */
    private BnglMolecule aligned(BnglMolecule product, Map<String, BnglMolecule> reactants, boolean reversible) {
        BnglMolecule reactant = reactants.get(product.tag());
        if (reactant == null) {
            return product;
        }
        if (!signature(reactant).equals(signature(product))) {
            throw in.fault(
                    start, reactant + " and " + product + " have one tag, so they must have the same name and sites.");
        }
        List<Component> left = new ArrayList<>(product.sites());
        List<Component> sites = new ArrayList<>();
        for (Component site : reactant.sites()) {
            Component next = left.remove(
                    left.stream().map(MoleculePairing::label).toList().indexOf(label(site)));
            String place = "site " + site.name() + " of " + reactant.name();
            if (reversible) {
                checked(next, site, place);
            }
            sites.add(checked(site, next, place));
        }
        return new BnglMolecule(product.name(), sites, product.tag());
    }

    private Component checked(Component before, Component after, String place) {
        if (before.state() != null && after.state() == null) {
            throw in.fault(start, place + " has a state on one side of the rule, and none on the other.");
        }
        if (before.bond().equals(BnglPattern.ANY) && after.bond().equals(BnglPattern.FREE)) {
            // BioNetGen takes this for no change.
            return after.withBond(BnglPattern.ANY);
        }
        for (String wildcard : List.of(BnglPattern.BOUND, BnglPattern.ANY)) {
            if (before.bond().equals(wildcard) != after.bond().equals(wildcard)) {
                throw in.fault(
                        start,
                        place + " has !" + wildcard + " on only one side of the rule. To make or break a bond, name"
                                + " the partner.");
            }
        }
        return after;
    }

    private void requireWhole(Map<String, BnglMolecule> side, Set<String> otherSide) {
        side.forEach((tag, molecule) -> {
            if (!otherSide.contains(tag)) {
                if (molecule.sites().stream().anyMatch(site -> site.tag() != null && site.state() == null)) {
                    throw in.unsupported(start, "a state that a tag copies to a new molecule");
                }
                types.check(
                        molecule,
                        true,
                        (site, cause) -> in.fault(
                                start,
                                "the rule makes " + molecule + " new, since nothing on its other side has that name"
                                        + " and those sites; " + cause));
            }
        });
    }

    /** In old files, {@code $} marks a reactant that is not used up, or a product that is not made. */
    private BnglRule withoutFixed(BnglRule rule, Set<String> before, Set<String> after) {
        List<BnglPattern> products = new ArrayList<>();
        for (BnglPattern product : rule.products()) {
            if (!isFixed(product, before, rule)) {
                products.add(product);
            }
        }
        for (BnglPattern reactant : rule.reactants()) {
            if (isFixed(reactant, after, rule)) {
                products.add(reactant);
            }
        }
        return rule.withSides(rule.reactants(), products);
    }

    private boolean isFixed(BnglPattern pattern, Set<String> otherSide, BnglRule rule) {
        if (pattern.fixed()
                && (rule.reverseRate() != null
                        || !rule.filters().isEmpty()
                        || pattern.molecules().stream()
                                .anyMatch(molecule -> otherSide.contains(Objects.requireNonNull(molecule.tag()))))) {
            throw in.unsupported(start, "$ on this pattern of a rule (mark the seed species instead)");
        }
        return pattern.fixed();
    }
}
