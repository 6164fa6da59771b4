package org.mimcanvas.model.calculus.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.calculus.Guard;
import org.mimcanvas.model.calculus.Name;
import org.mimcanvas.model.calculus.NameSet;
import org.mimcanvas.model.calculus.guard.Satisfiability;

/** Reads guards, and the sets of names that they use. Equal guards become one object. */
final class GuardParser {
    /** A member of a set takes far less memory than a part of a term. */
    static final int MEMBERS_PER_PART = 8;

    private final Tokens tokens;
    private final PartBudget parts;
    private final MoleculeParser molecules;
    private final AbbreviationScope<NameSet> sets;
    private final Map<Guard, Guard> withSets = new HashMap<>();
    private final Map<Guard, Guard> withChoices = new HashMap<>();
    private int depth;
    private boolean hasChoice;

    GuardParser(Tokens tokens, PartBudget parts, MoleculeParser molecules) {
        this.tokens = tokens;
        this.parts = parts;
        this.molecules = molecules;
        sets = new AbbreviationScope<>(tokens, "{ A, B }", new NameSet("", List.of()));
    }

    /** Reads {@code @s = { ... };}. */
    void define() {
        sets.define(label -> {
            List<Name> names = new ArrayList<>();
            if (!tokens.accept(Token.EMPTY_SET)) {
                Range opener = tokens.range();
                tokens.expect(Token.OPEN_BRACE, "around the names of a set, as in { A, B }");
                list(Token.CLOSE_BRACE, () -> names.addAll(member()));
                tokens.close(Token.CLOSE_BRACE, "',' or ", opener);
            }
            parts.count(names.size() / MEMBERS_PER_PART);
            return new NameSet(label, names);
        });
    }

    /** The guard of an offer, which may have none; {@link Guard#NEVER} where the offer stands for no offer at all. */
    Guard guard() {
        if (!tokens.at(Token.OPEN_PAREN)) {
            return Guard.NONE;
        }
        hasChoice = false;
        depth = 0;
        Guard guard = bracketed();
        if (!hasChoice) {
            return guard.isPlain() ? guard : withSets.computeIfAbsent(guard, this::counted);
        }
        return withChoices.computeIfAbsent(guard, key -> Satisfiability.holds(counted(key)) ? key : Guard.NEVER);
    }

    private Guard counted(Guard guard) {
        guard.forEach(name -> parts.count(), set -> parts.count());
        return guard;
    }

    private Guard bracketed() {
        Range opener = tokens.range();
        if (++depth > Limits.NESTING) {
            throw tokens.limit("Guards nest deeper than the limit of " + Limits.NESTING + " levels.");
        }
        tokens.advance();
        Set<Name> promoters = new LinkedHashSet<>();
        Set<Name> inhibitors = new LinkedHashSet<>();
        List<Guard> clauses = new ArrayList<>(0);
        list(Token.SEMICOLON, () -> {
            if (tokens.atAny()) {
                clauses.add(any());
            } else {
                promoters.addAll(member());
            }
        });
        tokens.expect(Token.SEMICOLON, "between promoters and inhibitors, as in (E; I), (E;) or (; I)");
        list(Token.CLOSE_PAREN, () -> {
            if (tokens.atAny()) {
                throw tokens.error(
                        tokens.range(), "'any' is for promoters. Any one of the inhibitors blocks the offer as it is.");
            } else if (tokens.at(Token.SET_NAME)) {
                clauses.add(Guard.noneOf(sets.use()));
            } else {
                inhibitors.add(molecules.name());
            }
        });
        tokens.close(Token.CLOSE_PAREN, "',' or ", opener);
        depth--;
        Guard plain = Guard.of(promoters, inhibitors);
        clauses.add(plain);
        return clauses.size() == 1 ? plain : Guard.all(clauses);
    }

    private Guard any() {
        hasChoice = true;
        tokens.advance();
        if (tokens.at(Token.SET_NAME)) {
            return option();
        }
        Range opener = tokens.range();
        tokens.advance();
        List<Guard> options = new ArrayList<>();
        list(Token.CLOSE_BRACE, () -> options.add(option()));
        tokens.close(Token.CLOSE_BRACE, "',' or ", opener);
        return Guard.either(options);
    }

    private Guard option() {

        if (tokens.at(Token.SET_NAME)) {
            return Guard.anyOf(sets.use());
        }
        return tokens.atGuard() ? bracketed() : Guard.promotedBy(molecules.name());
    }

    /** A name, or all those of a set. */
    private List<Name> member() {
        if (!tokens.at(Token.SET_NAME)) {
            return List.of(molecules.name());
        }
        List<Name> names = sets.use().names();
        parts.count(names.size() / MEMBERS_PER_PART);
        return names;
    }

    /** A list that may be empty, in which case the given token follows. */
    private void list(Token follower, Runnable element) {
        if (!tokens.accept(Token.EMPTY_SET) && !tokens.at(follower)) {
            do {
                element.run();
            } while (tokens.accept(Token.COMMA));
        }
    }
}
