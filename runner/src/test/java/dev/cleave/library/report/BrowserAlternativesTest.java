package dev.cleave.library.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The control for more or fewer changes. */
class BrowserAlternativesTest extends InBrowser {

    @Test
    void theCommandOfEachAlternativeGivesTheChangesThatAreDrawn() throws Exception {
        open(0, Run.EXAMPLES.resolve("orders.csv"), "--min-length", 12);
        double ownLevel = browser.depthOf("fit", 0.1);

        browser.click("#more");
        browser.click("#more");
        assertThat(browser.text("#count")).isEqualTo("3 changes");
        assertThat(runCopiedCommand())
                .contains("--changes 3", "--min-length 12")
                .doesNotContain("--report");

        browser.click("#more");
        assertThat(browser.text("#alternative-text")).startsWith("Alternative: 4 changes. It adds 2025-09-");

        browser.click("#fewer");
        browser.click("#fewer");
        assertThat(runCopiedCommand()).contains("--changes 2");
        browser.click("#fewer");
        browser.click("#fewer");
        assertThat(runCopiedCommand()).contains("--changes 0");
        assertThat(browser.depthOf("fit", 0.1))
                .isEqualTo(browser.depthOf("fit", 0.9))
                .isGreaterThan(ownLevel);
    }

    @Test
    void aYamlJobsCommandFindsItsFileAndKeepsItsOddNames() throws Exception {
        Random noise = new Random(1);
        write(
                "my data/it's.csv",
                rows("other,-p95 $(x)", 90, row -> "1," + (row == 7 ? -999 : row / 30 * 5 + noise.nextGaussian())));
        run("""
                defaults: {penalty: {name: gaussian, min-variance: 0.25}, algorithm: top-down}
                jobs:
                  - input: {path: "my data/*.csv", columns: ["-p95 $(x)"], missing-value: -999, header: yes}
                    k: 2
                    output: {report: r.html, json: r.json}
                """).exits(0);
        browser.open(folder.resolve("r.html"));

        assertThat(runCopiedCommand()).contains("-k 2", "top-down");
        browser.click("#more");
        assertThat(runCopiedCommand()).contains("-k 3", "min-variance=0.25").doesNotContain("top-down", "r.json");
    }

    /** Has a shell split what the button copies, runs that, and compares its segments with the page's. */
    private static String runCopiedCommand() throws IOException, InterruptedException {
        browser.click("#copy");
        String command = browser.paste();
        Process shell = new ProcessBuilder(
                        "sh", "-c", "cleave() { printf '%s\\n' \"$@\"; }; " + command + " --format json")
                .redirectErrorStream(true)
                .start();
        Object[] words =
                new String(shell.getInputStream().readAllBytes(), UTF_8).lines().toArray();
        assertThat(shell.waitFor()).isZero();

        assertThat(Run.each(Run.cleave(words).series().get("segments"), "start"))
                .isEqualTo(browser.texts("#segments td[data-heading='first row']"));
        return command;
    }
}
