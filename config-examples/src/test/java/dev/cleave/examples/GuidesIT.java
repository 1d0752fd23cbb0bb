package dev.cleave.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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

    private static Installation cleave;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        cleave = Installation.unpack(folder);
    }

    /** A block that declares a public class is a file. The others are one program, which prints the text blocks. */
    @ParameterizedTest
    @ValueSource(strings = {"plugins.md", "embedding.md", "library.md"})
    void theSnippetsPrintWhatTheGuideShows(String guide, @TempDir Path folder) throws IOException {
        Project project = new Project(folder);
        String jars = cleave.jars(name -> true);
        StringBuilder statements = new StringBuilder();
        StringBuilder shown = new StringBuilder();
        String text = Files.readString(cleave.home().resolve("docs").resolve(guide));
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            Matcher declared = CLASS.matcher(block.group(2));
            if (block.group(1).equals("text")) {
                shown.append(block.group(2));
            } else if (block.group(1).equals("java") && declared.find()) {
                project.source(declared.group(1), IMPORTS + block.group(2));
            } else if (block.group(1).equals("java")) {
                statements.append(block.group(2));
            }
        }
        project.source(
                        "Guide",
                        IMPORTS + "class Guide { public static void main(String[] none) throws Exception {\n"
                                + statements + "}}")
                .compile("-Xlint:all,-path", "-Werror", "-cp", jars);

        String classPath = jars + File.pathSeparator + project.classes();
        cleave.run(Map.of(), "cp", "-R", cleave.home().resolve("examples/gate"), ".")
                .output();

        assertThat(cleave.run(Map.of(), Installation.JAVA, "-cp", classPath, "Guide")
                        .output())
                .isNotEmpty()
                .isEqualTo(shown.toString());
    }

    /** In a console block, each command is followed by what it prints. In an sh block, those of Cleave must succeed. */
    @ParameterizedTest
    @MethodSource("lessons")
    void theCommandsPrintWhatTheLessonShows(Path lesson) throws IOException {
        String text = Files.readString(cleave.home().resolve("docs").resolve(lesson));
        StringBuilder actual = new StringBuilder();
        Matcher block = BLOCK.matcher(text);
        while (block.find()) {
            String body = block.group(2);
            Matcher declared = CLASS.matcher(body);
            if (block.group(1).equals("console")) {
                block.appendReplacement(actual, Matcher.quoteReplacement("```console\n" + replay(body) + "```"));
            } else if (block.group(1).equals("sh") && body.startsWith("cleave ")) {
                shell(body);
            } else if (block.group(1).equals("java") && declared.find()) {
                Files.writeString(cleave.home().resolve("examples").resolve(declared.group(1) + ".java"), body);
            }
        }
        Path refreshed = Path.of("target", "docs").resolve(lesson).toAbsolutePath();
        Files.createDirectories(refreshed.getParent());
        Files.writeString(refreshed, block.appendTail(actual));

        assertThat(text)
                .as("if the new output is right, copy %s over the page and check its prose", refreshed)
                .contains("```console\n$ ")
                .isEqualTo(actual.toString());
    }

    static List<Path> lessons() throws IOException {
        Path docs = cleave.home().resolve("docs");
        try (Stream<Path> howTos = Files.list(docs.resolve("how-to"))) {
            return Stream.concat(Stream.of(docs.resolve("tutorial.md")), howTos.sorted())
                    .map(docs::relativize)
                    .toList();
        }
    }

    private static String replay(String transcript) throws IOException {
        StringBuilder replayed = new StringBuilder();
        for (String line : transcript.lines().toList()) {
            if (line.startsWith("$ ")) {
                replayed.append(line).append('\n').append(shell(line.substring(2)));
            }
        }
        return replayed.toString();
    }

    /** Runs commands in the examples' folder, as the tutorial sets it up, and returns all that a terminal would show. */
    private static String shell(String commands) throws IOException {
        String path = String.join(
                File.pathSeparator,
                cleave.home().resolve("bin").toString(),
                Path.of(Installation.JAVA).getParent().toString(),
                System.getenv("PATH"));
        Map<String, String> environment = Map.of("PATH", path, "JARS", "../lib", "COLUMNS", "100");
        String script = "cd \"$1\" && exec 2>&1\n" + commands;
        return cleave.run(environment, "sh", "-c", script, "sh", cleave.home().resolve("examples"))
                .output();
    }
}
