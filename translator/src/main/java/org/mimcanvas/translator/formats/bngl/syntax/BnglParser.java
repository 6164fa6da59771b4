package org.mimcanvas.translator.formats.bngl.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.expression.Expression;
import org.mimcanvas.translator.formats.bngl.syntax.BnglBlocks.Block;
import org.mimcanvas.translator.formats.bngl.syntax.BnglExpressionReader.DefinedNames;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.BnglObservable;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.DeclaredMolecule;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.NamedFormula;
import org.mimcanvas.translator.formats.bngl.syntax.BnglModel.SeedSpecies;

/** Reads a BNGL file. Nothing in it is executed, and no other file is opened. */
public final class BnglParser {
    private static final Pattern INDEX_AND_LABEL = Pattern.compile("\\s*+(\\d++\\s++)?(\\w++\\s*+:\\s++)?");
    private static final Pattern OBSERVABLE_KIND = Pattern.compile("(?i)(Molecules|Species)\\s++(?=\\w++[\\s,])");
    private static final int MOST_FAULTS = 10;

    private final BnglBlocks blocks;
    private final DefinedNames names = new DefinedNames(new LinkedHashSet<>(), new LinkedHashSet<>());
    private final MoleculeTypes types = new MoleculeTypes(List.of());
    private final Map<String, NamedFormula> parameters = new LinkedHashMap<>();
    private final Map<String, Integer> seedLines = new HashMap<>();
    private final List<SeedSpecies> seeds = new ArrayList<>();
    private final List<BnglObservable> observables = new ArrayList<>();
    private final List<NamedFormula> functions = new ArrayList<>();
    private final List<BnglRule> rules = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();

    private BnglParser(BnglBlocks blocks) {
        this.blocks = blocks;
    }

    /**
     * The model in the text.
     *
     * @throws InputException with a line for each mistake, or for what is not supported
     */
    public static BnglModel parse(String text, String file) {
        return new BnglParser(new BnglBlocks(Statement.split(text, file), file)).model();
    }

    /** One rule that a user has typed, over a map's molecules and names. */
    public static BnglRule rule(
            String text, Collection<DeclaredMolecule> molecules, Set<String> parameters, Set<String> changing) {
        return typed(
                text, molecules, (in, types) -> BnglRuleReader.read(in, types, new DefinedNames(parameters, changing)));
    }

    /** One species that a user has typed. */
    public static BnglPattern species(String text, Collection<DeclaredMolecule> molecules) {
        return typed(text, molecules, BnglPatternReader::species);
    }

    private static <T> T typed(
            String text, Collection<DeclaredMolecule> molecules, BiFunction<StatementCursor, MoleculeTypes, T> reader) {
        StatementCursor in = new StatementCursor(Statement.typed(text));
        MoleculeTypes types = new MoleculeTypes(molecules);
        T read = reader.apply(in, types);
        in.expectEnd();
        if (types.hasMultipleBonds()) {
            throw in.fault(0, "a site of a map holds one bond at a time.");
        }
        return read;
    }

    private BnglModel model() {
        blocks.strays()
                .forEach(stray -> omissions.add(
                        "Line " + stray.line() + " is in no block and is no action, so it is passed over."));
        each(Block.PARAMETERS, in -> names.parameters().add(in.expect(StatementCursor.NAME, "a parameter's name")));
        each(Block.OBSERVABLES, in -> {
            in.take(OBSERVABLE_KIND);
            define(in, "an observable's name");
        });
        each(Block.FUNCTIONS, in -> define(in, "a function's name"));
        each(Block.PARAMETERS, this::parameter);
        each(Block.MOLECULE_TYPES, types::declare);
        each(Block.SEED_SPECIES, this::seed);
        each(Block.FUNCTIONS, this::function);
        each(Block.REACTION_RULES, in -> rules.add(BnglRuleReader.read(in, types, names)));
        each(Block.OBSERVABLES, this::observable);
        BnglActions actions = new BnglActions(types, names, parameters, omissions);
        each(Block.ACTIONS, actions::read);
        BnglModel model = new BnglModel(
                blocks.comment(),
                List.copyOf(parameters.values()),
                types.all(),
                seeds,
                observables,
                functions,
                rules,
                actions.caps(),
                actions.experiments(),
                remarks,
                omissions);
        return types.hasMultipleBonds() ? new MultipleBonds(types).in(model) : model;
    }

