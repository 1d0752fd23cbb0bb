package dev.cleave.runner.cli;

import dev.cleave.common.config.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Parses a made-up command line, for the classes that this loads. The real one cannot be parsed before Guice has bound
 * the commands and formats, and the two libraries take about as long to start, so they do it side by side.
 */
final class ParserPreload implements Runnable {

    @Override
    public void run() {
        CommandSpec spec = Flags.command("preload").addPositional(Flags.words("FILE", "1..*", ""));
        spec.addArgGroup(ArgGroupSpec.builder()
                .validate(false)
                .addArg(Flags.single(Setting.K.flagName(), "N", ""))
                .build());
        new CommandLine(spec.addOption(Flags.plugins())).parseArgs("file", Setting.K.flagName(), "1");
    }
}
