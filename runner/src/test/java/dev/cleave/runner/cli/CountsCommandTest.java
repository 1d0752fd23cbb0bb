package dev.cleave.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CountsCommandTest extends Workspace {

    private static final String ORDERS =
            "day,visits,orders\n2025-01-01,100,10\n2025-01-02,300,10\n2025-01-03,0,0\n2025-01-04,50,20\n";

    @Test
    void successesBecomeSharesOfTheirTrials() {
        JsonNode series = Run.withInput(ORDERS, "segment", "-", "--trials", "visits", "-k", 2, "--format", "json")
                .series();

        assertThat(series.get("penalty")).hasToString("\"binomial\"");
        assertThat(series.get("segments").findValues("rate")).hasToString("[0.05, 0.4]");
    }

    @Test
    void whatIsNoCountOfSuccessesIsRefusedAtItsLine() {
        assertThat(Run.withInput(ORDERS.replace(",20", ",60"), "segment", "-", "--trials", "visits")
                        .exits(1)
                        .err())
                .contains("line 5", "60 of 50 trials");
        assertThat(Run.withInput(ORDERS.replace(",20", ",0.4"), "segment", "-", "--trials", "visits")
                        .exits(1)
                        .err())
                .contains("line 5", "--weights");
    }

    @Test
    void eventsInAnyOrderGiveRatesPerHour() {
        // One every half hour for 50 hours, and then two at once every ten minutes.
        List<String> lines = IntStream.range(0, 302)
                .map(event -> event < 100 ? 30 * event : 3_000 + (event - 100) / 2 * 10)
                .mapToObj(minute -> LocalDateTime.of(2025, 3, 1, 0, 0).plusMinutes(minute) + ",GET," + minute % 7)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(lines, new Random(1));
        JsonNode series = Run.withInput(
                        "time,method,ms\n" + String.join("\n", lines), "segment", "-", "--events", "--format", "json")
                .series();

        assertThat(series.get("shifts")).hasSize(1);
        assertThat(series.at("/shifts/0/time")).hasToString("\"2025-03-03T02:00\"");
        assertThat(series.at("/shifts/0/levels/events per hour/before").asDouble())
                .isCloseTo(2, within(1e-9));
        assertThat(series.at("/shifts/0/levels/events per hour/after").asDouble())
                .isCloseTo(12, within(1e-9));
    }

    @Test
    void aLoneColumnOfNumbersHoldsTheTimes() {
        JsonNode series = Run.withInput("t\n0\n2\n4\n6\n", "segment", "-", "--events", "--format", "json")
                .series();

        assertThat(series.get("segments").findValues("rate")).hasToString("[0.5]");
    }

    @Test
    void eventsNeedTimesAndNothingElse() {
        assertThat(Run.withInput("a,b\n3,5\n1,9\n2,4\n", "segment", "-", "--events")
                        .exits(1)
                        .err())
                .contains("--time");
        assertThat(Run.withInput(ORDERS, "segment", "-", "--events", "--fail-on", "rise")
                        .exits(2)
                        .err())
                .contains("only times");
        assertThat(Run.withInput(ORDERS, "segment", "-", "--penalty", "events")
                        .exits(2)
                        .err())
                .contains("--events");
    }
}
