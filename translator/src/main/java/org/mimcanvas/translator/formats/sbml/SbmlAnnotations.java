package org.mimcanvas.translator.formats.sbml;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Annotation;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Owners;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.model.diagram.ReactionKind;
import org.mimcanvas.model.diagram.Species;
import org.mimcanvas.model.diagram.SpeciesKind;
import org.mimcanvas.model.network.Network;
import org.mimcanvas.model.network.NetworkReaction;
import org.mimcanvas.model.rules.Weights;
import org.mimcanvas.translator.formats.xml.Citation;
import org.mimcanvas.translator.formats.xml.DatabaseEntry;
import org.sbml.jsbml.CVTerm;
import org.sbml.jsbml.CVTerm.Qualifier;
import org.sbml.jsbml.Model;
import org.sbml.jsbml.SBase;

/** A map's database ids and references as MIRIAM annotations, and its kinds of species and line as SBO terms. */
final class SbmlAnnotations {
    private static final String RESOLVER = "https://identifiers.org/";

    private static final int MATERIAL_ENTITY = 240;
    private static final int NON_COVALENT_COMPLEX = 253;
    private static final int DNA_SEGMENT = 634;
    private static final int BIOCHEMICAL_REACTION = 176;
    private static final int NON_COVALENT_BINDING = 177;
    private static final int CLEAVAGE = 178;
    private static final int DEGRADATION = 179;
    private static final int DISSOCIATION = 180;
    private static final int CONVERSION = 182;
    private static final int ADDITION_OF_A_GROUP = 210;
    private static final int PHOSPHORYLATION = 216;
    private static final int PRODUCTION = 393;

    private final Diagram diagram;
    private final Set<String> leftOut = new LinkedHashSet<>();

    SbmlAnnotations(Diagram diagram) {
        this.diagram = diagram;
    }

    /** The ids and references that name no known database, and so have no address. */
    Set<String> leftOut() {
        return leftOut;
    }

    void describe(Model model) {
        Annotation annotation = diagram.settings().annotation();
        link(
                model,
                Qualifier.BQM_IS_DESCRIBED_BY,
                annotation.references().stream().map(this::reference));
        link(
                model,
                Qualifier.BQB_HAS_TAXON,
                annotation.databaseIds().stream()
                        .filter(SbmlAnnotations::isTaxon)
                        .map(id -> "taxonomy" + id.substring(id.indexOf(':'))));
        link(
                model,
                Qualifier.BQB_IS_VERSION_OF,
                annotation.databaseIds().stream().filter(id -> !isTaxon(id)).map(this::entry));
    }

    private static boolean isTaxon(String id) {
        return id.matches("(?i)(ncbi )?taxonomy:\\d+");
    }

    /** A drawn species is what its ids name, a modified one is a version of that, and a complex has those as parts. */
    void describe(SBase target, Network network, int species) {
        List<Element> parts = partsOf(network, species);
        List<Species> boxes = parts.stream()
                .filter(Species.class::isInstance)
                .map(Species.class::cast)
                .toList();
        boolean bound =
                parts.stream().anyMatch(part -> part instanceof Reaction line && line.kind() == ReactionKind.BINDING);
        boolean single = boxes.size() == 1
                && parts.stream()
                        .allMatch(part -> !(part instanceof Reaction line) || line.kind() == ReactionKind.MODIFICATION);
        SpeciesKind kind = single ? boxes.get(0).kind() : SpeciesKind.ELEMENTARY;
        target.setSBOTerm(
                bound || kind == SpeciesKind.IMPLICIT_COMPLEX
                        ? NON_COVALENT_COMPLEX
                        : kind == SpeciesKind.DNA_SITE ? DNA_SEGMENT : MATERIAL_ENTITY);
        Qualifier relation =
                !single ? Qualifier.BQB_HAS_PART : parts.size() == 1 ? Qualifier.BQB_IS : Qualifier.BQB_IS_VERSION_OF;
        link(
                target,
                relation,
                boxes.stream()
                        .flatMap(box -> box.annotation().databaseIds().stream())
                        .map(this::entry));
        link(
                target,
                Qualifier.BQB_HAS_PART,
                boxes.stream()
                        .flatMap(box -> box.members().stream())
                        .flatMap(member -> diagram.get(member).annotation().databaseIds().stream())
                        .map(this::entry));
        if (parts.size() == 1) {
            link(
                    target,
                    Qualifier.BQB_IS_DESCRIBED_BY,
                    parts.get(0).annotation().references().stream().map(this::reference));
        }
    }

