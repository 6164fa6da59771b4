package org.mimcanvas.model.calculus.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.Offer;
import org.mimcanvas.model.calculus.Term;

/**
 * Reads a term by recursive descent. It throws a {@link SyntaxException} for the first fault, and a LimitException
 * for text that nests too deeply, counts too high or holds too much.
 */
public final class TermParser {
    private static final int MOST_MISTAKES = 100;

    private final Tokens tokens;
    private final Scope scope;
    private final PartBudget parts;
    private final MoleculeParser molecules;
    private final GuardParser guards;
    private int depth;

    /** Null where the first mistake ends the reading. */
    private @Nullable List<SyntaxException> mistakes;

    private int resumedAt = -1;

    private TermParser(String text, @Nullable IdentityHashMap<Object, Range> ranges) {
        tokens = new Tokens(text);
        scope = new Scope(tokens);
        parts = new PartBudget(tokens, scope, ranges);
        molecules = new MoleculeParser(tokens, parts, () -> capability(null));
        guards = new GuardParser(tokens, parts, molecules);
    }

    public static Term parse(String text) {
        return parse(text, null);
    }

    /** Also notes where each molecule and offer stands, if there is a map for it. */
    static Term parse(String text, @Nullable IdentityHashMap<Object, Range> ranges) {
        return new TermParser(text, ranges).file();
    }

    /** The text's mistakes, in order. After each it reads on from the next offer, molecule or definition. */
    public static List<SyntaxException> mistakes(String text) {
        TermParser parser = new TermParser(text, null);
        List<SyntaxException> found = new ArrayList<>();
        parser.mistakes = found;
        try {
            parser.orSkipTo(Token.END, parser::file);
        } catch (LimitException enough) {
            // Those found so far are still mistakes.
        }
        found.sort(Comparator.comparingInt(mistake -> mistake.range().start()));
        return found;
    }

    private void orSkipTo(Token follower, Runnable part) {
        int start = tokens.start();
        int depthAround = depth;
        int bonds = molecules.depth();
        try {
            part.run();
        } catch (SyntaxException mistake) {
            // What surrounds a part that was skipped may trip over the same place.
            if (mistakes == null || tokens.start() != resumedAt) {
                note(mistake);
            }
            depth = depthAround;
            molecules.resume(bonds);
            tokens.skip(start, follower);
            resumedAt = tokens.at(follower) ? -1 : tokens.start();
        }
    }

    private void note(SyntaxException mistake) {
        if (mistakes == null) {
            throw mistake;
        }
        mistakes.add(mistake);
        if (mistakes.size() == MOST_MISTAKES) {
            throw tokens.limit("There are too many mistakes to go on.");
        }
    }

    private Term file() {
        while (tokens.accept(Token.LET)) {
            orSkipTo(Token.SEMICOLON, this::definition);
            tokens.accept(Token.SEMICOLON);
        }
        if (tokens.at(Token.END)) {
            throw tokens.expected("a process, such as 'A | B' or '0'");
        }
        Term term = process();
        boolean ended = tokens.accept(Token.SEMICOLON);
        if (tokens.at(Token.LET)) {
            throw tokens.error(tokens.range(), "Definitions come before the process. Move this one up.");
        }
        if (!tokens.at(Token.END)) {
            throw tokens.expected(ended ? "nothing after the process" : "'|' or the end of the term");
        }
        scope.finish(this::note, mistakes == null);
        return term;
    }

    private void definition() {
        parts.count();
        if (tokens.at(Token.MOLECULE_NAME)) {
            molecules.define();
        } else if (tokens.at(Token.SET_NAME)) {
            guards.define();
        } else {
            Range range = tokens.range();
            String identifier = tokens.identifier("to define after 'let'");
            Capability defined = scope.define(identifier, range);
            tokens.expect(Token.EQUALS, "after 'let " + identifier + "'");
            capability(defined);
            tokens.requireEndOf(identifier);
        }
    }

    private Term process() {
        Map<Molecule, Long> counts = new LinkedHashMap<>();
        do {
            if (depth == 0) {
                orSkipTo(Token.BAR, () -> item(counts));
            } else {
                item(counts);
            }
        } while (tokens.accept(Token.BAR));
        return Term.of(counts);
    }

    private void item(Map<Molecule, Long> counts) {
        long count = tokens.at(Token.NUMBER) ? count() : 1;
        if (count >= 0) {
            Molecule molecule = molecules.molecule();
            if (!counts.containsKey(molecule)) {
                parts.count();
            }
            checkAmount(counts.merge(molecule, count, Long::sum));
        }
    }

