package org.mimcanvas.translator.formats.bngl.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Small seeded BNGL models, whose rules have random context. */
final class RandomRules {
    private static final List<String> KINDS = List.of("A", "B", "C");
    private static final List<String> STATES = List.of("U", "P", "Q");

    /** A molecule with what a rule asks of each site before and after it. */
    private static final class Sketched {
        final String kind;
        final Map<String, String[]> sites = new TreeMap<>();

        Sketched(String kind) {
            this.kind = kind;
        }

        String text(int side) {
            return sites.entrySet().stream()
                    .map(site -> site.getKey() + site.getValue()[side])
                    .collect(Collectors.joining(",", kind + "(", ")"));
        }
    }

    private final SplittableRandom random;
    private final List<String[]> bonds = new ArrayList<>();
    private final StringBuilder rules = new StringBuilder();
    private int labels;

    private RandomRules(long seed) {
        random = new SplittableRandom(seed);
    }

    static String model(long seed) {
        return new RandomRules(seed).model();
    }

    private String model() {
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            bonds.add(new String[] {pick(KINDS), pick(List.of("x", "y", "s")), pick(KINDS), pick(List.of("x", "y"))});
        }
        bonds.forEach(this::addBinding);
        for (int i = 2 + random.nextInt(4); i > 0; i--) {
            switch (random.nextInt(8)) {
                case 0 -> addBinding(pick(bonds));
                case 1, 2 -> addTurnover();
                default -> addStateChange();
            }
        }
        StringBuilder observables = new StringBuilder();
        for (String kind : KINDS) {
            for (String site : List.of("x", "y", "s~U!?", "s~P!?", "s!+", "t~P")) {
                observables.append("Molecules o" + observables.length() + " " + kind + "(" + site + ")\n");
            }
        }
        return """
                begin molecule types
                A(x,y,s~U~P~Q,t~U~P)
                B(x,y,s~U~P,t~U~P)
                C(x,y,y,s~U~P,t~U~P)
                end molecule types
                begin seed species
                A(x,y,s~U,t~U) 3
                B(x,y,s~U,t~U) 2
                B(x,y,s~P,t~P) 0.5
                C(x,y,y,s~U,t~U) 1.5
                end seed species
                begin observables
                %send observables
                begin reaction rules
                %send reaction rules
                generate_network({max_agg=>3})
                """.formatted(observables, rules);
    }

    private void addBinding(String[] bond) {
        Sketched one = new Sketched(bond[0]);
        Sketched other = new Sketched(bond[2]);
        String state = bond[1].equals("s") && random.nextBoolean() ? "~P" : "";
        one.sites.put(bond[1], new String[] {state, state + "!0"});
        other.sites.put(bond[3], new String[] {"", "!0"});
        boolean reversible = random.nextInt(3) == 0;
        if (!reversible && random.nextInt(5) > 0) {
            add(one.text(1) + "." + other.text(1), one.text(0) + " + " + other.text(0), false, "");
        }
        List<Sketched> left = withContext(one);
        List<Sketched> right = withContext(other);
        String joined = text(left, 1) + "." + text(right, 1);
        add(text(left, 0) + " + " + text(right, 0), joined, reversible, "");
        if (random.nextInt(8) == 0) {
            add(text(left, 0) + "." + text(right, 0), joined, true, "");
        }
    }

    private void addStateChange() {
        Sketched subject = new Sketched(pick(KINDS));
        String site = pick(List.of("s", "t"));
        List<String> states = new ArrayList<>(STATES.subList(0, (subject.kind + site).equals("As") ? 3 : 2));
        String from = states.remove(random.nextInt(3) > 0 ? 0 : random.nextInt(states.size()));
        String bond = random.nextInt(3) == 0 ? "!?" : "";
        subject.sites.put(site, new String[] {"~" + from + bond, "~" + pick(states) + bond});
        List<Sketched> complex = withContext(subject);
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            String enzyme = random.nextBoolean() ? "" : " + " + text(withContext(new Sketched(pick(KINDS))), 0);
            add(text(complex, 0) + enzyme, text(complex, 1) + enzyme, random.nextInt(3) == 0, "");
        }
    }

    private void addTurnover() {
        String given = text(withContext(new Sketched(pick(KINDS))), 0);
        String made = pick(List.of("A(x,y,s~U,t~U)", "B(x,y,s~P,t~U)", "B(x,y,s~P,t~P)"));
        String option = random.nextBoolean() ? " DeleteMolecules" : "";
        switch (random.nextInt(3)) {
            case 0 -> add(given, given + " + " + made, false, "");
            case 1 -> add(given, made, false, option);
            default -> add(given, "0", false, option);
        }
    }

    /** The molecule, then any partners that it is asked to have. */
    private List<Sketched> withContext(Sketched molecule) {
        List<Sketched> complex = new ArrayList<>(List.of(molecule));
        for (String site : List.of("x", "y", "s", "t")) {
            if (molecule.sites.containsKey(site) || random.nextInt(4) > 0) {
                continue;
            }
            String state = site.compareTo("x") < 0 ? "~" + pick(STATES.subList(0, 2)) : "";
            String asked = state + (site.equals("t") ? "" : pick(List.of("", "", "!+", "!?")));
            for (String[] bond : bonds) {
                int end = (bond[0] + bond[1]).equals(molecule.kind + site) ? 2 : 0;
                if ((bond[2 - end] + bond[3 - end]).equals(molecule.kind + site)
                        && complex.size() == 1
                        && random.nextBoolean()) {
                    String label = "!" + ++labels;
                    Sketched partner = new Sketched(bond[end]);
                    partner.sites.put(bond[end + 1], new String[] {label, label});
                    complex.addAll(withContext(partner));
                    asked = state + label;
                }
            }
            molecule.sites.put(site, new String[] {asked, asked});
        }
        return complex;
    }

    private static String text(List<Sketched> complex, int side) {
        return complex.stream().map(molecule -> molecule.text(side)).collect(Collectors.joining("."));
    }

    private void add(String left, String right, boolean reversible, String option) {
        rules.append(left + (reversible ? " <-> " : " -> ") + right + " " + rate() + (reversible ? ", " + rate() : "")
                + option + "\n");
    }

    private double rate() {
        return (2 + random.nextInt(10)) / 10.0;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
