package dev.cleave.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The archive, unpacked outside the source tree into a folder with a space in its name.
 *
 * @param work an empty folder for commands to run in
 */
record Installation(Path home, Path work) {

    /** What a process left behind. */
    record Outcome(int exit, String out, String err) {
        String output() {
            assertThat(exit).as("the exit code, after%n%s%s", out, err).isZero();
            return out;
        }

        String failure(int code) {
            assertThat(exit).as("the exit code, after%n%s%s", out, err).isEqualTo(code);
            assertThat(err).as("a message without a stack trace").doesNotContain("\tat ");
            return err;
        }
    }

    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final String VERSION = System.getProperty("version");
    private static final int PATIENCE_MINUTES = 5;

    static Installation unpack(Path folder) throws IOException {
        Path parent = Files.createDirectory(folder.resolve("my tools"));
        Installation installation =
                new Installation(parent.resolve("cleave-" + VERSION), Files.createDirectory(folder.resolve("my work")));
        installation
                .run(Map.of(), "tar", "-xzf", System.getProperty("archive"), "-C", parent)
                .output();
        return installation;
    }

    /** Joins the jars of some of Cleave's modules into a class path or module path. */
    String jars(String... modules) {
        return Arrays.stream(modules)
                .map(module -> home.resolve("lib/cleave-" + module + "-" + VERSION + ".jar")
                        .toString())
                .collect(Collectors.joining(File.pathSeparator));
    }

    String jars(Predicate<String> wanted) throws IOException {
        try (Stream<Path> all = Files.list(home().resolve("lib"))) {
            return all.filter(jar -> wanted.test(jar.getFileName().toString()))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }

    String libraryJars() {
        return jars("api", "engine", "penalties-builtin", "algorithms-builtin");
    }

    Outcome cleave(Object... arguments) throws IOException {
        return cleave(Map.of(), arguments);
    }

    Outcome cleave(Map<String, String> environment, Object... arguments) throws IOException {
        List<Object> command = new ArrayList<>(List.of(home.resolve("bin/cleave")));
        command.addAll(List.of(arguments));
        return run(environment, command.toArray());
    }

    Outcome run(Map<String, String> environment, Object... command) throws IOException {
        Path out = work.resolveSibling("out.txt");
        Path err = work.resolveSibling("err.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(Object::toString).toList())
                .directory(work.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("CLEAVE_.*|.*JAVA.*_OPT.*|CLASSPATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // An archive of classes for each installation would take longer to make than it saves.
        builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xshare:auto");
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        try {
            int exit = process.onExit()
                    .orTimeout(PATIENCE_MINUTES, TimeUnit.MINUTES)
                    .join()
                    .exitValue();
            return new Outcome(exit, Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