    /** Returns -1 for the empty process. */
    private long count() {
        String digits = tokens.raw();
        Range range = tokens.range();
        long count = 0;
        for (int i = 0; i < digits.length() && count <= Limits.AMOUNT; i++) {
            count = 10 * count + (digits.charAt(i) - '0');
        }
        checkAmount(count);
        tokens.advance();
        if (tokens.accept(Token.TIMES)) {
            return count;
        }
        if (tokens.at(Token.DOT) || tokens.at(Token.COMMA)) {
            throw tokens.error(range, "A count is a whole number, written without separators, as in 1000*A.");
        }
        if (!digits.equals("0") || tokens.at(Token.IDENTIFIER)) {
            throw tokens.error(
                    range,
                    "A count is followed by '*', as in " + count + "*A. "
                            + "A name that starts with a digit needs quotes, as in \"14-3-3\".");
        }
        return -1;
    }

    private void checkAmount(long count) {
        if (count > Limits.AMOUNT) {
            throw tokens.limit("The amount is above the limit of 10^12.");
        }
    }

    /** Reads into the definition, if there is one. */
    private Capability capability(@Nullable Capability definition) {
        List<String> variables = new ArrayList<>();
        while (tokens.accept(Token.REC)) {
            do {
                variables.add(tokens.identifier("for the variable of 'rec'"));
                parts.count();
            } while (tokens.accept(Token.COMMA));
            tokens.expect(Token.DOT, "after the variables of 'rec'");
        }
        if (tokens.at(Token.IDENTIFIER)) {
            return reference(variables, definition);
        }
        if (definition == null && variables.isEmpty()) {
            List<Offer> offers = offers();
            return offers.isEmpty() ? Capability.NONE : Capability.of(offers);
        }
        Capability capability = definition != null ? definition : Capability.declare();
        scope.bind(variables, capability);
        try {
            capability.define(offers());
        } finally {
            scope.unbind(variables);
        }
        return capability;
    }

    private Capability reference(List<String> variables, @Nullable Capability definition) {
        Range range = tokens.range();
        String identifier = tokens.identifier("for a capability");
        if (variables.contains(identifier)) {
            throw scope.unguarded(identifier, range);
        }
        String defining = definition == null ? null : definition.label();
        if (defining != null) {
            scope.alias(defining, identifier, range);
        }
        return scope.resolve(identifier, range);
    }

    private List<Offer> offers() {
        List<Offer> offers = new ArrayList<>();
        if (tokens.accept(Token.EMPTY_SET)) {
            return offers;
        }
        Range opener = tokens.range();
        if (!tokens.at(Token.OPEN_BRACE)) {
            throw tokens.expected("a capability, such as {} or the name of a definition");
        }
        if (++depth > Limits.NESTING && tokens.peek() != Token.CLOSE_BRACE) {
            throw tokens.limit("Capabilities nest deeper than the limit of " + Limits.NESTING
                    + " levels. Name the inner ones with 'let'.");
        }
        tokens.advance();
        if (!tokens.at(Token.CLOSE_BRACE)) {
            parts.count();
            do {
                // Offers nest, so a plain reading saves the stack that going on after a mistake takes.
                if (mistakes == null) {
                    offer(offers);
                } else {
                    orSkipTo(Token.PLUS, () -> offer(offers));
                }
            } while (tokens.accept(Token.PLUS));
        }
        tokens.close(Token.CLOSE_BRACE, "'+' or ", opener);
        depth--;
        return offers;
    }

    private void offer(List<Offer> offers) {
        int start = tokens.start();
        Offer offer = parts.offer(action(guards.guard()), start);
        if (!offer.guard().equals(Guard.NEVER)) {
            offers.add(offer);
        }
    }

    private Offer action(Guard guard) {
        if (tokens.accept(Token.BIND)) {
            return Offer.bind(guard, molecules.name(), capability(null), null);
        }
        if (tokens.accept(Token.COVALENT)) {
            return Offer.bindCovalently(guard, molecules.name(), capability(null), null);
        }
        if (tokens.accept(Token.MODIFY)) {
            return Offer.modify(guard, tokens.name("the name of a modification"), capability(null), null);
        }
        if (tokens.accept(Token.CLEAVE)) {
            return Offer.cleave(guard, cleavable(), null);
        }
        if (tokens.accept(Token.CONVERT)) {
            return Offer.convert(guard, products(), null);
        }
        if (tokens.accept(Token.PRODUCE)) {
            return Offer.produce(guard, products(), null);
        }
        throw tokens.expected("an offer, which starts with ->, ==, =>, -/>, -*> or -o>");
    }

    private Name cleavable() {
        int start = tokens.start();
        Name target = molecules.name();
        if (!target.isCleavable()) {
            Range range = tokens.since(start);
            throw tokens.error(
                    range,
                    "'" + tokens.quotation(range) + "' has no covalent bond outermost to cleave. "
                            + "A cleavage takes [A=B] or [p~A].");
        }
        return target;
    }

    private Term products() {
        Range opener = tokens.range();
        tokens.expect(Token.OPEN_PAREN, "around the products, as in (A | B) or (0)");
        Term products = process();
        tokens.close(Token.CLOSE_PAREN, "'|' or ", opener);
        return products;
    }
}
