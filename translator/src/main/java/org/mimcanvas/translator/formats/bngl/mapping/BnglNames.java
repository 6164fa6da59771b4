package org.mimcanvas.translator.formats.bngl.mapping;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Owners;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.DeclaredMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.DeclaredSite;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.BnglMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.Component;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRule.BnglRate;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRule.PatternFilter;
import org.mimcanvas.translator.formats.names.AsciiIds;

/**
 * What BNGL calls a map's molecules, sites and states, and so the way between a case and its rule. A name that BNGL
 * accepts is kept as it is.
 */
public final class BnglNames {
    private static final Map<String, CaseRate.Form> LAWS =
            Map.of("Sat", CaseRate.Form.SAT, "MM", CaseRate.Form.MM, "Hill", CaseRate.Form.HILL);

    private final Map<String, DeclaredMolecule> types = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> restingNames = new HashMap<>();
    private final Map<List<String>, String> ids = new HashMap<>();
    private final ContactMap contacts;

    public BnglNames(Diagram diagram) {
        contacts = new ContactMap(diagram);
        Owners owners = new Owners(diagram);
        List<Species> molecules =
                diagram.species().stream().filter(owners::isMolecule).toList();
        // NFsim never makes a molecule with one of these names, which only a model written for it can mean.
        boolean asWritten = diagram.details().caps().seedsOnly();
        Predicate<String> fit = name -> AsciiIds.isPlain(name) && (asWritten || !name.matches("(?i)null|trash"));
        name(
                molecules.stream().map(Species::id).toList(),
                molecules.stream().map(Species::name).toList(),
                fit);
        for (Species molecule : molecules) {
            String name = of(molecule.id());
            ids.put(List.of(name), molecule.id());
            List<Site> own = contacts.sitesOf(molecule.id());
            name(
                    own.stream().map(Site::id).toList(),
                    own.stream().map(Site::name).toList(),
                    AsciiIds::isPlain);
            Map<String, DeclaredSite> sites = new LinkedHashMap<>();
            own.forEach(site -> sites.put(of(site.id()), declare(name, site)));
            types.put(
                    molecule.id(),
                    new DeclaredMolecule(name, sites, molecule.annotation().notes()));
        }
    }

    private void name(List<String> named, List<String> wanted, Predicate<String> fit) {
        AsciiIds taken = new AsciiIds();
        for (int i = 0; i < named.size(); i++) {
            if (fit.test(wanted.get(i)) && taken.claim(wanted.get(i))) {
                names.put(named.get(i), wanted.get(i));
            }
        }
        for (int i = 0; i < named.size(); i++) {
            String stem = wanted.get(i);
            names.computeIfAbsent(named.get(i), id -> taken.fresh(stem));
        }
    }

    /** A modification {@code P:Y317} at the site Y317 is the state P. */
    private DeclaredSite declare(String molecule, Site site) {
        String name = of(site.id());
        ids.put(List.of(molecule, name), site.id());
        List<Reaction> modifications = contacts.statesAt(site.id());
        List<String> wanted = new ArrayList<>();
        for (Reaction line : modifications) {
            String label = line.modifier();
            wanted.add(
                    label.endsWith(":" + site.name())
                            ? label.substring(0, label.lastIndexOf(":" + site.name()))
                            : label);
        }
        List<String> states = new ArrayList<>();
        if (!modifications.isEmpty() || !site.resting().isEmpty()) {
            List<String> named =
                    new ArrayList<>(modifications.stream().map(Reaction::id).toList());
            named.add(SitePattern.RESTING);
            wanted.add(site.resting().isEmpty() ? "0" : site.resting());
            name(named, wanted, state -> state.matches("\\w+"));
            restingNames.put(site.id(), of(SitePattern.RESTING));
            named.forEach(id -> ids.put(List.of(molecule, name, of(id)), id));
            states.add(names.remove(SitePattern.RESTING));
            modifications.forEach(line -> states.add(of(line.id())));
        }
        return new DeclaredSite(name, site.count(), states);
    }

    /** By the ids of their boxes. */
    public Map<String, DeclaredMolecule> types() {
        return types;
    }

    /** Of a molecule, a site, or a modification at a site; of anything else, the id itself. */
    public String of(String id) {
        return names.getOrDefault(id, id);
    }

    String idOf(String... path) {
        return requireNonNull(ids.get(List.of(path)));
    }

    /** The rule must fit {@link #types}. */
    public Case toCase(String id, BnglRule rule) {
        BnglRate reverse = rule.reverseRate();
        return new Case(
                id,
                rule.name(),
                List.of(),
                toIds(rule.reactants()),
                toIds(rule.products()),
                toRate(rule.rate(), rule.totalRate()),
                reverse == null ? null : toRate(reverse, rule.totalRate()),
                rule.deleteMolecules(),
                rule.filters().stream()
                        .map(each -> new Case.Restriction(
                                each.ofProduct(), each.index(), each.include(), toIds(each.patterns())))
                        .toList(),
                rule.comment());
    }

    private static CaseRate toRate(BnglRate rate, boolean total) {
        return new CaseRate(
                LAWS.getOrDefault(rate.law(), total ? CaseRate.Form.TOTAL_RATE : CaseRate.Form.MASS_ACTION),
                rate.values());
    }

