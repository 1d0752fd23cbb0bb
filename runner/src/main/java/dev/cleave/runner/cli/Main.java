package dev.cleave.runner.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;

/** Starts the command line. */
public final class Main {

    private Main() {}

    public static void main(String[] args) {
        prepare(args.length == 0 ? "help" : args[0]);
        System.exit(new Cli(System.in, new FileOutputStream(FileDescriptor.out), System.err).run(args));
    }

    static void prepare(String command) {
        // Generating classes and recording where bindings were made would only slow the start.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        // Every option is text, so picocli need not look up its converters.
        System.setProperty("picocli.converters.excludes", ".*");
        // What a plugin or a library prints must not end up in the result.
        System.setOut(System.err);
        Preload.start(command);
    }
}
