package org.mimcanvas.translator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.translator.formats.Sources;

/** Small seeded BNGL models that are hard on an engine: like sites, symmetries, rings, deletion and three reactants. */
public final class RandomCases {

    private static final Map<String, List<String>> SITES = Map.of("A", List.of("a", "a", "s"), "B", List.of("b", "t"));

    /** A site on both sides of a rule. A bond is empty, a wildcard or a label. */
    private static final class Listed {
        final String name;
        final Drawn molecule;
        final String[] states = {"", ""};
        final String[] bonds = {"", ""};

        Listed(String name, Drawn molecule) {
            this.name = name;
            this.molecule = molecule;
        }
    }

    /** A molecule, with its complex on each side; -1 where it is missing. */
    private static final class Drawn {
        final String kind;
        final int tag;
        final int[] complex = new int[2];
        final List<Listed> sites = new ArrayList<>();

        Drawn(String kind, int tag) {
            this.kind = kind;
            this.tag = tag;
        }

        String text(int side) {
            return sites.stream()
                    .map(site -> site.name + site.states[side] + site.bonds[side])
                    .collect(Collectors.joining(",", kind + "%" + tag + "(", ")"));
        }
    }

    private final SplittableRandom random;
    private final List<Drawn> molecules = new ArrayList<>();
    private int labels;

    private RandomCases(long seed) {
        random = new SplittableRandom(seed);
    }

    public static Diagram diagram(String bngl) {
        return ((Source.OfDiagram)
                        Sources.read(bngl.getBytes(UTF_8), "model.bngl").source())
                .diagram();
    }