    /** With the references of the contingencies on its line. */
    void describe(SBase target, NetworkReaction reaction) {
        Element line = diagram.find(reaction.line());
        boolean phosphate = line instanceof Reaction drawn && drawn.modifier().matches("[Pp]([^\\p{L}].*)?");
        target.setSBOTerm(
                switch (reaction.kind()) {
                    case BINDING -> NON_COVALENT_BINDING;
                    case DISSOCIATION -> DISSOCIATION;
                    case MODIFICATION -> phosphate ? PHOSPHORYLATION : ADDITION_OF_A_GROUP;
                    case CLEAVAGE -> CLEAVAGE;
                    case CONVERSION -> CONVERSION;
                    case PRODUCTION -> PRODUCTION;
                    case DEGRADATION -> DEGRADATION;
                    default -> BIOCHEMICAL_REACTION;
                });
        if (line != null) {
            Stream<Element> governing = diagram.graph().outgoingEdgesOf(line.id()).stream()
                    .filter(link -> link.role() == Link.Role.TO)
                    .map(link -> diagram.get(link.user()))
                    .filter(user -> !(user instanceof Reaction));
            link(
                    target,
                    Qualifier.BQB_IS_VERSION_OF,
                    line.annotation().databaseIds().stream().map(this::entry));
            link(
                    target,
                    Qualifier.BQB_IS_DESCRIBED_BY,
                    Stream.concat(Stream.of(line), governing)
                            .flatMap(each -> each.annotation().references().stream())
                            .map(this::reference));
        }
    }

    /** The boxes of its molecules and the lines of its bonds. */
    private List<Element> partsOf(Network network, int species) {
        Weights weights = network.weights(species);
        Deque<String> next = new ArrayDeque<>();
        for (int i = 0; i < weights.size(); i++) {
            next.add(network.tallies().get(weights.indexAt(i)).node());
        }
        Owners owners = new Owners(diagram);
        Set<Element> parts = new LinkedHashSet<>();
        while (!next.isEmpty()) {
            Element part = diagram.find(next.remove());
            if (part instanceof Species box) {
                parts.add(owners.moleculeOf(box));
            } else if (part instanceof Reaction line && line.kind().makesBond() && parts.add(line)) {
                Stream.of(line.from(), line.to()).filter(Objects::nonNull).forEach(next::add);
            }
        }
        return List.copyOf(parts);
    }

    private String reference(String text) {
        Citation citation = Citation.parse(text);
        return address(DatabaseEntry.text(citation.database(), citation.id()), text);
    }

    private String entry(String text) {
        return address(text, text);
    }

    /** Empty if there is none. */
    private String address(String entry, String text) {
        String compact = DatabaseEntry.parse(entry).compactIdentifier();
        if (compact == null) {
            leftOut.add(text);
            return "";
        }
        return compact;
    }

    private static void link(SBase target, Qualifier relation, Stream<String> identifiers) {
        String[] addresses = identifiers
                .filter(each -> !each.isEmpty())
                .distinct()
                .map(SbmlAnnotations::uri)
                .toArray(String[]::new);
        if (addresses.length > 0) {
            if (!target.isSetMetaId()) {
                target.setMetaId("meta_" + target.getId());
            }
            CVTerm term = new CVTerm(relation);
            Stream.of(addresses).forEach(term::addResource);
            target.addCVTerm(term);
        }
    }

    private static String uri(String identifier) {
        return RESOLVER
                + URLEncoder.encode(identifier, StandardCharsets.UTF_8)
                        .replace("+", "%20")
                        .replace("%3A", ":")
                        .replace("%2F", "/");
    }
}
