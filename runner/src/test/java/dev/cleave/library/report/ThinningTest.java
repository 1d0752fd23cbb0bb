package dev.cleave.library.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.api.Objective;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.output.Origin;
import dev.cleave.library.output.ResultWriter;
import dev.cleave.library.output.Review;
import dev.cleave.library.output.SeriesSummary;
import dev.cleave.library.output.Solved;
import dev.cleave.library.output.Summary;
import dev.cleave.library.report.Track.Fold;
import dev.cleave.runner.testing.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ThinningTest {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final int LIMIT = 2_000_000;

    /** Uneven, so that the times compress as badly as real ones. */
    private static final Timeline JITTERY = new Timeline() {
        @Override
        public String column() {
            return "time";
        }

        @Override
        public String label(int row) {
            return Double.toString(position(row));
        }

        @Override
        public boolean isCalendar() {
            return true;
        }

        @Override
        public double position(int row) {
            return 1.7e9 + row + new SplittableRandom(row).nextInt(1000) / 1000.0;
        }
    };

    @Test
    void tenMillionRowsFitInTwoMegabytesWithTheirExtremes() throws IOException {
        double[] values = new SplittableRandom(1).doubles(10_000_000).toArray();
        values[1_234_567] = 77;
        values[9_999_999] = -55;

        Saved report = report(List.of(solved(values, Request.segments(1).objective(Objective.MAX))));

        assertThat(report.bytes()).isLessThan(LIMIT);
        int width = report.payload().at("/traces/0/width").asInt();
        assertThat(width).isEqualTo(100);
        assertThat(Saved.unpack(report.panel().get("high"))[1_234_567 / width]).isEqualTo(77);
        assertThat(Saved.unpack(report.panel().get("low"))[9_999_999 / width]).isEqualTo(-55);
    }

    @Test
    void theRowsNearAChangeAreExactAndNoRunCrossesIt() throws IOException {
        int change = 43_459;
        double[] values = new SplittableRandom(1)
                .ints(110_000, 0, 100_000)
                .mapToDouble(n -> n / 1e5)
                .toArray();
        IntStream.range(change, values.length).forEach(row -> values[row] += 9);

        Saved report = report(List.of(solved(values, Request.segments(2))));

        JsonNode trace = report.payload().at("/traces/0");
        int from = bucketOf(trace, change - 500);
        assertThat(trace.get("width").asInt()).isEqualTo(2);
        assertThat(Arrays.copyOfRange(Saved.unpack(report.panel().get("alone")), from, from + 1000))
                .containsExactly(Arrays.copyOfRange(values, change - 500, change + 500), within(1e-12));
    }

    @Test
    void aThousandSeriesShareTheTwoMegabytes() throws IOException {
        // Too many different ones for gzip's window to find a repeat.
        List<Solved> different = IntStream.range(0, 40)
                .mapToObj(seed -> {
                    double[] values = new SplittableRandom(seed).doubles(1000).toArray();
                    values[600] = 9;
                    return solved(values, Request.segments(3));
                })
                .toList();

        Saved report = report(IntStream.range(0, 1000)
                .mapToObj(index -> different.get(index % different.size()))
                .toList());

        assertThat(report.bytes()).isLessThan(LIMIT);
        assertThat(report.payload().get("traces").size()).isEqualTo(1000);
        assertThat(report.payload().get("alternatives").size()).isGreaterThanOrEqualTo(2000);
        for (JsonNode trace : report.payload().get("traces")) {
            double[] high = Saved.unpack(trace.at("/panels/0/high"));
            assertThat(high.length).isGreaterThan(60);
            assertThat(Saved.unpack(trace.at("/panels/0/alone"))[bucketOf(trace, 600)])
                    .isEqualTo(9);
        }
    }

    @Test
    void thinningTwiceGivesTheExtremesOfTheWiderBuckets() {
        Random random = new Random(2);
        for (int trial = 0; trial < 500; trial++) {
            double[] rows = random.doubles(1 + random.nextInt(80))
                    .map(value -> value < 0.4 ? Double.NaN : value)
                    .toArray();
            int[] changes = random.ints(random.nextInt(4), 0, rows.length)
                    .sorted()
                    .distinct()
                    .toArray();
            int runs = 1 + random.nextInt(60);
            int fewer = 1 + random.nextInt(runs);
            Buckets first = Buckets.of(rows.length, changes, runs);
            Buckets second = first.coarser(fewer);
            int[] edges = second.edges();
            double[] low = Track.of(Fold.LEAST, row -> rows[row], first.edges())
                    .merge(second.edgesIn(first))
                    .values();
            double[] high = Track.of(Fold.GREATEST, row -> rows[row], first.edges())
                    .merge(second.edgesIn(first))
                    .values();
            assertThat(edges).startsWith(0).endsWith(rows.length).hasSize(low.length + 1);
            assertThat(changes.length > fewer
                            || Arrays.stream(changes).allMatch(row -> Arrays.binarySearch(edges, row) >= 0))
                    .isTrue();
            for (int bucket = 0; bucket < low.length; bucket++) {
                double[] own = Arrays.stream(rows, edges[bucket], edges[bucket + 1])
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray();
                assertThat(List.of(low[bucket], high[bucket]))
                        .isEqualTo(
                                own.length == 0
                                        ? List.of(Double.NaN, Double.NaN)
                                        : List.of(own[0], own[own.length - 1]));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 0", "1e12, 1, 0", "0, 1e-200, 0", "0, 1e307, 0", "0, 1, 1e12", "-5, 0, 0", "0, 0, 0"})
    void packingKeepsTheNoiseBesideAnOffsetOrASpike(double offset, double noise, double spike) throws IOException {
        double[] values =
                new Random(3).doubles(200).map(unit -> offset + noise * unit).toArray();
        values[50] += spike;
        values[0] = Double.NaN;
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            Packed.write(json, values, Packed.COARSE);
        }

        double[] back = Saved.unpack(Run.parse(text.toString()));

        assertThat(back[0]).isNaN();
        for (int i = 1; i < values.length; i++) {
            assertThat(back[i]).isCloseTo(values[i], within(noise / 500));
        }
    }

    private static int bucketOf(JsonNode trace, int row) {
        return Arrays.binarySearch(Saved.unpack(trace.get("edges")), row);
    }

    private static Solved solved(double[] values, Request request) {
        Series series = Series.of(values);
        Result result = CLEAVE.segment(series, request);
        NamedSeries input = new NamedSeries("s", List.of(), series, JITTERY, row -> "row " + row);
        return new Solved(
                new Origin("s", "", "s.csv", List.of()),
                "0",
                input,
                result,
                List.of(),
                Optional.empty(),
                new Review(false, false, Optional.empty(), Optional.empty(), Optional.empty()));
    }

    private static Saved report(List<Solved> all) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultWriter writer = new ReportWriter.Format().open(out, List.of());
        for (Solved series : all) {
            writer.write(series);
        }
        writer.finish(new Summary(all.stream().map(SeriesSummary::unranked).toList(), List.of()));
        return Saved.of(out.toString(UTF_8));
    }
}
