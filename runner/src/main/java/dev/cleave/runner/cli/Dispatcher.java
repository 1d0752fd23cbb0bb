package dev.cleave.runner.cli;

import dev.cleave.engine.text.Names;
import dev.cleave.library.output.Version;
import dev.cleave.runner.delivery.Outcome;
import dev.cleave.runner.delivery.Terminal;
import java.io.IOException;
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

/** Parses the arguments, and runs the command that they name or shows help. */
final class Dispatcher {

    private static final String HELP = "help";

    /** In the order of the help. */
    private final Map<String, Class<? extends Command>> commands = new LinkedHashMap<>();

    private final RunnerModule module;
    private final Terminal terminal;

    Dispatcher(RunnerModule module, Terminal terminal) {
        this.module = module;
        this.terminal = terminal;
        commands.put("segment", SegmentCommand.class);
        commands.put("inspect", InspectCommand.class);
        commands.put("run", RunCommand.class);
        commands.put("list", ListCommand.class);
        commands.put("check-plugin", CheckPluginCommand.class);
        commands.put("schema", SchemaCommand.class);
    }

    Outcome run(String[] args) throws IOException, InterruptedException {
        try {
            return dispatch(args);
        } catch (ParameterException usage) {
            terminal.error(explain(usage));
            terminal.say("See '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Outcome.MISCONFIGURED;
        }
    }

    private Outcome dispatch(String[] args) throws IOException, InterruptedException {
        if (args.length > 0 && args[0].equals(HELP)) {
            return dispatch(args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"});
        }
        // Making only the command that is called saves time at every start.
        boolean known = args.length > 0 && commands.containsKey(args[0]);
        Map<String, Command> made = new LinkedHashMap<>();
        for (String name : known ? List.of(args[0]) : commands.keySet()) {
            made.put(name, module.command(Objects.requireNonNull(commands.get(name))));
        }
        CommandLine root = parser(made, args);
        ParseResult all = root.parseArgs(args);
        ParseResult given = all.hasSubcommand() ? all.subcommand() : all;
        if (all.isUsageHelpRequested() || given.isUsageHelpRequested()) {
            terminal.print(given.commandSpec().commandLine().setSeparator(" ").getUsageMessage(Help.Ansi.OFF));
        } else if (all.isVersionHelpRequested()) {
            terminal.print(Version.LINE);
        } else if (all.hasSubcommand()) {
            return Objects.requireNonNull(made.get(given.commandSpec().name())).run(given);
        } else {
            root.getUsageMessage(Help.Ansi.OFF).lines().forEach(terminal::say);
            return Outcome.MISCONFIGURED;
        }
        return Outcome.DONE;
    }

    private static CommandLine parser(Map<String, Command> made, String[] args) {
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
                        "'cleave COMMAND --help' lists a command's options.",
                        "",
                        "Exit code 0: done; 1: bad data, or a job or group failed; 2: bad usage or configuration;",
                        "3: a change failed the gate of --fail-on.");
        boolean helps = Flags.mayAskForHelp(args);
        made.forEach((name, command) -> root.addSubcommand(name, helps ? command.specForHelp() : command.spec()));
        // A switch may be repeated, and a second value for another flag is refused where values are checked.
        return new CommandLine(root)
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false)
                .setInterpolateVariables(false);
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
}
