package dev.cleave.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the Java and the commands of the manual on the unpacked archive, and holds each page to what they print. */
class GuidesIT {

    private static final Path ROOT = Path.of("..");
    private static final Pattern COMMAND = Pattern.compile("(?m)^(\\$ |\\./)?cleave ");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
    private static final Pattern CLASS = Pattern.compile("(?m)^public (?:final )?class (\\w+)");

    private static final String IMPORTS = """
            import dev.cleave.api.*;
            import dev.cleave.engine.*;
            import dev.cleave.engine.kit.*;
            import dev.cleave.library.*;
            import dev.cleave.library.value.*;
            import java.nio.file.*;
            import java.util.*;
            """;

    /** Their commands take measurements, which is too slow for a test. */
    private static final Set<String> MEASURED = Set.of("accuracy.md", "performance.md");

    /** Commands that build or install Cleave, or that need a Spark installation. */
    private static final Pattern SET_UP = Pattern.compile("(?m)^(mvn|pip|export|spark-submit) .*");

    private static Installation cleave;

    /** The working folder stands for a checkout, from whose root the README and the snippets start. */
    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        cleave = Installation.unpack(folder);
        Files.createSymbolicLink(cleave.work().resolve("config-examples"), examples());
        Files.createSymbolicLink(cleave.work().resolve("cleave"), cleave.home().resolve("bin/cleave"));
    }

    /** A block that declares a public class is a file. The others are one program, which prints the text after each. */
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/java.md", "docs/plugins.md"})
    void theSnippetsPrintWhatThePageShows(String page, @TempDir Path folder) throws IOException {
        Project project = new Project(folder);
        String jars = cleave.jars(name -> true);
        StringBuilder statements = new StringBuilder();
        StringBuilder shown = new StringBuilder();
        String previous = "";
        for (MatchResult block :
                BLOCK.matcher(Files.readString(ROOT.resolve(page))).results().toList()) {
            Matcher declared = CLASS.matcher(block.group(2));
            if (block.group(1).equals("text") && previous.equals("java")) {
                shown.append(block.group(2));
            } else if (block.group(1).equals("java") && declared.find()) {
                project.source(declared.group(1), IMPORTS + block.group(2));
            } else if (block.group(1).equals("java")) {
                statements.append(block.group(2));
            }
            previous = block.group(1);
        }
        project.source(
                        "Guide",
                        IMPORTS + "class Guide { public static void main(String[] none) throws Exception {\n"
                                + statements + "}}")
                .compile("-Xlint:all,-path", "-Werror", "-cp", jars);

        String classPath = jars + File.pathSeparator + project.classes();
        assertThat(cleave.run(Map.of(), Installation.JAVA, "-cp", classPath, "Guide")
                        .output())
                .isNotEmpty()
                .isEqualTo(shown.toString());
    }

    /**
     * In a console block, each command is followed by what it prints. Those of an sh block must succeed, and a text block
     * after it is a part of what they print.
     */
    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void theCommandsPrintWhatThePageShows(Path page) throws IOException {
        String text = Files.readString(ROOT.resolve(page));
        Path folder = page.startsWith("docs") ? examples() : cleave.work();
        StringBuilder actual = new StringBuilder();
        String previous = "";
        String printed = "";
        Matcher block = BLOCK.matcher(text);
        while (block.find()) {
            String kind = block.group(1);
            String body = block.group(2);
            Matcher declared = CLASS.matcher(body);
            if (kind.equals("console")) {
                block.appendReplacement(
                        actual, Matcher.quoteReplacement("```console\n" + replay(folder, body) + "```"));
            } else if (kind.equals("sh")) {
                printed = shell(folder, "set -e\n" + SET_UP.matcher(body).replaceAll(""));
            } else if (kind.equals("text") && previous.equals("sh")) {
                assertThat(printed).contains(body);
            } else if (kind.equals("java") && declared.find()) {
                Files.writeString(folder.resolve(declared.group(1) + ".java"), body);
            }
            previous = kind;
        }
        Path refreshed = Path.of("target").resolve(page).toAbsolutePath();
        Files.createDirectories(refreshed.getParent());
        Files.writeString(refreshed, block.appendTail(actual));

        assertThat(text)
                .as("if the new output is right, copy %s over the page and check its prose and pictures", refreshed)
                .isEqualTo(actual.toString());
    }

    static List<Path> pagesWithCommands() throws IOException {
        List<Path> pages = new ArrayList<>();
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .toList()) {
                String name = page.getFileName().toString();
                if (name.endsWith(".md")
                        && !MEASURED.contains(name)
                        && COMMAND.matcher(Files.readString(page)).find()) {
                    pages.add(ROOT.relativize(page));
                }
            }
        }
        return pages;
    }

    private static Path examples() {
        return cleave.home().resolve("examples");
    }

    private static String replay(Path folder, String transcript) throws IOException {
        StringBuilder replayed = new StringBuilder();
        for (String line : transcript.lines().toList()) {
            if (line.startsWith("$ ")) {
                replayed.append(line).append('\n').append(shell(folder, line.substring(2)));
            }
        }
        return replayed.toString();
    }

    /** Runs commands as the tutorial sets them up, and returns all that a terminal would show. */
    private static String shell(Path folder, String commands) throws IOException {
        String path = String.join(
                File.pathSeparator,
                cleave.home().resolve("bin").toString(),
                Path.of(Installation.JAVA).getParent().toString(),
                System.getenv("PATH"));
        Map<String, String> environment = Map.of("PATH", path, "JARS", "../lib", "COLUMNS", "100");
        String script = "cd \"$1\" && exec 2>&1\n" + commands;
        return cleave.run(environment, "sh", "-c", script, "sh", folder).output();
    }
}
