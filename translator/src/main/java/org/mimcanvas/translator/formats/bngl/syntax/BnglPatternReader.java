package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgrapht.alg.util.UnionFind;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.BnglMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglPattern.Component;

/** Reads one pattern, and checks it against the molecule types. */
final class BnglPatternReader {
    private static final Pattern WORD = Pattern.compile("\\w++");
    private static final Pattern STATE = Pattern.compile("\\w++|\\?");
    private static final Pattern BOND = Pattern.compile("\\w++|[+?]");
    private static final Pattern HEADER = Pattern.compile("(?=[\\w%])\\w*+(%\\w++)?::?\\s*+");
    private static final Pattern COUNT = Pattern.compile("(==|<=|>=|!=|=|<|>)\\d{1,9}+");
    private static final Pattern DOT = Pattern.compile("\\.(?!\\d)");

    private final StatementCursor in;
    private final MoleculeTypes types;
    private final boolean species;
    private final Map<String, Integer> openBonds = new HashMap<>();
    private final Set<String> closedBonds = new HashSet<>();
    private boolean matchOnce;
    private boolean fixed;
    private int neverFits = -1;

    private BnglPatternReader(StatementCursor in, MoleculeTypes types, boolean species) {
        this.in = in;
        this.types = types;
        this.species = species;
    }

    static BnglPattern pattern(StatementCursor in, MoleculeTypes types) {
        BnglPatternReader reader = new BnglPatternReader(in, types, false);
        BnglPattern pattern = reader.read();
        if (reader.neverFits >= 0) {
            throw in.fault(reader.neverFits, "this site has no states, so in BioNetGen ~? fits nothing. Take it out.");
        }
        return pattern;
    }

    /** Null for a pattern that BioNetGen finds nowhere, because it has {@code ~?} on a site without states. */
    static @Nullable BnglPattern counted(StatementCursor in, MoleculeTypes types) {
        BnglPatternReader reader = new BnglPatternReader(in, types, false);
        BnglPattern pattern = reader.read();
        return reader.neverFits >= 0 ? null : pattern;
    }

    /** A pattern that leaves nothing open, and is in one piece. */
    static BnglPattern species(StatementCursor in, MoleculeTypes types) {
        int start = in.skipSpaces().offset();
        BnglPattern species = new BnglPatternReader(in, types, true).read();
        if (species.matchOnce() || !species.count().isEmpty()) {
            throw in.fault(start, "a species can have neither MatchOnce nor a count.");
        }
        if (!isConnected(species)) {
            throw in.fault(start, "the molecules of this species are not all joined by bonds.");
        }
        return species;
    }

    private BnglPattern read() {
        in.skipSpaces().take(HEADER);
        refuseCompartment();
        marks();
        List<BnglMolecule> molecules = new ArrayList<>();
        do {
            if (molecules.size() == Limits.MOLECULES_IN_BULLET) {
                throw in.fault("a pattern may have at most " + Limits.MOLECULES_IN_BULLET + " molecules.");
            }
            marks();
            molecules.add(molecule());
            marks();
        } while (in.take(DOT) != null);
        String count = in.take(COUNT);
        for (Map.Entry<String, Integer> open : openBonds.entrySet()) {
            throw in.fault(
                    open.getValue(),
                    "bond " + open.getKey() + " has only one end. Write !+ for a bond to any partner.");
        }
        return new BnglPattern(molecules, matchOnce, count == null ? "" : count.replaceFirst("^==?", "=="), fixed);
    }

    private void marks() {
        fixed |= in.take("$");
        if (in.take("{")) {
            do {
                int start = in.skipSpaces().offset();
                String name = in.expect(WORD, "MatchOnce");
                boolean on = !in.take("=") || !in.expect(WORD, "1 or 0").matches("(?i)0|false|off|no");
                switch (name) {
                    case "MatchOnce" -> matchOnce = on;
                    case "Fixed" -> fixed = on;
                    default -> throw in.unsupported(start, "the attribute " + name);
                }
            } while (in.skipSpaces().take(","));
            in.expect("}");
        }
    }

