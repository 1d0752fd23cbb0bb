package dev.cleave.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The script, in a checkout whose mvn only makes empty jars and whose java only prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class LauncherTest extends Workspace {

    private static final String MAVEN = """
            #!/bin/sh
            echo built >>../builds
            mkdir -p runner/target/launcher/lib
            touch runner/target/launcher/lib/api.jar runner/target/launcher/cleave-runner-1.0.0.jar
            """;

    private Path launcher;
    private Path source;

    @BeforeEach
    void checkout() throws IOException {
        launcher = script("a checkout/cleave", Files.readString(Path.of("../cleave")));
        script("jdk/bin/mvn", MAVEN);
        script("jdk/bin/java", "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        write("a checkout/pom.xml", "");
        source = write("a checkout/engine/src/main/A.java", "");
    }

    @Test
    void buildsOnceForManyStartsAndAgainAfterAChange() throws Exception {
        List<Process> starts = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            starts.add(start(launcher, Map.of()));
        }
        StringBuilder said = new StringBuilder();
        for (Process each : starts) {
            said.append(finish(each).exits(0).err());
        }
        assertThat(said).containsOnlyOnce("building");
        assertThat(finish(start(launcher, Map.of())).err()).isEmpty();
        assertThat(read("builds")).hasLineCount(1);

        Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 5000));
        assertThat(finish(start(launcher, Map.of())).err()).contains("building");
    }

    @Test
    void worksThroughALinkAndKeepsTheWorkingFolderOffTheClassPath() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("jdk/cl"), Path.of("../a checkout/cleave"));
        List<String> args = finish(start(link, Map.of("CLEAVE_CLASSPATH", ":my own.jar::lib/*:")))
                .exits(0)
                .out()
                .lines()
                .toList();
        assertThat(args)
                .contains("-Dcleave.command=" + link)
                .contains("-Dcleave.home=" + launcher.toRealPath().getParent())
                .endsWith(Main.class.getName(), "two words", "*");
        assertThat(args.get(args.indexOf("-cp") + 1)).endsWith("/cleave-runner-1.0.0.jar:my own.jar:lib/*");
    }

    @Test
    void onlyOneSmallFileGoesWithoutTheOptimisingCompiler() throws Exception {
        String small = write("small.csv", "1".repeat(1 << 16)).toString();
        String large = write("large.csv", "1".repeat((1 << 16) + 1)).toString();

        assertThat(compilesQuickly("segment", small, "-k", "2")).isTrue();
        assertThat(compilesQuickly("segment", large)).isFalse();
        assertThat(compilesQuickly("segment", small, large)).isFalse();
        assertThat(compilesQuickly("run", small)).isFalse();
    }

    private boolean compilesQuickly(String... args) throws Exception {
        return finish(start(launcher, Map.of(), args)).out().contains("-XX:TieredStopAtLevel=1");
    }

    @Test
    void aFailedBuildShowsItsLogAndIsTriedAgain() throws Exception {
        script("jdk/bin/mvn", "#!/bin/sh\necho cannot compile\nexit 1\n");
        assertThat(finish(start(launcher, Map.of())).exits(2).err()).contains("cannot compile", "the build failed");
        script("jdk/bin/mvn", MAVEN);
        finish(start(launcher, Map.of())).exits(0);
    }

    private Path script(String name, String text) throws IOException {
        Path file = write(name, text);
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    private Process start(Path script, Map<String, String> environment) throws IOException {
        return start(script, environment, "two words", "*");
    }

    private Process start(Path script, Map<String, String> environment, String... args) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(script.toString()).directory(folder.toFile());
        builder.command().addAll(List.of(args));
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        builder.environment().put("PATH", folder.resolve("jdk/bin") + ":" + System.getenv("PATH"));
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes());
        String err = new String(process.getErrorStream().readAllBytes());
        return new Run(process.waitFor(), out, err);
    }
}
