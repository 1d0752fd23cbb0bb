package dev.cleave.runner.cli;

import com.google.inject.Guice;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.format.InputReader;
import dev.cleave.library.input.format.csv.CsvFormat;
import dev.cleave.library.output.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/**
 * Runs, on a second core and on made-up input, code that a command will need. Its classes are then loaded and linked
 * while the main thread still looks for plugins and checks the request.
 */
final class Preload implements Runnable {

    private static final String TABLE = "time,value\n2020-01-01,0.5\n2020-01-02,2.5\n2020-01-03,1.5\n";

    @SuppressWarnings("UnusedVariable") // Its generated methods read them.
    private record Fields(Object reference, double number, int count, boolean flag) {}

    private final String command;

    private Preload(String command) {
        this.command = command;
    }

    static void start(String command) {
        Thread thread = new Thread(new Preload(command), "cleave-preload");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        if (command.equals("--version")) {
            return;
        }
        if (!command.equals("segment")) {
            Guice.createInjector();
        }
        new CommandLine(Flags.command("preload").addPositional(Flags.words("FILE", "1..*", ""))).parseArgs("file");
        if (List.of("segment", "inspect", "run").contains(command)) {
            readAndWrite();
        }
    }

    @SuppressWarnings("ReturnValueIgnored") // The classes that the calls load are all that is wanted.
    private static void readAndWrite() {
        new InputReader(List.of(new CsvFormat()))
                .read(
                        new ByteArrayInputStream(TABLE.getBytes(StandardCharsets.US_ASCII)),
                        "preload",
                        InputSpec.builder().build());
        // The first comparison of records generates dozens of classes, which later ones share.
        Fields fields = new Fields("", 0, 0, false);
        new HashSet<>(List.of(fields, new Fields("", 0, 0, false))).contains(fields);
        try {
            Json.write(Map.of("number", 0.5), OutputStream.nullOutputStream());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