    private BnglMolecule molecule() {
        int start = in.offset();
        String name = in.expect(StatementCursor.NAME, "a molecule");
        String tag = tag(null);
        refuseCompartment();
        List<Component> sites = new ArrayList<>();
        List<Integer> offsets = new ArrayList<>();
        if (in.take("(")) {
            while (!in.skipSpaces().take(")")) {
                if (!in.take(",")) {
                    offsets.add(in.offset());
                    sites.add(site());
                    if (!in.skipSpaces().sees(",") && !in.sees(")")) {
                        throw in.expected("\",\" or \")\"");
                    }
                }
            }
        }
        tag = tag(tag);
        refuseCompartment();
        if (in.sees("~") || (in.sees("!") && !in.sees(COUNT))) {
            throw in.unsupported(in.offset(), "a state or a bond on a whole molecule");
        }
        List<Component> given = List.copyOf(sites);
        sites.replaceAll(site -> "?".equals(site.state()) ? site.withState(null) : site);
        BnglMolecule molecule = new BnglMolecule(name, sites, tag);
        types.check(molecule, species, (site, cause) -> in.fault(site < 0 ? start : offsets.get(site), cause));
        for (int i = 0; i < given.size(); i++) {
            if ("?".equals(given.get(i).state())
                    && !types.hasStates(name, given.get(i).name())) {
                neverFits = offsets.get(i);
            }
        }
        return molecule;
    }

    private Component site() {
        String name = in.expect(StatementCursor.NAME, "a site or \")\"");
        String state = null;
        String bond = BnglPattern.FREE;
        String tag = null;
        while (true) {
            int start = in.offset();
            if (in.take("~")) {
                if (state != null) {
                    throw in.fault(start, "site " + name + " can be in only one state at a time.");
                }
                state = in.expect(STATE, "a state");
            } else if (in.take("!")) {
                bond = (bond.isEmpty() ? "" : bond + "!") + bond(start);
                if (bond.length() > 1 && (bond.contains("+") || bond.contains("?"))) {
                    throw in.unsupported(start, "a wildcard beside another bond on one site");
                }
            } else if (in.sees("%")) {
                tag = tag(tag);
            } else {
                refuseCompartment();
                return new Component(name, state, bond, tag);
            }
        }
    }

    private String bond(int start) {
        String label = in.expect(BOND, "a bond's number, + or ?");
        if (label.equals(BnglPattern.BOUND) || label.equals(BnglPattern.ANY)) {
            return label;
        }
        if (closedBonds.contains(label)) {
            throw in.fault(start, "bond " + label + " already has two ends.");
        }
        if (openBonds.remove(label) == null) {
            openBonds.put(label, start);
        } else {
            closedBonds.add(label);
        }
        return label;
    }

    private @Nullable String tag(@Nullable String known) {
        if (!in.take("%")) {
            return known;
        }
        if (known != null) {
            throw in.fault("there is already a tag, %" + known + ".");
        }
        return in.expect(WORD, "a tag");
    }

    private void refuseCompartment() {
        if (in.sees("@")) {
            throw in.unsupported(in.offset(), "compartments");
        }
    }

    private static boolean isConnected(BnglPattern pattern) {
        UnionFind<Integer> parts = new UnionFind<>(Set.of());
        Map<String, Integer> firstEnds = new HashMap<>();
        for (int i = 0; i < pattern.molecules().size(); i++) {
            parts.addElement(i);
            for (Component site : pattern.molecules().get(i).sites()) {
                for (String label : site.labels()) {
                    firstEnds.putIfAbsent(label, i);
                    parts.union(firstEnds.get(label), i);
                }
            }
        }
        return parts.numberOfSets() == 1;
    }
}
