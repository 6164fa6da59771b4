package org.mimcanvas.model.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.mimcanvas.model.diagram.Caps;
import org.mimcanvas.model.diagram.Case;
import org.mimcanvas.model.diagram.CaseRate;
import org.mimcanvas.model.diagram.ComplexPattern;
import org.mimcanvas.model.diagram.ComplexPattern.MoleculePattern;
import org.mimcanvas.model.diagram.ComplexPattern.Occupancy;
import org.mimcanvas.model.diagram.ComplexPattern.SitePattern;
import org.mimcanvas.model.diagram.Details;
import org.mimcanvas.model.diagram.End;
import org.mimcanvas.model.diagram.PatternCount;
import org.mimcanvas.model.diagram.Seed;
import org.mimcanvas.model.diagram.Site;
import org.mimcanvas.model.expression.Expression;

/**
 * Reads a diagram's {@link Details}. A part that lacks an id is reported with an empty one in its place, so that the
 * checks name it and nothing else of it is lost.
 */
final class DetailsReader {

    private DetailsReader() {}

    static Details read(Fields top) {
        return new Details(
                each(top, "sites", DetailsReader::site),
                each(top, "cases", DetailsReader::oneCase),
                each(top, "seeds", DetailsReader::seed),
                each(top, "counts", DetailsReader::count),
                caps(top));
    }

    /** A whole number, or "none". */
    static int cap(Json value) {
        return value instanceof Json.Scalar scalar && scalar.text().strip().equalsIgnoreCase("none")
                ? Caps.UNLIMITED
                : small(value);
    }

    private static int small(Json value) {
        return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, Values.whole(value)));
    }

    private static <T> List<T> each(Fields holder, String name, Function<Fields, T> type) {
        return holder.objects(name).stream().map(type).toList();
    }

    private static String id(Fields fields, String name) {
        return Objects.requireNonNullElse(fields.required(name, Values::name), "");
    }

    private static Site site(Fields fields) {
        String id = id(fields, "id");
        List<Site.Attachment> ends = new ArrayList<>();
        fields.list("tails", Values::name).forEach(line -> ends.add(new Site.Attachment(line, End.FROM)));
        fields.list("heads", Values::name).forEach(line -> ends.add(new Site.Attachment(line, End.TO)));
        return new Site(
                id,
                id(fields, "on"),
                fields.get("name", Values::name, id),
                fields.get("count", DetailsReader::small, 1),
                fields.get("resting", Values::name, ""),
                ends);
    }

    private static Case oneCase(Fields fields) {
        return new Case(
                id(fields, "id"),
                fields.get("name", Values::name, ""),
                fields.list("lines", Values::name),
                each(fields, "reactants", DetailsReader::pattern),
                each(fields, "products", DetailsReader::pattern),
                rate(fields, "rate", "law"),
                fields.has("reverseRate") ? rate(fields, "reverseRate", "reverseLaw") : null,
                fields.get("deleteMolecules", Values::flag, false),
                each(fields, "restrictions", DetailsReader::restriction),
                fields.get("notes", Values::text, ""));
    }

    private static CaseRate rate(Fields fields, String rate, String law) {
        CaseRate.Form form = fields.get(law, v -> Values.keyword(v, CaseRate.Form.class), CaseRate.Form.MASS_ACTION);
        List<Expression> constants = fields.list(rate, Values::expression);
        return new CaseRate(form, constants.isEmpty() ? List.of(Expression.Constant.ONE) : constants);
    }

    private static Case.Restriction restriction(Fields fields) {
        boolean onProduct = fields.has("product");
        boolean include = fields.has("include");
        return new Case.Restriction(
                onProduct,
                fields.get(onProduct ? "product" : "reactant", DetailsReader::small, 0) - 1,
                include,
                each(fields, include ? "include" : "exclude", DetailsReader::pattern));
    }

    private static Seed seed(Fields fields) {
        return new Seed(
                id(fields, "id"),
                pattern(fields),
                fields.get("amount", Values::expression, Expression.Constant.ZERO),
                fields.get("fixed", Values::flag, false));
    }

    private static PatternCount count(Fields fields) {
        return new PatternCount(
                id(fields, "id"),
                fields.get("complexes", Values::flag, false),
                each(
                        fields,
                        "patterns",
                        summand -> new PatternCount.Summand(
                                pattern(summand),
                                summand.get(
                                        "relation",
                                        v -> Values.keyword(v, PatternCount.Relation.class),
                                        PatternCount.Relation.MORE),
                                summand.get("number", DetailsReader::small, 0))));
    }

    private static Caps caps(Fields top) {
        Map<String, Integer> copies = new LinkedHashMap<>();
        for (Fields cap : top.objects("maxCopies")) {
            copies.put(id(cap, "species"), cap.get("most", DetailsReader::cap, Caps.UNLIMITED));
        }
        return new Caps(
                copies,
                top.get("maxRounds", DetailsReader::cap, Caps.UNLIMITED),
                top.get("seedsOnly", Values::flag, false));
    }

    private static ComplexPattern pattern(Fields fields) {
        return new ComplexPattern(
                each(
                        fields,
                        "molecules",
                        molecule -> new MoleculePattern(
                                id(molecule, "species"),
                                molecule.get("tag", DetailsReader::small, 0),
                                each(molecule, "sites", DetailsReader::sitePattern))),
                fields.get("once", Values::flag, false));
    }

    private static SitePattern sitePattern(Fields fields) {
        String line = fields.optional("line", Values::name);
        return new SitePattern(
                id(fields, "site"),
                fields.optional("state", Values::name),
                fields.get(
                        "bond",
                        v -> Values.keyword(v, Occupancy.class),
                        line == null ? Occupancy.FREE : Occupancy.BOUND),
                line,
                fields.get("label", DetailsReader::small, 0));
    }
}
