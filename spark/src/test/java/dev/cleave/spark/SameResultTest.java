package dev.cleave.spark;

import static dev.cleave.spark.LocalSpark.table;
import static org.apache.spark.sql.RowFactory.create;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.engine.Request;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Spark gives what one machine gives, whatever the order of the rows and their partitions. */
class SameResultTest {

    static Stream<Arguments> requests() {
        return Stream.of(
                Arguments.of(1000, Request.segments(3)),
                Arguments.of(1000, Request.changeCost(12).penalty("linear")),
                Arguments.of(50, Request.segments(2).joined(true)),
                Arguments.of(100, Request.automatic()));
    }

    @ParameterizedTest
    @MethodSource("requests")
    void shuffledGroupsGiveExactlyTheResultOfOneMachine(int groups, Request request) {
        Fleet fleet = new Fleet(groups);
        Dataset<Row> segments = SparkCleave.of(request)
                .groupBy("site", "unit")
                .weights("share")
                .segment(table(Fleet.SCHEMA, fleet.shuffledRows()));

        Fleet.assertSame(segments.collectAsList(), fleet.onOneMachine(request));
    }

    @Test
    void thePlanShufflesOnceAndSortsOnlyWithinPartitions() {
        String plan = SparkCleave.of(Request.segments(2))
                .groupBy("site")
                .segment(table(Fleet.SCHEMA, new Fleet(1).shuffledRows()))
                .queryExecution()
                .executedPlan()
                .toString();

        assertThat(plan)
                .containsOnlyOnce("Exchange")
                .contains("Exchange hashpartitioning")
                .containsOnlyOnce("Sort [");
    }

    @Test
    void aSeasonIsTakenOffAndNamed() {
        Random random = new Random(1);
        List<Row> rows = new ArrayList<>();
        for (int hour = 0; hour < 240; hour++) {
            double value = 20 * Math.sin(hour * Math.PI / 12) + (hour < 100 ? 0 : 8) + random.nextGaussian();
            rows.add(create(Instant.EPOCH.plusSeconds(3_600L * hour), value));
        }

        for (Request request : List.of(Request.automatic(), Request.segments(2).season("1d"))) {
            List<Row> segments = SparkCleave.of(request)
                    .segment(table("at timestamp, v double", rows))
                    .collectAsList();
            assertThat(segments).extracting(row -> row.<Integer>getAs("end")).containsExactly(100, 240);
            assertThat(segments.get(0).getAs("notes").toString()).contains("a day (24 rows)", "adjusted values");
        }
    }

    @Test
    void equalValuesAtEqualTimesFormNoRuns() {
        Random random = new Random(1);
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < 2000; row++) {
            rows.add(RowFactory.create(row % 20, (double) random.nextInt(2)));
        }

        assertThat(SparkCleave.of(Request.automatic())
                        .time("day")
                        .segment(LocalSpark.table("day int, v double", rows))
                        .collectAsList())
                .hasSize(1);
    }

    @Test
    void repeatedTimesGiveOneResultAndNoFalseChanges() {
        Random random = new Random(2);
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row < 400; row++) {
            rows.add(create(row / 100, (row < 200 ? 0 : 10) + random.nextGaussian()));
        }
        SparkCleave cleave = SparkCleave.of(Request.changeCost(25)).time("day");
        List<Row> first = cleave.segment(table("day int, v double", rows)).collectAsList();
        Collections.shuffle(rows, random);
        List<Row> second =
                cleave.segment(table("day int, v double", rows).repartition(5)).collectAsList();

        assertThat(second).isEqualTo(first);
        assertThat(first).extracting(row -> row.<Integer>getAs("end")).containsExactly(200, 400);
        assertThat(first.get(0).getAs("notes").toString()).contains("The time repeats in 396 rows");
    }

    static Stream<Arguments> times() {
        Instant instant = Instant.parse("1969-12-31T23:59:58.000001Z");
        // Berlin, the session's zone, has no such time of day.
        LocalDateTime local = LocalDateTime.parse("2024-03-31T02:30:00.000001");
        return Stream.of(
                time("timestamp", i -> instant.plusMillis(500L * i), 0.5),
                time("timestamp_ntz", i -> local.plusHours(i), 3600),
                time("date", i -> LocalDate.of(1582, 10, 3).plusDays(i), 86_400),
                time("short", i -> (short) (5 * i - 10), 5),
                time("double", i -> 0.25 * i - 1, 0.25),
                time("decimal(20,2)", i -> BigDecimal.valueOf(25L * i, 2), 0.25));
    }

    private static Arguments time(String type, IntFunction<Object> time, double step) {
        return Arguments.of(type, time, step);
    }

    @ParameterizedTest
    @MethodSource("times")
    void timesComeBackAsGivenAndSlopesArePerSecondOrUnit(String type, IntFunction<Object> time, double step) {
        List<Row> rows = IntStream.of(3, 0, 5, 1, 4, 2)
                .mapToObj(i -> create(time.apply(i), 2 * i))
                .toList();
        Row segment = SparkCleave.of(Request.segments(1).penalty("linear"))
                .time("t")
                .segment(table("t " + type + ", v int", rows))
                .selectExpr("startTime", "endTime", "description.v.slope")
                .collectAsList()
                .get(0);

        assertThat(List.of(segment.get(0), segment.get(1)))
                .isEqualTo(Stream.of(time.apply(0), time.apply(5))
                        .map(given -> given instanceof BigDecimal decimal ? (Object) decimal.doubleValue() : given)
                        .toList());
        assertThat(segment.getDouble(2)).isCloseTo(2 / step, Percentage.withPercentage(1e-7));
    }

    @Test
    void keysOfAnyTypeAreGroupedAsSparkGroupsThem() {
        List<Row> rows = new ArrayList<>();
        for (Double key : new Double[] {0.0, -0.0, Double.NaN, Double.NaN, null, null}) {
            rows.add(create(key, new byte[] {1}, create(rows.size(), rows.size() % 2 == 0 ? "on" : "off")));
        }
        Dataset<Row> table = table("`a.b` double, bytes binary, box struct<t: int, `State Now`: string>", rows);
        List<Row> segments = SparkCleave.of(Request.segments(2).penalty("categorical"))
                .groupBy("a.b", "BYTES")
                .time("box.t")
                .columns("box.state_now")
                .segment(table)
                .selectExpr("string(abs(`a.b`))", "segment", "map_values(descriptionText['box.State Now'])[0]")
                .collectAsList();

        assertThat(segments)
                .extracting(row -> row.mkString(" "))
                .containsExactlyInAnyOrder("0.0 1 on", "0.0 2 off", "NaN 1 on", "NaN 2 off", "null 1 on", "null 2 off");
    }
}
