package org.mimcanvas.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.base.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Parses the command line, runs the command, and turns every failure into a message and a status. */
public final class Cli {
    private static final List<String> COMMANDS = List.of(
            "translate",
            "check",
            "network",
            "step",
            "explore",
            "explain",
            "simulate",
            "scan",
            "fit",
            "predict",
            "screen",
            "equiv",
            "convert");

    private Cli() {}

    /** Whether the arguments ask for something other than the editor. A bare word that is no file is a command. */
    public static boolean isCommand(String[] args) {
        if (args.length == 0) {
            return false;
        }
        boolean word = args[0].matches("[A-Za-z]+") && !Files.isRegularFile(Path.of(args[0]));
        return word || COMMANDS.contains(args[0]) || Arrays.stream(args).anyMatch(arg -> arg.startsWith("-"));
    }

    public static int run(String[] args, Terminal terminal) {
        try {
            return parser(args, terminal).execute(args);
        } catch (Error e) {
            return fail(e, terminal);
        } finally {
            terminal.clearProgress();
        }
    }

    private static CommandLine parser(String[] args, Terminal terminal) {
        CommandSpec root = CommandSpec.create()
                .name("mimcanvas")
                .version("MIMcanvas " + Version.number())
                .mixinStandardHelpOptions(true);
        root.usageMessage()
                .customSynopsis(
                        "mimcanvas [FILE...]          open the editor",
                        "       mimcanvas COMMAND FILE ...   see mimcanvas COMMAND --help")
                .description("Draw Molecular Interaction Maps, translate them into the MIM calculus, and run them.")
                .footer("", "Exit status: 0 done, 1 errors or a negative answer, 2 wrong usage, 3 a limit.");
        CommandLine parser = new CommandLine(root);
        // Reading a command's annotations is most of the parser's start-up time, so only the one named is read.
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            Subcommand command = create(name);
            command.attach(terminal);
            CommandLine subparser = new CommandLine(command);
            subparser
                    .getCommandSpec()
                    .addOption(OptionSpec.builder("-h", "--help")
                            .usageHelp(true)
                            .description("Show this help.")
                            .build());
            subparser.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
            parser.addSubcommand(name, subparser);
        }
        return parser.setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, Cli::path)
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setParameterExceptionHandler((e, given) -> misuse(e, terminal))
                .setExecutionExceptionHandler((e, line, parsed) -> fail(e, terminal));
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(Failures.message(e));
        }
    }

    private static Subcommand create(String name) {
        return switch (name) {
            case "translate" -> new TranslateCommand();
            case "check" -> new CheckCommand();
            case "network" -> new NetworkCommand();
            case "step" -> new StepCommand();
            case "explore" -> new ExploreCommand();
            case "explain" -> new ExplainCommand();
            case "simulate" -> new SimulateCommand();
            case "scan" -> new ScanCommand();
            case "fit" -> new FitCommand();
            case "predict" -> new PredictCommand();
            case "screen" -> new ScreenCommand();
            case "equiv" -> new EquivCommand();
            case "convert" -> new ConvertCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static int misuse(ParameterException e, Terminal terminal) {
        terminal.error(String.valueOf(e.getMessage()));
        if (e instanceof CommandLine.UnmatchedArgumentException unknown
                && !unknown.getSuggestions().isEmpty()) {
            terminal.say("Did you mean " + unknown.getSuggestions().get(0) + "?");
        }
        terminal.say("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return Status.USAGE;
    }

    private static int fail(Throwable failure, Terminal terminal) {
        if (failure instanceof IOException && "Broken pipe".equals(failure.getMessage())) {
            return Status.DONE; // The reader, such as head, has all that it wants.
        }
        boolean limit = failure instanceof LimitException || failure instanceof OutOfMemoryError;
        if (!limit && !(failure instanceof InputException)) {
            Failures.trace(failure);
        }
        terminal.error(Failures.message(failure));
        return limit ? Status.LIMIT : Status.FAILED;
    }
}
