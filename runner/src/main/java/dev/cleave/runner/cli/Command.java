package dev.cleave.runner.cli;

import dev.cleave.runner.delivery.Outcome;
import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One of the commands. Each is declared in code, as reading annotations would slow every start. */
interface Command {

    /** Its name, help and options. */
    CommandSpec spec();

    /** Whether it will ask for {@link Context#batch}. */
    default boolean runsJobs() {
        return false;
    }

    Outcome run(ParseResult given, Context context) throws IOException, InterruptedException;
}
