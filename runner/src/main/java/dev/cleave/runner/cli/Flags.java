package dev.cleave.runner.cli;

import dev.cleave.api.Parameter;
import dev.cleave.common.config.Faults;
import dev.cleave.common.config.FlagValues;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares and reads the options that commands share. Values stay text, to be checked as those of the YAML are. */
final class Flags {

    static final String DEBUG = "--debug";
    static final String PLUGINS = "--plugins";
    static final String THREADS = "--threads";

    private static final int HELP_WIDTH = 100;
    private static final int FLAG_WIDTH = 32;
    private static final int MOST_THREADS = 1024;

    private Flags() {}

    /** A command with --help and --debug. The first line of its description also stands in the list of commands. */
    static CommandSpec command(String name, String... description) {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage()
                .description(description)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n")
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .longOptionsMaxWidth(FLAG_WIDTH)
                .width(HELP_WIDTH);
        spec.addOption(toggle("show this help", "-h", "--help")
                .usageHelp(true)
                .order(Integer.MAX_VALUE)
                .build());
        spec.addOption(toggle("show stack traces with errors", DEBUG)
                .order(Integer.MAX_VALUE - 1)
                .build());
        return spec;
    }

    /** Whether some word may be -h or --help, alone or among other short flags. */
    static boolean mayAskForHelp(String... args) {
        for (String word : args) {
            if (word.startsWith("--") ? word.startsWith("--help") : word.startsWith("-") && word.contains("h")) {
                return true;
            }
        }
        return false;
    }

    static OptionSpec.Builder toggle(String help, String... names) {
        return OptionSpec.builder(names).type(boolean.class).description(help);
    }

    static OptionSpec single(String name, String label, String help) {
        return OptionSpec.builder(name)
                .type(String.class)
                .paramLabel(label)
                .description(help)
                .build();
    }

    static OptionSpec repeated(String name, String label, String help) {
        return OptionSpec.builder(name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1")
                .paramLabel(label)
                .description(help + "; may be repeated")
                .build();
    }

    /** The words that are not options; the arity is such as "1" or "1..*". */
    static PositionalParamSpec words(String label, String arity, String help) {
        return PositionalParamSpec.builder()
                .index(arity.endsWith("*") ? "0..*" : "0")
                .arity(arity)
                .required(arity.startsWith("1"))
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(help)
                .build();
    }

    static OptionSpec plugins() {
        return repeated(PLUGINS, "PATH", "load the penalties, algorithms and formats in a jar or a folder of jars");
    }

    static OptionSpec threads() {
        return single(THREADS, "N", "most threads to use; by default one for each core");
    }

    static int threads(ParseResult given, Faults faults) {
        int cores = Runtime.getRuntime().availableProcessors();
        List<String> values = values(given, THREADS);
        FlagValues.requireOne(THREADS, values, faults);
        try {
            return values.isEmpty()
                    ? cores
                    : Parameter.integer(THREADS, "")
                            .atLeast(1)
                            .atMost(MOST_THREADS)
                            .parse(values.get(0));
        } catch (IllegalArgumentException invalid) {
            faults.add(0, String.valueOf(invalid.getMessage()));
            return cores;
        }
    }

    /** A switch may be repeated, or be given as --name=false; the last mention counts. */
    static boolean isOn(ParseResult given, String name) {
        return given.matchedOptionValue(name, false);
    }

    static List<String> values(ParseResult given, String name) {
        return given.hasMatchedOption(name) ? given.matchedOption(name).originalStringValues() : List.of();
    }

    static List<String> words(ParseResult given) {
        return given.commandSpec().positionalParameters().get(0).originalStringValues();
    }
}
