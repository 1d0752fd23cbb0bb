package dev.cleave.runner.cli;

import dev.cleave.common.config.ConfigException;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.library.embed.Formats;
import dev.cleave.library.files.Locations;
import dev.cleave.library.input.HeapAdvice;
import dev.cleave.library.output.Version;
import dev.cleave.runner.delivery.Outcome;
import dev.cleave.runner.delivery.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The command line on given streams: wires the runner, and turns what goes wrong into a message and an exit code. */
public final class Cli {

    private final InputStream in;
    private final OutputStream out;
    private final OutputStream err;

    public Cli(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /** Runs one command, and gives its exit code. */
    public int run(String... args) {
        boolean watched = Boolean.getBoolean("cleave.terminal") && !"dumb".equals(System.getenv("TERM"));
        Terminal terminal = new Terminal(out, err, watched, List.of(args).contains(Flags.DEBUG));
        try {
            if (List.of(args).equals(List.of("--version"))) {
                // Scripts ask this to see that Cleave is there, and it needs no wiring.
                terminal.print(Version.LINE);
                return Outcome.DONE.exitCode();
            }
            return new Dispatcher(new RunnerModule(in, terminal, Formats.load(Plugins.namedIn(args))), terminal)
                    .run(args)
                    .exitCode();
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

    private static String explainFailure(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return HeapAdvice.exhausted("the work", "lower --threads, split the batch");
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
