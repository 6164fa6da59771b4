package org.mimcanvas.translator.formats.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mimcanvas.model.diagram.Diagram;
import org.mimcanvas.model.diagram.Element;
import org.mimcanvas.model.diagram.Link;
import org.mimcanvas.model.diagram.Reaction;
import org.mimcanvas.translator.formats.glyphs.GlyphInfo;
import org.mimcanvas.translator.formats.glyphs.OwnProperty;

/** Puts back together a line that was exported as one stroke for each of its products. */
final class ProductForks {
    private static final Pattern PLACES = Pattern.compile("\\d{1,9}");

    private ProductForks() {}

    static Diagram merge(Diagram diagram, Function<String, GlyphInfo> infos) {
        List<Element> merged = new ArrayList<>();
        List<String> gone = new ArrayList<>();
        for (Reaction line : diagram.reactions()) {
            if (infos.apply(line.id()).get(OwnProperty.PRODUCTS) == null || isFork(diagram, line, infos)) {
                continue;
            }
            List<Reaction> forks = diagram.graph().outgoingEdgesOf(line.id()).stream()
                    .filter(link -> link.role() == Link.Role.TRUNK)
                    .flatMap(link ->
                            diagram.get(link.user()) instanceof Reaction fork ? Stream.of(fork) : Stream.empty())
                    .filter(fork -> isFork(diagram, fork, infos))
                    .toList();
            List<Map.Entry<Integer, String>> products = new ArrayList<>();
            Stream.concat(Stream.of(line), forks.stream())
                    .forEach(part -> addProducts(part, infos.apply(part.id()), products));
            products.sort(Map.Entry.comparingByKey());
            merged.add(line.withProducts(
                            products.stream().map(Map.Entry::getValue).toList())
                    .withRoute(line.route()
                            .withForks(forks.stream().map(Reaction::route).toList())));
            forks.forEach(fork -> gone.add(fork.id()));
        }
        return diagram.withAll(merged).without(gone);
    }

    /** One that something has been attached to since has to stay a line. */
    private static boolean isFork(Diagram diagram, Reaction line, Function<String, GlyphInfo> infos) {
        return line.branch() != null
                && infos.apply(line.id()).get(OwnProperty.FORK) != null
                && diagram.graph().outDegreeOf(line.id()) == 0;
    }

    private static void addProducts(Reaction part, GlyphInfo info, List<Map.Entry<Integer, String>> products) {
        Matcher places = PLACES.matcher(Objects.requireNonNullElse(info.get(OwnProperty.PRODUCTS), "0"));
        while (places.find()) {
            part.products().forEach(product -> products.add(Map.entry(Integer.valueOf(places.group()), product)));
        }
    }
}
