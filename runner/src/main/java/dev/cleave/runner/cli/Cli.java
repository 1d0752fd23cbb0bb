package dev.cleave.runner.cli;

import dev.cleave.common.config.ConfigException;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.engine.text.Names;
import dev.cleave.runner.delivery.Outcome;
import dev.cleave.runner.files.Locations;
import dev.cleave.runner.output.Terminal;
import dev.cleave.runner.output.Version;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line on given streams: picks the command, and turns what goes wrong into a message and an exit code. */
public final class Cli {

    private static final String HELP = "help";

    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;
    private final Map<String, Command> commands = new LinkedHashMap<>();

    public Cli(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = out;
        this.err = err;
        commands.put("segment", new SegmentCommand());
        commands.put("run", new RunCommand());
        commands.put("list", new ListCommand());
        commands.put("check-plugin", new CheckPluginCommand());
        commands.put("schema", new SchemaCommand());
    }

    /** Runs one command, and gives its exit code. */
    public int run(String... args) {
        boolean watched = Boolean.getBoolean("cleave.terminal") && !"dumb".equals(System.getenv("TERM"));
        Terminal terminal = new Terminal(out, err, watched, List.of(args).contains(Flags.DEBUG));
        try {
            return dispatch(args, terminal).exitCode();
        } catch (ParameterException usage) {
            terminal.error(explain(usage));
            terminal.say("See '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Outcome.MISCONFIGURED.exitCode();
        } catch (ConfigException | PluginException setup) {
            (setup instanceof ConfigException config
                            ? config.faults()
                            : String.valueOf(setup.getMessage()).lines().toList())
                    .forEach(terminal::error);
            terminal.trace(setup);
            return Outcome.MISCONFIGURED.exitCode();
        } catch (IOException | InterruptedException | RuntimeException | OutOfMemoryError | LinkageError failure) {
            terminal.error(explainFailure(failure));
            terminal.trace(failure);
            return Outcome.FAILED.exitCode();
        }
    }

    private Outcome dispatch(String[] args, Terminal terminal) throws IOException, InterruptedException {
        if (args.length > 0 && args[0].equals(HELP)) {
            return dispatch(args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"}, terminal);
        }
        Context context = new Context(in, terminal);
        Command called = args.length > 0 ? commands.get(args[0]) : null;
        if (called != null && called.runsJobs()) {
            context.startWiring();
        }
        CommandLine root = parser(args);
        ParseResult all = root.parseArgs(args);
        ParseResult given = all.hasSubcommand() ? all.subcommand() : all;
        if (all.isUsageHelpRequested() || given.isUsageHelpRequested()) {
            terminal.print(given.commandSpec().commandLine().setSeparator(" ").getUsageMessage(Help.Ansi.OFF));
        } else if (all.isVersionHelpRequested()) {
            terminal.print("cleave " + Version.NUMBER + "\n");
        } else if (all.hasSubcommand()) {
            return Objects.requireNonNull(commands.get(given.commandSpec().name()))
                    .run(given, context);
        } else {
            root.getUsageMessage(Help.Ansi.OFF).lines().forEach(terminal::say);
            return Outcome.MISCONFIGURED;
        }
        return Outcome.DONE;
    }

    private CommandLine parser(String[] args) {
        CommandSpec root =
                Flags.command("cleave", "Cuts a sequence into coherent segments, and proves how good the cut is.");
        root.addOption(Flags.toggle("print the version", "-V", "--version")
                .versionHelp(true)
                .build());
        root.usageMessage()
                .customSynopsis("cleave COMMAND [options]")
                .commandListHeading("%nCommands:%n")
                .footer(
                        "",
                        "Start with 'cleave segment data.csv', which needs no options.",
                        "'cleave COMMAND --help' tells more.",
                        "",
                        "Exit code 0: done; 1: bad data, or a job or group failed; 2: bad usage or configuration.");
        // Declaring only the command that is called saves time at every start.
        boolean known = args.length > 0 && commands.containsKey(args[0]);
        commands.forEach((name, command) -> {
            if (!known || name.equals(args[0])) {
                root.addSubcommand(name, command.spec());
            }
        });
        return new CommandLine(root).setExpandAtFiles(false).setInterpolateVariables(false);
    }

    private String explain(ParameterException usage) {
        if (usage instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            CommandSpec spec = usage.getCommandLine().getCommandSpec();
            if (word.startsWith("-")) {
                List<String> flags = new ArrayList<>();
                spec.options().forEach(option -> flags.add(option.longestName()));
                return Names.unknown("option", word.split("=", 2)[0], flags);
            }
            if (spec.parent() == null && word.contains(".")) {
                String command = word.matches("(?is).*\\.ya?ml") ? "run" : "segment";
                return "a command comes before the file, as in 'cleave " + command + " " + word + "'";
            }
            return spec.parent() == null
                    ? Names.unknown("command", word, commands.keySet())
                    : "did not expect '" + word + "'";
        }
        return String.valueOf(usage.getMessage());
    }

    private static String explainFailure(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "out of memory in a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB: raise it with JAVA_OPTS=-Xmx..., lower --threads, or split the batch";
        }
        if (failure instanceof InterruptedException) {
            Thread.currentThread().interrupt();
            return "interrupted";
        }
        Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        return cause instanceof IOException io
                ? "cannot write to standard output: " + Locations.explain(io)
                : "unexpected " + failure + "; --debug shows where";
    }
}
