package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Limits;
import org.mimcanvas.model.file.Spelling;

/** A file's statements, sorted into its blocks. A block may come in any place, and more than once. */
final class BnglBlocks {
    enum Block {
        PARAMETERS,
        MOLECULE_TYPES,
        SEED_SPECIES,
        OBSERVABLES,
        FUNCTIONS,
        REACTION_RULES,
        ACTIONS
    }

    private static final Pattern BEGIN = Pattern.compile("(?i)begin\\s++");
    private static final Pattern END = Pattern.compile("(?i)end\\s++(?=[a-z_\\s]++$)");
    private static final Pattern ACTION = Pattern.compile("\\w++\\s*+\\(");
    private static final Map<String, Block> NAMES = Map.of(
            "parameters", Block.PARAMETERS,
            "molecule types", Block.MOLECULE_TYPES,
            "molecular types", Block.MOLECULE_TYPES,
            "molecules", Block.MOLECULE_TYPES,
            "seed species", Block.SEED_SPECIES,
            "species", Block.SEED_SPECIES,
            "observables", Block.OBSERVABLES,
            "functions", Block.FUNCTIONS,
            "reaction rules", Block.REACTION_RULES,
            "actions", Block.ACTIONS);
    private static final Map<String, String> UNSUPPORTED = Map.of(
            "compartments", "compartments",
            "anchors", "compartments and their anchors",
            "energy patterns", "energy patterns",
            "population types", "population types",
            "population maps", "population maps",
            "reactions", "the listed reactions of a .net file",
            "groups", "the groups of a .net file");

    /** A protocol is run only by an action that calls it, and such actions are left out with a remark. */
    private static final String PROTOCOL = "protocol";

    private final Map<Block, List<Statement>> statements = new EnumMap<>(Block.class);
    private final List<String> refusals = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private final List<Statement> strays = new ArrayList<>();
    private @Nullable StatementCursor opening;
    private String open = "";

    BnglBlocks(List<Statement> all, String file) {
        if (all.size() > Limits.ELEMENTS) {
            throw new LimitException(
                    String.format(Locale.ROOT, "%s has more than the limit of %,d entries.", file, Limits.ELEMENTS));
        }
        for (Statement statement : all) {
            sort(new StatementCursor(statement).skipSpaces());
        }
        if (opening != null) {
            throw opening.fault(0, "this block is never closed. Add \"end " + open + "\".");
        }
        if (!refusals.isEmpty()) {
            throw new InputException(String.join("\n", refusals));
        }
        if (statements.keySet().stream().allMatch(Block.ACTIONS::equals) && !mentions("readFile")) {
            throw new InputException(file + " holds no model: it has no block such as \"begin seed species\".");
        }
    }

    List<Statement> of(Block block) {
        return statements.getOrDefault(block, List.of());
    }

    /** The comments that stand before a block's first line or its last, and so beside no one entry. */
    String comment() {
        return String.join("\n\n", comments);
    }

    /** What is neither in a block nor an action. BioNetGen passes over it with a warning. */
    List<Statement> strays() {
        return strays;
    }

    private boolean mentions(String action) {
        return of(Block.ACTIONS).stream().anyMatch(each -> each.text().contains(action));
    }

    private void sort(StatementCursor in) {
        boolean begins = in.take(BEGIN) != null;
        if (begins || in.take(END) != null) {
            String name = in.rest()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[\\s_]+", " ")
                    .strip();
            if (begins) {
                begin(in, name);
            } else {
                end(in, name);
            }
            if (!in.statement().comment().isEmpty()) {
                comments.add(in.statement().comment());
            }
        } else if (opening == null && !in.sees(ACTION)) {
            strays.add(in.statement());
        } else if (opening != null && UNSUPPORTED.containsKey(open)) {
            String refusal = opening.unsupported(0, UNSUPPORTED.get(open)).getMessage();
            if (!refusals.contains(refusal)) {
                refusals.add(refusal);
            }
        } else if (!open.equals(PROTOCOL)) {
            statements
                    .computeIfAbsent(NAMES.getOrDefault(open, Block.ACTIONS), block -> new ArrayList<>())
                    .add(in.statement());
        }
    }

    private void begin(StatementCursor in, String name) {
        if (opening != null) {
            throw in.fault(0, "\"end " + open + "\" is missing before this block.");
        }
        if (name.equals("model")) {
            return;
        }
        if (!NAMES.containsKey(name) && !UNSUPPORTED.containsKey(name) && !name.equals(PROTOCOL)) {
            throw in.fault("BNGL has no block of this name."
                    + Spelling.suggest(name, NAMES.keySet().stream().sorted().toList()));
        }
        opening = in;
        open = name;
    }

    private void end(StatementCursor in, String name) {
        if (opening == null && !name.equals("model")) {
            throw in.fault(
                    0, "this ends a block that was never begun. Is \"begin " + name + "\" missing, or misspelt?");
        }
        if (opening != null && !name.equals(open) && !(NAMES.containsKey(name) && NAMES.get(name) == NAMES.get(open))) {
            throw in.fault("expected \"end " + open + "\", for the block that line "
                    + opening.statement().line() + " begins.");
        }
        opening = null;
        open = "";
    }
}
