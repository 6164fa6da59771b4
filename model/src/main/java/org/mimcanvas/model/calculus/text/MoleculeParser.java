package org.mimcanvas.model.calculus.text;

import java.util.Locale;
import java.util.function.Supplier;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.calculus.Capability;
import org.mimcanvas.model.calculus.Molecule;
import org.mimcanvas.model.calculus.Name;

/** Reads molecules, and names, which are molecules with no capability anywhere in them. */
final class MoleculeParser {
    private final Tokens tokens;
    private final PartBudget parts;
    private final Supplier<Capability> capabilities;
    private final AbbreviationScope<Molecule> abbreviations;
    private boolean inName;
    private int depth;

    MoleculeParser(Tokens tokens, PartBudget parts, Supplier<Capability> capabilities) {
        this.tokens = tokens;
        this.parts = parts;
        this.capabilities = capabilities;
        abbreviations = new AbbreviationScope<>(
                tokens, "A:B", Molecule.modified(Capability.NONE, "p", Molecule.of(Capability.NONE, "A")));
    }

    /** Reads {@code $x = molecule;}. Abbreviations can double a molecule at each line, so its size is limited. */
    void define() {
        abbreviations.define(identifier -> {
            Molecule molecule = molecule();
            if (molecule.name().depth() > Limits.NESTING) {
                throw tooDeep();
            }
            if (molecule.name().size() > Limits.ELEMENTS) {
                throw tokens.limit(String.format(
                        Locale.ROOT, "'$%s' holds more than the limit of %,d molecules.", identifier, Limits.ELEMENTS));
            }
            return molecule;
        });
    }

    private LimitException tooDeep() {
        return tokens.limit("Molecules nest deeper than the limit of " + Limits.NESTING + " levels.");
    }

    int depth() {
        return depth;
    }

    /** Goes on after a mistake, at the depth that it had before. */
    void resume(int depthAround) {
        depth = depthAround;
        inName = false;
    }

    Name name() {
        int depthAround = depth;
        inName = true;
        depth = 0; // A name holds no offer, so the stack grows no further than by its own depth.
        Name name = molecule().name();
        inName = false;
        depth = depthAround;
        return name;
    }

    Molecule molecule() {
        int start = tokens.start();
        Molecule first = part();
        return tokens.at(Token.COLON) ? built(complex(Capability.NONE, first, start), start) : first;
    }

    private Molecule complex(Capability capability, Molecule first, int firstStart) {
        Range one = tokens.since(firstStart);
        tokens.expect(Token.COLON, "and a second part, since round brackets hold a complex such as (A:B)");
        int secondStart = tokens.start();
        Molecule second = part();
        Range other = tokens.since(secondStart);
        if (tokens.accept(Token.COLON)) {
            int thirdStart = tokens.start();
            part();
            throw ambiguous(one, other, tokens.since(thirdStart));
        }
        return Molecule.complex(capability, first, second);
    }

    private SyntaxException ambiguous(Range first, Range second, Range third) {
        String a = tokens.quotation(first);
        String b = tokens.quotation(second);
        String c = tokens.quotation(third);
        return tokens.error(
                new Range(first.start(), third.end()),
                "':' is not associative. Write (" + a + ":" + b + "):" + c + " or " + a + ":(" + b + ":" + c + ").");
    }

    private Molecule part() {
        if (tokens.at(Token.MOLECULE_NAME)) {
            return abbreviations.use();
        }
        int start = tokens.start();
        Capability capability = Capability.NONE;
        if (atCapability()) {
            if (inName) {
                throw tokens.error(tokens.range(), "Expected a species' name, which has no capability in it.");
            }
            capability = capabilities.get();
            tokens.expect(Token.DOT, "and a species after the capability, as in {}.A");
            if (tokens.at(Token.MOLECULE_NAME)) {
                throw tokens.error(
                        tokens.range(), "'" + tokens.raw() + "' is a whole molecule, and has its capability already.");
            }
        }
        return built(body(capability), start);
    }

    private boolean atCapability() {
        return switch (tokens.current()) {
            case OPEN_BRACE, EMPTY_SET -> true;
            case REC -> tokens.peek() == Token.IDENTIFIER;
            case IDENTIFIER -> tokens.peek() == Token.DOT;
            default -> false;
        };
    }

    private Molecule body(Capability capability) {
        boolean round = tokens.at(Token.OPEN_PAREN);
        if (!round && !tokens.at(Token.OPEN_BRACKET)) {
            return Molecule.of(capability, tokens.name(inName ? "a species' name" : "a molecule"));
        }
        if (++depth > Limits.NESTING) {
            throw tooDeep();
        }
        Range opener = tokens.range();
        tokens.advance();
        int start = tokens.start();
        Molecule molecule = round ? complex(capability, part(), start) : covalent(capability);
        tokens.close(round ? Token.CLOSE_PAREN : Token.CLOSE_BRACKET, "", opener);
        depth--;
        return molecule;
    }

    private Molecule covalent(Capability capability) {
        if (tokens.peek() == Token.TILDE) {
            String modifier = tokens.name("the name of a modification");
            tokens.advance();
            return Molecule.modified(capability, modifier, molecule());
        }
        Molecule first = molecule();
        if (!tokens.accept(Token.EQUALS)) {
            throw tokens.expected("'=' as in [A=B], or '~' after a plain name as in [p~A]");
        }
        return Molecule.covalent(capability, first, molecule());
    }

    private Molecule built(Molecule molecule, int start) {
        return inName ? parts.share(molecule) : parts.molecule(molecule, start);
    }
}
