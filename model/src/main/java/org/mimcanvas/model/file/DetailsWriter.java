package org.mimcanvas.model.file;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Caps;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.PatternCount;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.expression.Expression;

/** Writes a diagram's {@link Details}, one part a line. */
final class DetailsWriter {

    private DetailsWriter() {}

    static void write(JsonObject top, Settings settings) {
        Details details = settings.details();
        // Version 1 could hold that number, though not this word for it.
        if (settings.maxComplexSize() == Caps.UNLIMITED && !details.equals(Details.NONE)) {
            top.text("maxComplexSize", "none");
        }
        Caps caps = details.caps();
        top.whole("maxRounds", caps.maxRounds(), Caps.UNLIMITED)
                .flag("seedsOnly", caps.seedsOnly())
                .objects(
                        "maxCopies",
                        each(
                                List.copyOf(caps.maxCopies().entrySet()),
                                cap -> new JsonObject()
                                        .text("species", cap.getKey())
                                        .whole("most", cap.getValue(), Caps.UNLIMITED)))
                .lines("sites", each(details.sites(), DetailsWriter::site))
                .lines("cases", each(details.cases(), DetailsWriter::oneCase))
                .lines("seeds", each(details.seeds(), DetailsWriter::seed))
                .lines("counts", each(details.counts(), DetailsWriter::count));
    }

    private static <T> List<JsonObject> each(List<T> items, Function<T, JsonObject> json) {
        return items.stream().map(json).toList();
    }

    private static JsonObject site(Site site) {
        return new JsonObject()
                .text("id", site.id())
                .text("on", site.on())
                .text("name", site.name(), site.id())
                .whole("count", site.count(), 1)
                .text("resting", site.resting(), "")
                .list("tails", linesAt(site, End.FROM), JsonText::quote)
                .list("heads", linesAt(site, End.TO), JsonText::quote);
    }

    private static List<String> linesAt(Site site, End end) {
        return site.ends().stream()
                .filter(each -> each.end() == end)
                .map(Site.Attachment::line)
                .toList();
    }

    private static JsonObject oneCase(Case written) {
        JsonObject out = new JsonObject()
                .text("id", written.id())
                .text("name", written.name(), "")
                .list("lines", written.lines(), JsonText::quote);
        rate(out, "rate", "law", written.rate());
        rate(out, "reverseRate", "reverseLaw", written.reverse());
        return out.flag("deleteMolecules", written.deleteMolecules())
                .objects("reactants", patterns(written.reactants()))
                .objects("products", patterns(written.products()))
                .objects("restrictions", each(written.restrictions(), DetailsWriter::restriction))
                .text("notes", written.notes(), "");
    }

    private static void rate(JsonObject out, String rate, String law, @Nullable CaseRate written) {
        if (written != null) {
            out.keyword(law, written.form(), CaseRate.Form.MASS_ACTION);
            if (written.constants().size() == 1) {
                out.expression(rate, written.constants().get(0));
            } else {
                out.list(rate, written.constants(), DetailsWriter::constant);
            }
        }
    }

    private static String constant(Expression value) {
        return value instanceof Expression.Constant number
                ? JsonText.number(number.value())
                : JsonText.quote(value.toString());
    }

    private static JsonObject restriction(Case.Restriction restriction) {
        return new JsonObject()
                .raw(restriction.onProduct() ? "product" : "reactant", Long.toString(restriction.index() + 1L))
                .objects(restriction.include() ? "include" : "exclude", patterns(restriction.patterns()));
    }

    private static JsonObject seed(Seed seed) {
        JsonObject out = new JsonObject()
                .text("id", seed.id())
                .expression("amount", seed.amount())
                .flag("fixed", seed.fixed());
        return pattern(out, seed.complex());
    }

    private static JsonObject count(PatternCount count) {
        return new JsonObject()
                .text("id", count.id())
                .flag("complexes", count.complexes())
                .objects(
                        "patterns",
                        each(
                                count.summands(),
                                summand -> pattern(new JsonObject(), summand.pattern())
                                        .keyword("relation", summand.relation(), PatternCount.Relation.MORE)
                                        .whole("number", summand.number(), 0)));
    }

    private static List<JsonObject> patterns(List<ComplexPattern> patterns) {
        return each(patterns, pattern -> pattern(new JsonObject(), pattern));
    }

    private static JsonObject pattern(JsonObject out, ComplexPattern pattern) {
        return out.objects(
                        "molecules",
                        each(
                                pattern.molecules(),
                                molecule -> new JsonObject()
                                        .text("species", molecule.species())
                                        .whole("tag", molecule.tag(), 0)
                                        .objects("sites", each(molecule.sites(), DetailsWriter::sitePattern))))
                .flag("once", pattern.once());
    }

    private static JsonObject sitePattern(SitePattern site) {
        return new JsonObject()
                .text("site", site.site())
                .text("state", site.state())
                .keyword("bond", site.occupancy(), site.line() == null ? Occupancy.FREE : Occupancy.BOUND)
                .text("line", site.line())
                .whole("label", site.label(), 0);
    }
}