    /** Unless it may grow, no rule makes more molecules than it takes, so the states are few. */
    public static String model(long seed, boolean grows) {
        RandomCases maker = new RandomCases(seed);
        StringBuilder rules = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            rules.append(maker.rule(grows)).append('\n');
        }
        return """
                begin molecule types
                A(a,a,s~U~P)
                B(b,t~U~P~Q)
                end molecule types
                begin seed species
                A(a,a,s~U) 2
                A(a!1,a,s~P).B(b!1,t~U) 1
                B(b,t~P) 1
                end seed species
                begin observables
                Molecules free A(a)
                Molecules pairs A(a!1).A(a!1)
                Molecules apart A(s~P!?).B()
                Molecules changed B(t~Q!?)
                Species two A==2
                Species few B<1
                end observables
                begin reaction rules
                A(a) + %s 1.5, 0.7
                %send reaction rules
                generate_network({max_agg=>3})
                """.formatted(maker.random.nextBoolean() ? "A(a) <-> A(a!1).A(a!1)" : "B(b) <-> A(a!1).B(b!1)", rules);
    }

    private String rule(boolean grows) {
        molecules.clear();
        int reactants = new int[] {1, 1, 1, 2, 2, 2, 3}[random.nextInt(7)];
        for (int complex = 0; complex < reactants; complex++) {
            addReactant(complex, reactants == 3 ? 1 : 1 + random.nextInt(reactants == 1 ? 3 : 2));
        }
        boolean deletes = false;
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            switch (random.nextInt(deletes ? 2 : 8)) {
                case 0, 1 -> restate();
                case 2, 3, 4 -> bond(molecules, 1);
                case 5, 6 -> unbond();
                default -> {
                    deletes = true;
                    replace(grows);
                }
            }
        }
        placeProducts();
        String options = (deletes && random.nextBoolean() ? " DeleteMolecules" : "")
                + (random.nextInt(8) == 0 ? " exclude_reactants(1,B)" : "")
                + (random.nextInt(12) == 0 && !deletes ? " include_products(1,A(s~P))" : "");
        return side(0) + " -> " + side(1) + " " + (5 + random.nextInt(200)) / 100.0 + options;
    }

    private void addReactant(int complex, int size) {
        List<Drawn> own = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Drawn molecule = new Drawn(random.nextInt(3) == 0 ? "B" : "A", molecules.size() + 1);
            molecule.complex[0] = complex;
            for (String name : SITES.get(molecule.kind)) {
                if (random.nextInt(3) > 0) {
                    Listed site = new Listed(name, molecule);
                    boolean stated = name.compareTo("s") >= 0 && random.nextInt(4) > 0;
                    site.states[0] = site.states[1] = stated ? "~" + "UP".charAt(random.nextInt(2)) : "";
                    site.bonds[0] = site.bonds[1] = new String[] {"", "", "", "", "!+", "!?"}[random.nextInt(6)];
                    molecule.sites.add(site);
                }
            }
            own.add(molecule);
            molecules.add(molecule);
        }
        for (int bonds = size == 1 ? 0 : size - 1 + random.nextInt(4) / 3; bonds > 0; bonds--) {
            bond(own, 0);
        }
    }

    /** Joins two free sites, from that side on. */
    private void bond(List<Drawn> among, int side) {
        List<Listed> free = sites(among);
        free.removeIf(site -> !site.bonds[1].isEmpty() || site.name.equals("t"));
        if (free.size() > 1) {
            Listed one = free.remove(random.nextInt(free.size()));
            Listed other = free.get(random.nextInt(free.size()));
            labels++;
            for (int at = side; at < 2 && (side == 1 || one.molecule != other.molecule); at++) {
                one.bonds[at] = other.bonds[at] = "!" + labels;
            }
        }
    }

    private void unbond() {
        sites(molecules).stream()
                .map(site -> site.bonds[1])
                .filter(RandomCases::isLabel)
                .findFirst()
                .ifPresent(this::unbond);
    }

    private void unbond(String label) {
        sites(molecules).stream().filter(site -> site.bonds[1].equals(label)).forEach(site -> site.bonds[1] = "");
    }

    private void restate() {
        List<Listed> stated = sites(molecules);
        stated.removeIf(site -> site.states[0].isEmpty());
        if (!stated.isEmpty()) {
            Listed site = stated.get(random.nextInt(stated.size()));
            boolean third = site.name.equals("t") && random.nextBoolean();
            site.states[1] = third ? "~Q" : site.states[0].equals("~U") ? "~P" : "~U";
        }
    }

    private void replace(boolean grows) {
        if (!grows || random.nextBoolean()) {
            Drawn gone = molecules.get(random.nextInt(molecules.size()));
            gone.sites.stream()
                    .map(site -> site.bonds[1])
                    .filter(RandomCases::isLabel)
                    .toList()
                    .forEach(this::unbond);
            gone.complex[1] = -1;
        }
        if (random.nextBoolean()) {
            Drawn made = new Drawn("B", molecules.size() + 1);
            made.complex[0] = -1;
            SITES.get("B").forEach(name -> made.sites.add(new Listed(name, made)));
            made.sites.get(1).states[1] = "~Q";
            molecules.add(made);
            bond(molecules, 1);
        }
    }

    /** What bonds join is together, and mostly what was together without a bond stays so. */
    private void placeProducts() {
        List<Drawn> left =
                molecules.stream().filter(each -> each.complex[1] >= 0).toList();
        boolean parts = sites(molecules).stream()
                        .anyMatch(site -> isLabel(site.bonds[0]) && !site.bonds[0].equals(site.bonds[1]))
                && random.nextInt(4) > 0;
        left.forEach(each -> each.complex[1] = parts || each.complex[0] < 0 ? 10 + each.tag : each.complex[0]);
        Map<String, Drawn> holders = new LinkedHashMap<>();
        for (Listed site : sites(molecules)) {
            Drawn partner = isLabel(site.bonds[1]) ? holders.put(site.bonds[1], site.molecule) : null;
            if (partner != null) {
                int joined = site.molecule.complex[1];
                int into = partner.complex[1];
                left.stream().filter(each -> each.complex[1] == joined).forEach(each -> each.complex[1] = into);
            }
        }
    }

    private static boolean isLabel(String bond) {
        return bond.matches("!\\d+");
    }

    private static List<Listed> sites(List<Drawn> among) {
        return among.stream()
                .filter(molecule -> molecule.complex[1] >= 0)
                .flatMap(molecule -> molecule.sites.stream())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private String side(int side) {
        Map<Integer, String> complexes = new TreeMap<>();
        molecules.stream()
                .filter(molecule -> molecule.complex[side] >= 0)
                .forEach(molecule ->
                        complexes.merge(molecule.complex[side], molecule.text(side), (a, b) -> a + "." + b));
        return complexes.isEmpty() ? "0" : String.join(" + ", complexes.values());
    }
}