    /** Reading stops after a block with mistakes, since they would cause others in the blocks that rest on it. */
    private void each(Block block, Consumer<StatementCursor> reader) {
        List<String> faults = new ArrayList<>();
        for (Statement statement : blocks.of(block)) {
            StatementCursor in = new StatementCursor(statement);
            if (block != Block.REACTION_RULES) {
                in.take(INDEX_AND_LABEL);
            }
            try {
                reader.accept(in);
            } catch (InputException e) {
                faults.add(e.getMessage());
            }
            if (faults.size() == MOST_FAULTS) {
                break;
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(String.join("\n", faults));
        }
    }

    private void define(StatementCursor in, String what) {
        int start = in.offset();
        String name = in.expect(StatementCursor.NAME, what);
        if (name.equals("Counter") && !in.skipSpaces().sees("(") && what.contains("observable")) {
            throw in.unsupported(start, "Counter observables");
        }
        if (names.parameters().contains(name) || !names.changing().add(name)) {
            throw in.fault(start, "there is already a parameter, an observable or a function called " + name + ".");
        }
    }

    private void parameter(StatementCursor in) {
        String name = in.expect(StatementCursor.NAME, "a parameter's name");
        in.skipSpaces().take("=");
        Expression value = BnglExpressionReader.overParameters(in, names);
        in.expectEnd();
        NamedFormula parameter = new NamedFormula(
                BnglExpressionReader.idOf(name), value, in.statement().comment());
        if (parameters.put(name, parameter) != null) {
            remarks.add("Line " + in.statement().line() + " defines " + name + " again, and the later value counts.");
        }
    }

    private void seed(StatementCursor in) {
        int start = in.offset();
        BnglPattern species = BnglPatternReader.species(in, types);
        if (in.skipSpaces().atEnd()) {
            throw in.fault("the species has no amount.");
        }
        Expression amount = BnglExpressionReader.overParameters(in, names);
        in.expectEnd();
        Integer earlier =
                seedLines.putIfAbsent(species.toString(), in.statement().line());
        if (earlier != null) {
            throw in.fault(start, "line " + earlier + " already gives this species an amount.");
        }
        seeds.add(new SeedSpecies(species, amount, in.statement().comment()));
    }

    private void function(StatementCursor in) {
        int start = in.offset();
        String name = in.expect(StatementCursor.NAME, "a function's name");
        if (in.take("(") && !in.skipSpaces().take(")")) {
            throw in.sees(StatementCursor.NAME) ? in.unsupported(start, "local functions") : in.expected("\")\"");
        }
        if (in.skipSpaces().take("()")) {
            in.skipSpaces();
        }
        in.take("=");
        Expression value = BnglExpressionReader.overAll(in, names);
        in.expectEnd();
        functions.add(new NamedFormula(
                BnglExpressionReader.idOf(name), value, in.statement().comment()));
    }

    private void observable(StatementCursor in) {
        String kind = in.take(OBSERVABLE_KIND);
        boolean perComplex = kind != null && kind.strip().equalsIgnoreCase("Species");
        String name = in.expect(StatementCursor.NAME, "an observable's name");
        List<BnglPattern> patterns = new ArrayList<>();
        do {
            in.skipSpaces().take(",");
            BnglPattern pattern = BnglPatternReader.counted(in, types);
            if (pattern != null) {
                patterns.add(pattern);
            } else {
                remarks.add("Line " + in.statement().line()
                        + ": as in BioNetGen, a pattern with ~? on a site that has no" + " states counts nothing.");
            }
        } while (!in.rest().replace(',', ' ').isBlank());
        if (!perComplex && patterns.stream().anyMatch(each -> !each.count().isEmpty())) {
            remarks.add("Line " + in.statement().line() + ": as in BioNetGen, a count such as ==2 has no effect in a"
                    + " Molecules observable.");
            patterns.replaceAll(each -> new BnglPattern(each.molecules(), each.matchOnce(), "", false));
        }
        observables.add(new BnglObservable(
                BnglExpressionReader.idOf(name),
                perComplex,
                patterns,
                in.statement().comment()));
    }
}
