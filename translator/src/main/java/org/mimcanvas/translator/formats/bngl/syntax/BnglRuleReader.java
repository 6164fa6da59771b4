package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.bngl.syntax.BnglExpressionReader.DefinedNames;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRule.BnglRate;
import org.mimcanvas.translator.formats.bngl.syntax.BnglRule.PatternFilter;

/** Reads one reaction rule. */
final class BnglRuleReader {
    private static final Pattern INDEX = Pattern.compile("(?!0\\s*+(\\+|<?->))\\d++\\s++");
    private static final Pattern LABEL = Pattern.compile("\\w[\\w \\t]*+:(?!:)");
    private static final Pattern NOTHING = Pattern.compile("0(?![\\w.])");
    private static final Pattern LAW = Pattern.compile("(Sat|MM|Hill)(?=\\s*+\\((?!\\s*+\\)))");
    private static final Pattern FILTER = Pattern.compile("(in|ex)clude_(reactants|products)");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}+");

    private final StatementCursor in;
    private final MoleculeTypes types;
    private final DefinedNames names;
    private final List<PatternFilter> filters = new ArrayList<>();
    private boolean deleteMolecules;
    private boolean totalRate;

    private BnglRuleReader(StatementCursor in, MoleculeTypes types, DefinedNames names) {
        this.in = in;
        this.types = types;
        this.names = names;
    }

    static BnglRule read(StatementCursor in, MoleculeTypes types, DefinedNames names) {
        return new BnglRuleReader(in, types, names).rule();
    }

    private BnglRule rule() {
        in.skipSpaces().take(INDEX);
        String label = in.take(LABEL);
        int start = in.skipSpaces().offset();
        List<BnglPattern> reactants = side();
        boolean reversible = in.take("<->");
        if (!reversible && !in.take("->")) {
            throw in.expected("\"+\", \"->\" or \"<->\"");
        }
        List<BnglPattern> products = side();
        if (in.atEnd()) {
            throw in.fault("the rule has no rate.");
        }
        BnglRate rate = rate(reactants);
        if (reversible != in.skipSpaces().sees(",")) {
            throw in.fault(
                    reversible
                            ? "a rule with <-> needs two rates, with a comma between them."
                            : "a rule with -> has only one rate. Write <-> if it goes both ways.");
        }
        BnglRate reverseRate = in.take(",") ? rate(products) : null;
        while (!in.skipSpaces().atEnd()) {
            option(reactants.size(), products.size());
        }
        if (totalRate
                && !(rate.law().isEmpty()
                        && (reverseRate == null || reverseRate.law().isEmpty()))) {
            throw in.fault(start, "TotalRate cannot go with Sat, MM or Hill.");
        }
        BnglRule rule = new BnglRule(
                label == null ? "" : label.replace(":", "").strip(),
                in.statement().line(),
                reactants,
                products,
                rate,
                reverseRate,
                List.copyOf(filters),
                deleteMolecules,
                totalRate,
                in.statement().comment());
        return new MoleculePairing(in, start, types).pair(rule);
    }

    private List<BnglPattern> side() {
        List<BnglPattern> patterns = new ArrayList<>();
        do {
            int start = in.skipSpaces().offset();
            if (in.take(NOTHING) == null) {
                BnglPattern pattern = BnglPatternReader.pattern(in, types);
                if (!pattern.count().isEmpty()) {
                    throw in.unsupported(start, "a count such as " + pattern.count() + " in a rule");
                }
                patterns.add(pattern);
            }
        } while (in.skipSpaces().take("+"));
        return patterns;
    }

    private BnglRate rate(List<BnglPattern> reactants) {
        int start = in.skipSpaces().offset();
        String law = in.take(LAW);
        if (law == null) {
            return new BnglRate("", List.of(BnglExpressionReader.overAll(in, names)));
        }
        in.skipSpaces().expect("(");
        List<Expression> values = new ArrayList<>();
        do {
            values.add(BnglExpressionReader.overAll(in, names));
        } while (in.take(","));
        in.expect(")");
        int given = values.size();
        if (law.equals("Sat") && (given < 2 || given > reactants.size() + 1)) {
            throw in.fault(start, "Sat takes a rate, and a constant for each of one or more reactants.");
        }
        if (law.equals("MM") && (given != 2 || reactants.size() != 2)) {
            throw in.fault(start, "MM takes two values, kcat and Km, and two reactants: the substrate and the enzyme.");
        }
        if (law.equals("Hill") && (given != 3 || reactants.isEmpty())) {
            throw in.fault(start, "Hill takes three values, the top rate, K and n, and needs a reactant.");
        }
        return new BnglRate(law, values);
    }

    private void option(int reactants, int products) {
        int start = in.offset();
        String filter = in.take(FILTER);
        if (filter != null) {
            filter(filter, filter.endsWith("products") ? products : reactants);
        } else if (in.take("DeleteMolecules")) {
            deleteMolecules = true;
        } else if (in.take("TotalRate")) {
            totalRate = true;
        } else if (in.take("priority")) {
            throw in.unsupported(start, "priorities of rules");
        } else if (!in.take("MoveConnected")) {
            throw in.expected("an operator, an option such as DeleteMolecules, or the end of the rule");
        }
    }

    private void filter(String word, int size) {
        in.skipSpaces().expect("(");
        int start = in.skipSpaces().offset();
        int index = Integer.parseInt(in.expect(WHOLE, "the number of a pattern"));
        if (index < 1 || index > size) {
            throw in.fault(start, word + " names pattern " + index + ", but that side of the rule has " + size + ".");
        }
        List<BnglPattern> patterns = new ArrayList<>();
        in.skipSpaces().expect(",");
        do {
            patterns.add(BnglPatternReader.pattern(in, types));
        } while (in.skipSpaces().take(","));
        in.expect(")");
        boolean include = word.startsWith("in");
        boolean ofProduct = word.endsWith("products");
        // Two lists for one pattern are one list: any one of its entries includes, or excludes.
        for (PatternFilter known : filters) {
            if (known.include() == include && known.ofProduct() == ofProduct && known.index() == index - 1) {
                known.patterns().addAll(patterns);
                return;
            }
        }
        filters.add(new PatternFilter(include, ofProduct, index - 1, patterns));
    }
}
