package dev.cleave.runner.cli;

import static dev.cleave.runner.testing.Run.EXAMPLES;
import static dev.cleave.runner.testing.Run.cleave;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.engine.Cleave;
import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Runs copies of the examples, so that their outputs stay out of the source tree. */
class ExamplesTest extends Workspace {

    static Stream<String> algorithms() {
        return Cleave.standard().segmenters().stream()
                .map(installed -> installed.plugin().name());
    }

    private Run example(String yaml, String data) throws IOException {
        write(data, Files.readString(EXAMPLES.resolve(data)));
        return cleave("run", write(yaml, Files.readString(EXAMPLES.resolve(yaml))))
                .exits(0);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void everyAlgorithmHasOneThatRuns(String algorithm) throws IOException {
        assertThat(example("algorithms/" + algorithm + ".yaml", "nile.csv").out())
                .contains("nile: ", "100 rows in ", "algorithm " + algorithm + ")");
    }

    @Test
    void theNileDropsAfter1898() throws IOException {
        assertThat(example("nile.yaml", "nile.csv").out())
                .contains("in 2 segments", "1871  1898", "1899  1970", "Proven optimal");
    }

    @Test
    void theBoilersChangeWhereTheyWereMadeTo() throws IOException {
        example("boilers.yaml", "boilers.csv");
        JsonNode changes = Run.parse(read("out/changes.json"));
        assertThat(changes.get("series"))
                .map(series -> series.get("changePoints"))
                .hasToString("[[60,120], [], [96]]");
        assertThat(read("out/changes-ranking.csv").lines().map(line -> line.split(",")[0]))
                .containsExactly("series", "north", "west", "south");
        assertThat(read("out/changes.html")).contains("3 series segmented, 2 with a change");
        assertThat(read("out/thirds.csv").lines()).hasSize(1 + 3 * 3);
    }
}
