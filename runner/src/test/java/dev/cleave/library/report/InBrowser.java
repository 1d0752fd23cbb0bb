package dev.cleave.library.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A test of the report as a reader meets it. All share one browser, and each leaves a screenshot in target/screenshots. */
abstract class InBrowser extends Workspace {

    static final String MARKUP = "</script><b>";
    static final String NAMES = "#ranking td:first-child";
    static final LocalDate START = LocalDate.of(2024, 1, 1);
    static final String DAYS =
            rows("day,load", 101, day -> START.plusDays(day) + "," + ((day < 50 ? 10 : 20) + day % 2));

    static final String BUILDS = rows(
            "commit,quiet," + MARKUP,
            60,
            row -> "c" + row + "," + (10 + row * 7 % 5) + "," + (row * 7 % 5 + (row < 50 ? 98 : 148)));

    static Browser browser;

    /** The root's store closes the browser after the last test. */
    @RegisterExtension
    static final BeforeAllCallback START_BROWSER = context -> browser = context.getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(Browser.class, key -> new Browser(), Browser.class);

    @AfterEach
    void nothingWentWrong(TestInfo test) throws IOException {
        browser.screenshot(test.getTestMethod().orElseThrow().getName());
        assertThat(browser.complaints()).isEmpty();
    }

    void openFailedGate() throws IOException {
        open(3, write("builds.csv", BUILDS), "--each-column", "--label", "commit", "--fail-on", "rise");
    }

    void open(int exit, Path data, Object... options) {
        Path page = folder.resolve("report.html");
        Run.cleave(Stream.concat(Stream.of("segment", data, "--report", page), Stream.of(options))
                        .toArray())
                .exits(exit);
        browser.open(page);
    }

    static String rows(String header, int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", header + "\n", "\n"));
    }
}
