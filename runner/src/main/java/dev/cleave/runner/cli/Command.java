package dev.cleave.runner.cli;

import dev.cleave.runner.delivery.Outcome;
import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One of the commands. Each is declared in code, as reading annotations would slow every start. */
interface Command {

    /** Its name, help and options. */
    CommandSpec spec();

    /** The same with the options under headings, which picocli is slow to build. */
    default CommandSpec specForHelp() {
        return spec();
    }

    Outcome run(ParseResult given) throws IOException, InterruptedException;
}
