package org.mimcanvas.model.calculus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Writes a term inline, without the product's printer, applying one of the paper's five laws at random places. */
final class LawfulRewriter {
    enum Law {
        PARALLEL,
        BONDS,
        SUM,
        RENAMING,
        UNFOLDING
    }

    private final Law law;
    private final Random random;
    private int variables;
    private int unfoldingsLeft = 3;

    LawfulRewriter(Law law, long seed) {
        this.law = law;
        random = new Random(seed);
    }

    String write(Term term) {
        return process(term, Map.of());
    }

    private boolean applies(Law here) {
        return law == here && random.nextBoolean();
    }

    private String process(Term term, Map<Capability, String> bound) {
        List<String> items = new ArrayList<>();
        for (Term.Item item : term.items()) {
            String molecule = molecule(item.molecule(), bound);
            if (applies(Law.PARALLEL)) {
                items.addAll(Collections.nCopies((int) item.count(), molecule));
            } else {
                items.add(item.count() + "*" + molecule);
            }
        }
        if (items.isEmpty() || applies(Law.PARALLEL)) {
            items.add("0");
        }
        return join(items, " | ", Law.PARALLEL);
    }

    private String molecule(Molecule molecule, Map<Capability, String> bound) {
        List<String> parts =
                molecule.parts().stream().map(part -> molecule(part, bound)).toList();
        return capability(molecule.capability(), bound) + "." + structure(molecule.name(), parts);
    }

    private String name(Name name) {
        return structure(name, name.parts().stream().map(this::name).toList());
    }

    private String structure(Name name, List<String> parts) {
        return switch (name.kind()) {
            case ELEMENTARY -> '"' + name.text() + '"';
            case MODIFIED -> "[" + name.text() + "~" + parts.get(0) + "]";
            case COMPLEX -> "(" + join(parts, ":", Law.BONDS) + ")";
            case COVALENT -> "[" + join(parts, "=", Law.BONDS) + "]";
        };
    }

    private String capability(Capability capability, Map<Capability, String> bound) {
        if (bound.containsKey(capability) && !(applies(Law.UNFOLDING) && unfoldingsLeft-- > 0)) {
            return bound.get(capability);
        }
        String variable = (applies(Law.RENAMING) ? "other" : "v") + variables++;
        Map<Capability, String> inside = new HashMap<>(bound);
        inside.put(capability, variable);
        List<String> offers = new ArrayList<>();
        for (Offer offer : capability.offers()) {
            offers.addAll(Collections.nCopies(applies(Law.SUM) ? 2 : 1, offer(offer, inside)));
        }
        return "rec " + variable + ".{" + join(offers, " + ", Law.SUM) + "}";
    }

    private String offer(Offer offer, Map<Capability, String> bound) {
        String guard = "(" + names(offer.guard().promoters()) + ";"
                + names(offer.guard().inhibitors()) + ") ";
        if (offer instanceof Offer.Binding binding) {
            return guard + (binding.covalent() ? "==" : "->") + name(binding.partner()) + " "
                    + capability(binding.result(), bound);
        }
        if (offer instanceof Offer.Modification modification) {
            return guard + "=>" + modification.modifier() + " " + capability(modification.result(), bound);
        }
        if (offer instanceof Offer.Conversion conversion) {
            return guard + (conversion.lossless() ? "-o> (" : "-*> (") + process(conversion.products(), bound) + ")";
        }
        return guard + "-/>" + name(((Offer.Cleavage) offer).target());
    }

    private String names(List<Name> names) {
        return names.stream().map(this::name).collect(Collectors.joining(","));
    }

    private String join(List<String> parts, String separator, Law reordering) {
        List<String> ordered = new ArrayList<>(parts);
        if (law == reordering) {
            Collections.shuffle(ordered, random);
        }
        return String.join(separator, ordered);
    }
}
