package org.mimcanvas.app.panels.term;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.text.Range;
import org.mimcanvas.model.calculus.text.Span;
import org.mimcanvas.model.calculus.text.Text;
import org.mimcanvas.model.diagram.Contingency;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.translator.Catalogue;

/** Which parts of a printed term belong to which elements of its diagram. */
record TermLinks(Diagram diagram, Catalogue catalogue, Text text) {
    /**
     * A node has its definition and every mention; a reaction line, its offers; a contingency, its source among the
     * promoters and inhibitors of the line that it governs. A node's definition comes first.
     */
    List<Range> rangesOf(Set<String> ids) {
        Set<Name> species = new HashSet<>();
        List<Range> mentions = new ArrayList<>();
        for (String id : ids) {
            if (diagram.find(id) instanceof Contingency contingency) {
                mentions.addAll(rangesOf(contingency));
            } else if (diagram.isNode(id)) {
                Optional.ofNullable(catalogue.nameOf(id)).ifPresent(species::add);
            }
        }
        List<Range> ranges = new ArrayList<>();
        for (Span span : ids.isEmpty() ? List.<Span>of() : text.spans()) {
            if (span.line() != null && ids.contains(span.line())) {
                ranges.add(new Range(span.start(), span.end()));
            } else if (span.kind() == Span.Kind.KEYWORD
                    && species.contains(span.species())
                    && text.string().startsWith("let ", span.start())) {
                ranges.add(new Range(
                        span.start(), Math.max(span.end(), text.string().indexOf(";\n", span.end()) + 1)));
            }
        }
        ranges.addAll(mentions);
        ranges.addAll(species.isEmpty() ? List.of() : mentionsOf(species));
        return ranges;
    }

    /** The spans inside a written compound belong to its parts, so a mention is a run of such spans around its own. */
    private List<Range> mentionsOf(Set<Name> species) {
        Set<Name> withParts = new HashSet<>();
        species.forEach(name -> name.addWithParts(withParts));
        List<Range> mentions = new ArrayList<>();
        int start = 0;
        boolean named = false;
        String line = null;
        for (Span span : text.spans()) {
            boolean inside = withParts.contains(span.species());
            if (!inside || !Objects.equals(line, span.line())) {
                start = inside ? span.start() : span.end();
                named = false;
                line = span.line();
            }
            named |= species.contains(span.species());
            if (named) {
                mentions.add(new Range(start, span.end()));
                start = span.end();
            }
        }
        return mentions;
    }

    private List<Range> rangesOf(Contingency contingency) {
        String line = governedLine(contingency);
        List<Span> guards = text.spans().stream()
                .filter(span -> line.equals(span.line()))
                .filter(span -> span.kind() == Span.Kind.PROMOTER || span.kind() == Span.Kind.INHIBITOR)
                .toList();
        Name source = catalogue.nameOf(contingency.from());
        List<Span> own =
                guards.stream().filter(span -> span.species() == source).toList();
        return (own.isEmpty() ? guards : own)
                .stream().map(span -> new Range(span.start(), span.end())).toList();
    }

    /** The diagram has been translated, so its contingencies form no cycle. */
    private String governedLine(Contingency contingency) {
        Element target = diagram.find(contingency.to());
        return target instanceof Contingency next ? governedLine(next) : contingency.to();
    }

    /** The node that the span names, or else the line of the offer that it is in. */
    Optional<String> elementAt(Span span) {
        Optional<String> node = Optional.ofNullable(span.species()).map(catalogue::nodeOf);
        return node.or(() -> Optional.ofNullable(span.line())).or(() -> box(span));
    }

    /** In a complex that is not drawn, the species whose name was clicked. */
    private Optional<String> box(Span span) {
        String word = text.string().substring(span.start(), span.end());
        return diagram.species().stream()
                .filter(species -> Name.of(species.name()).toString().equals(word))
                .map(Element::id)
                .findFirst();
    }
}