    private List<ComplexPattern> toIds(List<BnglPattern> patterns) {
        return patterns.stream().map(this::toIds).toList();
    }

    /** Throws {@link InputException} for a bond that no line draws. */
    public ComplexPattern toIds(BnglPattern pattern) {
        Map<String, List<String>> bonds = new LinkedHashMap<>();
        for (BnglMolecule molecule : pattern.molecules()) {
            molecule.sites().stream()
                    .filter(Component::hasPartner)
                    .forEach(site -> bonds.computeIfAbsent(site.bond(), label -> new ArrayList<>())
                            .add(idOf(molecule.name(), site.name())));
        }
        List<MoleculePattern> molecules = new ArrayList<>();
        for (BnglMolecule molecule : pattern.molecules()) {
            String tag = Objects.requireNonNullElse(molecule.tag(), "");
            molecules.add(new MoleculePattern(
                    idOf(molecule.name()),
                    tag.matches("\\d{1,9}") ? Integer.parseInt(tag) : 0,
                    molecule.sites().stream()
                            .map(site -> toIds(molecule.name(), site, bonds))
                            .toList()));
        }
        return new ComplexPattern(molecules, pattern.matchOnce());
    }

    private SitePattern toIds(String molecule, Component site, Map<String, List<String>> bonds) {
        Occupancy occupancy = switch (site.bond()) {
            case BnglPattern.FREE -> Occupancy.FREE;
            case BnglPattern.ANY -> Occupancy.ANY;
            default -> Occupancy.BOUND;
        };
        SitePattern asked = SitePattern.of(idOf(molecule, site.name()), occupancy)
                .withState(site.state() == null ? null : idOf(molecule, site.name(), site.state()));
        List<String> ends = bonds.get(site.bond());
        if (ends == null) {
            return asked;
        }
        String line = contacts.bondBetween(ends.get(0), ends.get(1));
        if (line == null) {
            throw new InputException("No line joins the sites " + of(ends.get(0)) + " and " + of(ends.get(1))
                    + ". Draw the binding first.");
        }
        return asked.withBond(line, List.copyOf(bonds.keySet()).indexOf(site.bond()) + 1);
    }

    public BnglRule toRule(Case each) {
        CaseRate reverse = each.reverse();
        return new BnglRule(
                each.name(),
                0,
                toNames(each.reactants()),
                toNames(each.products()),
                toRate(each.rate()),
                reverse == null ? null : toRate(reverse),
                each.restrictions().stream()
                        .map(one ->
                                new PatternFilter(one.include(), one.onProduct(), one.index(), toNames(one.patterns())))
                        .toList(),
                each.deleteMolecules(),
                each.rate().form() == CaseRate.Form.TOTAL_RATE,
                each.notes());
    }

    private static BnglRate toRate(CaseRate rate) {
        String law = LAWS.keySet().stream()
                .filter(name -> LAWS.get(name) == rate.form())
                .findAny()
                .orElse("");
        return new BnglRate(law, rate.constants());
    }

    private List<BnglPattern> toNames(List<ComplexPattern> patterns) {
        return patterns.stream().map(this::toNames).toList();
    }

    /** BNGL can name a bond only by its partner, so the partner is added where the site has other bonds too. */
    public BnglPattern toNames(ComplexPattern pattern) {
        List<BnglMolecule> molecules = new ArrayList<>();
        List<BnglMolecule> partners = new ArrayList<>();
        for (MoleculePattern molecule : pattern.molecules()) {
            List<Component> sites = new ArrayList<>();
            List<String> order =
                    contacts.sitesOf(molecule.species()).stream().map(Site::id).toList();
            for (SitePattern site : molecule.sites().stream()
                    .sorted(Comparator.comparingInt(each -> order.indexOf(each.site())))
                    .toList()) {
                String bond = bondOf(site);
                String line = site.line();
                if (line != null
                        && site.label() == 0
                        && contacts.bondsAt(site.site()).size() > 1) {
                    bond = "p" + (partners.size() + 1);
                    String other = contacts.otherEnd(line, site.site());
                    partners.add(new BnglMolecule(
                            of(contacts.moleculeOf(other)),
                            List.of(new Component(of(other), null, bond, null)),
                            molecule.tag() + "_" + sites.size()));
                }
                sites.add(new Component(of(site.site()), stateOf(site), bond, null));
            }
            molecules.add(new BnglMolecule(of(molecule.species()), sites, String.valueOf(molecule.tag())));
        }
        molecules.addAll(partners);
        return new BnglPattern(molecules, pattern.once(), "", false);
    }

    private @Nullable String stateOf(SitePattern site) {
        String state = site.state();
        return state == null ? null : state.equals(SitePattern.RESTING) ? restingNames.get(site.site()) : of(state);
    }

    private String bondOf(SitePattern site) {
        return switch (site.occupancy()) {
            case FREE -> BnglPattern.FREE;
            case ANY -> contacts.canBind(site.site()) ? BnglPattern.ANY : BnglPattern.FREE;
            case BOUND -> site.label() == 0 ? BnglPattern.BOUND : String.valueOf(site.label());
        };
    }
}
