package org.mimcanvas.model.diagram;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Prose;

/** Nodes and lines as a biologist says them: "Chk2 phosphorylated at T68", "ATM binds MRN". */
public final class PlainWords {
    private static final Pattern MODIFIER =
            Pattern.compile("(?i)(p|ub|ac|me|sumo)(?:[STYK]?:(.+)|([STYK]\\d+)|[STYK])?");
    private static final Map<String, String> VERBS = Map.of(
            "p", "phosphorylated", "ub", "ubiquitinated", "ac", "acetylated", "me", "methylated", "sumo", "sumoylated");

    /** What a modification does to a node; the site is empty, or starts with " at ". */
    private record Mark(String subject, String verb, String site, boolean known) {}

    private final Diagram diagram;

    public PlainWords(Diagram diagram) {
        this.diagram = diagram;
    }

    public String node(@Nullable String id) {
        if (!(diagram.find(id) instanceof Reaction line)) {
            return Names.ofNode(diagram, id);
        }
        if (line.kind() == ReactionKind.MODIFICATION && !(diagram.find(line.to()) instanceof Reaction)) {
            Mark mark = mark(line);
            return mark.known && mark.site.isEmpty()
                    ? mark.verb + " " + mark.subject
                    : mark.subject + " " + mark.verb + mark.site;
        }
        if (line.kind() == ReactionKind.BINDING && Objects.equals(line.from(), line.to()) && isSimple(line.to())) {
            return "the dimer of " + node(line.to());
        }
        return line.kind() == ReactionKind.BINDING && isSimple(line.from()) && isSimple(line.to())
                ? "the complex of " + node(line.from()) + " and " + node(line.to())
                : Names.ofNode(diagram, id);
    }

    private boolean isSimple(@Nullable String id) {
        return !(diagram.find(id) instanceof Reaction line)
                || (line.kind() == ReactionKind.MODIFICATION && !(diagram.find(line.to()) instanceof Reaction));
    }

    /** A clause for what the line does, or never does. For a contingency, what it does to a conceptual entity. */
    public String event(String id, boolean never) {
        String not = never ? "never " : "";
        if (diagram.find(id) instanceof Contingency cause) {
            return node(cause.from()) + " " + not + "sets off " + node(cause.to());
        }
        if (!(diagram.find(id) instanceof Reaction line)) {
            return "there is " + (never ? "never any " : "") + node(id);
        }
        String from = node(line.from());
        return switch (line.kind()) {
            case BINDING, COVALENT_BINDING ->
                from + " " + not + "binds "
                        + (Objects.equals(line.from(), line.to()) ? "another " + from : node(line.to()))
                        + (line.kind() == ReactionKind.BINDING ? "" : " covalently");
            case MODIFICATION -> mark(line).subject + " is " + not + mark(line).verb + mark(line).site;
            case CLEAVAGE ->
                from + " " + not
                        + (diagram.find(line.to()) instanceof Reaction cut && cut.kind() == ReactionKind.MODIFICATION
                                ? "removes " + cut.modifier() + " from " + node(cut.to())
                                : "cleaves " + node(line.to()));
            case CONVERSION ->
                conversion(Conversions.reactants(diagram, line), Conversions.products(diagram, line), never);
            case PRODUCTION ->
                line.from() == null
                        ? all(line.products()) + (line.products().size() > 1 ? " are " : " is ") + not + "made"
                        : from + " " + not + "makes " + all(line.products());
            case DEGRADATION -> from + " is " + not + "degraded";
            case STATE_COMBINATION -> from + " is " + not + "in one complex with " + node(line.to());
        };
    }

    public String conversion(List<String> from, List<String> to, boolean never) {
        return all(from)
                + (Set.copyOf(from).size() > 1 ? " are " : " is ")
                + (never ? "never " : "")
                + (to.isEmpty() ? "used up" : "converted to " + all(to));
    }

    /** A clause for the way back along a bond line. */
    public String undoing(Reaction line) {
        return line.kind() == ReactionKind.MODIFICATION
                ? node(line.to()) + " loses " + line.modifier()
                : node(line.id()) + " comes apart";
    }

    private String all(List<String> ids) {
        return Prose.list(ids.stream().distinct().map(this::node).toList(), "and");
    }

    private Mark mark(Reaction line) {
        String modifier = Objects.requireNonNullElse(line.modifier(), "");
        Matcher usual = MODIFIER.matcher(modifier);
        if (!usual.matches()) {
            return new Mark(node(line.to()), "marked with " + modifier, "", false);
        }
        String verb = VERBS.getOrDefault(usual.group(1).toLowerCase(Locale.ROOT), "");
        String site = usual.group(2) != null ? usual.group(2) : usual.group(3);
        if (site == null && diagram.find(line.to()) instanceof Species feature && feature.owner() != null) {
            return new Mark(new Owners(diagram).moleculeOf(feature).name(), verb, " at " + feature.name(), true);
        }
        return new Mark(node(line.to()), verb, site == null ? "" : " at " + site, true);
    }

    /** A clause as a sentence. A name such as p53 keeps its small letter. */
    public static String sentence(String clause) {
        boolean word = clause.matches("(?s)(the|step|there|it|its|no|none|each|something|active|[a-z]+ated) .*");
        return (word ? Character.toUpperCase(clause.charAt(0)) + clause.substring(1) : clause) + ".";
    }
}
