package dev.cleave.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What the outputs say when seasons were taken off, or spikes set aside. */
class AdjustedValuesTest extends Workspace {

    private static final String SEASONAL =
            hourly(hour -> 100 + 20 * Math.sin(hour * Math.PI / 12) + (hour < 200 ? 0 : 8));

    @Test
    void aSeasonIsFoundOrGivenInRowsOrAsADuration() {
        for (String options : new String[] {"", "-k 2 --season 1d ", "-k 2 --season 24 ", "-k 2 --season auto "}) {
            JsonNode series = segment(SEASONAL, options + "--format json").series();
            assertThat(series.get("season")).hasToString("{\"periods\":[24.0],\"multiplicative\":false}");
            assertThat(series.get("changePoints")).hasToString("[200]");
        }
        assertThat(segment(SEASONAL, "-k 2 --format json").series().has("season"))
                .isFalse();
        assertThat(segment(SEASONAL, "--season 1d --season 1w --format json")
                        .series()
                        .at("/season/periods"))
                .hasToString("[24.0,168.0]");
        assertThat(segment(SEASONAL, "--season daily").exits(2).err()).contains("a duration such as 1d");
    }

    @Test
    void theSparklineShowsTheStepAndNotTheSeason() {
        assertThat(segment(SEASONAL, "--format table").exits(0).out())
                .containsPattern("\\(season removed\\) +[▁▂▃]{20,}.?[▆▇█]{20,}\n");
    }

    @Test
    void aJobTakesOneSeasonOrSeveral() throws IOException {
        write("a.csv", SEASONAL);

        assertThat(run("jobs: [{input: a.csv, k: 2, season: [24, 1w], format: json}]")
                        .series()
                        .at("/season/periods"))
                .hasToString("[24.0,168.0]");
    }

    @Test
    void theVerdictIsAboutTheProblemThatPlacedTheChanges() {
        String spiky = hourly(hour -> (hour < 200 ? 10 : 18) + (hour == 50 ? 900 : 0));
        JsonNode series = segment(spiky, "--format json").series();

        assertThat(series.get("exact").asBoolean()).isFalse();
        assertThat(series.at("/choice/withoutSpikes/exact").asBoolean()).isTrue();
        assertThat(series.at("/choice/changes/0/kind").asString()).isEqualTo("level");
        assertThat(segment(spiky, "--format table").exits(0).out())
                .contains("Proven optimal with the spikes ignored")
                .containsOnlyOnce("min-length");
        assertThat(segment(spiky, "--min-length 1 --format json").series().at("/choice/spikes"))
                .isEmpty();
    }

    private static Run segment(String csv, String options) {
        return Run.withInput(csv, Stream.of(("segment - " + options).split(" ")).toArray());
    }

    private static String hourly(IntToDoubleFunction value) {
        Random noise = new Random(1);
        StringBuilder csv = new StringBuilder("time,value\n");
        for (int hour = 0; hour < 24 * 21; hour++) {
            csv.append(LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(hour)).append(',');
            csv.append(value.applyAsDouble(hour) + noise.nextGaussian()).append('\n');
        }
        return csv.toString();
    }
}
