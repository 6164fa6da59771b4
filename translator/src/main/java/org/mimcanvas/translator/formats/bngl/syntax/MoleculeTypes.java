package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.file.Spelling;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.DeclaredMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.DeclaredSite;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.BnglMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.Component;

/** A file's molecule types. Without a block that declares them, a molecule has the sites of its first mention. */
final class MoleculeTypes {
    private static final Pattern STATE = Pattern.compile("\\w++");
    private static final int MOST_BONDS = 6;

    /** Places a fault at one of a molecule's sites, or for -1 at the molecule. */
    interface Blame {
        InputException at(int site, String cause);
    }

    private final Map<String, DeclaredMolecule> types = new LinkedHashMap<>();
    private final Map<List<String>, Integer> mostBonds = new HashMap<>();
    private boolean declared;

    MoleculeTypes(Collection<DeclaredMolecule> known) {
        known.forEach(type -> types.put(type.name(), type));
        declared = !known.isEmpty();
    }

    /** The most bonds that a pattern has put on the site at once, and at least 1. */
    int mostBonds(String molecule, String site) {
        return mostBonds.getOrDefault(List.of(molecule, site), 1);
    }

    boolean hasStates(String molecule, String site) {
        return !Objects.requireNonNull(get(molecule).sites().get(site)).states().isEmpty();
    }

    boolean hasMultipleBonds() {
        return !mostBonds.isEmpty();
    }

    DeclaredMolecule get(String name) {
        return Objects.requireNonNull(types.get(name));
    }

    List<DeclaredMolecule> all() {
        return List.copyOf(types.values());
    }

    void declare(StatementCursor in) {
        declared = true;
        int start = in.offset();
        String name = in.expect(StatementCursor.NAME, "a molecule type");
        Map<String, DeclaredSite> sites = new LinkedHashMap<>();
        if (in.take("(")) {
            while (!in.skipSpaces().take(")")) {
                if (!in.take(",")) {
                    declareSite(in, sites);
                }
            }
        }
        if (in.skipSpaces().sees("population")) {
            throw in.unsupported(in.offset(), "population types");
        }
        in.expectEnd();
        if (types.putIfAbsent(
                        name, new DeclaredMolecule(name, sites, in.statement().comment()))
                != null) {
            throw in.fault(start, "molecule type " + name + " is declared twice.");
        }
    }

    private static void declareSite(StatementCursor in, Map<String, DeclaredSite> sites) {
        int start = in.offset();
        String name = in.expect(StatementCursor.NAME, "a site or \")\"");
        List<String> states = new ArrayList<>();
        while (in.take("~")) {
            String state = in.expect(STATE, "a state");
            if (!states.contains(state)) {
                states.add(state);
            }
        }
        DeclaredSite like = sites.get(name);
        if (like != null && !(like.states().containsAll(states) && states.containsAll(like.states()))) {
            throw in.fault(start, "the sites named " + name + " must all have the same states.");
        }
        sites.put(name, like == null ? new DeclaredSite(name, 1, states) : oneMore(like));
        if (!in.skipSpaces().sees(",") && !in.sees(")")) {
            throw in.expected("\",\" or \")\"");
        }
    }

    /** A whole molecule, as in a seed species, names each site and its state. */
    void check(BnglMolecule molecule, boolean whole, Blame blame) {
        DeclaredMolecule type = types.get(molecule.name());
        if (type == null && declared) {
            throw blame.at(
                    -1,
                    "there is no molecule type " + molecule.name() + "."
                            + Spelling.suggest(molecule.name(), types.keySet()));
        }
        if (type == null) {
            type = imply(molecule);
        }
        Map<String, Integer> named = new HashMap<>();
        for (int i = 0; i < molecule.sites().size(); i++) {
            Component site = molecule.sites().get(i);
            DeclaredSite known = type.sites().get(site.name());
            if (known == null) {
                throw blame.at(
                        i,
                        type.name() + " has no site " + site.name() + "."
                                + Spelling.suggest(site.name(), type.sites().keySet()));
            }
            if (named.merge(site.name(), 1, Integer::sum) > known.count()) {
                throw blame.at(i, type.name() + " has only " + known.count() + " of site " + site.name() + ".");
            }
            if (site.labels().size() > 1) {
                if (known.count() > 1 || site.labels().size() > MOST_BONDS) {
                    throw blame.at(
                            i, "MIMcanvas supports up to " + MOST_BONDS + " bonds on a site, and one on a like site.");
                }
                mostBonds.merge(List.of(type.name(), site.name()), site.labels().size(), Math::max);
            }
            String fault = faultOf(site, known, whole);
            if (!fault.isEmpty()) {
                throw blame.at(i, "site " + site.name() + " of " + type.name() + " " + fault + ".");
            }
        }
        for (DeclaredSite site : type.sites().values()) {
            if (whole && named.getOrDefault(site.name(), 0) < site.count()) {
                throw blame.at(-1, "this " + type.name() + " must be given whole, but lacks site " + site.name() + ".");
            }
        }
    }

    private String faultOf(Component site, DeclaredSite known, boolean whole) {
        if (whole && !site.hasPartner() && !site.bond().equals(BnglPattern.FREE)) {
            return "must be free or have a partner here, not !" + site.bond();
        }
        String states = String.join(", ", known.states());
        if (site.state() == null) {
            return whole && !states.isEmpty() ? "needs a state here, one of " + states : "";
        }
        if (states.isEmpty()) {
            return "has no states";
        }
        if (!known.states().contains(site.state())) {
            if (declared) {
                return "has no state " + site.state() + ", only " + states;
            }
            known.states().add(site.state());
        }
        return "";
    }

    private DeclaredMolecule imply(BnglMolecule molecule) {
        Map<String, DeclaredSite> sites = new LinkedHashMap<>();
        for (Component site : molecule.sites()) {
            List<String> states = new ArrayList<>(site.state() == null ? List.of() : List.of(site.state()));
            sites.merge(site.name(), new DeclaredSite(site.name(), 1, states), (first, like) -> oneMore(first));
        }
        DeclaredMolecule type = new DeclaredMolecule(molecule.name(), sites, "");
        types.put(type.name(), type);
        return type;
    }

    private static DeclaredSite oneMore(DeclaredSite site) {
        return new DeclaredSite(site.name(), site.count() + 1, site.states());
    }
}
